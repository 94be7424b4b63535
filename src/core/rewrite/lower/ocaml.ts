// Today's OCaml.
//
//   f u'λ'                   f (Uchar.of_int 0x03BB)
//   | Some u'a' -> …         | Some u1 when Uchar.to_int u1 = 0x0061 -> …
//   u"é"                     "é"

import { type Diagnostic, diagnostic } from "../../base/diagnostic.ts";
import { joinedSpans, overlapsAny } from "../../base/span.ts";
import { needsParentheses } from "../../lexer/context.ts";
import type { Library } from "../../program/names/library.ts";
import type { Settled } from "../../program/settle.ts";
import { baselineOf } from "../../proposals/registry.ts";
import { remarkedStrings } from "../../spelling/respell.ts";
import type { Expression, Namespace, Node, Of } from "../../syntax/tree.ts";
import { descendants, extensionOf, isSedlex, patternsOf } from "../../syntax/walk.ts";
import { hex } from "../../unicode/scalar.ts";
import { redefinitions } from "../own-names.ts";
import type { HostSyntax, Renaming } from "./host.ts";

const RELIED_ON: [Namespace, string[]][] = [
  ["value", ["=", "<=", "&&", "||"]],
  ["constructor", ["Some", "None"]],
  ["module", ["Uchar"]],
];

/** `Uchar.of_int` is a call, and thousands of calls in one table overflow the stack of `ocamlopt`. */
const MOST_CHECKED_LITERALS = 200;

const KEEPS_NAMES: Renaming = { todayOf: () => null, functionOf: () => null, prepare() {} };

/** Opening `Uchar` or `Printf` is treated as safe: neither shadows a name that lowered code relies on. */
const isStandardModule = (node: Expression, library: Library) =>
  node.kind === "module name" && ["Uchar", "Printf"].some((name) => library.moduleNamed(name) === node.members);

const ASSUMED_CHAR =
  "The type that is expected here is not known, so this stays a char. If the compiler wants a Uchar.t, annotate it.";

/**
 * A hint for each literal that was assumed to be a `char`. Sedlex patterns get none, since sedlex reads both types
 * alike.
 */
function assumedChars({ literalTypes }: Settled, nodes: readonly Node[]): Diagnostic[] {
  const regular = joinedSpans(nodes.flatMap((node) => (isSedlex(extensionOf(node)) ? patternsOf(node) : [])));
  return literalTypes
    .filter((literal) => literal.basis === "assumed" && !overlapsAny(regular, literal))
    .map((literal) => diagnostic("assumed-char", literal, ASSUMED_CHAR));
}

export function ocamlSyntax(settled: Settled, nodes: readonly Node[]): HostSyntax {
  const { program, meanings } = settled;
  const { lexed, library } = program;
  const redefined = redefinitions(nodes, RELIED_ON);
  // An opened module may have a `Uchar` or a `=` of its own too.
  const needsPaths =
    redefined.length > 0 || nodes.some((node) => node.kind === "open" && !isStandardModule(node.value, library));
  const uchar = needsPaths ? "Stdlib.Uchar" : "Uchar";
  const isScalar = (node: Node): node is Of<"char"> => node.kind === "char" && meanings.choices.isScalar(node);

  const ofInteger = nodes.filter(isScalar).length > MOST_CHECKED_LITERALS ? "unsafe_of_int" : "of_int";
  const standard = (tests: string) => (needsPaths ? `Stdlib.(${tests})` : tests);

  return {
    literal(node) {
      const call = `${uchar}.${ofInteger} 0x${hex(node.code)}`;
      return needsParentheses(lexed.tokens, node) ? `(${call})` : call;
    },
    lacks: (pattern) =>
      pattern.kind === "or" || pattern.kind === "range" ? descendants([pattern]).some(isScalar) : isScalar(pattern),
    numberOf: (pattern) => (isScalar(pattern) ? BigInt(pattern.code) : null),
    conversions: { toInteger: `${uchar}.to_int`, ofInteger: `${uchar}.unsafe_of_int` },
    test: (_, number, low, high) => (high ? `${low} <= ${number} && ${number} <= ${high}` : `${number} = ${low}`),
    standard,
    after: (test) => (needsPaths ? [`(if ${standard(test)} then (`, ") else false)"] : [`${test} && (`, ")"]),
    // The guard and the body may each use only some of the names, and dune treats an unused name as an error.
    using: (names) => (names.length > 0 ? `let _ = (${names.join(", ")}) in ` : ""),
    // Silences two warnings that generated code can cause: an unused last arm (11) and an unused `open` (33).
    match: 'match[@warning "-11-33"]',
    some: needsPaths ? "Stdlib.Option.Some" : "Some",
    none: needsPaths ? "Stdlib.Option.None" : "None",
    unreachable: "assert false",
    wantsLastArm: true,
    names: KEEPS_NAMES,
    matchesInteger: () => false,
    typeEdits: [],
    standingEdits: remarkedStrings(lexed, baselineOf("ocaml")),
    bare: new Set(),
    guesses: assumedChars(settled, nodes),
  };
}
