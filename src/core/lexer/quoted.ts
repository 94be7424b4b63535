// Reads a literal in a quoted notation. Each host decides whether the notation gets to keep what is read here.

import { LIMITS } from "../base/limits.ts";
import type { QuotedProposal } from "../proposals/proposal.ts";
import { quotedProposalsOf } from "../proposals/registry.ts";
import { firstCluster, isOneCluster } from "../unicode/clusters.ts";
import { codePointAt, isPrintableAscii, isScalar, soleCodePoint, utf16Length } from "../unicode/scalar.ts";
import { Char, type CharSet, isLineBreak, matchEnd } from "./characters.ts";
import { pieceAt, rawPieceAt } from "./escapes.ts";
import { type Literal, type LiteralCode, type Piece, rejected } from "./lexed.ts";
import { continuesName } from "./name-characters.ts";

export function contentOf(pieces: readonly Piece[]): string {
  let content = "";
  for (const { value, rest = "" } of pieces) content += String.fromCodePoint(value) + rest;
  return content;
}

/** For a literal with thousands of combining marks: one piece that takes in all that follows beyond ASCII, up to a delimiter. */
function withRest(source: string, piece: Piece, delimiters: readonly number[]): Piece {
  let { to } = piece;
  for (
    let code = codePointAt(source, to);
    code >= 0x80 && isScalar(code) && !delimiters.includes(code);
    code = codePointAt(source, to)
  ) {
    to += utf16Length(code);
  }
  return { ...piece, to, rest: source.slice(piece.to, to) };
}

export function rawPieces(source: string, from: number, to: number): Piece[] {
  const pieces: Piece[] = [];
  for (let at = from; at < to; at = pieces[pieces.length - 1]?.to ?? to) {
    const piece = rawPieceAt(source, at);
    pieces.push(pieces.length < LIMITS.quotedLength ? piece : { ...piece, to, rest: source.slice(piece.to, to) });
  }
  return pieces;
}

function rejectionOf(pieces: readonly Piece[]): LiteralCode | null {
  let isAllScalars = true;
  for (const { value, written } of pieces) {
    if (written === "malformed") return "bad-escape";
    isAllScalars &&= isScalar(value);
  }
  if (!isAllScalars) return "not-a-scalar";
  const [first, second] = pieces;
  if (!first || !second) return first ? null : "empty-literal";
  const splitsAtOnce = isPrintableAscii(first.value) && isPrintableAscii(second.value);
  return !splitsAtOnce && isOneCluster(contentOf(pieces)) ? "grapheme-cluster" : "multiple-scalars";
}

/** A literal is accepted if its content is exactly one scalar. */
export function literalOf(
  from: number,
  to: number,
  form: Literal["form"],
  proposal: Literal["proposal"],
  pieces: Piece[],
): Literal {
  const rejection = rejectionOf(pieces);
  return { from, to, scalar: rejection ? null : (pieces[0] as Piece).value, rejection, form, proposal, pieces };
}

/** `'\u{😎}'`: characters in place of digits. Several ASCII characters are a malformed number instead. */
function readScalarInEscape(source: string, from: number, proposal: QuotedProposal): Literal | null {
  const { open, close, escape: numeric } = proposal.notation;
  if (!numeric || !source.startsWith(numeric.prefix, from + open.length)) return null;
  const start = from + open.length + numeric.prefix.length;
  const ending = numeric.suffix + close;
  const length = source.slice(start, start + LIMITS.quotedLength).indexOf(ending);
  const content = source.slice(start, start + Math.max(length, 0));
  // One character is text unless it is a digit. Several are text if one is beyond ASCII, as in a flag.
  const isText = soleCodePoint(content) === null ? /^[^']*[^\0-~][^']*$/.test(content) : !/[\da-f]/i.test(content);
  if (!isText || /[\r\n]/.test(content)) return null;
  return literalOf(
    from,
    start + length + ending.length,
    "notation",
    proposal,
    rawPieces(source, start, start + length),
  );
}

/** The pieces up to the first unescaped character that starts the closing delimiter, if the line has one nearby. */
function readContent(source: string, start: number, proposal: QuotedProposal): Piece[] | null {
  const { open, close } = proposal.notation;
  const stop = codePointAt(close, 0);
  const opener = codePointAt(open, 0);
  let pieces: Piece[] = [];
  // Only ASCII and openers use up the budget: a cluster may be any length, but `‹‹‹…` must not take quadratic time.
  for (let at = start, budget = LIMITS.quotedLength; at < source.length && budget > 0; ) {
    const code = codePointAt(source, at);
    if (code === stop) return pieces;
    // SATySFi's proposed lexer takes any one character between quotes. OCaml's `char` has a rule of its own for this.
    const isLoneLineBreak = proposal.host === "satysfi" && at === start && source.startsWith(close, at + 1);
    if (isLineBreak(code) && !isLoneLineBreak) break;
    const read = pieceAt(source, at, proposal);
    const piece =
      pieces.length > LIMITS.quotedLength && read.written === "raw" ? withRest(source, read, [stop, opener]) : read;
    if (code < 0x80 || code === opener) budget--;
    // Pushing onto an empty array reserves room for many pieces, and nearly every literal has one or two.
    if (at === start) pieces = [piece];
    else if (pieces.length === 1) pieces = [pieces[0] as Piece, piece];
    else pieces.push(piece);
    at = piece.to;
  }
  return null;
}

const DOUBLED = quotedProposalsOf(null).find(({ notation }) => notation.open === "''") as QuotedProposal;
const IN_DOUBLED_QUOTES = /''(?: |\S{1,200}?)''/y;

/** Unless doubled quotes are the chosen notation, `'' and y = ''` is two empty literals and not one long one. */
const isDoubledAt = (source: string, at: number) => matchEnd(IN_DOUBLED_QUOTES, source, at) > at;

/** `'''` and `''😎''` are one mistake each, though they start with an empty literal. */
function widenEmpty(source: string, empty: Literal, proposal: QuotedProposal): Literal {
  const { from, to } = empty;
  if (source.slice(from, to) !== "''") return empty;
  if (source[to] === "'")
    return {
      from,
      to: to + 1,
      scalar: null,
      rejection: "empty-literal",
      form: "notation",
      proposal,
      pieces: [rawPieceAt(source, from + 1)],
    };
  const doubled = isDoubledAt(source, from) ? readQuoted(source, from, DOUBLED) : null;
  if (!doubled) return empty;
  return doubled.rejection ? doubled : rejected(doubled, "other-notation");
}

/** Null if the delimiters are not both there. */
export function readQuoted(source: string, from: number, proposal: QuotedProposal): Literal | null {
  const { open, close, unescaped, scalarInEscape } = proposal.notation;
  if (!source.startsWith(open, from)) return null;
  const inEscape = scalarInEscape && readScalarInEscape(source, from, proposal);
  if (inEscape) return inEscape;

  const start = from + open.length;
  // In `'\'` the backslash was meant as the content, though it escapes the quote.
  const escapesClose =
    source[start] === "\\" && source.startsWith(close, start + 1) && source[start + 1 + close.length] !== close[0];
  const pieces: Piece[] | null = escapesClose
    ? [{ from: start, to: start + 1, value: Char.Backslash, written: "malformed" }]
    : readContent(source, start, proposal);
  const end = pieces?.[pieces.length - 1]?.to ?? start;
  if (!pieces || !source.startsWith(close, end)) return null;
  const to = end + close.length;
  // The `u` of `'a'up` starts a name, and is no suffix.
  if (continuesName(source, to) && /\w$/.test(close)) return null;

  const literal = literalOf(from, to, "notation", proposal, pieces);
  if (pieces.length === 0) return widenEmpty(source, literal, proposal);
  const isRaw = literal.rejection === null && pieces[0]?.written === "raw";
  return isRaw && !unescaped ? rejected(literal, "illegal-character") : literal;
}

/** An opening delimiter and one escape or cluster, with no closing delimiter. */
export function readUnclosed(source: string, from: number, proposal: QuotedProposal): Literal {
  const start = from + proposal.notation.open.length;
  const first = start < source.length && !/\s/.test(source.charAt(start)) ? pieceAt(source, start, proposal) : null;
  let pieces = first ? [first] : [];
  if (first?.written === "raw") pieces = rawPieces(source, start, start + firstCluster(source.slice(start)).length);
  const literal = literalOf(from, pieces.at(-1)?.to ?? start, "notation", proposal, pieces);
  return rejected(literal, "unterminated");
}

/** What makes a reading likely, the weightiest first. */
function meritsOf(source: string, { from, to, rejection, proposal: { notation } }: Literal): number[] {
  const escapeStart = notation?.form === "quoted" && notation.escape ? notation.open + notation.escape.prefix : "";
  const isAccepted = rejection === null;
  const hasGoodEscapes = rejection !== "bad-escape";
  // `'\u<zz>'` is an attempt at the notation whose escape starts with `\u<`.
  const ownEscapeLength = !isAccepted && source.startsWith(escapeStart, from) ? escapeStart.length : 0;
  return [Number(isAccepted), to - from, Number(hasGoodEscapes), ownEscapeLength];
}

function isLikelier(source: string, reading: Literal, other: Literal): boolean {
  const otherMerits = meritsOf(source, other);
  const lead = meritsOf(source, reading).map((merit, index) => merit - (otherMerits[index] ?? 0));
  return (lead.find((difference) => difference !== 0) ?? 0) > 0;
}

/** The likeliest of several readings of one place. Of equals, the first. */
export function likeliest(source: string, readings: readonly (Literal | null)[]): Literal | null {
  let best: Literal | null = null;
  for (const reading of readings) {
    if (reading && (!best || isLikelier(source, reading, best))) best = reading;
  }
  return best;
}

/** The proposals that are worth trying at `at`. Several read `'λ'` alike, so only an escape of theirs adds another. */
export function worthTrying(source: string, at: number, proposals: readonly QuotedProposal[]): QuotedProposal[] {
  const found: QuotedProposal[] = [];
  for (const proposal of proposals) {
    const { open, close, escape: numeric } = proposal.notation;
    if (!source.startsWith(open, at) || (proposal === DOUBLED && !isDoubledAt(source, at))) continue;
    const hasTwin = found.some(
      ({ host, notation }) => host === proposal.host && notation.open === open && notation.close === close,
    );
    if (!hasTwin || (numeric && source.startsWith(numeric.prefix, at + open.length))) found.push(proposal);
  }
  return found;
}

/** The ASCII characters with which a literal of these proposals can start. */
export function firstCharacters(proposals: readonly QuotedProposal[]): CharSet {
  const set = new Uint8Array(128);
  for (const { notation } of proposals) set[notation.open.charCodeAt(0)] = 1;
  return set;
}
