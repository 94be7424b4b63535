// The OCaml expressions that can be an argument without parentheses.

import { fail } from "../../base/attempt.ts";
import type { Span } from "../../base/span.ts";
import { Kind } from "../../lexer/tokens.ts";
import type { Cursor } from "../cursor.ts";
import { ELLIPSIS, type Lexeme } from "../lexemes.ts";
import { annotated, type Entry, type Expression, type Item, lastPart, other, variable } from "../tree.ts";
import {
  expectName,
  isIndexOperator,
  isPrefixOperator,
  parseConstructorName,
  parseName,
  parseOcamlConstant,
  startsSimple,
} from "./atoms.ts";
import { parseObject } from "./classes.ts";
import { parseExpression, parseSequence } from "./expressions.ts";
import { parseModule, skipModuleType } from "./modules.ts";
import { startsLabel } from "./patterns.ts";
import { parseAnnotation } from "./types.ts";

const INDEX_CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const OWN_STARTS = new Set(["begin", "new", "object", "{<", ELLIPSIS]);

export const startsArgument = (lexeme: Lexeme): boolean =>
  (startsSimple(lexeme) && lexeme.text !== "_") || OWN_STARTS.has(lexeme.text) || isPrefixOperator(lexeme);

function parseGroup(cursor: Cursor, closer: string): Expression {
  const start = cursor.next();
  if (cursor.accept(closer)) return { kind: "tuple", ...cursor.since(start), items: [] };
  if (cursor.accept("module")) {
    const value = parseModule(cursor);
    if (cursor.accept(":")) skipModuleType(cursor);
    cursor.expect(closer);
    return other(cursor.since(start), "firstClassModule", [value]);
  }
  const inner = annotated(parseSequence(cursor), parseAnnotation(cursor));
  cursor.expect(closer);
  return inner;
}

function parseEntry(cursor: Cursor): Entry<Expression> {
  const label = expectName(cursor);
  const type = parseAnnotation(cursor);
  const value = cursor.accept("=") ? parseExpression(cursor) : variable(label, lastPart(label.name));
  return { label, value: annotated(value, type) };
}

function parseRecord(cursor: Cursor): Expression {
  const start = cursor.next();
  const startsWithField = cursor.atKind(Kind.Name) && ["=", ";", ":", ":>", "}"].includes(cursor.peek(1).text);
  const base = startsWithField ? null : cursor.nested(() => parseSimple(cursor));
  if (base) cursor.expect("with");
  const entries = cursor.listed("}", () => parseEntry(cursor));
  if (entries.length === 0) fail("syntax", cursor.since(start), "A record needs at least one field.");
  return { kind: "record", ...cursor.since(start), base, entries };
}

/** `M.(a + b)` is `let open M in a + b`, and `M.( + )` is a name. */
function parseOpened(cursor: Cursor): Expression {
  const start = cursor.next();
  cursor.expect(".");
  const operator = parseName(cursor);
  if (operator) return variable(cursor.since(start), `${start.text}.${operator.name}`);
  const span = cursor.since(start);
  const open: Item = {
    kind: "open",
    ...span,
    value: { kind: "module name", ...span, name: start.text },
    isInclude: false,
  };
  const result = cursor.nested(() => parseAtom(cursor));
  return { kind: "block", ...cursor.since(start), steps: [open], result };
}

function parseAtom(cursor: Cursor): Expression {
  const start = cursor.peek();
  const { from, text } = start;
  const name = parseName(cursor);
  if (name) return variable(name, name.name);
  const constant = parseOcamlConstant(cursor);
  if (constant) return constant;
  const variant = parseConstructorName(cursor);
  if (variant) return { kind: "construct", from, to: cursor.to, name: variant, argument: null };
  switch (text) {
    case "(":
      return parseGroup(cursor, ")");
    case "begin":
      return parseGroup(cursor, "end");
    case "{":
      return parseRecord(cursor);
    case "object":
      return parseObject(cursor);
    case ELLIPSIS:
      return { kind: "hole", from, to: cursor.next().to };
    case "[": {
      cursor.next();
      const items = cursor.listed("]", () => parseExpression(cursor));
      return { kind: "list", from, to: cursor.to, items, tail: null };
    }
    case "[|": {
      cursor.next();
      const items = cursor.listed("|]", () => parseExpression(cursor));
      return other(cursor.since(start), "array", items);
    }
    case "{<": {
      cursor.next();
      const values = cursor.listed(">}", () => parseEntry(cursor).value);
      return other(cursor.since(start), "object", values);
    }
    case "new":
      cursor.next();
      expectName(cursor);
      return other(cursor.since(start), "object");
  }
  if (start.kind === Kind.Constructor) return parseOpened(cursor);
  if (!isPrefixOperator(start)) return cursor.unexpected("an expression");
  const callee = variable(cursor.next(), text);
  const operands = [cursor.nested(() => parseAtom(cursor))];
  return { kind: "apply", from, to: cursor.to, callee, operands };
}

/** After `record`: `.x`, `.(i)`, `.[i]`, `.%{i}` or `.M.%(i)`. */
function parseAccess(cursor: Cursor, start: Span, record: Expression): Expression {
  const dot = cursor.next();
  if (dot.text === "." && cursor.atKind(Kind.Name)) {
    const label = expectName(cursor);
    return { kind: "field", from: start.from, to: cursor.to, record, label };
  }
  const isQualified = cursor.atKind(Kind.Constructor);
  if (isQualified) cursor.index += 2;
  const closer =
    INDEX_CLOSERS[cursor.atKind(Kind.Punctuation) ? cursor.peek().text : ""] ?? cursor.unexpected("a field");
  cursor.next();
  const operands = [record, parseSequence(cursor)];
  cursor.expect(closer);
  const isStringIndex = dot.text === "." && closer === "]" && !isQualified;
  if (isStringIndex) return { kind: "apply", ...cursor.since(start), callee: variable(dot, "String.get"), operands };
  return other(cursor.since(start), "index", operands);
}

export function parseSimple(cursor: Cursor): Expression {
  const start = cursor.peek();
  let simple = parseAtom(cursor);
  while (cursor.atKind(Kind.Operator)) {
    const next = cursor.peek();
    if (next.text === "." || isIndexOperator(next)) simple = parseAccess(cursor, start, simple);
    else if (next.text.startsWith("#")) {
      cursor.next();
      const right = parseAtom(cursor);
      simple = other(cursor.since(start), "methodCall", next.text === "#" ? [simple] : [simple, right]);
    } else break;
  }
  return simple;
}

export function parseArguments(cursor: Cursor): Expression[] {
  const operands: Expression[] = [];
  for (let start = cursor.peek(); ; start = cursor.peek()) {
    if (startsArgument(start)) operands.push(parseSimple(cursor));
    else if (startsLabel(start)) {
      cursor.next();
      const value = parseSimple(cursor);
      const name = start.text === "~" && value.kind === "variable" ? value.name : /^~(.+):$/.exec(start.text)?.[1];
      operands.push({ kind: "labelled", ...cursor.since(start), name, value });
    } else return operands;
  }
}
