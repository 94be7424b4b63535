// Today's OCaml.
//
//   f u'λ'                   f (Uchar.of_int 0x03BB)
//   | Some u'a' -> …         | Some u1 when Uchar.to_int u1 = 0x0061 -> …
//   u"é"                     "é"

import { needsParentheses } from "../../lexer/context.ts";
import type { Settled } from "../../program/settle.ts";
import { baselineOf } from "../../proposals/registry.ts";
import type { Namespace, Node, Of } from "../../syntax/tree.ts";
import { descendants } from "../../syntax/walk.ts";
import { hex } from "../../unicode/scalar.ts";
import { remarkedStrings } from "../respell.ts";
import type { HostSyntax, Renaming } from "./host.ts";
import { redefinitions, relyOn } from "./own-names.ts";

const RELIED_ON: [Namespace, string[]][] = [
  ["value", ["=", "<=", "&&", "||"]],
  ["constructor", ["Some", "None"]],
  ["module", ["Uchar"]],
];

const KEEPS_NAMES: Renaming = { todayOf: () => null, functionOf: () => null, prepare() {} };

export function ocamlSyntax({ program, meanings }: Settled): HostSyntax {
  const { lexed, parsed } = program;
  const nodes = descendants(parsed.items);
  const redefined = redefinitions(nodes, RELIED_ON);
  // An opened module may have a `Uchar` or a `=` of its own too.
  const needsPaths = redefined.length > 0 || nodes.some(({ kind }) => kind === "open");
  const uchar = needsPaths ? "Stdlib.Uchar" : "Uchar";
  const isScalar = (node: Node): node is Of<"char"> => node.kind === "char" && meanings.choices.isScalar(node);

  function compared(left: string, operator: string, right: string): string {
    if (!needsPaths) return `${left} ${operator} ${right}`;
    return `Stdlib.( ${operator} ) (${left}) ${right.includes(" ") ? `(${right})` : right}`;
  }

  return {
    literal(node) {
      const call = `${uchar}.of_int 0x${hex(node.code)}`;
      return needsParentheses(lexed.tokens, node) ? `(${call})` : call;
    },
    lacks: (pattern) =>
      pattern.kind === "or" || pattern.kind === "range" ? descendants([pattern]).some(isScalar) : isScalar(pattern),
    numberOf: (pattern) => (isScalar(pattern) ? BigInt(pattern.code) : null),
    test(at, name, low, high) {
      relyOn(redefined, at, ["&&", "||"]);
      const number = `${uchar}.to_int ${name}`;
      return high ? `${compared(low, "<=", number)} && ${compared(number, "<=", high)}` : compared(number, "=", low);
    },
    after: (test) => [`${test} && (`, ")"],
    // The guard may use one name and the body another, and dune makes an error of an unused one.
    using: (names) => (names.length > 0 ? `let _ = (${names.join(", ")}) in ` : ""),
    // Its last arm is unused if the others take everything, and so may an open be. The compiler need not hear of it.
    match: 'match[@warning "-11-33"]',
    some: needsPaths ? "Stdlib.Option.Some" : "Some",
    none: needsPaths ? "Stdlib.Option.None" : "None",
    unreachable: "assert false",
    wantsLastArm: true,
    names: KEEPS_NAMES,
    standingEdits: remarkedStrings(lexed, baselineOf("ocaml")),
    bare: new Set(),
  };
}
