//   | c when Uchar.to_int c >= 0x61 && Uchar.to_int c <= 0x7A -> f c       | u'a' .. u'z' as c -> f c

import type { Arm, Expression } from "../../../syntax/tree.ts";
import { boundsOf } from "../bounds.ts";
import type { Candidate, Change } from "../candidate.ts";
import { candidate, change, deletion, whyNoScalar } from "../candidate.ts";
import { libraryCallIn, numberIn } from "./calls.ts";
import type { Facts } from "./facts.ts";

/**
 * Turns a guard that only bounds the arm's value into a range pattern. Null if the arm has no such guard, or if no
 * range can express it. The guard's comparisons may then still be adopted one by one.
 */
export function asRange(facts: Facts, arm: Arm, isValue: (node: Expression) => boolean): Change[] | null {
  const { pattern, guard, arrow, body } = arm;
  if (!guard || pattern.kind !== "bind") return null;
  const intervals = boundsOf(guard, isValue, facts.library, (node) => numberIn(facts, node));
  if (!intervals?.length || intervals.flat().some(whyNoScalar)) return null;
  const isRange = intervals.some(([low, high]) => low !== high);
  if (isRange && !facts.hasRanges) return null;
  const pieces = intervals.flatMap(([low, high], index) => [
    ...(index > 0 ? [" | "] : []),
    ...(low === high ? [Number(low)] : [Number(low), " .. ", Number(high)]),
  ]);
  const { tokens } = facts.lexed;
  let keyword = tokens.indexAt(pattern.to);
  while (!tokens.is(keyword, "when")) keyword++;
  const removal = deletion({ from: tokens.from(keyword), to: arrow.from });
  const gain = isRange ? "range" : "pattern";
  if (!facts.around.isUsed(pattern, body)) return [change(pattern, gain, ...pieces), removal];
  return [change({ from: pattern.from, to: pattern.from }, gain, ...pieces, " as "), removal];
}

/** For an arm of a match whose subject is a `Uchar.t` already. */
export function adoptRange(facts: Facts, arm: Arm): Candidate | null {
  const isBound = (node: Expression) => {
    const call = libraryCallIn(facts, node);
    if (call?.name !== "Uchar.to_int" || call.isShadowed) return false;
    return call.argument.kind === "variable" && call.argument.binder === arm.pattern;
  };
  const changes = asRange(facts, arm, isBound);
  return changes && arm.guard && candidate({ from: arm.from, to: arm.guard.to }, changes);
}
