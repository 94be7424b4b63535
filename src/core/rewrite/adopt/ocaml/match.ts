//   match Uchar.to_int u with                   match u with
//   | 0x2713 -> …                               | u'✓' -> …
//   | n when 0x30 <= n && n <= 0x39 -> …        | u'0' .. u'9' -> …
//
//   match Uchar.to_int a, b with 0x2D, _ -> …   match a, b with u'-', _ -> …

import type { Arm, Binder, Match, Pattern } from "../../../syntax/tree.ts";
import { bindersOf, descendants, integerIn } from "../../../syntax/walk.ts";
import { asLiteral, type Rewrite, together } from "../candidate.ts";
import { adoptArmName, USES_INTEGER } from "./arm-name.ts";
import { numberIn } from "./calls.ts";
import type { Facts } from "./facts.ts";
import { isUseOf, moveTests } from "./guard.ts";

const ONLY_FOR_INTEGERS = { obstacle: "An arm has a pattern that is only for integers." };

function adoptName(facts: Facts, arm: Arm, name: Binder): Rewrite {
  const parent = facts.around.parentOf(name);
  // Each column of `x, y when x = 0x0D && y = 0x0A` is adopted by itself, so neither may cut up the guard.
  const isShared = bindersOf(arm.pattern).some(
    (other) => other !== name && arm.guard && facts.around.isUsed(other, arm.guard),
  );
  const replaceable = parent?.kind === "alias" || parent?.kind === "or" || isShared ? [] : [name];
  const { changes, gone } = moveTests(
    facts,
    arm,
    replaceable,
    (each) => (one, other) => (isUseOf(each, one) ? numberIn(facts, other) : null),
  );
  return together([changes, adoptArmName(facts, arm, name, gone)]);
}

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
      return column === null ? adoptName(facts, arm, pattern) : USES_INTEGER;
    default:
      return ONLY_FOR_INTEGERS;
  }
}

/** What the arms need once the subject, or one `column` of it, is a `Uchar.t`. Null if no number would be a literal. */
export function adoptMatch(facts: Facts, { arms }: Match, column: number | null): Rewrite | null {
  const tests = arms.flatMap(({ pattern, guard }) => (guard ? [pattern, guard] : [pattern]));
  if (!descendants(tests).some((part) => numberIn(facts, part) !== null)) return null;
  const rewrite = together(arms.map((arm) => adoptPattern(facts, arm, arm.pattern, column)));
  const convertsInVain = Array.isArray(rewrite) && rewrite.length > 0 && !rewrite.some(({ gain }) => gain);
  return convertsInVain ? null : rewrite;
}
