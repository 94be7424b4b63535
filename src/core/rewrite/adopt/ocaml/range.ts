//   | c when Uchar.to_int c >= 0x61 && Uchar.to_int c <= 0x7A -> f c       | u'a' .. u'z' as c -> f c

import type { Arm, Expression } from "../../../syntax/tree.ts";
import { boundsOf } from "../bounds.ts";
import type { Candidate, Change } from "../candidate.ts";
import { change, possible, whyNoScalar } from "../candidate.ts";
import { conversionIn } from "./calls.ts";
import type { Facts } from "./facts.ts";

/** An arm whose guard bounds its value as a range, or the reason why it cannot be one. Null for any other arm. */
export function asRange(
  facts: Facts,
  arm: Arm,
  isValue: (node: Expression) => boolean,
  hasRanges: boolean,
): Change[] | string | null {
  const { pattern, guard, arrow, body } = arm;
  if (!guard || pattern.kind !== "bind") return null;
  const intervals = boundsOf(guard, isValue, facts.library);
  if (!intervals) return null;
  if (intervals.length === 0) return "This guard never holds.";
  const obstacle = intervals.flat().map(whyNoScalar).find(Boolean);
  if (obstacle) return obstacle;
  const isRange = intervals.some(([low, high]) => low !== high);
  if (isRange && !hasRanges) return "A guard here bounds the value, and a range needs level 3.";
  const pieces = intervals.flatMap(([low, high], index) => [
    ...(index > 0 ? [" | "] : []),
    ...(low === high ? [Number(low)] : [Number(low), " .. ", Number(high)]),
  ]);
  const { tokens } = facts.lexed;
  let keyword = tokens.indexAt(pattern.to);
  while (!tokens.is(keyword, "when")) keyword++;
  const removal = change({ from: tokens.from(keyword), to: arrow.from }, null);
  const gain = isRange ? "range" : "pattern";
  if (!facts.isUsed(pattern, body)) return [change(pattern, gain, ...pieces), removal];
  return [change({ from: pattern.from, to: pattern.from }, gain, ...pieces, " as "), removal];
}

/** For an arm of a match whose subject is a `Uchar.t` already. If this gives null, its comparisons are adopted one by one. */
export function adoptRange(facts: Facts, arm: Arm, hasRanges: boolean): Candidate | null {
  const isBound = (node: Expression) => {
    const call = conversionIn(facts, node);
    return (
      call !== null && !call.isShadowed && call.argument.kind === "variable" && call.argument.binder === arm.pattern
    );
  };
  const changes = asRange(facts, arm, isBound, hasRanges);
  return Array.isArray(changes) && arm.guard ? possible({ from: arm.from, to: arm.guard.to }, changes) : null;
}
