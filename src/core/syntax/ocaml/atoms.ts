// OCaml's operators, names and constants.

import { stringBytes } from "../../lexer/ocaml/strings.ts";
import { Kind } from "../../lexer/tokens.ts";
import { textOf } from "../../unicode/scalar.ts";
import { type Atom, parseConstant } from "../atoms.ts";
import type { Cursor } from "../cursor.ts";
import type { Lexeme } from "../lexemes.ts";
import { left, precedences, right } from "../operators.ts";
import { type Name, other } from "../tree.ts";
import { isExtension, isItemExtension } from "./attributes.ts";

export const precedenceOf = precedences([
  right(/^:=$/),
  right(/^,$/),
  right(/^(?:\|\||or)$/),
  right(/^&&?$/),
  left(/^(?:[=>$]|<(?!-$)|[|&].|!=$)/),
  right(/^[@^]/),
  right(/^::$/),
  left(/^(?:\+|-(?!>$))/),
  left(/^(?:\*(?!\*)|[/%]|(?:mod|land|lor|lxor)$)/),
  right(/^(?:\*\*|(?:lsl|lsr|asr)$)/),
]);

export const isPrefixOperator = ({ kind, text }: Lexeme): boolean =>
  kind === Kind.Operator && /^(?:[~?].|!)/.test(text) && text !== "!=";

/** The `.%` of `a.%(i)`. */
export const isIndexOperator = ({ kind, text }: Lexeme): boolean => kind === Kind.Operator && /^\.[^.]/.test(text);

/** `let*` or `and+`. */
export const isBindingOperator = ({ kind, text }: Lexeme, word: "let" | "and"): boolean =>
  kind === Kind.Operator && text.startsWith(word);

/** How many lexemes an operator in parentheses takes here, as in `( ~: )` or `( .%()<- )`. Zero if there is none. */
export function operatorNameLength(cursor: Cursor): number {
  const operator = cursor.peek(1);
  if (!cursor.at("(")) return 0;
  if (isIndexOperator(operator)) {
    const closer = cursor.peek(3).text === ";" ? 5 : 3;
    return closer + (cursor.peek(closer + 1).text === "<-" ? 3 : 2);
  }
  const isOperator = operator.kind === Kind.Operator || (operator.kind === Kind.Keyword && precedenceOf(operator));
  return isOperator && operator.text !== "::" && cursor.peek(2).text === ")" ? 3 : 0;
}

/** A name or an operator in parentheses, if one comes next. */
export function parseName(cursor: Cursor): Name | null {
  const { from, to, kind, text } = cursor.peek();
  if (kind === Kind.Name && text !== "_") return { from, to, name: cursor.next().text.replace("\\#", "") };
  const length = operatorNameLength(cursor);
  if (length === 0) return null;
  const name = cursor.peek(1).text;
  cursor.index += length;
  return { from, to: cursor.to, name };
}

export function expectName(cursor: Cursor): Name {
  return parseName(cursor) ?? cursor.unexpected("a name");
}

/** `Some`, `M.A`, `` `Tag `` or `( :: )`, if one comes next. */
export function parseConstructorName(cursor: Cursor): string | null {
  if (cursor.atKind(Kind.Constructor)) {
    if (cursor.peek(1).text !== ".") return cursor.next().text;
    if (cursor.peek(2).text === "(" && cursor.peek(3).text === "::") cursor.index += 2;
  }
  if (cursor.accept("`"))
    return `\`${cursor.expectKind(cursor.atKind(Kind.Name) ? Kind.Name : Kind.Constructor, "a tag").text}`;
  if (!cursor.at("(") || cursor.peek(1).text !== "::") return null;
  cursor.index += 2;
  cursor.expect(")");
  return "::";
}

export function parseOcamlConstant(cursor: Cursor): Atom | null {
  if (isExtension(cursor.peek())) return other<never>(cursor.next(), "extension");
  if (!cursor.atKind(Kind.String)) return parseConstant(cursor);
  const { from, to, text } = cursor.next();
  const isPlainAscii = /^"[ -[\]-~]*"$/.test(text);
  const value = isPlainAscii ? text.slice(1, -1) : textOf(stringBytes(text, cursor.lexed.dialect.latin1));
  return { kind: "plain", from, to, value };
}

const SIMPLE_KINDS = new Set<Kind | null>([Kind.Name, Kind.Constructor, Kind.Number, Kind.String, Kind.Literal]);
const SIMPLE_STARTS = new Set(["(", "[", "[|", "{", "`", "[%", "true", "false"]);

/** Whether it starts something that can be an argument, in an expression and in a pattern alike. */
export const startsSimple = (lexeme: Lexeme): boolean =>
  (SIMPLE_KINDS.has(lexeme.kind) || SIMPLE_STARTS.has(lexeme.text)) && !isItemExtension(lexeme);
