// `type` and `exception`.

import { Kind } from "../../lexer/tokens.ts";
import type { Cursor } from "../cursor.ts";
import {
  abstractType,
  type Binder,
  binder,
  EXCEPTIONS,
  type Field,
  type Item,
  type TypeDeclaration,
  type TypeSyntax,
  type Variant,
} from "../tree.ts";
import { expectName } from "./atoms.ts";
import { skipGroup, skipPath } from "./skipping.ts";
import { parseAppliedType, parseType, parseTypeVariable } from "./types.ts";

const VARIANCE = /^[-+!]+$/;

export function parseTypeParameters(cursor: Cursor): string[] {
  const parseOne = () => {
    while (VARIANCE.test(cursor.peek().text)) cursor.next();
    return parseTypeVariable(cursor);
  };
  if (!cursor.accept("(")) {
    const only = parseOne();
    return only === null ? [] : [only];
  }
  const parameters = cursor.separated(",", () => parseOne() ?? cursor.unexpected("a type variable"));
  cursor.expect(")");
  return parameters;
}

function parseFields(cursor: Cursor, owner: TypeDeclaration): Field[] {
  cursor.expect("{");
  return cursor.listed("}", () => {
    const isMutable = cursor.accept("mutable") !== null;
    const { name } = expectName(cursor);
    cursor.expect(":");
    return { name, type: parseType(cursor), isMutable, owner };
  });
}

function parseParts(cursor: Cursor): TypeSyntax[] {
  const start = cursor.peek();
  if (!cursor.at("{")) return cursor.separated("*", () => parseAppliedType(cursor));
  skipGroup(cursor);
  return [{ kind: "skipped type", ...cursor.since(start) }];
}

/** Null for what the small language lacks: `A : int -> t`, `A = B`, and a constructor such as `true` or `[]`. */
function parseVariant(cursor: Cursor, owner: TypeDeclaration): Variant | null {
  const { kind, text: name } = cursor.peek();
  if (kind !== Kind.Constructor && !["(", "[", "true", "false"].includes(name)) cursor.unexpected("a constructor");
  skipGroup(cursor);
  if (cursor.accept("=")) {
    skipGroup(cursor);
    return null;
  }
  if (cursor.accept(":")) {
    while (cursor.at("'") && /^['.]$/.test(cursor.peek(2).text)) cursor.index += cursor.peek(2).text === "." ? 3 : 2;
    parseParts(cursor);
    if (cursor.accept("->")) parseAppliedType(cursor);
    return null;
  }
  const parts = cursor.accept("of") ? parseParts(cursor) : [];
  return kind === Kind.Constructor ? { name, parts, owner } : null;
}

function startsVariants(cursor: Cursor): boolean {
  const [{ kind, text }, { text: next }] = [cursor.peek(), cursor.peek(1)];
  if (kind === Kind.Constructor) return next !== "(" && next !== ".";
  return ["|", "true", "false"].includes(text) || ["()", "(::", "[]"].includes(text + next);
}

/** Reads one side of an `=` into the declaration, and says whether the small language has all of it. */
function parseRepresentation(cursor: Cursor, declaration: TypeDeclaration): boolean {
  const isPrivate = cursor.accept("private") !== null;
  if (cursor.accept("..")) return false;
  if (cursor.accept("external")) {
    cursor.expectKind(Kind.String, "a string");
    return false;
  }
  if (cursor.at("{")) declaration.fields = parseFields(cursor, declaration);
  else if (!startsVariants(cursor)) declaration.alias = parseType(cursor);
  else if (!cursor.accept("|") || startsVariants(cursor)) {
    const variants = cursor.separated("|", () => parseVariant(cursor, declaration));
    if (!variants.every((variant) => variant !== null)) return false;
    declaration.variants = variants;
  }
  return !isPrivate;
}

/** What follows `type` or `and`. The declaration is null if the small language lacks some of it. */
export function parseTypeDeclaration(cursor: Cursor, isConstraint = false): TypeDeclaration | null {
  const parameters = parseTypeParameters(cursor);
  const declaration = abstractType(cursor.peek().text, parameters);
  skipPath(cursor);
  let isKnown = !cursor.at("+=");
  if (cursor.accept("=") ?? cursor.accept(":=") ?? cursor.accept("+="))
    isKnown = parseRepresentation(cursor, declaration) && isKnown;
  // `type t = M.t = A | B`. After `with type t = u`, a second `=` is the module's.
  if (declaration.alias && !isConstraint && cursor.accept("=")) {
    parseRepresentation(cursor, declaration);
    isKnown = false;
  }
  while (cursor.accept("constraint")) {
    parseType(cursor);
    cursor.expect("=");
    parseType(cursor);
    isKnown = false;
  }
  return isKnown ? declaration : null;
}

/** Every name from `first` on that may be a type, a constructor or a field, since each hides an older one. */
function declaredNames(cursor: Cursor, first: number): Binder[] {
  return cursor.lexemes.slice(first, cursor.index).flatMap((lexeme, offset) => {
    const next = cursor.lexemes[first + offset + 1]?.text;
    if (lexeme.kind === Kind.Constructor) return [binder(lexeme, lexeme.text, "constructor")];
    if (lexeme.kind !== Kind.Name) return [];
    if (next === ":") return [binder(lexeme, lexeme.text, "field")];
    return next === "=" ? [binder(lexeme, lexeme.text, "type")] : [];
  });
}

export function parseTypes(cursor: Cursor): Item {
  const first = cursor.index;
  const start = cursor.expect("type");
  const recursive = cursor.accept("nonrec") === null;
  const declarations = cursor.separated("and", () => parseTypeDeclaration(cursor));
  const span = cursor.since(start);
  if (declarations.every((each) => each !== null)) return { kind: "types", ...span, recursive, declarations };
  return { kind: "other item", ...span, form: "otherType", names: declaredNames(cursor, first), parts: [] };
}

export function parseException(cursor: Cursor): Item {
  const start = cursor.expect("exception");
  const names = [binder(cursor.peek(), cursor.peek().text, "constructor")];
  const variant = parseVariant(cursor, EXCEPTIONS);
  if (variant) return { kind: "exception declaration", ...cursor.since(start), variant };
  return { kind: "other item", ...cursor.since(start), form: "otherException", names, parts: [] };
}
