// Tries each rewrite on each node of an OCaml file.

import type { Span } from "../../../base/span.ts";
import { joinedSpans, overlapsAny } from "../../../base/span.ts";
import { withParentheses } from "../../../lexer/context.ts";
import type { Program } from "../../../program/program.ts";
import { allows } from "../../../proposals/levels.ts";
import type { Node } from "../../../syntax/tree.ts";
import { descendants, extensionOf, patternsOf } from "../../../syntax/walk.ts";
import type { Candidate } from "../candidate.ts";
import type { Findings } from "../decide.ts";
import type { Target } from "../spelling.ts";
import { adoptBoundName } from "./bound-name.ts";
import { libraryCallIn, SHADOWED } from "./calls.ts";
import { adoptConstant } from "./constant.ts";
import { Facts } from "./facts.ts";
import { adoptGuard } from "./guard.ts";
import { adoptCharMatch } from "./is-char.ts";
import { adoptMappedList } from "./mapped-list.ts";
import { keepOnly } from "./parentheses.ts";
import { adoptSedlex } from "./sedlex.ts";
import { unreachedIn } from "./unreached.ts";
import { helpersIn } from "./unused.ts";
import { adoptUse, candidateFor } from "./uses.ts";

/** The candidates of each `Uchar.to_int`. */
function adoptConversions(facts: Facts): Map<Node, Candidate[]> {
  const conversions = facts.around.nodes.flatMap((node) => {
    const call = libraryCallIn(facts, node);
    if (call?.name !== "Uchar.to_int") return [];
    const name = call.argument.kind === "variable" ? call.argument.binder : undefined;
    return { node, call, name, use: adoptUse(facts, call.whole) };
  });
  // The names whose integer is computed with or passed on, as the `u` of `Uchar.to_int u lsr 6`.
  const usedAsIntegers = new Set(
    conversions
      .filter(({ call, use }) => !use && facts.around.parentOf(call.whole)?.kind !== "values")
      .map(({ name }) => name),
  );
  function candidatesOf({ call, name, use }: (typeof conversions)[number]): Candidate[] {
    if (!use) return adoptBoundName(facts, call) ?? [];
    const keepsInteger = name !== undefined && usedAsIntegers.has(name);
    const source = call.isShadowed
      ? { obstacle: SHADOWED }
      : keepOnly(facts, call.whole, call.argument).map((each) => ({ ...each, keepsInteger }));
    const found = candidateFor(facts, use, withParentheses(facts.lexed.tokens, call.whole), source);
    return found ? [found] : [];
  }
  return new Map(conversions.map((each) => [each.node, candidatesOf(each)]));
}

function candidatesAt(facts: Facts, node: Node): (Candidate | null)[] {
  if (node.kind === "apply") return [adoptConstant(facts, node), adoptMappedList(facts, node)];
  if (node.kind !== "match") return [];
  return [adoptCharMatch(facts, node), ...node.arms.map((arm) => adoptGuard(facts, arm))];
}

/** The code that a preprocessor reads first, with the reason why no rewrite of plain OCaml may touch it. */
function preprocessed({ parsed, units }: Program, nodes: readonly Node[]): [Span[], string][] {
  const extended = nodes.flatMap((node) => (extensionOf(node) ? patternsOf(node) : []));
  const conditional = units.map(({ item }) => item).filter((item) => overlapsAny(parsed.directives, item));
  return [
    [joinedSpans(extended), "This pattern is an extension's, which may read it in its own way."],
    [conditional, "This definition has a directive for cppo inside it, so it is several programs in one."],
  ];
}

export function ocamlFindings(program: Program, { dialect, signature }: Target): Findings {
  const facts = new Facts(program, allows(dialect, "ranges"));
  const { around } = facts;
  const conversions = adoptConversions(facts);
  const found = around.nodes
    .flatMap((node) => [...candidatesAt(facts, node), ...(conversions.get(node) ?? [])])
    .filter((each) => each !== null);
  const barred = preprocessed(program, around.nodes);
  const plain = found.map((each) => {
    const bar = barred.find(([spans]) => each.changes.some((change) => overlapsAny(spans, change)));
    return bar ? { ...each, obstacle: bar[1] } : each;
  });
  const regular = around.nodes.concat(descendants(program.parsed.payloads)).flatMap((node) => adoptSedlex(facts, node));
  return {
    candidates: [...regular, ...plain],
    helpers: helpersIn(facts, program, signature),
    unreached: unreachedIn(facts, program),
  };
}
