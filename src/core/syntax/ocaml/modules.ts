// Module expressions, and module types, which are only skipped.

import type { Span } from "../../base/span.ts";
import { Kind } from "../../lexer/tokens.ts";
import type { Cursor } from "../cursor.ts";
import { type Binder, binder, type Expression, type Item, other } from "../tree.ts";
import { isExtension } from "./attributes.ts";
import { parseTypeDeclaration } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { parseItem } from "./items.ts";
import { skipGroup, skipPath } from "./skipping.ts";

function skipConstraint(cursor: Cursor): void {
  if (cursor.accept("type")) {
    parseTypeDeclaration(cursor, true);
    return;
  }
  cursor.expect("module");
  const isType = cursor.accept("type") !== null;
  skipPath(cursor);
  if (!cursor.accept(":=")) cursor.expect("=");
  if (isType) skipModuleType(cursor);
  else skipPath(cursor);
}

/** Skips `with type t = int and module M = N`. Another `and` belongs to a `module rec`. */
export function skipConstraints(cursor: Cursor): void {
  while (cursor.at("with") || (cursor.at("and") && /^(?:type|module)$/.test(cursor.peek(1).text))) {
    cursor.next();
    skipConstraint(cursor);
  }
}

export function skipModuleType(cursor: Cursor): void {
  do {
    cursor.accept("functor");
    if (cursor.accept("module")) {
      cursor.expect("type");
      cursor.expect("of");
      parseModule(cursor);
    } else if (cursor.at("sig") || isExtension(cursor.peek())) skipGroup(cursor);
    else if (cursor.at("(")) while (cursor.at("(")) skipGroup(cursor);
    else skipPath(cursor);
    cursor.nested(() => skipConstraints(cursor));
  } while (cursor.accept("->"));
}

/** `(X : S) ()` */
export function parseFunctorParameters(cursor: Cursor): Binder[] {
  const parameters: Binder[] = [];
  while (cursor.at("(")) {
    parameters.push(binder(cursor.peek(1), cursor.peek(1).text, "module"));
    skipGroup(cursor);
  }
  return parameters;
}

export const functor = (span: Span, parameters: Binder[], body: Expression): Expression =>
  other<Expression>(span, "functor", [{ kind: "lambda", ...span, parameters, body }]);

function parseParenthesized(cursor: Cursor): Expression {
  const start = cursor.peek();
  // An interface includes a module type.
  if (/^(?:sig|module)$/.test(cursor.peek(1).text)) {
    skipGroup(cursor);
    return other(cursor.since(start), "signature");
  }
  cursor.expect("(");
  if (cursor.accept(")")) return other(cursor.since(start), "functor");
  const isUnpacked = cursor.accept("val") !== null;
  const inner = isUnpacked ? parseExpression(cursor) : parseModule(cursor);
  const isConstrained = !cursor.at(")");
  while (cursor.accept(":") ?? cursor.accept(":>")) skipModuleType(cursor);
  cursor.expect(")");
  if (isUnpacked) return other(cursor.since(start), "firstClassModule", [inner]);
  return isConstrained ? other(cursor.since(start), "sealedModule", [inner]) : inner;
}

function parseSimpleModule(cursor: Cursor): Expression {
  const start = cursor.peek();
  if (isExtension(start)) return other(cursor.next(), "extension");
  if (cursor.at("(")) return parseParenthesized(cursor);
  if (cursor.accept("functor")) {
    const parameters = parseFunctorParameters(cursor);
    cursor.expect("->");
    const body = parseModule(cursor);
    return functor(cursor.since(start), parameters, body);
  }
  if (!cursor.accept("struct"))
    return { kind: "module name", ...cursor.since(cursor.expectKind(Kind.Constructor, "a module")), name: start.text };
  const items: Item[] = [];
  while (!cursor.accept("end")) {
    if (cursor.atKind(null)) cursor.unexpected("end");
    if (!cursor.accept(";;")) items.push(parseItem(cursor));
  }
  return { kind: "structure", ...cursor.since(start), items };
}

export function parseModule(cursor: Cursor): Expression {
  const start = cursor.peek();
  return cursor.nested(() => {
    const parts = [parseSimpleModule(cursor)];
    while (cursor.at("(")) {
      parts.push(parseParenthesized(cursor));
      // `F(X).S`, in an interface.
      if (cursor.accept(".")) cursor.next();
    }
    return parts.length > 1 ? other(cursor.since(start), "functor", parts) : (parts[0] as Expression);
  });
}
