// Finds the prose that has more than plain ASCII: strings, comments, and SATySFi's text, formulas and headers.

import type { Fix } from "../base/diagnostic.ts";
import type { Span } from "../base/span.ts";
import { matchEnd } from "../lexer/characters.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { isDoubleQuoted } from "../lexer/ocaml/strings.ts";
import { escapeText } from "../lexer/spell.ts";
import { Kind } from "../lexer/tokens.ts";
import { STRING_ESCAPE } from "../proposals/ocaml.ts";
import { codePoints, hex } from "../unicode/scalar.ts";

export interface Prose extends Span {
  /** The index of the prose's first token. */
  index: number;
  kind: "string" | "comment" | "text" | "formula" | "header";
  text: string;
  /** `text` with spaces in place of what is not prose: the `n` of `\n`, the `d` of `%d`, the `id` of `{id|`. */
  words: string;
  /** How a scalar is escaped in it. Null where there are no escapes. */
  escape: ((scalar: number) => string) | null;
}

const ESCAPE_OR_DIRECTIVE =
  /\\(?:(?:027|x1[bB]|o033)\[[\d;]{0,40}[a-zA-Z]|u\{\w*\}|x[\da-fA-F]{2}|o\d{3}|[ -~])|(?!^)%[-+#*.\d]{0,12}(?:[lLn](?=[diuxXo]))?[a-zA-Z%]/g;
const QUOTED_STRING_ENDS = /^\{[^|]*\||\|[^|]{0,80}\}$/g;

const KINDS: Partial<Record<Kind, Prose["kind"]>> = {
  [Kind.String]: "string",
  [Kind.Comment]: "comment",
  [Kind.Text]: "text",
  [Kind.Header]: "header",
};

const blanked = (match: string) => " ".repeat(match.length);

export const stringEscape = (scalar: number): string => escapeText(scalar, STRING_ESCAPE);

/** People know ESC as `\x1B`, and the other controls likewise. */
export const usualEscape = (scalar: number): string => (scalar < 0x80 ? `\\x${hex(scalar, 2)}` : stringEscape(scalar));

/** In a Latin-1 file the character is one byte, and its escape must be too. */
const byteEscape = (scalar: number) => (scalar <= 0xff ? `\\x${hex(scalar, 2)}` : stringEscape(scalar));

function proseAt({ source, tokens, formulas, dialect }: Lexed, index: number, tokenKind: Prose["kind"]): Prose {
  // The lexer cuts text at each space.
  const isText = (at: number) => tokens.kind(at) === Kind.Text || tokens.kind(at) === Kind.Space;
  let [first, last] = [index, index];
  while (tokenKind === "text" && isText(first - 1)) first--;
  while (tokenKind === "text" && isText(last + 1)) last++;
  const [from, to] = [tokens.from(first), tokens.to(last)];
  const text = source.slice(from, to);
  const kind = formulas.has(index) ? "formula" : tokenKind;
  const inside = kind === "string" && text.startsWith("{") ? text.replace(QUOTED_STRING_ENDS, blanked) : text;
  const hasEscapes = kind === "comment" || (kind === "string" && isDoubleQuoted(text));
  const escapeOf = dialect.latin1 ? byteEscape : usualEscape;
  return {
    from,
    to,
    index: first,
    kind,
    text,
    words: inside.replace(ESCAPE_OR_DIRECTIVE, blanked),
    escape: hasEscapes ? escapeOf : null,
  };
}

/** Every file is scanned with this. Skipping plain characters is twice as fast as searching for unusual ones. */
const PLAIN_RUN = /[\t\n -~]*/y;
const ALSO_PLAIN = "\r\f\xa0";

function nextUnusual(source: string, from: number): number {
  let at = matchEnd(PLAIN_RUN, source, from);
  while (at < source.length && ALSO_PLAIN.includes(source.charAt(at))) at = matchEnd(PLAIN_RUN, source, at + 1);
  return at;
}

export function findProse(lexed: Lexed): Prose[] {
  const { source, tokens, literals, dialect } = lexed;
  const found: Prose[] = [];

  const flawed = new Set(lexed.flaws.flatMap((flaw) => ("area" in flaw && flaw.area === "active" ? flaw.from : [])));
  let nextLiteral = 0;
  for (let at = nextUnusual(source, 0); at < source.length; ) {
    while ((literals[nextLiteral]?.to ?? source.length) <= at) nextLiteral++;
    const literal = literals[nextLiteral];
    if (literal && literal.from <= at) {
      at = nextUnusual(source, literal.to);
      continue;
    }
    const index = tokens.indexAt(at);
    const kind = KINDS[tokens.scannedKind(index)];
    // Under `all`, text is whatever no rule has taken, and may as well be code.
    const prose = kind && (kind !== "text" || dialect.proposal.host) ? proseAt(lexed, index, kind) : null;
    // Text right after a command that lacks its `;` has an error already.
    if (prose && !flawed.has(prose.from)) found.push(prose);
    at = nextUnusual(source, prose?.to ?? tokens.to(index));
  }
  return found;
}

/** The pairs of characters that would mean something to a lexer if they became adjacent. */
const DELIMITERS = /^(?:\\.|\(\*|\*\)|\|\}|\{\||`[`#]|#`|'["']|"')$/s;

/** Whether the prose keeps its shape without a stretch of it: `*` and `)` must not meet inside a comment. */
export function canRemove({ text, kind }: Prose, from: number, to: number): boolean {
  const pair = text.charAt(from - 1) + text.charAt(to);
  if (kind === "string" && isDoubleQuoted(text)) return !pair.startsWith("\\");
  return !DELIMITERS.test(pair);
}

/** The fix that writes a stretch of the prose as escapes. Null if escapes cannot be used there. */
export function escapeFix(prose: Prose, from: number, to: number): Fix | null {
  if (!prose.escape || prose.text[from - 1] === "\\") return null;
  const insert = codePoints(prose.text.slice(from, to)).map(prose.escape).join("");
  return { ...spanIn(prose, from, to), insert, label: "Escape it" };
}

/** From offsets in the prose to a span of the source. */
export const spanIn = (prose: Prose, from: number, to: number): Span => ({
  from: prose.from + from,
  to: prose.from + to,
});
