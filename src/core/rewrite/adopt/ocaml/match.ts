//   match Uchar.to_int u with                   match u with
//   | 0x2713 -> …                               | u'✓' -> …
//   | n when 0x30 <= n && n <= 0x39 -> …        | u'0' .. u'9' -> …
//
//   match Uchar.to_int a, b with 0x2D, _ -> …   match a, b with u'-', _ -> …

import type { Arm, Expression, Match, Pattern } from "../../../syntax/tree.ts";
import { bindersOf, descendants, integerIn } from "../../../syntax/walk.ts";
import type { Rewrite } from "../candidate.ts";
import { asLiteral, together } from "../candidate.ts";
import { numberIn } from "./calls.ts";
import type { Facts } from "./facts.ts";
import { asRange } from "./range.ts";
import { adoptUses } from "./uses.ts";

const USES_INTEGER = { obstacle: "An arm uses the integer, which would become a Uchar.t." };
const ONLY_FOR_INTEGERS = { obstacle: "An arm has a pattern that is only for integers." };

function adoptPattern(facts: Facts, arm: Arm, pattern: Pattern, column: number | null): Rewrite {
  const adoptParts = (parts: readonly Pattern[]) =>
    together(parts.map((part) => adoptPattern(facts, arm, part, column)));
  const value = integerIn(pattern);
  if (value !== null) return asLiteral(pattern, "pattern", value);
  switch (pattern.kind) {
    case "any":
    case "exception":
      return [];
    case "or":
      // In `(x, 0x41) | (0x41, x)`, the name has one type in both columns.
      return column !== null && bindersOf(pattern).length > 0 ? USES_INTEGER : adoptParts(pattern.alternatives);
    case "alias":
      return adoptParts([pattern.inner, pattern.binder]);
    case "tuple":
      return column === null ? ONLY_FOR_INTEGERS : adoptPattern(facts, arm, pattern.items[column] ?? pattern, null);
    case "bind":
      if (pattern.same || !facts.around.isUsed(pattern, arm)) return [];
      return (column === null ? adoptUses(facts, pattern, arm) : null) ?? USES_INTEGER;
    default:
      return ONLY_FOR_INTEGERS;
  }
}

function adoptArm(facts: Facts, arm: Arm, column: number | null): Rewrite {
  const { pattern, body } = arm;
  const isBound = (node: Expression) => node.kind === "variable" && node.binder === pattern;
  const mayBeRange = column === null && pattern.kind === "bind" && !facts.around.isUsed(pattern, body);
  return (mayBeRange ? asRange(facts, arm, isBound) : null) ?? adoptPattern(facts, arm, pattern, column);
}

/** What the arms need once the subject, or one `column` of it, is a `Uchar.t`. Null if they have no number. */
export function adoptMatch(facts: Facts, { arms }: Match, column: number | null): Rewrite | null {
  const tests = arms.flatMap(({ pattern, guard }) => (guard ? [pattern, guard] : [pattern]));
  if (!descendants(tests).some((part) => numberIn(facts, part) !== null)) return null;
  return together(arms.map((arm) => adoptArm(facts, arm, column)));
}
