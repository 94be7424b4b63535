// Whether a notation takes the text at a place, given what that text is in today's OCaml.

import { LIMITS } from "../../base/limits.ts";
import type { QuotedProposal } from "../../proposals/proposal.ts";
import { baselineOf } from "../../proposals/registry.ts";
import { codePointAt } from "../../unicode/scalar.ts";
import { strayByteOf } from "../../unicode/stray-bytes.ts";
import { westernByteOf } from "../../unicode/windows-1252.ts";
import { Char, has, isLineBreak, matchEnd, NAME_PART } from "../characters.ts";
import { byteEscapeAt, namedEscapeAt } from "../escapes.ts";
import type { Literal, Piece } from "../lexed.ts";
import { isForeign } from "../name-characters.ts";
import { readQuoted } from "../quoted.ts";
import { startsName, validNameEnd } from "./names.ts";

const NEWLINE = /\r*\n/y;
const LONGEST_LINE = 400;
/** Another such literal on the line, or a `'"'`, neither of which closes a string. */
const QUOTE_AS_CHARACTER = /\b\w'[^'\s]*'|'"'/g;
const TODAY = baselineOf("ocaml");

function charPieceAt(source: string, from: number, latin1: boolean): Piece | null {
  const value = source.charCodeAt(from);
  if (value === Char.Backslash) return namedEscapeAt(source, from, "ocaml") ?? byteEscapeAt(source, from);
  if (isLineBreak(value)) {
    const to = matchEnd(NEWLINE, source, from);
    return to > from ? { from, to, value: Char.LineFeed, written: "raw" } : null;
  }
  const stray = strayByteOf(value);
  if (stray !== null) return { from, to: from + 1, value: stray, written: "named" };
  if (value === Char.Quote || !(value < 0x80 || latin1)) return null;
  // The `€` of Windows-1252 names the byte 80, and does not stand for U+0080.
  const byte = value <= 0xff ? value : westernByteOf(codePointAt(source, from));
  return byte === null ? null : { from, to: from + 1, value: byte, written: byte === value ? "raw" : "named" };
}

/** Today's literal of one byte. */
export function readChar(source: string, from: number, latin1: boolean): Literal | null {
  const piece = source.charCodeAt(from) === Char.Quote ? charPieceAt(source, from + 1, latin1) : null;
  if (!piece || piece.value > 0xff || source.charCodeAt(piece.to) !== Char.Quote) return null;
  const { to, value } = piece;
  return { from, to: to + 1, scalar: value, rejection: null, form: "char", proposal: TODAY, pieces: [piece] };
}

/** Whether today's lexer would fail at this character. */
export const isIllegalAt = (source: string, at: number): boolean =>
  source.charCodeAt(at) === Char.Backslash ? source[at + 1] !== "#" : isForeign(source, at);

/** Whether today's lexer would fail before the next quote. It stops looking where a string or a comment may start. */
export function isUnlexable(source: string, from: number): boolean {
  const to = Math.min(source.length, from + LIMITS.quotedLength);
  for (let at = from; at < to; at++) {
    if (isIllegalAt(source, at)) return true;
    const code = source.charCodeAt(at);
    // A quote that touches a number makes it invalid, as in `'u+2080'`.
    if (code === Char.Quote)
      return has(NAME_PART, source.charCodeAt(at - 1)) && /(?:^|\W)\d\w*$/.test(source.slice(from, at));
    if (code === Char.DoubleQuote || code === Char.OpenBrace || isLineBreak(code)) break;
    if (code === Char.OpenParen && source.charCodeAt(at + 1) === Char.Star) break;
  }
  return false;
}

const TO_CLOSING_QUOTE = /[^'\n]{0,80}'(?![A-Za-z_])/y;

/** Whether a quote that opens no type variable follows on the line. */
export const closesNearby = (source: string, from: number): boolean => matchEnd(TO_CLOSING_QUOTE, source, from) > from;

/** Whether text between a notation's delimiters was meant as a literal, if it is neither a valid literal nor a name. */
function isAttempt(
  source: string,
  { from, to, rejection, pieces }: Literal,
  open: string,
  startsNoName: boolean,
): boolean {
  // `'\q'`, `'\u{}'`
  const startsWithEscape = pieces.length > 0 && pieces[0]?.written !== "raw";
  // `'😎'` where only escapes are allowed, or an emoji of several scalars
  const looksLikeOne = pieces.length === 1 || rejection === "grapheme-cluster";
  // `'hello 😎'`, `‹ab›`
  const isErrorAnyway = isUnlexable(source, from + open.length) || isIllegalAt(source, from);
  // `uc"two words"`
  const isMarkedString = open.length > 1 && open.endsWith('"');
  // `'++'`, but not the `', '` between two primed names. `startsNoName`: no name follows the quote.
  const isSymbols = startsNoName && !/[\s"]/.test(source.slice(from, to));
  return startsWithEscape || looksLikeOne || isErrorAnyway || isMarkedString || isSymbols;
}

const doubleQuotesIn = (text: string) => text.replace(/\\./g, "").split('"').length - 1;

/**
 * Whether `u'a"b'` or `u'"x"'` was meant as a literal. Today it starts with a name and a string, and so does
 * `f u' "dogs' food"`, but there the string and the last quote come out right.
 */
function holdsDoubleQuote(source: string, { from, to }: Literal): boolean {
  const count = doubleQuotesIn(source.slice(from, to));
  if (count === 0 || startsName(source.charCodeAt(to))) return false;
  const restOfLine = source.slice(to, to + LONGEST_LINE).split("\n", 1)[0] ?? "";
  if (count % 2 === 1)
    return doubleQuotesIn(restOfLine.replace(QUOTE_AS_CHARACTER, "")) % 2 === 0 && !/^[^"]*\\$/.test(restOfLine);
  const endsName = /\s[A-Za-z_]\w*'$/.test(source.slice(source.lastIndexOf('"', to), to));
  return !endsName && !readChar(source, to - 1, false);
}

interface QuoteSite {
  source: string;
  at: number;
  expectsType(): boolean;
}

/** What `proposal` takes at the place, whether it then accepts it or not. */
export function claim(place: QuoteSite, proposal: QuotedProposal): Literal | null {
  const { source, at } = place;
  const literal = readQuoted(source, at, proposal);
  if (!literal) return null;
  const { to, rejection, pieces } = literal;
  const startsWithQuote = source.charCodeAt(at) === Char.Quote;
  // `'é'`, even where it is a type variable today
  if (rejection === null && startsWithQuote) return literal;

  const nameStart = startsWithQuote ? at + 1 : at;
  const nameEnd = validNameEnd(source, nameStart);
  // `u'a'b` is one longer name.
  if (nameEnd > to) return null;
  // `u'a'`
  if (rejection === null) return literal;
  if (nameEnd === to) {
    // `u''` stays a name, and so does the `'ab'` of a type. `u'ab'`, and `'ab'` elsewhere, are attempts.
    const staysName = pieces.length === 0 || (startsWithQuote && place.expectsType());
    return staysName ? null : literal;
  }
  if (isAttempt(source, literal, proposal.notation.open, nameEnd === nameStart)) return literal;
  if (!startsWithQuote && proposal.notation.close === "'" && holdsDoubleQuote(source, literal)) return literal;
  // `'good day'`: outside a type, no quote can start anything else. In `'a, 'b` the second quote opens, and closes nothing.
  const isQuotedText = startsWithQuote && !startsName(source.charCodeAt(to)) && !place.expectsType();
  // The arguments of a class, as in `inherit ['a] M'.c`, are types that no keyword announces.
  const leavesBrackets = /^[^[]*\]/.test(source.slice(at, to));
  return !leavesBrackets && isQuotedText ? literal : null;
}
