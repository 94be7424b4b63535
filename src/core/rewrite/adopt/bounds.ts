// The values that a guard lets through, if all it does is compare one value with numbers.

import type { Interval } from "../../program/matching/shapes.ts";
import { logicIn } from "../../program/names/calls.ts";
import type { Library } from "../../program/names/library.ts";
import type { Expression, Node } from "../../syntax/tree.ts";
import { integerIn } from "../../syntax/walk.ts";

const LAST_SCALAR = 0x10ffffn;
/** More alternatives than this make no readable pattern. */
const MOST_INTERVALS = 200;

const MIRRORED: Record<string, string> = { "<": ">", ">": "<", "<=": ">=", ">=": "<=", "=": "=", "==": "==" };

function comparedWith(operator: string | undefined, bound: bigint): Interval[] | null {
  if (operator === "=" || operator === "==") return [[bound, bound]];
  if (operator === "<" || operator === "<=") return [[0n, operator === "<" ? bound - 1n : bound]];
  if (operator === ">" || operator === ">=") return [[operator === ">" ? bound + 1n : bound, LAST_SCALAR]];
  return null;
}

function intersection(left: readonly Interval[], right: readonly Interval[]): Interval[] {
  const overlap = ([a, b]: Interval, [c, d]: Interval): Interval => [a > c ? a : c, b < d ? b : d];
  return left.flatMap((one) => right.map((another) => overlap(one, another))).filter(([low, high]) => low <= high);
}

/** Null if the guard does anything else. */
export function boundsOf(
  guard: Expression,
  isValue: (node: Expression) => boolean,
  library: Library,
  numberIn: (node: Node) => bigint | null = integerIn,
  depth = 0,
): Interval[] | null {
  const logic = logicIn(guard, library);
  if (logic && depth < MOST_INTERVALS) {
    const left = boundsOf(logic.left, isValue, library, numberIn, depth + 1);
    const right = left && boundsOf(logic.right, isValue, library, numberIn, depth + 1);
    if (!left || !right) return null;
    const joined = logic.operator === "||" ? left.concat(right) : intersection(left, right);
    return joined.length <= MOST_INTERVALS ? joined : null;
  }
  if (guard.kind !== "apply" || guard.operands.length !== 2) return null;
  const operator = library.nameOf(guard.callee) ?? "";
  const [left, right] = guard.operands as [Expression, Expression];
  const [leftNumber, rightNumber] = [numberIn(left), numberIn(right)];
  if (rightNumber !== null && isValue(left)) return comparedWith(operator, rightNumber);
  return leftNumber !== null && isValue(right) ? comparedWith(MIRRORED[operator], leftNumber) : null;
}
