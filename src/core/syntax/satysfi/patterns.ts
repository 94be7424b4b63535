// SATySFi's patterns, with the three that its proposals add: splices, views and extractors.

import { Kind } from "../../lexer/tokens.ts";
import { parseSigned } from "../atoms.ts";
import type { Cursor } from "../cursor.ts";
import { bracketStep } from "../lexemes.ts";
import { checkedBinder, parsePatternBy, parseRange } from "../patterns.ts";
import { type Binder, other, type Pattern } from "../tree.ts";
import { parseName, parseSatysfiConstant, startsSimple } from "./atoms.ts";
import { parseExpression } from "./expressions.ts";
import type { Reader } from "./reader.ts";
import { parseSplice } from "./simple.ts";
import { parseAnnotation, skipType } from "./types.ts";

/** How far a view's function may reach. Looking further from each of many `(` would take quadratic time. */
const LONGEST_VIEW = 200;

function parseBound(cursor: Reader): Pattern | null {
  const start = cursor.peek();
  if (start.text !== "~" && start.kind !== Kind.Tag) return parseSigned(cursor) ?? parseSatysfiConstant(cursor);
  cursor.require(start, "Macros in patterns", "macro", "tag");
  return parseSplice(cursor);
}

/** Whether the parentheses that were just opened hold an arrow of their own, before any comma or type. */
function atView(cursor: Cursor): boolean {
  for (let ahead = 0, depth = 0; depth >= 0 && ahead < LONGEST_VIEW; ahead++) {
    const lexeme = cursor.peek(ahead);
    if (lexeme.kind === null || (depth === 0 && /^[,:]$/.test(lexeme.text))) break;
    if (depth === 0 && lexeme.text === "->") return true;
    depth += bracketStep(lexeme);
  }
  return false;
}

function parseParenthesized(cursor: Reader): Pattern {
  const start = cursor.expect("(");
  if (cursor.accept(")")) return { kind: "tuple", ...cursor.since(start), items: [] };
  const view = atView(cursor) ? parseExpression(cursor) : null;
  if (view) cursor.require(cursor.expect("->"), "View patterns", "view");
  const inner = cursor.stating(parsePattern(cursor), parseAnnotation(cursor));
  cursor.expect(")");
  return view ? { kind: "view", ...cursor.since(start), view, inner } : inner;
}

export function parseBinder(cursor: Cursor): Binder | null {
  const name = parseName(cursor);
  return name && checkedBinder(name);
}

export function parseSimplePattern(cursor: Reader): Pattern {
  const start = cursor.peek();
  const low = parseBound(cursor);
  if (low) return parseRange(cursor, low, () => parseBound(cursor));
  const name = parseBinder(cursor);
  if (name) return name;
  if (cursor.accept("_")) return { kind: "any", ...cursor.since(start) };
  if (start.kind === Kind.Constructor)
    return { kind: "construct", ...cursor.since(cursor.next()), name: start.text, argument: null };
  if (cursor.at("(")) return parseParenthesized(cursor);
  if (!cursor.accept("[")) return cursor.unexpected("a pattern");
  const items = cursor.listed("]", () => parsePatternBy(cursor, GRAMMAR, false));
  return { kind: "list", ...cursor.since(start), items, tail: null };
}

function parseConstructed(cursor: Reader): Pattern {
  const start = cursor.peek();
  const pattern = parseSimplePattern(cursor);
  if (start.kind !== Kind.Constructor || !(startsSimple(cursor.peek()) || cursor.at("-"))) return pattern;
  const argument = cursor.nested(() => parseConstructed(cursor));
  return { kind: "construct", ...cursor.since(start), name: start.text, argument };
}

const GRAMMAR = { parseConstructed, parseBinder };

export function parsePattern(cursor: Reader): Pattern {
  return parsePatternBy(cursor, GRAMMAR);
}

/** 0.1's `?(label = name, …)`. */
function parseLabels(cursor: Reader): Pattern {
  const start = cursor.expect("?");
  cursor.expect("(");
  const names = cursor.listed(")", () => {
    cursor.next();
    cursor.expect("=");
    const name = parseSimplePattern(cursor);
    if (cursor.accept(":")) skipType(cursor);
    return name;
  });
  const span = cursor.since(start);
  cursor.noteNewer(span, "A labelled parameter");
  return { kind: "labelled parameter", ...span, inner: other(span, "labelledParameter", names), fallback: null };
}

export function parseParameters(cursor: Reader): Pattern[] {
  const parameters: Pattern[] = [];
  for (let start = cursor.peek(); ; start = cursor.peek()) {
    if (cursor.accept("?:")) {
      const inner = parseSimplePattern(cursor);
      parameters.push({ kind: "labelled parameter", ...cursor.since(start), inner, fallback: null });
    } else if (cursor.at("?")) parameters.push(parseLabels(cursor));
    else if (startsSimple(start)) parameters.push(parseSimplePattern(cursor));
    else return parameters;
  }
}
