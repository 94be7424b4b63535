// OCaml's patterns and parameters.

import { Kind } from "../../lexer/tokens.ts";
import { parseSigned } from "../atoms.ts";
import type { Cursor } from "../cursor.ts";
import type { Lexeme } from "../lexemes.ts";
import { checkedBinder, parsePatternBy, parseRange } from "../patterns.ts";
import { annotated, type Binder, binder, type Entry, lastPart, other, type Pattern } from "../tree.ts";
import {
  expectName,
  operatorNameLength,
  parseConstructorName,
  parseName,
  parseOcamlConstant,
  startsSimple,
} from "./atoms.ts";
import { parseSequence } from "./expressions.ts";
import { skipGroup, skipPath } from "./skipping.ts";
import { parseAnnotation } from "./types.ts";

export function parseBinder(cursor: Cursor): Binder | null {
  const name = parseName(cursor);
  return name && checkedBinder(name);
}

const parseBound = (cursor: Cursor) => parseSigned(cursor) ?? parseOcamlConstant(cursor);

function parseParenthesized(cursor: Cursor): Pattern {
  const start = cursor.peek();
  if (cursor.peek(1).text === "module" || cursor.peek(1).text === "type") {
    const name = cursor.peek(2);
    const isModule = cursor.peek(1).text === "module";
    skipGroup(cursor);
    if (isModule) return other(cursor.since(start), "firstClassModule", [binder(name, name.text, "module")]);
    return other(cursor.since(start), "abstractType");
  }
  cursor.next();
  if (cursor.accept(")")) return { kind: "tuple", ...cursor.since(start), items: [] };
  const inner = annotated(parsePattern(cursor), parseAnnotation(cursor));
  cursor.expect(")");
  return inner;
}

function parseEntry(cursor: Cursor): Entry<Pattern>[] {
  if (cursor.accept("_")) return [];
  const label = expectName(cursor);
  const type = parseAnnotation(cursor);
  const value = cursor.accept("=") ? parsePattern(cursor) : binder(label, lastPart(label.name));
  return [{ label, value: annotated(value, type) }];
}

export function parseSimplePattern(cursor: Cursor): Pattern {
  const start = cursor.peek();
  const { from } = start;
  const low = parseBound(cursor);
  if (low) return parseRange(cursor, low, () => parseBound(cursor));
  const name = parseBinder(cursor);
  if (name) return name;
  if (cursor.accept("_")) return { kind: "any", from, to: cursor.to };
  const variant = parseConstructorName(cursor);
  if (variant) return { kind: "construct", from, to: cursor.to, name: variant, argument: null };
  if (cursor.at("(")) return parseParenthesized(cursor);
  if (cursor.accept("[")) {
    const items = cursor.listed("]", () => parsePattern(cursor));
    return { kind: "list", from, to: cursor.to, items, tail: null };
  }
  if (cursor.accept("{")) {
    const entries = cursor.listed("}", () => parseEntry(cursor)).flat();
    return { kind: "record", from, to: cursor.to, base: null, entries };
  }
  if (cursor.accept("[|")) {
    const items = cursor.listed("|]", () => parsePattern(cursor));
    return other(cursor.since(start), "array", items);
  }
  if (cursor.accept("#")) {
    skipPath(cursor);
    return other(cursor.since(start), "polymorphicVariant");
  }
  if (start.kind !== Kind.Constructor) return cursor.unexpected("a pattern");
  cursor.index += 2;
  const inner = cursor.nested(() => parseSimplePattern(cursor));
  return { kind: "opened", ...cursor.since(start), module: start.text, inner };
}

const startsPattern = (cursor: Cursor) =>
  startsSimple(cursor.peek()) ||
  cursor.at("#") ||
  ((cursor.at("-") || cursor.at("+")) && cursor.peek(1).kind === Kind.Number);

function parseConstructed(cursor: Cursor): Pattern {
  const start = cursor.peek();
  const parseArgument = () => cursor.nested(() => parseConstructed(cursor));
  if (startsTupleLabel(start)) {
    cursor.next();
    const inner = cursor.nested(() => parseSimplePattern(cursor));
    return other(cursor.since(start), "labelledTuple", [inner]);
  }
  // The rest of `(~width, ..)`
  if (cursor.at("..") && cursor.peek(-1).text === ",") return other(cursor.next(), "labelledTuple");
  if (cursor.accept("exception")) {
    const inner = parseArgument();
    return { kind: "exception", ...cursor.since(start), inner };
  }
  if (cursor.accept("lazy")) {
    const inner = parseArgument();
    return other(cursor.since(start), "lazyPattern", [inner]);
  }
  if (cursor.accept("effect")) {
    const parts = [parseArgument(), cursor.expect(",") && parseSimplePattern(cursor)];
    return other(cursor.since(start), "effectHandler", parts);
  }
  const pattern = parseSimplePattern(cursor);
  const isBareConstructor = pattern.kind === "construct" && pattern.from === start.from;
  if (!isBareConstructor || !(startsPattern(cursor) || cursor.at("lazy"))) return pattern;
  // `A (type a) (x : a)`
  if (cursor.at("(") && cursor.peek(1).text === "type") skipGroup(cursor);
  const argument = parseArgument();
  return { kind: "construct", from: start.from, to: cursor.to, name: pattern.name, argument };
}

const GRAMMAR = { parseConstructed, parseBinder };

export function parsePattern(cursor: Cursor): Pattern {
  return parsePatternBy(cursor, GRAMMAR);
}

function parseLabelled(cursor: Cursor): Pattern {
  const start = cursor.next();
  const mayHaveFallback = start.text.startsWith("?") && cursor.at("(") && cursor.peek(1).text !== ")";
  if (!mayHaveFallback || operatorNameLength(cursor) > 0) {
    const inner = parseSimplePattern(cursor);
    return { kind: "labelled parameter", ...cursor.since(start), inner, fallback: null };
  }
  cursor.next();
  const inner = annotated(parsePattern(cursor), parseAnnotation(cursor));
  const fallback = cursor.accept("=") && parseSequence(cursor);
  cursor.expect(")");
  return { kind: "labelled parameter", ...cursor.since(start), inner, fallback };
}

export const startsLabel = ({ kind, text }: Lexeme): boolean => kind === Kind.Label || text === "~" || text === "?";

export const startsTupleLabel = (lexeme: Lexeme): boolean => startsLabel(lexeme) && lexeme.text.startsWith("~");

export function parseParameters(cursor: Cursor): Pattern[] {
  const parameters: Pattern[] = [];
  for (;;) {
    if (startsLabel(cursor.peek())) parameters.push(parseLabelled(cursor));
    else if (startsPattern(cursor)) parameters.push(parseSimplePattern(cursor));
    else return parameters;
  }
}
