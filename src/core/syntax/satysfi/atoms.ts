// SATySFi's operators, names and constants.

import { fencedValue } from "../../lexer/satysfi/strings.ts";
import { Kind } from "../../lexer/tokens.ts";
import { type Atom, parseConstant } from "../atoms.ts";
import type { Cursor } from "../cursor.ts";
import type { Lexeme } from "../lexemes.ts";
import { left, precedences, right } from "../operators.ts";
import type { Name } from "../tree.ts";

/** As in the compiler's grammar, where even `*`, `/` and `mod` group to the right. */
export const precedenceOf = precedences([
  right(/^before$/),
  left(/^\|./),
  left(/^&./),
  right(/^(?:=.|>|<(?!-$))/),
  right(/^(?:\^|::$)/),
  right(/^\+/),
  left(/^-(?!>$)/),
  right(/^(?:[*/]|mod$)/),
]);

export const isPrefixOperator = ({ kind, text }: Lexeme): boolean => kind === Kind.Operator && text.startsWith("!");

export function atOperatorName(cursor: Cursor): boolean {
  if (!cursor.at("(") || cursor.peek(2).text !== ")") return false;
  const operator = cursor.peek(1);
  return precedenceOf(operator) !== null || isPrefixOperator(operator) || operator.text === "not";
}

/** A name or an operator in parentheses, if one comes next. */
export function parseName(cursor: Cursor): Name | null {
  const { from, to, kind, text } = cursor.peek();
  if (kind === Kind.Name && text !== "_") return { from, to, name: cursor.next().text };
  if (!atOperatorName(cursor)) return null;
  const name = cursor.peek(1).text;
  cursor.index += 3;
  return { from, to: cursor.to, name };
}

/** A positioned string is no constant. */
export function parseSatysfiConstant(cursor: Cursor): Atom | null {
  if (!cursor.atKind(Kind.String) || cursor.peek().text.startsWith("@")) return parseConstant(cursor);
  const { from, to, text } = cursor.next();
  return { kind: "plain", from, to, value: fencedValue(text) };
}

const SIMPLE_KINDS = new Set<Kind | null>([
  Kind.Name,
  Kind.Constructor,
  Kind.Number,
  Kind.String,
  Kind.Literal,
  Kind.Tag,
]);
const SIMPLE_STARTS = new Set(["(", "[", "~", "true", "false"]);

/** Whether it starts something that can be an argument, in an expression and in a pattern alike. */
export const startsSimple = ({ kind, text }: Lexeme): boolean => SIMPLE_KINDS.has(kind) || SIMPLE_STARTS.has(text);

const STARTERS = new Set(
  "let let-rec val let-inline let-block let-math let-mutable let-literal type module signature open include".split(" "),
);

export const startsSatysfiItem = ({ kind, text }: Lexeme): boolean => kind === Kind.Keyword && STARTERS.has(text);
