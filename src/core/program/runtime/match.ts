// Matches one value against one pattern.

import { failQuietly } from "../../base/attempt.ts";
import type { Pattern } from "../../syntax/tree.ts";
import { canonical, sidesOf, subpatterns } from "../../syntax/walk.ts";
import { SOME_TAG } from "../builtins.ts";
import type { Machine } from "./machine.ts";
import {
  asData,
  asRecord,
  compare,
  type Data,
  type Environment,
  mismatch,
  sortOfVariant,
  type Task,
  type Value,
} from "./values.ts";

/** The environment with the pattern's names added, or null if the value does not match. */
type Matching = Task<Environment | null>;

function* matchAll(
  machine: Machine,
  patterns: readonly Pattern[],
  values: readonly Value[],
  outer: Environment,
): Matching {
  let environment: Environment | null = outer;
  for (const [index, pattern] of patterns.entries()) {
    environment = yield* matchPattern(machine, pattern, values[index] as Value, environment);
    if (environment === null) break;
  }
  return environment;
}

function* matchConstruct(
  machine: Machine,
  pattern: Pattern & { kind: "construct" },
  value: Value,
  outer: Environment,
): Matching {
  const { argument, extractor } = pattern;
  const variant = extractor ? SOME_TAG : (machine.choices.variantOf(pattern) ?? failQuietly());
  const subject = extractor ? yield machine.call(yield machine.evaluate(extractor, outer), [value], pattern) : value;
  const { tag, parts } = asData(subject, sortOfVariant(variant), pattern);
  if (tag !== variant) return null;
  return argument && parts.length > 0 ? yield* matchAll(machine, [argument], parts, outer) : outer;
}

/** Matches what the subject of a `match` raised, which only the arm's `exception` sides take. */
export function* matchRaised(machine: Machine, pattern: Pattern, value: Value, outer: Environment): Matching {
  for (const side of sidesOf(pattern)) {
    const environment = side.kind === "exception" ? yield* matchPattern(machine, side.inner, value, outer) : null;
    if (environment !== null) return environment;
  }
  return null;
}

export function* matchPattern(machine: Machine, pattern: Pattern, value: Value, outer: Environment): Matching {
  const { fuel } = machine;
  fuel.spend(pattern);
  switch (pattern.kind) {
    case "any":
      return outer;
    case "bind":
      return { binder: canonical(pattern), value, outer };
    case "plain":
    case "char":
    case "splice":
      return compare(machine.constantOf(pattern), value, pattern, fuel) === 0 ? outer : null;
    case "range": {
      const [low, high] = [pattern.low, pattern.high].map((bound) => {
        const limit = machine.constantOf(bound);
        const isOrdinal = typeof limit === "bigint" || (typeof limit === "object" && limit.kind === "char");
        return isOrdinal ? compare(limit, value, bound, fuel) : mismatch(bound, "a char or an integer", limit);
      });
      // The bounds may come in either order.
      return low === 0 || low !== high ? outer : null;
    }
    case "or":
      for (const alternative of pattern.alternatives) {
        const environment = yield* matchPattern(machine, alternative, value, outer);
        if (environment !== null) return environment;
      }
      return null;
    case "alias":
      return yield* matchAll(machine, [pattern.inner, pattern.binder], [value, value], outer);
    case "annotated":
      return yield* matchPattern(machine, pattern.inner, value, outer);
    case "view":
      return yield* matchPattern(
        machine,
        pattern.inner,
        yield machine.call(yield machine.evaluate(pattern.view, outer), [value], pattern),
        outer,
      );
    case "tuple":
      return yield* matchAll(
        machine,
        pattern.items,
        asData(value, `a tuple of ${pattern.items.length}`, pattern).parts,
        outer,
      );
    case "construct":
      return yield* matchConstruct(machine, pattern, value, outer);
    case "list": {
      const items: Value[] = [];
      let cell = asData(value, "a list", pattern);
      for (; cell.tag === "::" && items.length < pattern.items.length; cell = cell.parts[1] as Data)
        items.push(cell.parts[0] as Value);
      fuel.spend(pattern, items.length >> 2);
      if (items.length < pattern.items.length || (!pattern.tail && cell.tag !== "[]")) return null;
      return yield* matchAll(machine, subpatterns(pattern), [...items, cell], outer);
    }
    case "record": {
      const { fields } = asRecord(value, pattern);
      const values = pattern.entries.map(({ label }) => {
        const field = machine.choices.fieldOf(label);
        return (field && fields.get(field.name)) ?? failQuietly();
      });
      return yield* matchAll(machine, subpatterns(pattern), values, outer);
    }
    case "labelled parameter":
      return machine.host === "satysfi" ? yield* matchPattern(machine, pattern.inner, value, outer) : failQuietly();
    case "exception":
      return null;
    case "opened":
    case "other":
      return failQuietly();
  }
}
