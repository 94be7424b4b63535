// What typing settles that names alone cannot. It is kept beside the tree, and only typing writes it.

import type { Field, Label, Of, Variant } from "../../syntax/tree.ts";

export class Choices {
  private readonly variants = new Map<Of<"construct">, Variant>();
  private readonly fields = new Map<Label, Field | undefined>();
  private readonly scalars = new Set<Of<"char">>();

  /** The constructor that the expected type picked, or else the one that is in scope. */
  variantOf(node: Of<"construct">): Variant | undefined {
    return this.variants.get(node) ?? node.variant;
  }

  fieldOf(label: Label): Field | undefined {
    return this.fields.has(label) ? this.fields.get(label) : label.field;
  }

  /** An overloaded literal is a `char` unless typing has made it a `Uchar.t`. */
  isScalar(node: Of<"char">): boolean {
    return node.type === "scalar" || this.scalars.has(node);
  }

  chooseVariant(node: Of<"construct">, variant: Variant): void {
    this.variants.set(node, variant);
  }

  /** Undefined says that the field is not known after all. */
  chooseField(label: Label, field: Field | undefined): void {
    this.fields.set(label, field);
  }

  chooseScalar(node: Of<"char">): void {
    this.scalars.add(node);
  }
}
