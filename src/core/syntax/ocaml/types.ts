// OCaml's type expressions. What the small language lacks is read as a `skipped type`.

import type { Span } from "../../base/span.ts";
import { Kind } from "../../lexer/tokens.ts";
import type { Cursor } from "../cursor.ts";
import type { TypeSyntax } from "../tree.ts";
import { isExtension } from "./attributes.ts";
import { refuseLiteralAsType, skipGroup, skipPath } from "./skipping.ts";

const skipped = (cursor: Cursor, start: Span): TypeSyntax => ({ kind: "skipped type", ...cursor.since(start) });

const SKIPPED_GROUPS = new Set(["[", "[<", "[>", "object"]);

/** The name after the arguments of `int list` or `(int, bool) result`. */
function parseNamed(cursor: Cursor, start: Span, parts: TypeSyntax[]): TypeSyntax {
  const isClass = cursor.accept("#") !== null;
  const { kind, text } = cursor.peek();
  if (skipPath(cursor) || isClass || kind !== Kind.Name) return skipped(cursor, start);
  return { kind: "type", from: start.from, to: cursor.to, name: text, parts };
}

const startsName = (cursor: Cursor) =>
  (cursor.atKind(Kind.Name) && !cursor.at("_")) ||
  (cursor.atKind(Kind.Constructor) && cursor.peek(1).text === "(") ||
  cursor.at("#");

export function parseTypeVariable(cursor: Cursor): string | null {
  refuseLiteralAsType(cursor);
  if (cursor.accept("_")) return "_";
  return cursor.accept("'") && cursor.next().text;
}

function parseSimple(cursor: Cursor): TypeSyntax {
  const start = cursor.peek();
  const name = parseTypeVariable(cursor);
  if (name !== null) return { kind: "type variable", ...cursor.since(start), name };
  if (startsName(cursor)) return parseNamed(cursor, start, []);
  if (start.text === "(" && cursor.peek(1).text !== "module") {
    cursor.next();
    const parts = cursor.separated(",", () => parseType(cursor));
    cursor.expect(")");
    return parts.length > 1 ? parseNamed(cursor, start, parts) : (parts[0] as TypeSyntax);
  }
  if (start.kind === Kind.Constructor && cursor.peek(1).text === ".") cursor.index += 2;
  const isGroup = SKIPPED_GROUPS.has(cursor.peek().text) || cursor.at("(") || cursor.at("<");
  if (!isGroup && !isExtension(start)) cursor.unexpected("a type");
  skipGroup(cursor, cursor.at("<"));
  return skipped(cursor, start);
}

/**
 * Parses a type such as `int list option`. Only this tightest form may follow `of` or be the result type of a `fun`.
 */
export function parseAppliedType(cursor: Cursor): TypeSyntax {
  const start = cursor.peek();
  return cursor.nested(() => {
    let type = parseSimple(cursor);
    while (startsName(cursor)) {
      cursor.deepen();
      type = parseNamed(cursor, start, [type]);
    }
    return type;
  });
}

/** Skips the `x:` or `?x:` in front of a parameter's type, or of a part of a labelled tuple. */
function skipLabel(cursor: Cursor): boolean {
  if (cursor.atKind(Kind.Label)) {
    cursor.next();
    return true;
  }
  const marks = cursor.at("?") ? 1 : 0;
  if (cursor.peek(marks).kind !== Kind.Name || cursor.peek(marks + 1).text !== ":") return false;
  cursor.index += marks + 2;
  return true;
}

/** Skips the `'a 'b.` or `type a b.` in front of a polymorphic type. */
function skipQuantifier(cursor: Cursor): boolean {
  let ahead = 0;
  if (cursor.at("type")) for (ahead = 1; cursor.peek(ahead).kind === Kind.Name; ) ahead++;
  else while (cursor.peek(ahead).text === "'") ahead += 2;
  if (ahead === 0 || cursor.peek(ahead).text !== ".") return false;
  cursor.index += ahead + 1;
  return true;
}

export function parseType(cursor: Cursor): TypeSyntax {
  const start = cursor.peek();
  return cursor.nested(() => {
    const isQuantified = skipQuantifier(cursor);
    let isLabelled = false;
    const factors = cursor.separated("*", () => {
      isLabelled = skipLabel(cursor) || isLabelled;
      return parseAppliedType(cursor);
    });
    let type = factors[0] as TypeSyntax;
    if (factors.length > 1) type = { kind: "type", ...cursor.since(start), name: "*", parts: factors };
    if (cursor.accept("->")) {
      const parts = [type, parseType(cursor)];
      type = { kind: "type", ...cursor.since(start), name: "->", parts };
    }
    while (cursor.at("as") && cursor.peek(1).text === "'") {
      cursor.index += 3;
      type = skipped(cursor, start);
    }
    return isQuantified || isLabelled ? skipped(cursor, start) : type;
  });
}

/** `: t`, `:> t` or `: t :> u`, if one comes next. */
export function parseAnnotation(cursor: Cursor): TypeSyntax | null {
  const start = cursor.peek();
  const type = cursor.accept(":") && parseType(cursor);
  if (!cursor.accept(":>")) return type;
  parseType(cursor);
  return skipped(cursor, start);
}
