// A compiler takes no guard for exhaustive. So a match that its literals made exhaustive needs a last arm.

import { attempt } from "../../base/attempt.ts";
import { LIMITS } from "../../base/limits.ts";
import { checkingFuel } from "../../program/fuel.ts";
import { ANY, declaredIn, isOpaque, type Known, shapeOf } from "../../program/matching/shapes.ts";
import { witness } from "../../program/matching/usefulness.ts";
import type { Meanings } from "../../program/meanings.ts";
import {
  abstractType,
  EXCEPTIONS,
  lastPart,
  type Pattern,
  type TypeDeclaration,
  type TypeSyntax,
  type Variant,
} from "../../syntax/tree.ts";
import { subpatterns } from "../../syntax/walk.ts";

/**
 * Stands in for the types that other files declare. The constructors and fields that a match names at one place are
 * taken to be all that the type there has.
 */
function guessed(patterns: readonly Pattern[], declared: Known): Known {
  const owners = new Map<string, TypeDeclaration>();
  const ownerAt = new Map<Pattern, TypeDeclaration>();
  const visit = (pattern: Pattern, place: string) => {
    const owner = owners.get(place) ?? abstractType(place);
    owners.set(place, owner);
    ownerAt.set(pattern, owner);
    if (pattern.kind === "construct") {
      const name = lastPart(pattern.name);
      if (!owner.variants.some((each) => each.name === name)) owner.variants.push({ name, parts: [], owner });
      if (pattern.argument) visit(pattern.argument, `${place}/${name}`);
    } else if (pattern.kind === "record") {
      for (const { label, value } of pattern.entries) {
        const name = lastPart(label.name);
        const type: TypeSyntax = { kind: "skipped type", from: label.from, to: label.to };
        if (!owner.fields.some((each) => each.name === name))
          owner.fields.push({ name, type, isMutable: false, owner });
        visit(value, `${place}/${name}`);
      }
    } else if (pattern.kind === "tuple")
      for (const [index, item] of pattern.items.entries()) visit(item, `${place}/${index}`);
    else {
      const isElement = (part: Pattern) => pattern.kind === "list" && part !== pattern.tail;
      for (const part of subpatterns(pattern)) visit(part, isElement(part) ? `${place}/element` : place);
    }
  };
  for (const pattern of patterns) visit(pattern, "");
  return {
    constantOf: declared.constantOf,
    variantOf(pattern) {
      const seen = ownerAt.get(pattern)?.variants ?? [];
      const own = declared.variantOf(pattern);
      // A declaration of this file counts only if it has all the constructors, since types may have picked another.
      const has = ({ name }: Variant) => own?.owner.variants.some((each) => each.name === name);
      return own && (own.owner === EXCEPTIONS || seen.every(has))
        ? own
        : seen.find(({ name }) => name === lastPart(pattern.name));
    },
    recordOf: (pattern) => ownerAt.get(pattern),
  };
}

export class Coverage {
  private readonly declared: Known;
  private readonly fuel = checkingFuel(10 * LIMITS.checkingFuel);

  constructor(meanings: Meanings) {
    this.declared = declaredIn(meanings);
  }

  /** Whether `all` the patterns match every value, and the `plain` ones among them do not. */
  needsLastArm(all: readonly Pattern[], plain: readonly Pattern[]): boolean {
    const [first] = all;
    if (!first || plain.some(({ kind }) => kind === "any" || kind === "bind")) return false;
    const known = guessed(all, this.declared);
    const covers = (patterns: readonly Pattern[]) => {
      const rows = patterns.map((pattern) => shapeOf(pattern, known)).filter((shape) => !isOpaque(shape));
      return (
        witness(
          rows.map((shape) => [shape]),
          [ANY],
          first,
          this.fuel,
        ) === null
      );
    };
    this.fuel.refill(first);
    const outcome = attempt(() => covers(all) && !covers(plain));
    return outcome.ok && outcome.value;
  }
}
