// Writes a scalar in a notation. A spelling counts only if the lexer reads it back.

import { memoPer } from "../base/memo.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import {
  type Escape,
  type Host,
  isQuoted,
  type Proposal,
  type QuotedProposal,
  type WrappedNotation,
} from "../proposals/proposal.ts";
import { writtenUnder } from "../proposals/registry.ts";
import { isSafeUnescaped } from "../unicode/appearance.ts";
import { hex, isPrintableAscii, isScalar } from "../unicode/scalar.ts";
import { NAMED_ESCAPES } from "./escapes.ts";
import { lex } from "./lex.ts";
import { fencedValue } from "./satysfi/strings.ts";

/** `plain`: what is easiest to read. `escaped`: a number, or nothing. */
export type Style = "plain" | "escaped";

const USUAL_DIGITS = 4;

export function escapeText(scalar: number, { prefix, suffix, radix, minDigits, maxDigits }: Escape): string {
  const digits = Math.max(minDigits, radix === 16 ? Math.min(USUAL_DIGITS, maxDigits) : 1);
  return prefix + scalar.toString(radix).toUpperCase().padStart(digits, "0") + suffix;
}

function namedEscape(scalar: number, host: Host): string | null {
  for (const letter in NAMED_ESCAPES[host]) if (NAMED_ESCAPES[host][letter] === scalar) return `\\${letter}`;
  return null;
}

/** Today's OCaml `char`, for a value below 256. */
export function spellChar(byte: number): string {
  const isPlain = isPrintableAscii(byte) && !"'\\".includes(String.fromCharCode(byte));
  return `'${isPlain ? String.fromCharCode(byte) : (namedEscape(byte, "ocaml") ?? `\\x${hex(byte, 2)}`)}'`;
}

function quotedCandidates(
  scalar: number,
  { host, notation }: QuotedProposal,
  style: Style,
  prefersRaw: boolean,
): string[] {
  const { open, close, escape: numeric, scalarInEscape } = notation;
  const text = String.fromCodePoint(scalar);
  const raw = scalarInEscape && numeric ? numeric.prefix + text + numeric.suffix : text;
  const escaped = numeric && escapeText(scalar, numeric);
  const named = scalarInEscape ? null : namedEscape(scalar, host);
  const bodies = style === "escaped" ? [escaped] : [prefersRaw && isSafeUnescaped(scalar) && raw, named, escaped, raw];
  return bodies.flatMap((body) => (body ? [open + body + close] : []));
}

/** Candidates for a SATySFi string, from the plainest to one that keeps spaces and a last line feed. */
export function fencedCandidates(text: string): string[] {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 0);
  const fence = "`".repeat(longest + 1);
  const bodies = [text, ` ${text} `].map((body) => fence + body + fence);
  return [...bodies, ...[text, `${text}\n`].map((body) => `#${fence}${body}${fence}#`)];
}

/** Null for the few strings that no literal has, such as one that starts with a backtick and ends in a space. */
export const satysfiString = (text: string): string | null =>
  fencedCandidates(text).find((token) => !/^#?`+#?$/.test(token) && fencedValue(token) === text) ?? null;

const wrappedCandidates = (scalar: number, { open, close }: WrappedNotation): string[] =>
  fencedCandidates(String.fromCodePoint(scalar)).map((string) => open + string + close);

export function readsBack(text: string, scalar: number, dialect: Dialect): boolean {
  const { literals, flaws } = lex(text, dialect);
  const [literal] = literals;
  return flaws.length === 0 && literal?.scalar === scalar && literal.from === 0 && literal.to === text.length;
}

function findSpelling(scalar: number, dialect: Dialect, style: Style): string | null {
  const { proposal } = dialect;
  const { notation, conversion } = proposal;
  if (!notation) return conversion ? `${conversion} 0x${hex(scalar)}` : null;
  if (notation.form === "wrapped" && style === "escaped") return null;
  const candidates = isQuoted(proposal)
    ? quotedCandidates(scalar, proposal, style, allows(dialect, "unescaped"))
    : wrappedCandidates(scalar, notation as WrappedNotation);
  return candidates.find((text) => readsBack(text, scalar, dialect)) ?? null;
}

const spellings = memoPer<Proposal, string | null>(1000);

export function spellIn(scalar: number, dialect: Dialect, style: Style = "plain"): string | null {
  if (!isScalar(scalar)) return null;
  const proposal = writtenUnder(dialect.proposal);
  const level = allows(dialect, "unescaped") ? 3 : 1;
  return spellings(proposal).get(`${scalar} ${level} ${style}`, () =>
    findSpelling(scalar, { proposal, level, latin1: false }, style),
  );
}
