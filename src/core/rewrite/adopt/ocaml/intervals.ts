// The values that a guard lets through, if all it does is compare one value with numbers.

import type { Interval } from "../../../program/matching/shapes.ts";
import { logicIn } from "../../../program/names/calls.ts";
import type { Library } from "../../../program/names/library.ts";
import type { Expression } from "../../../syntax/tree.ts";
import { isUcharModule } from "./facts.ts";

/** The open ends of a one-sided test. Neither is a scalar value, so no pattern is made of them. */
const [BELOW_ALL, ABOVE_ALL] = [-(2n ** 62n), 2n ** 62n];
/** More alternatives than this make no readable pattern. */
const MOST_INTERVALS = 200;

const MIRRORED: Record<string, string> = { "<": ">", ">": "<", "<=": ">=", ">=": "<=", "=": "=", "==": "==" };

function comparedWith(operator: string | undefined, bound: bigint): Interval[] | null {
  if (operator === "=" || operator === "==") return [[bound, bound]];
  if (operator === "<" || operator === "<=") return [[BELOW_ALL, operator === "<" ? bound - 1n : bound]];
  if (operator === ">" || operator === ">=") return [[operator === ">" ? bound + 1n : bound, ABOVE_ALL]];
  return null;
}

export function intersection(left: readonly Interval[], right: readonly Interval[]): Interval[] {
  const overlap = ([a, b]: Interval, [c, d]: Interval): Interval => [a > c ? a : c, b < d ? b : d];
  return left.flatMap((one) => right.map((another) => overlap(one, another))).filter(([low, high]) => low <= high);
}

/** The constant that `other` is, if `one` is the value. Null otherwise. */
export type ConstantBeside = (one: Expression, other: Expression) => bigint | null;

/** Null if the guard does anything else. */
export function intervalsOf(
  guard: Expression,
  constantBeside: ConstantBeside,
  library: Library,
  depth = 0,
): Interval[] | null {
  // `Uchar.(equal c (of_char 'q'))`
  if (guard.kind === "block" && guard.steps.every((step) => step.kind === "open" && isUcharModule(step.value, library)))
    return intervalsOf(guard.result, constantBeside, library, depth);
  const logic = logicIn(guard, library);
  if (logic && depth < MOST_INTERVALS) {
    const left = intervalsOf(logic.left, constantBeside, library, depth + 1);
    const right = left && intervalsOf(logic.right, constantBeside, library, depth + 1);
    if (!left || !right) return null;
    const joined = logic.operator === "||" ? left.concat(right) : intersection(left, right);
    return joined.length <= MOST_INTERVALS ? joined : null;
  }
  if (guard.kind !== "apply" || guard.operands.length !== 2) return null;
  const name = library.nameOf(guard.callee) ?? "";
  const operator = name === "Uchar.equal" ? "=" : name;
  const [left, right] = guard.operands as [Expression, Expression];
  const [onRight, onLeft] = [constantBeside(left, right), constantBeside(right, left)];
  if (onRight !== null) return comparedWith(operator, onRight);
  return onLeft !== null ? comparedWith(MIRRORED[operator], onLeft) : null;
}
