// The types of tuples, lists, constructors and records, which expressions and patterns find in the same way.

import type { Span } from "../../base/span.ts";
import { counted } from "../../base/wording.ts";
import {
  type Entry,
  type Expression,
  type Label,
  lastPart,
  type Of,
  type Pattern,
  type TypeDeclaration,
} from "../../syntax/tree.ts";
import { TYPES } from "../builtins.ts";
import { nameSpanOf, unknownName } from "../names/unsupported.ts";
import type { Inference } from "./infer.ts";
import { declarationOf, named, product, type Type } from "./types.ts";

type Part = Expression | Pattern;
export type Check<Checked> = (part: Checked, expected: Type) => void;

const variantIn = ({ variants }: TypeDeclaration, wanted: string) => variants.find(({ name }) => name === wanted);

/** As in OCaml, a type that is already expected decides which constructor of that name is meant. */
function checkConstruct<Checked extends Part>(
  inference: Inference,
  node: Of<"construct">,
  expected: Type,
  check: Check<Checked>,
): void {
  const argument = node.argument as Checked | null;
  const expectedOwner = declarationOf(expected);
  const expectedVariant =
    node.variant?.owner === expectedOwner
      ? node.variant
      : expectedOwner && variantIn(expectedOwner, lastPart(node.name));
  if (expectedVariant) inference.choices.chooseVariant(node, expectedVariant);
  const variant = inference.choices.variantOf(node);
  if (!variant) {
    if (!node.name.startsWith("`")) inference.report(unknownName(nameSpanOf(node), node.name));
    inference.expect(node, inference.unknown(), expected);
    if (argument) check(argument, inference.unknown());
    return;
  }
  const { name, parts, owner } = variant;
  const types = parts.map(inference.expectDeclared(node, owner, expected));
  const isSpread = parts.length > 1 && argument?.kind === "tuple";
  const given = isSpread ? argument.items.length : Number(argument !== null);
  if (given !== parts.length && argument?.kind !== "any")
    inference.mismatch(
      node,
      () => `${name} takes ${parts.length === 0 ? "no argument" : counted(parts.length, "argument")}.`,
    );
  if (argument) check(argument, types.length === 1 ? (types[0] as Type) : product(types));
}

/** Settles which field each label means, and returns the record type, if it is known. */
export function ownerOf(inference: Inference, labels: readonly Label[], known: Type): TypeDeclaration | null {
  const expected = declarationOf(known);
  const owner = expected?.fields.length ? expected : labels.find(({ field }) => field)?.field?.owner;
  const isSure = owner && (owner === expected || labels.every(({ field }) => field));
  for (const label of labels) {
    const field = isSure ? owner.fields.find(({ name }) => name === lastPart(label.name)) : undefined;
    inference.choices.chooseField(label, field);
    if (isSure && !field) inference.mismatch(label, () => `The type ${owner.name} has no field ${label.name}.`);
  }
  if (!isSure && labels[0]) inference.report(unknownName(labels[0], labels[0].name, `The field ${labels[0].name}`));
  return isSure && labels.every((label) => inference.choices.fieldOf(label)) ? owner : null;
}

/** Fields are typed in the order of their declaration. `known` is what tells the record's type apart. */
export function checkEntries<Checked extends Part>(
  inference: Inference,
  node: Span & { entries: Entry<Checked>[] },
  [expected, known]: [Type, Type],
  check: Check<Checked>,
): TypeDeclaration | null {
  const labels = node.entries.map(({ label }) => label);
  const owner = ownerOf(inference, labels, known);
  if (!owner) {
    inference.expect(node, inference.unknown(), expected);
    for (const { value } of node.entries) check(value, inference.unknown());
    return null;
  }
  const typeOf = inference.expectDeclared(node, owner, expected);
  for (const field of owner.fields) {
    const [entry, repeated] = node.entries.filter(({ label }) => inference.choices.fieldOf(label) === field);
    if (repeated) inference.mismatch(repeated.label, () => `The field ${field.name} is given twice.`);
    if (entry) check(entry.value, typeOf(field.type));
  }
  return owner;
}

export function checkData<Checked extends Part>(
  inference: Inference,
  node: Of<"tuple" | "list" | "construct">,
  expected: Type,
  check: Check<Checked>,
): void {
  if (node.kind === "construct") checkConstruct(inference, node, expected, check);
  else if (node.kind === "tuple") {
    const parts = inference.expectParts(node, TYPES.product, node.items.length, expected);
    for (const [index, item] of node.items.entries()) check(item as Checked, parts[index] as Type);
  } else {
    const [element] = inference.expectParts(node, TYPES.list, 1, expected) as [Type];
    for (const item of node.items) check(item as Checked, element);
    if (node.tail) check(node.tail as Checked, named(TYPES.list, element));
  }
}
