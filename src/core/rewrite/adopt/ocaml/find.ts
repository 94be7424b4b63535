// Tries each rewrite on each node of an OCaml file.

import type { Program } from "../../../program/program.ts";
import type { Node } from "../../../syntax/tree.ts";
import { childrenOf, walk } from "../../../syntax/walk.ts";
import type { Candidate } from "../candidate.ts";
import { conversionIn } from "./calls.ts";
import { adoptComparison } from "./comparison.ts";
import { adoptConstant } from "./constant.ts";
import { Facts } from "./facts.ts";
import { adoptMatch } from "./match.ts";
import { adoptRange } from "./range.ts";

export function ocamlCandidates(program: Program, hasRanges: boolean): Candidate[] {
  const facts = new Facts(program);
  const found: (Candidate | null)[] = [];
  /** The guards that have become ranges, so that their comparisons are no candidates of their own. */
  const absorbed = new Set<Node | null>();
  walk(program.parsed.items, (node) => {
    if (absorbed.has(node)) return [];
    if (node.kind === "apply") found.push(adoptConstant(facts, node), adoptComparison(facts, node));
    if (node.kind !== "match") return childrenOf(node);
    const call = node.form === "match" ? conversionIn(facts, node.subject) : null;
    if (call && node.subject) found.push(adoptMatch(facts, node, node.subject, call, hasRanges));
    for (const arm of call ? [] : node.arms) {
      const range = adoptRange(facts, arm, hasRanges);
      if (range) absorbed.add(arm.guard);
      found.push(range);
    }
    return childrenOf(node);
  });
  return found.filter((candidate) => candidate !== null);
}
