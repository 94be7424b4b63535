//   match Uchar.to_int u with                   match u with
//   | 0x2713 -> …                               | u'✓' -> …
//   | n when 0x30 <= n && n <= 0x39 -> …        | u'0' .. u'9' -> …

import type { Arm, Expression, Match } from "../../../syntax/tree.ts";
import { descendants, sidesOf } from "../../../syntax/walk.ts";
import type { Candidate, Change } from "../candidate.ts";
import { blocked, change, integerIn, possible, whyNoScalar } from "../candidate.ts";
import type { UcharCall } from "./calls.ts";
import { SHADOWED } from "./calls.ts";
import type { Facts } from "./facts.ts";
import { asRange } from "./range.ts";

/** The changes to one arm, or the reason why the match must stay. */
function adoptArm(facts: Facts, arm: Arm, hasRanges: boolean): Change[] | string {
  const { pattern, body } = arm;
  const isBound = (node: Expression) => node.kind === "variable" && node.binder === pattern;
  const range =
    pattern.kind === "bind" && !facts.isUsed(pattern, body) ? asRange(facts, arm, isBound, hasRanges) : null;
  if (range !== null) return range;
  const changes: Change[] = [];
  for (const part of descendants(sidesOf(pattern).filter(({ kind }) => kind !== "exception"))) {
    const value = integerIn(part);
    const obstacle = value === null ? null : whyNoScalar(value);
    if (obstacle) return obstacle;
    if (value !== null) changes.push(change(part, "pattern", Number(value)));
    else if (part.kind === "bind" && facts.isUsed(part, arm))
      return "An arm uses the integer, which would become a Uchar.t.";
    else if (!["bind", "any", "or", "alias"].includes(part.kind))
      return "An arm has a pattern that is only for integers.";
  }
  return changes;
}

export function adoptMatch(
  facts: Facts,
  node: Match,
  subject: Expression,
  call: UcharCall,
  hasRanges: boolean,
): Candidate | null {
  const arms = node.arms.map((arm) => adoptArm(facts, arm, hasRanges));
  const changes = arms.flatMap((each) => (typeof each === "string" ? [] : each));
  const obstacle = call.isShadowed ? SHADOWED : arms.find((each) => typeof each === "string");
  const head = { from: node.from, to: subject.to };
  if (!obstacle) return changes.length > 0 ? { ...possible(head, [call.removal, ...changes]), subject } : null;
  const tests = node.arms.flatMap(({ pattern, guard }) => (guard ? [pattern, guard] : [pattern]));
  return descendants(tests).some((part) => integerIn(part) !== null) ? blocked(head, obstacle) : null;
}
