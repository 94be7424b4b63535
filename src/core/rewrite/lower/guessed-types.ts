// Guesses the types that other files declare. It assumes that the constructors and fields that a match names at one
// position are all that the type at that position has.

import type { Known } from "../../program/matching/shapes.ts";
import type { Of, Pattern, TypeDeclaration, TypeSyntax, Variant } from "../../syntax/tree.ts";
import { abstractType, EXCEPTIONS, lastPart } from "../../syntax/tree.ts";
import { subpatterns } from "../../syntax/walk.ts";

interface Slot {
  owner: TypeDeclaration;
  variants: Map<string, Variant>;
  fields: Set<string>;
  /** The slots of a constructor's argument, of a field, and so on. */
  parts: Map<string, Slot>;
  /** For each declaration of this file, whether it has all the constructors that are named here. */
  fits: Map<TypeDeclaration, boolean>;
}

const newSlot = (): Slot => ({
  owner: abstractType(""),
  variants: new Map(),
  fields: new Set(),
  parts: new Map(),
  fits: new Map(),
});

function partOf({ parts }: Slot, key: string): Slot {
  if (!parts.has(key)) parts.set(key, newSlot());
  return parts.get(key) as Slot;
}

export class GuessedTypes implements Known {
  readonly constantOf: Known["constantOf"];
  private readonly declared: Known;
  private readonly slots = new Map<Pattern, Slot>();
  /** The guessed types that were actually used in place of an unknown type. */
  private readonly relied = new Set<TypeDeclaration>();

  constructor(patterns: readonly Pattern[], declared: Known) {
    this.declared = declared;
    this.constantOf = declared.constantOf;
    const root = newSlot();
    for (const pattern of patterns) this.visit(pattern, root);
  }

  variantOf(pattern: Of<"construct", Pattern>): Variant | undefined {
    const slot = this.slots.get(pattern) ?? newSlot();
    const own = this.declared.variantOf(pattern);
    if (own && this.fits(own.owner, slot)) return own;
    // Polymorphic variants are not a guess: the compiler also assumes that a match names all of their tags.
    if (!pattern.name.startsWith("`")) this.relied.add(slot.owner);
    return slot.variants.get(lastPart(pattern.name));
  }

  recordOf(pattern: Of<"record", Pattern>): TypeDeclaration | undefined {
    return this.slots.get(pattern)?.owner;
  }

  /** Gives each guessed type a constructor that no pattern names. Says whether there was any such type. */
  doubt(): boolean {
    for (const owner of this.relied) owner.variants.push({ name: "", parts: [], owner });
    return this.relied.size > 0;
  }

  /**
   * A declaration in this file counts only if it has all the named constructors. Otherwise another type must be meant.
   */
  private fits(declaration: TypeDeclaration, { variants, fits }: Slot): boolean {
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

  private visit(pattern: Pattern, slot: Slot): void {
    const { owner, variants, fields } = slot;
    this.slots.set(pattern, slot);
    if (pattern.kind === "construct") {
      const name = lastPart(pattern.name);
      if (!variants.has(name)) {
        const variant = { name, parts: [], owner };
        variants.set(name, variant);
        owner.variants.push(variant);
      }
      if (pattern.argument) this.visit(pattern.argument, partOf(slot, name));
    } else if (pattern.kind === "record") {
      for (const { label, value } of pattern.entries) {
        const name = lastPart(label.name);
        const type: TypeSyntax = { kind: "skipped type", from: label.from, to: label.to };
        if (!fields.has(name)) owner.fields.push({ name, type, isMutable: false, owner });
        fields.add(name);
        this.visit(value, partOf(slot, name));
      }
    } else if (pattern.kind === "tuple")
      for (const [index, item] of pattern.items.entries()) this.visit(item, partOf(slot, String(index)));
    else {
      const isElement = (part: Pattern) => pattern.kind === "list" && part !== pattern.tail;
      for (const part of subpatterns(pattern)) this.visit(part, isElement(part) ? partOf(slot, "[]") : slot);
    }
  }
}
