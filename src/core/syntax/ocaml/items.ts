// The items of an OCaml file or structure. Those of an interface are read too, since a preprocessor gets both.

import type { Span } from "../../base/span.ts";
import { Kind } from "../../lexer/tokens.ts";
import type { Cursor } from "../cursor.ts";
import type { Lexeme } from "../lexemes.ts";
import type { OtherForm } from "../other-forms.ts";
import { type Binder, binder, type Expression, type Item, type Of, other } from "../tree.ts";
import { expectName } from "./atoms.ts";
import { isItemExtension } from "./attributes.ts";
import { parseClasses } from "./classes.ts";
import { parseException, parseTypes } from "./declarations.ts";
import { parseLet, parseMatchArms, parseSequence } from "./expressions.ts";
import { functor, parseFunctorParameters, parseModule, skipConstraints, skipModuleType } from "./modules.ts";
import { parseArguments } from "./simple.ts";
import { skipPath } from "./skipping.ts";
import { parseType } from "./types.ts";

const STARTERS = new Set("let ;; type module open include exception external class val".split(" "));

const otherItem = (span: Span, form: OtherForm, names: Binder[] = [], parts: Expression[] = []): Item => ({
  kind: "other item",
  ...span,
  form,
  names,
  parts,
});

function parseModuleBinding(cursor: Cursor, start: Span): Of<"module", Item> {
  const { text: name } = cursor.accept("_") ?? cursor.expectKind(Kind.Constructor, "the name of a module");
  const parameters = parseFunctorParameters(cursor);
  const hasSignature = cursor.accept(":") !== null;
  if (hasSignature) skipModuleType(cursor);
  const hasBody = (cursor.accept("=") ?? cursor.accept(":=")) !== null;
  if (!hasBody && !hasSignature) cursor.unexpected("=");
  const parts = hasBody ? [parseModule(cursor)] : [];
  const span = cursor.since(start);
  const body = hasSignature ? other(span, "sealedModule", parts) : (parts[0] as Expression);
  return { kind: "module", ...span, name, value: parameters.length > 0 ? functor(span, parameters, body) : body };
}

function parseModuleItem(cursor: Cursor): Item {
  const start = cursor.expect("module");
  if (cursor.accept("type")) {
    skipPath(cursor);
    if (cursor.accept("=") ?? cursor.accept(":=")) skipModuleType(cursor);
    return otherItem(cursor.since(start), "moduleType");
  }
  if (!cursor.accept("rec")) return parseModuleBinding(cursor, start);
  const modules = cursor.separated("and", () => parseModuleBinding(cursor, cursor.peek()));
  const names = modules.map((each) => binder(each, each.name, "module"));
  const values = modules.map(({ value }) => value);
  return otherItem(cursor.since(start), "recursiveModule", names, values);
}

function parseOpen(cursor: Cursor): Item {
  const start = cursor.next();
  cursor.accept("!");
  const isInclude = start.text === "include";
  if (cursor.at("sig") || cursor.at("module") || cursor.atKind(Kind.Name)) {
    skipModuleType(cursor);
    return otherItem(cursor.since(start), "signature");
  }
  const value = parseModule(cursor);
  if (isInclude) skipConstraints(cursor);
  return { kind: "open", ...cursor.since(start), value, isInclude };
}

/** `external f : t = "f"`, or an interface's `val f : t`. */
function parseDeclaredValue(cursor: Cursor): Item {
  const start = cursor.next();
  const name = expectName(cursor);
  cursor.expect(":");
  parseType(cursor);
  if (start.text === "external") {
    cursor.expect("=");
    do cursor.expectKind(Kind.String, "a string");
    while (cursor.atKind(Kind.String));
  }
  return otherItem(cursor.since(start), start.text === "val" ? "val" : "external", [binder(name, name.name)]);
}

function statement(cursor: Cursor, start: Span, value: Expression): Item {
  return { kind: "statement", ...cursor.since(start), value };
}

export function parseItem(cursor: Cursor): Item {
  const start = cursor.peek();
  switch (start.text) {
    case "let": {
      const definition = parseLet(cursor);
      if (definition.kind !== "values" && !cursor.at("in")) cursor.unexpected("in");
      return cursor.at("in") ? statement(cursor, start, parseSequence(cursor, definition)) : definition;
    }
    case "type":
      return parseTypes(cursor);
    case "exception":
      return parseException(cursor);
    case "module":
      return parseModuleItem(cursor);
    case "open":
    case "include":
      return parseOpen(cursor);
    case "class":
      return parseClasses(cursor);
    case "external":
    case "val":
      return parseDeclaredValue(cursor);
    case "#":
      cursor.next();
      expectName(cursor);
      parseArguments(cursor);
      return otherItem(cursor.since(start), "directive");
    // Arms without their `match`, as people paste them.
    case "|":
      return statement(cursor, start, parseMatchArms(cursor, start, "function", null));
    default:
      if (isItemExtension(start)) return otherItem(cursor.since(cursor.next()), "extension");
      return statement(cursor, start, parseSequence(cursor));
  }
}

export const startsItemText = (text: string): boolean => STARTERS.has(text);

export const startsOcamlItem = (lexeme: Lexeme): boolean => startsItemText(lexeme.text) || isItemExtension(lexeme);
