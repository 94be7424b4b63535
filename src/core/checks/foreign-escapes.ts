// Other languages' escapes in an OCaml string. The compiler keeps the backslash, so the string holds those very letters.

import type { Fix } from "../base/diagnostic.ts";
import { type Diagnostic, diagnostic, type Wording } from "../base/diagnostic.ts";
import type { Span } from "../base/span.ts";
import { matchAt } from "../lexer/characters.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { isDoubleQuoted } from "../lexer/ocaml/strings.ts";
import { Kind } from "../lexer/tokens.ts";
import { codePointAt, isScalar, joinSurrogates, uPlus } from "../unicode/scalar.ts";
import { stringEscape, usualEscape } from "./prose.ts";
import { whyNotScalar } from "./rejections.ts";

const FOREIGN_ESCAPE =
  /\\(?:u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8}|[\da-fA-F]{4,6})|[Ux]\{([\da-fA-F]{1,8})\})/y;
const MAY_BE_ONE = /[uUx]/;

/** C's escapes for the controls that OCaml has no letter for. */
const CONTROLS: Partial<Record<string, number>> = { a: 0x07, e: 0x1b, f: 0x0c, v: 0x0b };
/** An editor that curls quotes makes `\“` of `\"`. */
const STRAIGHT_QUOTES: Partial<Record<string, string>> = { "\u201c": '"', "\u201d": '"', "\u2018": "'", "\u2019": "'" };

const doubling = (span: Span, text: string): Fix => ({
  ...span,
  insert: text.replaceAll("\\", "\\\\"),
  label: "Double the backslash",
});

const noSuchEscape = (text: string) => `OCaml has no escape ${text}, and keeps its backslash.`;

function controlWording(span: Span, text: string, control: number, startsWord: boolean): Wording {
  const meant = usualEscape(control);
  const fixes = [{ ...span, insert: meant, label: `Write ${meant}` }, doubling(span, text)];
  return {
    message: `${noSuchEscape(text)} In C it is ${uPlus(control)}, which is written ${meant}.`,
    scalars: [control],
    // `\alpha` and `\frac` are TeX, and mean the backslash.
    fixes: startsWord ? fixes.reverse() : fixes,
  };
}

function quoteWording(span: Span, text: string, straight: string): Wording {
  return {
    message: `${noSuchEscape(text)} A curly quote needs no escape, and this may once have been \\${straight}.`,
    scalars: [codePointAt(text, 1)],
    fixes: [
      { ...span, insert: `\\${straight}`, label: `Write \\${straight}` },
      { ...span, insert: text.slice(1), label: "Remove the backslash" },
    ],
  };
}

function numberWording(span: Span, [text, high, low = "", ...digits]: RegExpExecArray): Wording {
  const parse = (hexadecimal = "") => Number.parseInt(hexadecimal, 16);
  const value = (high && joinSurrogates(parse(high), parse(low))) || parse(digits.find(Boolean));
  const meant = isScalar(value) ? stringEscape(value) : null;
  return {
    message: `${noSuchEscape(text)} ${meant ? `${uPlus(value)} is written ${meant}.` : whyNotScalar(value)}`,
    scalars: meant ? [value] : [],
    fixes: [meant ? { ...span, insert: meant, label: `Write ${meant}` } : null, doubling(span, text)],
  };
}

/** The warning for the backslash at `from`, if that stands in a string. */
function foreignEscapeAt(source: string, from: number): Diagnostic | null {
  const letter = source.charAt(from + 1);
  const match = MAY_BE_ONE.test(letter) ? matchAt(FOREIGN_ESCAPE, source, from) : null;
  const [control, straight] = [CONTROLS[letter], STRAIGHT_QUOTES[letter]];
  const span = { from, to: from + (match?.[0].length ?? 2) };
  const warning = (word: () => Wording) => diagnostic("foreign-escape", span, word);
  if (match) return warning(() => numberWording(span, match));
  if (straight) return warning(() => quoteWording(span, `\\${letter}`, straight));
  if (!control) return null;
  return warning(() => controlWording(span, `\\${letter}`, control, /[a-z]/.test(source.charAt(span.to))));
}

export function checkForeignEscapes({ source, tokens, dialect }: Lexed, found: Diagnostic[]): void {
  if (dialect.proposal.host === "satysfi") return;
  // Each step passes a backslash and what it escapes, so the `u` of `\\u00e9` is never looked at.
  for (let at = source.indexOf("\\"); at >= 0; at = source.indexOf("\\", at + 2)) {
    const warning = foreignEscapeAt(source, at);
    if (!warning) continue;
    const index = tokens.indexAt(at);
    const start = source.slice(tokens.from(index), tokens.from(index) + 2);
    if (tokens.kind(index) !== Kind.String || !isDoubleQuoted(start)) continue;
    found.push(warning);
    at = warning.to - 2;
  }
}
