// Patterns reduced to what the match checker needs: intervals and constructors.

import { LIMITS } from "../../base/limits.ts";
import type { Constant, Pattern, Splice } from "../../syntax/tree.ts";
import { lastPart, type Of, type TypeDeclaration, type Variant } from "../../syntax/tree.ts";
import type { Meanings } from "../meanings.ts";
import { constantOf } from "../meanings.ts";
import type { Tag, Value } from "../runtime/values.ts";

export type Interval = [low: bigint, high: bigint];

export const DOMAINS = {
  scalar: [
    [0n, 0xd7ffn],
    [0xe000n, 0x10ffffn],
  ],
  byte: [[0n, 0xffn]],
  boolean: [[0n, 1n]],
  // In this order, so that a missed example is small.
  integer: [
    [0n, (1n << 62n) - 1n],
    [-(1n << 62n), -1n],
  ],
} satisfies Record<string, Interval[]>;

export type Domain = keyof typeof DOMAINS;

export type Shape =
  /** An `opaque` pattern is decided by running code, so the checker cannot tell what it matches. */
  | { kind: "any"; opaque?: true }
  | { kind: "interval"; domain: Domain; low: bigint; high: bigint }
  | { kind: "string"; text: string }
  /** A constructor has one part, even if it takes no argument. A record has one for each field of its type. */
  | { kind: "data"; tag: Tag | TypeDeclaration; parts: Shape[] }
  | { kind: "or"; alternatives: Shape[] };

export const ANY: Shape = { kind: "any" };
const OPAQUE: Shape = { kind: "any", opaque: true };
/** An `exception` pattern matches no value. */
const NOTHING: Shape = { kind: "or", alternatives: [] };
/** A macro can return more data than is worth checking. */
const DEEPEST_VALUE = 8;

const point = (domain: Domain, value: bigint): Shape => ({ kind: "interval", domain, low: value, high: value });

function shapeOfValue(value: Value | undefined, depth = 0): Shape {
  if (typeof value === "string") return { kind: "string", text: value };
  if (typeof value === "bigint" || typeof value === "boolean")
    return point(typeof value === "bigint" ? "integer" : "boolean", BigInt(value));
  if (value?.kind === "char") return point(value.type === "byte" ? "byte" : "scalar", BigInt(value.code));
  if (value?.kind !== "data" || depth > DEEPEST_VALUE || value.parts.length > 3) return OPAQUE;
  const parts = value.parts.map((part) => shapeOfValue(part, depth + 1));
  return { kind: "data", tag: value.tag, parts: typeof value.tag === "object" ? [parts[0] ?? ANY] : parts };
}

/** What the names in a pattern stand for. Each gives nothing where that is not known. */
export interface Known {
  constantOf: (node: Constant | Splice) => Value | undefined;
  variantOf: (pattern: Of<"construct", Pattern>) => Variant | undefined;
  recordOf: (pattern: Of<"record", Pattern>) => TypeDeclaration | undefined;
}

export const declaredIn = (meanings: Meanings): Known => ({
  constantOf: (node) => constantOf(node, meanings),
  variantOf: (pattern) => meanings.choices.variantOf(pattern),
  recordOf({ entries }) {
    const fields = entries.map(({ label }) => meanings.choices.fieldOf(label));
    return fields.includes(undefined) ? undefined : fields[0]?.owner;
  },
});

/** `chosen` narrows some or-patterns to one alternative. */
export function shapeOf(pattern: Pattern, known: Known, chosen?: ReadonlyMap<Pattern, Pattern>): Shape {
  const inner = (part: Pattern) => shapeOf(part, known, chosen);
  const only = chosen?.get(pattern);
  if (only) return inner(only);
  switch (pattern.kind) {
    case "any":
    case "bind":
      return ANY;
    case "plain":
    case "char":
    case "splice":
      return shapeOfValue(known.constantOf(pattern));
    case "range": {
      const [first, second] = [inner(pattern.low), inner(pattern.high)];
      if (first.kind !== "interval" || second.kind !== "interval") return OPAQUE;
      return first.low <= second.low ? { ...first, high: second.low } : { ...first, low: second.low };
    }
    case "or":
      return { kind: "or", alternatives: pattern.alternatives.map(inner) };
    case "alias":
    case "annotated":
      return inner(pattern.inner);
    case "view":
    case "opened":
      return OPAQUE;
    case "tuple":
      return { kind: "data", tag: ",", parts: pattern.items.map(inner) };
    case "list": {
      if (pattern.items.length > LIMITS.nesting / 4) return OPAQUE;
      return pattern.items.reduceRight<Shape>(
        (tail, item) => ({ kind: "data", tag: "::", parts: [inner(item), tail] }),
        pattern.tail ? inner(pattern.tail) : { kind: "data", tag: "[]", parts: [] },
      );
    }
    case "construct": {
      const tag = pattern.extractor ? undefined : known.variantOf(pattern);
      return tag ? { kind: "data", tag, parts: [pattern.argument ? inner(pattern.argument) : ANY] } : OPAQUE;
    }
    case "record": {
      const tag = known.recordOf(pattern);
      const given = new Map(pattern.entries.map(({ label, value }) => [lastPart(label.name), inner(value)]));
      return tag ? { kind: "data", tag, parts: tag.fields.map(({ name }) => given.get(name) ?? ANY) } : OPAQUE;
    }
    case "exception":
      return NOTHING;
    case "labelled parameter":
      return inner(pattern.inner);
    case "other":
      return pattern.form === "effectHandler" ? NOTHING : OPAQUE;
  }
}

export function isOpaque(shape: Shape): boolean {
  if (shape.kind === "any") return shape.opaque === true;
  return shape.kind === "or" ? shape.alternatives.some(isOpaque) : shape.kind === "data" && shape.parts.some(isOpaque);
}

export const alternativesOf = (shape: Shape): Shape[] =>
  shape.kind === "or" ? shape.alternatives.flatMap(alternativesOf) : [shape];

/** The parts of an interval that exist in a domain: a range over scalars skips the surrogates. */
export const within = (domain: Domain, [low, high]: Interval): Interval[] =>
  DOMAINS[domain].flatMap(([first, last]): Interval[] =>
    low > last || high < first ? [] : [[low > first ? low : first, high < last ? high : last]],
  );
