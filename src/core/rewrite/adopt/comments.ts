// A comment that only shows the character, which a literal makes needless: `0x2713 (* ✓ *)`, `0x0022 -> … % u0022 == '"'`.

import type { Span } from "../../base/span.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { Kind, type Tokens } from "../../lexer/tokens.ts";
import { isScalar, soleCodePoint } from "../../unicode/scalar.ts";

/** How many tokens may stand between a number and its comment. */
const REACH = 60;

const NUMBER_FIRST = /^(?:U\+|u|0x)([\dA-F]+)\s*(?:==?|:)?\s*/i;
const QUOTED = /^(['"`])(.+)\1$/su;

const contentOfComment = (comment: string) =>
  (comment.startsWith("%") ? comment.replace(/^%+/, "") : comment.slice(2, -2)).trim();

function onlyShows(comment: string, scalar: number): boolean {
  const content = contentOfComment(comment);
  const [number = "", digits = ""] = NUMBER_FIRST.exec(content) ?? [];
  const rest = Number.parseInt(digits, 16) === scalar ? content.slice(number.length) : content;
  const shown = QUOTED.exec(rest)?.[2] ?? rest;
  return soleCodePoint(shown) === scalar || shown === `\\${String.fromCharCode(scalar)}`;
}

/** The token of the next comment on the line. */
function commentAfter(tokens: Tokens, offset: number): number | null {
  const first = tokens.indexAt(offset);
  for (let index = first; index < Math.min(first + REACH, tokens.length); index++) {
    if (tokens.text(index).includes("\n")) return null;
    if (tokens.kind(index) === Kind.Comment) return index;
  }
  return null;
}

/** Whether the next comment on the line shows the character, alone or as in `% × times`. */
export function showsCharacter({ tokens }: Lexed, offset: number, scalar: number): boolean {
  const index = isScalar(scalar) ? commentAfter(tokens, offset) : null;
  if (index === null) return false;
  const [comment, character] = [tokens.text(index), String.fromCodePoint(scalar)];
  // An ASCII character among other words may be there by chance, unless it is quoted.
  const isPointedAt = (word: string) => (scalar >= 0x80 && word === character) || QUOTED.exec(word)?.[2] === character;
  const content = contentOfComment(comment);
  // In `let width = 120 % x`, the letter is a name.
  if (/^\w$/.test(content)) return false;
  return onlyShows(comment, scalar) || content.split(/\s+/).some(isPointedAt);
}

/** The next comment on the line, with the blanks in front of it, if it says nothing but the character. */
export function repeatingComment({ tokens, source }: Lexed, offset: number, scalar: number): Span | null {
  const index = commentAfter(tokens, offset);
  if (index === null || !onlyShows(tokens.text(index), scalar)) return null;
  // In `0x41 (* A *)when`, the blank is still needed.
  const takesBlank = tokens.kind(index - 1) === Kind.Space && /^[\s),;\]]?$/.test(source.charAt(tokens.to(index)));
  return { from: tokens.from(takesBlank ? index - 1 : index), to: tokens.to(index) };
}
