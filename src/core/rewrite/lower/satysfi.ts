// Lowering for today's SATySFi. The target is version 0.0, because 0.1 has no guards.
//
//   'λ'  or  @char`λ`        0x03BB
//   | 'a' .. 'z' -> …        | u1 when 0x0061 <= u1 && u1 <= 0x007A -> …
//   val xs = [a, b]          let xs = [a; b]

import { once } from "../../base/memo.ts";
import type { Span } from "../../base/span.ts";
import { bySourceOrder } from "../../base/span.ts";
import type { ImportedFile, Program } from "../../program/program.ts";
import type { Settled } from "../../program/settle.ts";
import { isBaseline, isQuoted } from "../../proposals/proposal.ts";
import type { Binder, Node, Pattern, Variable } from "../../syntax/tree.ts";
import { lastPart } from "../../syntax/tree.ts";
import { bindersOf, canonical, descendants, patternsOf } from "../../syntax/walk.ts";
import { hex } from "../../unicode/scalar.ts";
import { Flow } from "../flow/flow.ts";
import { FreshNames, redefinitions, relyOn } from "../own-names.ts";
import type { HostSyntax, Renaming } from "./host.ts";
import { knownConstant } from "./macro-values.ts";
import { guessesIn } from "./satysfi-guesses.ts";

/** SATySFi has no qualified names for primitives, so a file must not redefine one that its translation needs. */
const PRIMITIVES =
  "== < > <= >= && || abort-with-message string-same string-length string-explode string-unexplode".split(" ");

const definitionsOf = ({ units }: ImportedFile) => units.flatMap(({ item, path }) => (path === "" ? item : []));

/** For each tag and extractor of an imported file, the stem that its name got when that file was lowered. */
function importedStems({ imports }: Program): Map<Binder, string> {
  return new Map(
    imports.flatMap(({ parsed, units }) => {
      const { stem } = new FreshNames(parsed.lexemes);
      return units.flatMap(({ item }) => patternsOf(item).flatMap(bindersOf)).map((name) => [name, stem] as const);
    }),
  );
}

/** The primitives that imported files redefine. Each is treated as if it were redefined at the start of this file. */
function redefinedByImports({ imports }: Program): Binder[] {
  const names = imports.flatMap(definitionsOf).flatMap(patternsOf).flatMap(bindersOf);
  return redefinitions(names, [["value", PRIMITIVES]]).map((name) => ({ ...name, from: 0, to: 0 }));
}

function satysfiRenaming(program: Program, fresh: FreshNames, redefined: Binder[], flow: () => Flow): Renaming {
  const { library, openedAt, hasUnreadImports } = program;
  const stems = importedStems(program);
  const renamed = new Map<Binder, string>();

  function functionOf(node: Variable | Binder): string | null {
    const binder = node.kind === "bind" ? node : node.binder;
    const predefined = library.find(binder);
    const today =
      predefined?.todayOnInteger && flow().isInteger(node, "in") ? predefined.todayOnInteger : predefined?.today;
    if (today) {
      relyOn(redefined, node, today.split(/[\s()]+/));
      return today;
    }
    if (node.namespace === "value") return (binder && renamed.get(canonical(binder))) ?? null;
    // Tags and extractors become ordinary functions. A tag that refers to an ordinary function takes that function's
    // name.
    const { name, namespace } = binder ?? node;
    const path = node.name.slice(0, -lastPart(node.name).length);
    const stem = (binder && stems.get(binder)) ?? fresh.stem;
    return namespace === "value" ? name : `${path}${stem}0-${name.replace("@", "")}`;
  }

  return {
    functionOf,
    todayOf(node) {
      // `char` is a common name, which an import or an opened module may well define.
      const mayBeAnothers = hasUnreadImports || openedAt < node.from;
      return mayBeAnothers && node.kind === "variable" && library.find(node.binder)?.isMechanism
        ? null
        : functionOf(node);
    },
    // In `((f -> 1), f)`, the view calls an outer `f`. The call moves to the guard, where the pattern's `f` would
    // shadow the outer one, so the pattern's `f` is renamed.
    prepare(pattern) {
      const uses = descendants([pattern]).filter((node) => node.kind === "variable");
      for (const binder of uses.length > 0 ? bindersOf(pattern) : [])
        if (uses.some((use) => use.name === binder.name && use.binder !== binder)) renamed.set(binder, fresh.next());
    },
  };
}

/** The uses of the proposed type `char`, unless the file has a type of that name, or may import one. */
function charTypesIn({ lexed, parsed, imports, hasUnreadImports }: Program, nodes: readonly Node[]): Span[] {
  const isOwn = [...imports.flatMap(definitionsOf), ...nodes].some(
    (node) => node.kind === "types" && node.declarations.some(({ name }) => name === "char"),
  );
  const { proposal } = lexed.dialect;
  const isProposed = isQuoted(proposal) || (!isBaseline(proposal) && !hasUnreadImports);
  return isProposed && !isOwn ? parsed.typeNames.filter(({ text }) => text === "char") : [];
}

export function satysfiSyntax({ program, meanings }: Settled, nodes: readonly Node[], fresh: FreshNames): HostSyntax {
  const { respellings, bare } = program.parsed;
  const redefined = [...redefinedByImports(program), ...redefinitions(nodes, [["value", PRIMITIVES]])];
  const flow = once(() => new Flow(nodes, program));

  function numberOf(pattern: Pattern): bigint | null {
    if (pattern.kind !== "plain" && pattern.kind !== "char" && pattern.kind !== "splice") return null;
    const value = knownConstant(pattern, meanings);
    if (typeof value === "bigint") return value;
    return typeof value === "object" && value.kind === "char" ? BigInt(value.code) : null;
  }

  return {
    literal: ({ code }) => `0x${hex(code)}`,
    // SATySFi has integer patterns, but not negative ones.
    lacks: (pattern) => pattern.kind === "range" || pattern.kind === "or" || (numberOf(pattern) ?? 0n) < 0n,
    numberOf,
    conversions: null,
    standard: (tests) => tests,
    test(at, name, low, high) {
      relyOn(redefined, at, ["&&", "||", high ? "<=" : "=="]);
      return high ? `${low} <= ${name} && ${name} <= ${high}` : `${name} == ${low}`;
    },
    // SATySFi's `&&` evaluates both sides, so this needs an `if`.
    after: (test) => [`(if ${test} then (`, ") else false)"],
    using: () => "",
    match: "match",
    some: "Some",
    none: "None",
    unreachable: "abort-with-message `unreachable`",
    wantsLastArm: false,
    names: satysfiRenaming(program, fresh, redefined, flow),
    matchesInteger: (pattern) => flow().isInteger(pattern),
    typeEdits: charTypesIn(program, nodes).map(({ from, to }) => ({ from, to, insert: "int" })),
    standingEdits: respellings.toSorted(bySourceOrder),
    bare,
    guesses: guessesIn(program, nodes, flow),
  };
}
