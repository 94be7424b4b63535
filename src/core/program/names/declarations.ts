// The names that are not variables: types, constructors, fields and modules.

import { OTHER_FORMS } from "../../syntax/other-forms.ts";
import type { Variant } from "../../syntax/tree.ts";
import {
  binder,
  type Expression,
  type Label,
  lastPart,
  type Of,
  type Pattern,
  type TypeDeclaration,
  type TypeSyntax,
} from "../../syntax/tree.ts";
import type { Resolver } from "./resolve.ts";
import type { Member } from "./scope.ts";
import { Members } from "./scope.ts";
import { nameSpanOf } from "./unsupported.ts";

export function resolveType(resolver: Resolver, syntax: TypeSyntax): void {
  // SATySFi's types are all skipped, and it is checked as it runs.
  if (syntax.kind === "skipped type" && resolver.host === "ocaml") resolver.outside(syntax, "This type");
  if (syntax.kind !== "type") return;
  for (const part of syntax.parts) resolveType(resolver, part);
  const meaning = resolver.scope.find("type", syntax.name);
  if (meaning?.kind === "type") syntax.declaration = meaning.declaration;
  else if (!meaning) resolver.unknown(syntax, syntax.name, `The type ${syntax.name}`);
}

export const constructorOf = (variant: Variant): Member => ({
  namespace: "constructor",
  name: variant.name,
  meaning: { kind: "variant", variant },
});

/** The constructors and the fields that a type brings into scope. */
export const membersOf = ({ variants, fields }: TypeDeclaration): Member[] => [
  ...variants.map(constructorOf),
  ...fields.map((field): Member => ({ namespace: "field", name: field.name, meaning: { kind: "field", field } })),
];

export const syntaxIn = ({ alias, variants, fields }: TypeDeclaration): TypeSyntax[] => [
  ...(alias ? [alias] : []),
  ...variants.flatMap(({ parts }) => parts),
  ...fields.map(({ type }) => type),
];

export function declareTypes(resolver: Resolver, { recursive, declarations }: Of<"types">): void {
  const { scope } = resolver;
  const addNames = () => {
    for (const declaration of declarations)
      scope.add({ namespace: "type", name: declaration.name, meaning: { kind: "type", declaration } });
  };
  if (recursive) addNames();
  for (const syntax of declarations.flatMap(syntaxIn)) resolveType(resolver, syntax);
  if (!recursive) addNames();
  // Where two types of one group share a name, the first wins.
  for (const member of declarations.toReversed().flatMap(membersOf)) scope.add(member);
}

/** `members` is null if they are not known. */
export function bindModule(resolver: Resolver, item: Of<"module" | "open">, members: Members | null): void {
  const { scope } = resolver;
  if (item.kind === "open") {
    if (!members) resolver.openedAt = Math.min(resolver.openedAt, item.from);
    for (const member of members?.all ?? []) scope.add(member, item.isInclude);
    return;
  }
  const { name, signature } = item;
  if (!members) {
    resolver.declare([binder(item, name, "module")]);
    return;
  }
  const isShown = (member: Member) =>
    member.meaning.kind !== "value" || (member.namespace !== "module" && signature?.has(member.name));
  const shown = signature ? new Members(members.all.filter(isShown)) : members;
  scope.add({ namespace: "module", name, meaning: { kind: "module", members: shown } });
  if (resolver.host === "ocaml") return;
  // SATySFi has no path for a constructor, and needs none for a `direct` command.
  for (const member of shown.all)
    if (member.meaning.kind === "variant" || signature?.get(member.name) === "direct") scope.add(member);
}

/** In `{ M.x = 1; y = 2 }`, one path serves all fields. Otherwise the newest type that has them all is meant. */
function resolveLabels({ scope }: Resolver, labels: readonly Label[], isWhole: boolean): void {
  const leading = labels.find(({ name }) => name.includes(".")) ?? labels[0];
  const owners = leading ? scope.ownersOf(leading.name) : [];
  const fieldIn = ({ fields }: TypeDeclaration, label: Label) =>
    fields.find(({ name }) => name === lastPart(label.name));
  const fits = (owner: TypeDeclaration) =>
    labels.every((label) => fieldIn(owner, label)) && (!isWhole || owner.fields.length === labels.length);
  const owner = owners.find(fits) ?? owners[0];
  for (const label of labels) label.field = owner && fieldIn(owner, label);
}

/** Resolves what a node names by itself, and notes if it cannot run. Its children are the caller's job. */
export function resolveOwnNames(resolver: Resolver, node: Expression | Pattern, isPattern = false): void {
  const isOcaml = resolver.host === "ocaml";
  switch (node.kind) {
    case "construct": {
      const meaning = resolver.scope.find("constructor", node.name);
      if (meaning?.kind === "variant") node.variant = meaning.variant;
      else if (node.name.startsWith("`")) resolver.outside(nameSpanOf(node), "A polymorphic variant");
      // In OCaml, the expected type may still tell which constructor is meant.
      else if (!isOcaml && !node.extractor) resolver.unknown(nameSpanOf(node), node.name);
      break;
    }
    case "record": {
      const labels = node.entries.map(({ label }) => label);
      if (isOcaml) resolveLabels(resolver, labels, !isPattern && !node.base);
      break;
    }
    case "field":
    case "assign":
      if (isOcaml) resolveLabels(resolver, [node.label], false);
      break;
    case "annotated":
      resolveType(resolver, node.type);
      break;
    case "labelled":
    case "labelled parameter":
      if (isOcaml) resolver.outside(node, "A label");
      break;
    case "text":
      resolver.outside(node, "Text");
      break;
    case "opened":
      resolver.outside(node, "A module opened in a pattern");
      break;
    case "other":
      resolver.outside(node, OTHER_FORMS[node.form]);
  }
}
