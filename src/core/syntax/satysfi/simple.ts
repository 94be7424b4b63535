// The SATySFi expressions that can be an argument without parentheses.

import { fencedValue } from "../../lexer/satysfi/strings.ts";
import { Kind } from "../../lexer/tokens.ts";
import { ELLIPSIS, type Lexeme } from "../lexemes.ts";
import { type Entry, type Expression, other, type Splice, variable } from "../tree.ts";
import { isPrefixOperator, parseName, parseSatysfiConstant, startsSimple } from "./atoms.ts";
import { parseExpression } from "./expressions.ts";
import type { Reader } from "./reader.ts";
import { opensText, parseText } from "./text.ts";
import { parseAnnotation } from "./types.ts";

const PATH_WORDS = new Set(["--", "..", "and", "controls", "cycle"]);

/** The `M.(` of `M.(a + b)`. */
const opensModule = ({ kind, text }: Lexeme) => kind === Kind.Punctuation && text.endsWith(".(");

export const startsArgument = (lexeme: Lexeme): boolean =>
  startsSimple(lexeme) ||
  ["(|", "&", "<[", ELLIPSIS].includes(lexeme.text) ||
  opensText(lexeme) ||
  opensModule(lexeme) ||
  isPrefixOperator(lexeme);

function parsePositioned(cursor: Reader): Expression {
  const lexeme = cursor.expectKind(Kind.String, "a string");
  const text = fencedValue(lexeme.text, true);
  const { line, column } = cursor.lines.positionAt(lexeme.from);
  const contentColumn = column - 1 + lexeme.text.search(/[^@`]|$/);
  return { kind: "positioned", ...cursor.since(lexeme), text, line, column, contentColumn };
}

/** `~(f x)`, or a tagged string, which is short for one. */
export function parseSplice(cursor: Reader): Splice {
  const start = cursor.next();
  if (start.kind !== Kind.Tag) {
    const body = cursor.nested(() => parseAtom(cursor));
    return { kind: "splice", ...cursor.since(start), body };
  }
  const operands = [parsePositioned(cursor)];
  const span = cursor.since(start);
  return {
    kind: "splice",
    ...span,
    body: { kind: "apply", ...span, callee: variable(start, start.text, "tag"), operands },
  };
}

function parseGroup(cursor: Reader): Expression {
  const start = cursor.next();
  const items = cursor.at(")") ? [] : cursor.separated(",", () => parseExpression(cursor));
  const type = parseAnnotation(cursor);
  cursor.expect(")");
  return items.length === 1
    ? cursor.stating(items[0] as Expression, type)
    : { kind: "tuple", ...cursor.since(start), items };
}

function parseEntry(cursor: Reader): Entry<Expression> {
  const { from, to, text: name } = cursor.expectKind(Kind.Name, "a field");
  cursor.expect("=");
  return { label: { from, to, name }, value: parseExpression(cursor) };
}

function parseRecord(cursor: Reader): Expression {
  const start = cursor.next();
  const hasBase = !cursor.at("|)") && cursor.peek(1).text !== "=";
  const base = hasBase ? cursor.nested(() => parseSimple(cursor)) : null;
  if (base) cursor.expect("with");
  const entries = cursor.listed("|)", () => parseEntry(cursor));
  return { kind: "record", ...cursor.since(start), base, entries };
}

/** 0.1's `?(label = value, …)`. */
export function parseLabelledArguments(cursor: Reader): Expression {
  const start = cursor.expect("?");
  cursor.expect("(");
  const values = cursor.listed(")", () => parseEntry(cursor).value);
  const span = cursor.since(start);
  cursor.noteNewer(span, "A labelled argument");
  return { kind: "labelled", ...span, value: other(span, "labelledArgument", values) };
}

function parsePath(cursor: Reader): Expression {
  const start = cursor.next();
  const points: Expression[] = [];
  while (!cursor.accept("]>")) {
    if (PATH_WORDS.has(cursor.peek().text)) cursor.next();
    else points.push(cursor.nested(() => parseSimple(cursor)));
  }
  return other(cursor.since(start), "path", points);
}

function parseOpened(cursor: Reader): Expression {
  const { from, to, text } = cursor.peek();
  const value: Expression = { kind: "module name", from, to, name: text.slice(0, -2) };
  const result = parseGroup(cursor);
  return { kind: "block", from, to: cursor.to, steps: [{ kind: "open", from, to, value, isInclude: false }], result };
}

export function parseAtom(cursor: Reader): Expression {
  const start = cursor.peek();
  const { kind, text } = start;
  const name = parseName(cursor);
  const simple = name ? variable(name, name.name) : parseSatysfiConstant(cursor);
  if (simple) return simple;
  if (kind === Kind.Constructor)
    return { kind: "construct", ...cursor.since(cursor.next()), name: text, argument: null };
  if (kind === Kind.String) return parsePositioned(cursor);
  if (kind === Kind.Tag || text === "~") return parseSplice(cursor);
  if (opensText(start)) return cursor.nested(() => parseText(cursor));
  if (opensModule(start)) return parseOpened(cursor);
  // In a formula, a `!` stands in front of each bracket.
  switch (kind === Kind.Punctuation ? text.replace(/^!/, "") : null) {
    case "(":
      return parseGroup(cursor);
    case "(|":
      return parseRecord(cursor);
    case "<[":
      return parsePath(cursor);
    case ELLIPSIS:
      return { kind: "hole", ...cursor.since(cursor.next()) };
    case "[": {
      cursor.next();
      const items = cursor.listed("]", () => parseExpression(cursor));
      return { kind: "list", ...cursor.since(start), items, tail: null };
    }
  }
  if (text !== "&" && !isPrefixOperator(start)) return cursor.unexpected("an expression");
  cursor.next();
  const inner = cursor.nested(() => parseSimple(cursor));
  if (text === "&") return { kind: "quote", ...cursor.since(start), inner };
  return { kind: "apply", ...cursor.since(start), callee: variable(start, text), operands: [inner] };
}

export function parseSimple(cursor: Reader): Expression {
  const start = cursor.peek();
  let record = parseAtom(cursor);
  while (cursor.accept("#")) {
    const { from, to, text: name } = cursor.expectKind(Kind.Name, "a field");
    record = { kind: "field", ...cursor.since(start), record, label: { from, to, name } };
  }
  return record;
}

export function parseArguments(cursor: Reader): Expression[] {
  const operands: Expression[] = [];
  for (let start = cursor.peek(); ; start = cursor.peek()) {
    if (startsArgument(start)) operands.push(parseSimple(cursor));
    else if (cursor.at("?")) operands.push(parseLabelledArguments(cursor));
    else if (cursor.accept("?:") ?? cursor.accept("?*")) {
      const value = start.text === "?:" ? parseSimple(cursor) : null;
      operands.push({ kind: "labelled", ...cursor.since(start), value });
    } else return operands;
  }
}
