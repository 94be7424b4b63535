// Whether a row of patterns matches something that the rows above it do not (Maranget, "Warnings for pattern
// matching", 2007). Ranges are cut at their bounds, never expanded.

import { groupedBy } from "../../base/groups.ts";
import type { Span } from "../../base/span.ts";
import { EXCEPTIONS, type TypeDeclaration } from "../../syntax/tree.ts";
import type { Fuel } from "../fuel.ts";
import type { Tag } from "../runtime/values.ts";
import { ANY, alternativesOf, DOMAINS, type Domain, type Interval, type Shape, within } from "./shapes.ts";

type Row = readonly Shape[];

const anys = (count: number): Shape[] => new Array(count).fill(ANY);
const data = (tag: Tag | TypeDeclaration, arity: number): Shape => ({ kind: "data", tag, parts: anys(arity) });

/** One value from each stretch over which no head changes its answer. */
function samples(domain: Domain, wanted: readonly Interval[], heads: readonly Shape[]): Shape[] {
  const cuts = new Set(heads.flatMap((head) => (head.kind === "interval" ? [head.low, head.high + 1n] : [])));
  return wanted.flatMap(([low, high]) => {
    const inside = [...cuts].filter((cut) => cut > low && cut <= high).sort((a, b) => Number(a - b));
    return [low, ...inside].map((value): Shape => ({ kind: "interval", domain, low: value, high: value }));
  });
}

/** The cases that together stand for everything `head` matches. */
function casesOf(head: Shape, heads: readonly Shape[]): Shape[] {
  if (head.kind === "interval" && head.low === head.high) return [head];
  const known = heads.filter(({ kind }) => kind !== "any");
  // A macro's char also matches integers, and then the subject may be any integer.
  const model =
    [head, ...known].find((each) => each.kind === "interval" && each.domain === "integer") ??
    (head.kind === "any" ? known[0] : head);
  if (model?.kind === "interval" && (head.kind === "any" || head.kind === "interval")) {
    return samples(
      model.domain,
      head.kind === "any" ? DOMAINS[model.domain] : within(model.domain, [head.low, head.high]),
      heads,
    );
  }
  if (head.kind !== "any" || !model) return [head];
  if (model.kind === "data") {
    const { tag, parts } = model;
    if (tag === "[]" || tag === "::") return [data("[]", 0), data("::", 2)];
    if (tag === "," || "fields" in tag) return [data(tag, parts.length)];
    // There is always another exception, which only a wildcard takes.
    return tag.owner === EXCEPTIONS ? [ANY] : tag.owner.variants.map((variant) => data(variant, 1));
  }
  const taken = new Set(known.map((each) => (each.kind === "string" ? each.text : "")));
  let text = "";
  while (taken.has(text)) text += "*";
  return [{ kind: "string", text }];
}

function covers(head: Shape, sample: Shape): boolean {
  if (head.kind === "interval" && sample.kind === "interval") return head.low <= sample.low && sample.low <= head.high;
  if (head.kind === "data" && sample.kind === "data")
    return head.tag === sample.tag && head.parts.length === sample.parts.length;
  return head.kind === "any" || (head.kind === "string" && sample.kind === "string" && head.text === sample.text);
}

/** For more samples than this, it pays to sort the rows by what they take. */
const FEW_SAMPLES = 8;

/** The one constructor or number that a head takes, or null if it takes several. */
function keyOf(head: Shape): unknown {
  if (head.kind === "data") return head.tag;
  return head.kind === "interval" && head.low === head.high ? head.low : null;
}

/** Whether some value matches both shapes. An opaque pattern is assumed to match. */
export function overlap(a: Shape, b: Shape): boolean {
  if (a.kind === "or") return a.alternatives.some((each) => overlap(each, b));
  if (b.kind === "or") return overlap(b, a);
  if (a.kind === "interval" && b.kind === "interval") return a.low <= b.high && b.low <= a.high;
  if (a.kind === "data" && b.kind === "data")
    return a.tag === b.tag && a.parts.every((part, index) => overlap(part, b.parts[index] ?? ANY));
  return covers(a, b) || b.kind === "any";
}

/** Values that `row` matches and none of `above` does, one for each column; or null. */
export function witness(above: readonly Row[], row: Row, at: Span, fuel: Fuel, depth = 0): Shape[] | null {
  fuel.descend(at, depth);
  const [first, ...rest] = row;
  if (!first) return above.length === 0 ? [] : null;
  const rows = above.flatMap((each) => alternativesOf(each[0] as Shape).map((head) => ({ head, each })));
  const heads = rows.map(({ head }) => head);
  for (const head of alternativesOf(first)) {
    fuel.spend(at, rows.length);
    const cases = casesOf(head, heads);
    const byKey = cases.length > FEW_SAMPLES ? groupedBy(rows, (each) => keyOf(each.head)) : null;
    for (const sample of cases) {
      const parts = sample.kind === "data" ? sample.parts : [];
      const candidates = byKey ? [...(byKey.get(keyOf(sample)) ?? []), ...(byKey.get(null) ?? [])] : rows;
      const remaining = candidates.filter((each) => covers(each.head, sample));
      fuel.spend(at, (candidates.length >> 3) + remaining.length * row.length);
      const narrowed = remaining.map(({ head, each }) => [
        ...(head.kind === "data" ? head.parts : anys(parts.length)),
        ...each.slice(1),
      ]);
      const found = witness(narrowed, [...parts, ...rest], at, fuel, depth + 1);
      if (found)
        return [
          sample.kind === "data" ? { ...sample, parts: found.slice(0, parts.length) } : sample,
          ...found.slice(parts.length),
        ];
    }
  }
  return null;
}
