// From types as they are written to types as inference holds them.

import { Memo } from "../../base/memo.ts";
import { lex } from "../../lexer/lex.ts";
import { resolveDialect } from "../../proposals/dialect.ts";
import { baselineOf } from "../../proposals/registry.ts";
import { Cursor } from "../../syntax/cursor.ts";
import { lexemesOf } from "../../syntax/lexemes.ts";
import { parseType } from "../../syntax/ocaml/types.ts";
import type { TypeSyntax } from "../../syntax/tree.ts";
import { TYPES } from "../builtins.ts";
import type { Fuel } from "../fuel.ts";
import { resolveSignature } from "../names/library.ts";
import { GENERIC, type Type } from "./types.ts";

/** `variableOf` gives the type for a variable such as `'a`. It is called with null for a type that is not known. */
export function typeOfSyntax(
  syntax: TypeSyntax,
  variableOf: (name: string | null) => Type,
  fuel: Fuel | null,
  depth = 0,
): Type {
  // An alias may be cyclic, or double at each step.
  fuel?.descend(syntax, depth);
  if (syntax.kind === "type variable") return variableOf(syntax.name);
  const of = syntax.kind === "type" ? syntax.declaration : undefined;
  if (syntax.kind !== "type" || !of) return variableOf(null);
  const parts = syntax.parts.map((part) => typeOfSyntax(part, variableOf, fuel, depth + 1));
  const takesAnyNumber = of === TYPES.arrow || of === TYPES.product;
  if (!takesAnyNumber && parts.length !== of.parameters.length) return variableOf(null);
  if (!of.alias) return { of, parts };
  const argumentOf = (name: string | null) => parts[of.parameters.indexOf(name ?? "")] ?? variableOf(null);
  return typeOfSyntax(of.alias, argumentOf, fuel, depth + 1);
}

const signatures = new Memo<string, Type>(1000);

/** The type of a predefined name, which the library gives in OCaml's own syntax. */
export const typeOfSignature = (signature: string): Type =>
  signatures.get(signature, () => {
    const lexed = lex(signature, resolveDialect({ proposal: baselineOf("ocaml").id }));
    const syntax = parseType(new Cursor(lexed, lexemesOf(lexed)));
    resolveSignature(syntax);
    const variables = new Memo<string | null, Type>(26);
    const variableOf = (name: string | null) =>
      variables.get(name, () => ({ level: GENERIC, link: null, isUnknown: false }));
    return typeOfSyntax(syntax, variableOf, null);
  });
