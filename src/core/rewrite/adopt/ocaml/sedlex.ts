//   match%sedlex b with 0x2080 .. 0x2089 | Plus 0x3BB -> …       match%sedlex b with u'₀' .. u'₉' | Plus u'λ' -> …

import type { Node, Pattern } from "../../../syntax/tree.ts";
import { extensionOf, integerIn, isSedlex, patternsOf, subpatterns } from "../../../syntax/walk.ts";
import type { Candidate } from "../candidate.ts";
import { asLiteral, candidate, together } from "../candidate.ts";
import { plainEnds } from "../plain-bounds.ts";
import type { Facts } from "./facts.ts";

function adoptRegularExpression(facts: Facts, pattern: Pattern): Candidate[] {
  const value = integerIn(pattern);
  if (value !== null) return [candidate(pattern, asLiteral(pattern, "pattern", value))];
  if (pattern.kind === "range") {
    const [low, high] = [integerIn(pattern.low), integerIn(pattern.high)];
    if (low === null || high === null) return [];
    const plain = plainEnds(facts.lexed, [low, high], [pattern.low, pattern.high]);
    const ends = together([asLiteral(pattern.low, "range", low, plain), asLiteral(pattern.high, "range", high, plain)]);
    return [candidate(pattern, facts.hasRanges ? ends : { obstacle: "This is a range, which needs level 3." })];
  }
  // The second part of `Rep (digit, 1 .. 3)` is a count.
  const isRepeated = pattern.kind === "construct" && pattern.name === "Rep" && pattern.argument?.kind === "tuple";
  const parts = isRepeated ? subpatterns(pattern).flatMap(subpatterns).slice(0, 1) : subpatterns(pattern);
  return parts.flatMap((part) => adoptRegularExpression(facts, part));
}

export const adoptSedlex = (facts: Facts, node: Node): Candidate[] =>
  isSedlex(extensionOf(node)) ? patternsOf(node).flatMap((pattern) => adoptRegularExpression(facts, pattern)) : [];
