// Whether two arms name the same value. A guard hides that from the compiler, but as a pattern it would get a warning.

import type { Interval } from "../../../program/matching/shapes.ts";
import { type Binder, lastPart, type Pattern } from "../../../syntax/tree.ts";
import { integerIn, subpatterns } from "../../../syntax/walk.ts";
import { intersection } from "./intervals.ts";

/** `apart` if no value matches both, `shared` if a guard names a value that the other arm names there too. */
type Relation = "apart" | "shared" | "unknown";

/** The values that an arm's guard lets through for one of its names. */
type Guarded = (name: Binder) => Interval[] | null;

const numberOf = (node: Pattern) => (node.kind === "char" ? BigInt(node.code) : integerIn(node));

function valuesOf(pattern: Pattern, guarded: Guarded): Interval[] | null {
  if (pattern.kind === "bind") return guarded(pattern);
  const [low, high] = (pattern.kind === "range" ? [pattern.low, pattern.high] : [pattern, pattern]).map(numberOf);
  return typeof low === "bigint" && typeof high === "bigint" ? [[low, high]] : null;
}

/** The parts of two patterns that stand at the same position. */
function pairsOf(one: Pattern, other: Pattern): [Pattern, Pattern | undefined][] {
  if (one.kind === "record" && other.kind === "record")
    return one.entries.map(({ label, value }) => [
      value,
      other.entries.find((each) => lastPart(each.label.name) === lastPart(label.name))?.value,
    ]);
  if (one.kind === "list" && other.kind === "list") return one.items.map((item, index) => [item, other.items[index]]);
  return one.kind === other.kind ? subpatterns(one).map((part, index) => [part, subpatterns(other)[index]]) : [];
}

export function relationOf(one: Pattern, other: Pattern, guarded: Guarded): Relation {
  for (const [first, second] of [
    [one, other],
    [other, one],
  ] as const) {
    if (first.kind === "alias" || first.kind === "annotated") return relationOf(first.inner, second, guarded);
    if (first.kind !== "or") continue;
    const each = first.alternatives.map((side) => relationOf(side, second, guarded));
    return each.includes("shared") ? "shared" : each.includes("unknown") ? "unknown" : "apart";
  }
  const [own, others] = [valuesOf(one, guarded), valuesOf(other, guarded)];
  if (own && others && intersection(own, others).length === 0) return "apart";
  if (own && others) return one.kind === "bind" || other.kind === "bind" ? "shared" : "unknown";
  if (one.kind === "construct" && other.kind === "construct" && lastPart(one.name) !== lastPart(other.name))
    return "apart";
  if (one.kind === "plain" && other.kind === "plain" && one.value !== other.value) return "apart";
  const parts = pairsOf(one, other).map(([part, partner]) =>
    partner ? relationOf(part, partner, guarded) : "unknown",
  );
  return parts.includes("apart") ? "apart" : parts.includes("shared") ? "shared" : "unknown";
}
