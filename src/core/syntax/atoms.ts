// The constants that both hosts have.

import { integerOf } from "../lexer/conversions.ts";
import { Kind } from "../lexer/tokens.ts";
import { isOverloaded } from "../proposals/proposal.ts";
import type { Cursor } from "./cursor.ts";
import type { Lexeme } from "./lexemes.ts";
import { type Constant, type Other, other } from "./tree.ts";

const INTEGER_BITS = 63;
const LONGEST_INTEGER = 200;

/** Wraps a value around as OCaml's 63-bit integers do. SATySFi has the same integers. */
export const wrapped = (value: bigint): bigint => BigInt.asIntN(INTEGER_BITS, value);

export type Atom = Constant | Other<never>;

function numberOf(lexeme: Lexeme): Atom {
  const { from, to, text } = lexeme;
  if (integerOf(text) === null) return other<never>(lexeme, "otherNumber");
  const digits = text.replaceAll("_", "");
  // A number with a radix prefix may set the sign bit: `0x7FFFFFFFFFFFFFFF` is -1.
  const limit = /^\d+$/.test(digits) ? 1n << 62n : (1n << 63n) - 1n;
  if (digits.length > LONGEST_INTEGER || BigInt(digits) > limit) return other<never>(lexeme, "hugeNumber");
  return { kind: "plain", from, to, value: wrapped(BigInt(digits)) };
}

/** A character, a number or a boolean, if one comes next. Strings differ between the hosts. */
export function parseConstant(cursor: Cursor): Atom | null {
  const { from, to, kind, text, literal } = cursor.peek();
  if (kind === Kind.Number) return numberOf(cursor.next());
  if (text === "true" || text === "false") return { kind: "plain", from, to, value: cursor.next().text === "true" };
  if (!literal) return null;
  cursor.next();
  const code = literal.scalar ?? 0;
  const isEscaped = literal.pieces[0]?.written !== "raw";
  if (literal.form !== "char") return { kind: "char", from, to, code, isEscaped, type: "scalar" };
  const isEither = isOverloaded(cursor.lexed.dialect.proposal) && code < 0x80;
  return { kind: "char", from, to, code, isEscaped, type: isEither ? "overloaded" : "byte" };
}

/** `-1` or `+1` in a pattern, if one comes next. */
export function parseSigned(cursor: Cursor): Atom | null {
  if (cursor.peek(1).kind !== Kind.Number || !(cursor.at("-") || cursor.at("+"))) return null;
  const sign = cursor.next();
  const number = { ...numberOf(cursor.next()), from: sign.from };
  return number.kind === "plain" && sign.text === "-" ? { ...number, value: wrapped(-BigInt(number.value)) } : number;
}
