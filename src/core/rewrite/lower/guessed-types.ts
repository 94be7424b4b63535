// Guesses the types that other files declare. It assumes that the constructors and fields that a match names at one
// position are all that the type at that position has.

import type { Known } from "../../program/matching/shapes.ts";
import type { Of, Pattern, TypeDeclaration, TypeSyntax, Variant } from "../../syntax/tree.ts";
import { abstractType, EXCEPTIONS, lastPart } from "../../syntax/tree.ts";
import { subpatterns } from "../../syntax/walk.ts";

interface Place {
  owner: TypeDeclaration;
  variants: Map<string, Variant>;
  fields: Set<string>;
  /** The places of a constructor's argument, of a field, and so on. */
  parts: Map<string, Place>;
  /** For each declaration of this file, whether it has all the constructors that are named here. */
  fits: Map<TypeDeclaration, boolean>;
}

const newPlace = (): Place => ({
  owner: abstractType(""),
  variants: new Map(),
  fields: new Set(),
  parts: new Map(),
  fits: new Map(),
});

function partOf({ parts }: Place, key: string): Place {
  if (!parts.has(key)) parts.set(key, newPlace());
  return parts.get(key) as Place;
}

export class GuessedTypes implements Known {
  readonly constantOf: Known["constantOf"];
  private readonly declared: Known;
  private readonly places = new Map<Pattern, Place>();
  /** The guessed types that were actually used in place of an unknown type. */
  private readonly relied = new Set<TypeDeclaration>();

  constructor(patterns: readonly Pattern[], declared: Known) {
    this.declared = declared;
    this.constantOf = declared.constantOf;
    const root = newPlace();
    for (const pattern of patterns) this.visit(pattern, root);
  }

  variantOf(pattern: Of<"construct", Pattern>): Variant | undefined {
    const place = this.places.get(pattern) ?? newPlace();
    const own = this.declared.variantOf(pattern);
    if (own && this.fits(own.owner, place)) return own;
    // Polymorphic variants are not a guess: the compiler also assumes that a match names all of their tags.
    if (!pattern.name.startsWith("`")) this.relied.add(place.owner);
    return place.variants.get(lastPart(pattern.name));
  }

  recordOf(pattern: Of<"record", Pattern>): TypeDeclaration | undefined {
    return this.places.get(pattern)?.owner;
  }

  /** Gives each guessed type a constructor that no pattern names. Says whether there was any such type. */
  doubt(): boolean {
    for (const owner of this.relied) owner.variants.push({ name: "", parts: [], owner });
    return this.relied.size > 0;
  }

  /**
   * A declaration in this file counts only if it has all the named constructors. Otherwise another type must be meant.
   */
  private fits(declaration: TypeDeclaration, { variants, fits }: Place): boolean {
    if (declaration === EXCEPTIONS) return true;
    if (!fits.has(declaration)) {
      const names = new Set(declaration.variants.map(({ name }) => name));
      fits.set(
        declaration,
        [...variants.keys()].every((name) => names.has(name)),
      );
    }
    return fits.get(declaration) === true;
  }

  private visit(pattern: Pattern, place: Place): void {
    const { owner, variants, fields } = place;
    this.places.set(pattern, place);
    if (pattern.kind === "construct") {
      const name = lastPart(pattern.name);
      if (!variants.has(name)) {
        const variant = { name, parts: [], owner };
        variants.set(name, variant);
        owner.variants.push(variant);
      }
      if (pattern.argument) this.visit(pattern.argument, partOf(place, name));
    } else if (pattern.kind === "record") {
      for (const { label, value } of pattern.entries) {
        const name = lastPart(label.name);
        const type: TypeSyntax = { kind: "skipped type", from: label.from, to: label.to };
        if (!fields.has(name)) owner.fields.push({ name, type, isMutable: false, owner });
        fields.add(name);
        this.visit(value, partOf(place, name));
      }
    } else if (pattern.kind === "tuple")
      for (const [index, item] of pattern.items.entries()) this.visit(item, partOf(place, String(index)));
    else {
      const isElement = (part: Pattern) => pattern.kind === "list" && part !== pattern.tail;
      for (const part of subpatterns(pattern)) this.visit(part, isElement(part) ? partOf(place, "[]") : place);
    }
  }
}
