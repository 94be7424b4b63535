//   | n when n > 0x41 && odd n -> n - 1       | n when n > u'A' && odd (Uchar.to_int n) -> Uchar.to_int n - 1
//   | n -> Uchar.of_int n                     | n -> n
//   | n -> n * n + n                          | n -> let n = Uchar.to_int n in n * n + n
//
// What the uses of an arm's name need, once the match is on the `Uchar.t` and not on its integer.

import { overlapsAny, type Span } from "../../../base/span.ts";
import { needsParentheses } from "../../../lexer/context.ts";
import type { Arm, Binder, Variable } from "../../../syntax/tree.ts";
import { type Change, change, insertion, MOST_CONVERSIONS, type Rewrite } from "../candidate.ts";
import { conditionAround } from "../conditions.ts";
import { libraryCallIn } from "./calls.ts";
import type { Facts } from "./facts.ts";
import { keepOnly } from "./parentheses.ts";
import { adoptUse } from "./uses.ts";

export const USES_INTEGER = { obstacle: "An arm uses the integer in a place where it cannot be converted." };

/** In `{ n }`, `~n` and `{< n >}`, the name is a label too. */
function canBeConverted({ around, lexed }: Facts, use: Variable): boolean {
  const parent = around.parentOf(use);
  if (parent?.kind === "labelled") return lexed.source.slice(parent.from, use.from).includes(":");
  return (
    !around.isPun(use) &&
    parent?.kind !== "annotated" &&
    !(parent?.kind === "other" && parent.form !== "array" && parent.form !== "index")
  );
}

function converted({ lexed, uchar }: Facts, use: Variable): Change {
  const call = `${uchar()}.to_int ${lexed.source.slice(use.from, use.to)}`;
  return { ...change(use, null, needsParentheses(lexed.tokens, use) ? `(${call})` : call), keepsInteger: true };
}

/** Null if the use needs the integer. */
function withoutInteger(facts: Facts, use: Variable): Rewrite | null {
  const call = libraryCallIn(facts, facts.around.parentOf(use));
  const isConvertedBack = call?.argument === use && !call.isShadowed && /^Uchar\.(?:unsafe_)?of_int$/.test(call.name);
  return isConvertedBack ? keepOnly(facts, call.whole, use) : (adoptUse(facts, use)?.rewrite ?? null);
}

/** The uses in the `gone` tests of the guard need nothing. */
export function adoptArmName(facts: Facts, arm: Arm, name: Binder, gone: readonly Span[]): Rewrite {
  const { around, library, lexed } = facts;
  if (!name.name.startsWith("_") && around.mayHideUse(name, arm)) return USES_INTEGER;
  if (facts.mayHaveShadowedUse(name)) return USES_INTEGER;
  const uses = around
    .usesOf(name)
    .filter((use) => !overlapsAny(gone, use))
    .map((use) => ({ use, rewrite: withoutInteger(facts, use), condition: conditionAround(around, library, use) }));
  // A condition with a number that has no literal keeps all its numbers.
  const blocked = new Set(
    uses.flatMap(({ rewrite, condition }) => (rewrite && "obstacle" in rewrite && condition) || []),
  );
  const plans = uses.map(({ use, rewrite, condition }) => ({
    use,
    changes: Array.isArray(rewrite) && !(condition && blocked.has(condition)) ? rewrite : null,
  }));

  const integers = plans.flatMap(({ use, changes }) => (changes || use.from < arm.arrow.to ? [] : use));
  const isRebound = integers.length > MOST_CONVERSIONS || !integers.every((use) => canBeConverted(facts, use));
  const inPlace = plans.filter(({ use }) => !isRebound || use.from < arm.arrow.to);
  if (inPlace.some(({ use, changes }) => !changes && !canBeConverted(facts, use))) return USES_INTEGER;
  const all = inPlace.flatMap(({ use, changes }) => changes ?? converted(facts, use));
  const written = lexed.source.slice(name.from, name.to);
  const rebinding = insertion(arm.arrow.to, ` let ${written} = ${facts.uchar()}.to_int ${written} in`);
  return isRebound ? [...all, { ...rebinding, keepsInteger: true }] : all;
}
