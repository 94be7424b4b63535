// A comment that shows one character beside a number that means another.
import { type Diagnostic, diagnostic, type Fix } from "../base/diagnostic.ts";
import { firstReaching, type Span } from "../base/span.ts";
import { integerAt } from "../lexer/conversions.ts";
import type { Lexed } from "../lexer/lexed.ts";
import type { Fixer } from "../spelling/fixer.ts";
import { isSafeUnescaped } from "../unicode/appearance.ts";
import { utf8Bytes } from "../unicode/encodings.ts";
import { isLetter } from "../unicode/properties.ts";
import { codePointAt, hex, isScalar, uPlus } from "../unicode/scalar.ts";
import type { Prose } from "./prose.ts";

/** The comment's opener, maybe a quote, and one character beyond ASCII that no other touches. */
const LONE_CHARACTER =
  /^((?:\(\*+|%+)\s*(u?['"`\u2018\u201c\u300c]|\[|\()?)([^\0-\x7f\s])(?=$|[\s!-/:-@[-^`{-~\u2019\u201d\u300d])/u;
/** After a letter: another word follows, or the word goes on after an apostrophe or a hyphen. */
const SENTENCE_GOES_ON = /^(?:[,.]?\s+(?!\*+\)|U\+|\.\.)[^\s\-:=(]|['\u2019-][^\s*])/;

interface Stated extends Span {
  value: number;
  rewrite: (scalar: number, label: string) => Fix | null;
}

/** The escaped literal or hex number that token `index` is. */
function statedAt({ tokens, literals }: Lexed, fixer: Fixer, index: number): Stated | null {
  const span = tokens.span(index);
  const number = integerAt(tokens, index);
  if (number !== null) {
    const rewrite = (scalar: number, label: string) => ({ ...span, insert: `0x${hex(scalar)}`, label });
    return /^0x/i.test(tokens.text(index)) && number >= 0x100 ? { ...span, value: number, rewrite } : null;
  }
  const literal = literals[firstReaching(literals, span.to)];
  const written = literal?.pieces[0]?.written;
  if (literal?.from !== span.from || literal.scalar === null || literal.form !== "notation") return null;
  if (written !== "number" && written !== "decimal") return null;
  return {
    ...span,
    value: literal.scalar,
    rewrite: (scalar, label) => fixer.respell(literal, scalar, "escaped", label),
  };
}

export function checkComment(lexed: Lexed, fixer: Fixer, comment: Prose, found: Diagnostic[]): void {
  const { tokens } = lexed;
  const [lead = "", opener = "", quote, character] = LONE_CHARACTER.exec(comment.text) ?? [];
  if (!character) return;
  const shown = codePointAt(character, 0);
  if (!quote && isLetter(shown) && SENTENCE_GOES_ON.test(comment.text.slice(lead.length))) return;

  const index = /^[ \t]+$/.test(tokens.text(comment.index - 1)) ? comment.index - 2 : comment.index - 1;
  const stated = statedAt(lexed, fixer, index);
  if (
    !stated ||
    stated.value === shown ||
    !isScalar(stated.value) ||
    !isScalar(shown) ||
    tokens.is(tokens.previous(index), "..")
  )
    return;
  const { value } = stated;
  // `0xCEBB (* λ *)` gives the character's UTF-8 bytes.
  if (utf8Bytes(character).reduce((packed, byte) => packed * 0x100 + byte) === value) return;

  const from = comment.from + opener.length;
  const inComment = {
    from,
    to: from + character.length,
    insert: String.fromCodePoint(value),
    label: "Correct the comment",
  };
  const fixes = [
    stated.rewrite(shown, `Change the value to ${uPlus(shown)}`),
    value >= 0x80 && isSafeUnescaped(value) ? inComment : null,
  ];
  const message = `The value is ${uPlus(value)}, but the comment shows ${uPlus(shown)}. No compiler checks a comment.`;
  found.push(
    diagnostic(
      "comment-mismatch",
      { from: stated.from, to: inComment.to },
      { message, scalars: [value, shown], fixes },
    ),
  );
}
