// A program as a listing: highlighted, with some places marked, and the long stretches between them folded.

import { Lines } from "../base/lines.ts";
import { firstReaching, joinedSpans, type Span } from "../base/span.ts";
import { counted } from "../base/wording.ts";
import { type Lexed, literalAt } from "../lexer/lexed.ts";
import { KIND_NAMES, Kind } from "../lexer/tokens.ts";
import { scalarsIn, startOf } from "../unicode/scalar.ts";

const CONTEXT_LINES = 2;
const SHORTEST_FOLD = 4;
/** A program of at most this many lines is shown whole. */
const SHORT_PROGRAM = 16;
/** A listing has at most this many visible lines, and at most this many lines inside folds. */
const MOST_LINES = 200;
const LONGEST_LINE = 500;

/** From the most to the least prominent. */
export const MARK_KINDS = ["error", "warning", "cost", "remark", "differs"] as const;

export type MarkKind = (typeof MARK_KINDS)[number];

/** What a notation needs where a plain literal does not do. */
export type Cost = "annotation" | "escape" | "conversion" | "number";

export interface Mark extends Span {
  kind: MarkKind;
  cost?: Cost;
  /** Set where we wrote no literal, though the notation may have one. */
  isLeft?: true;
  /** With `isQuoted`, the text may be the program's own words, as the message of an exception is. */
  note?: { label: string; text: string; isQuoted?: boolean };
}

/** A literal is one part, however many tokens it has. */
export interface Part {
  text: string;
  kind: string;
  mark: MarkKind | null;
  /** The value of a literal that is no call. */
  scalar?: number | null;
}

export interface Line {
  number: number;
  parts: Part[];
}

/** A stretch with a `fold` is hidden under those words. One that is too long to be opened has no `lines`. */
export interface Stretch {
  fold: string | null;
  first: number;
  lines: Line[];
}

export function partsIn(lexed: Lexed, marks: readonly Mark[], span: Span): Part[] {
  const { tokens, source } = lexed;
  const own = marks.filter(({ from, to }) => from <= span.to && to >= span.from);
  const parts: Part[] = [];
  for (let from = span.from; from < span.to; ) {
    const index = tokens.indexAt(from);
    const literal = literalAt(lexed, from);
    const to = Math.min(literal?.to ?? tokens.to(index), span.to);
    const isLayout = tokens.kind(index) === Kind.Space && (from === span.from || tokens.text(index).includes("\n"));
    const over = isLayout ? [] : own.filter((mark) => mark.from < to && from < mark.to);
    parts.push({
      text: source.slice(from, to),
      kind: KIND_NAMES[literal ? Kind.Literal : (tokens.kind(index) ?? Kind.Space)] as string,
      mark: MARK_KINDS.find((kind) => over.some((mark) => mark.kind === kind)) ?? null,
      ...(literal && literal.form !== "call" && { scalar: literal.scalar }),
    });
    from = to;
  }
  return parts;
}

export const textOf = (parts: readonly Part[]): string => parts.map(({ text }) => text).join("");

/** A long line is cut, though not inside a literal. */
function lineOf(lexed: Lexed, marks: readonly Mark[], { from, to }: Span, number: number): Line {
  if (to - from <= LONGEST_LINE) return { number, parts: partsIn(lexed, marks, { from, to }) };
  const limit = from + startOf(lexed.source.slice(from, to), LONGEST_LINE).length;
  const end = Math.max(literalAt(lexed, limit)?.from ?? limit, from);
  const text = ` … and ${counted(scalarsIn(lexed.source.slice(end, to)), "more character")}`;
  return { number, parts: [...partsIn(lexed, marks, { from, to: end }), { text, kind: "comment", mark: null }] };
}

export function listingOf(lexed: Lexed, marks: readonly Mark[]): Stretch[] {
  const lines = new Lines(lexed.source);
  const spans: Span[] = [];
  for (let at = 0; at < lexed.source.length; at = lines.spanAt(at).to + 1) spans.push(lines.spanAt(at));

  const marked = joinedSpans(marks);
  const isNearMark = (index: number) => {
    const from = spans[index - CONTEXT_LINES]?.from ?? 0;
    const to = spans[index + CONTEXT_LINES]?.to ?? lexed.source.length;
    return (marked[firstReaching(marked, from + 1)]?.from ?? Number.POSITIVE_INFINITY) <= to;
  };
  // If nothing is marked, the first lines are shown.
  const isShown = spans.map(
    (_, index) => spans.length <= SHORT_PROGRAM || isNearMark(index) || (marks.length === 0 && index < SHORT_PROGRAM),
  );

  const stretches: Stretch[] = [];
  const room = { shown: MOST_LINES, folded: MOST_LINES };
  for (let first = 0; first < spans.length; ) {
    const change = isShown.indexOf(!isShown[first], first);
    let count = (change < 0 ? spans.length : change) - first;
    const isFolded = room.shown <= 0 || (!isShown[first] && count >= SHORTEST_FOLD);
    if (room.shown <= 0) count = spans.length - first;
    else if (!isFolded) count = Math.min(count, room.shown);
    const hasLines = !isFolded || count <= room.folded;
    if (hasLines) room[isFolded ? "folded" : "shown"] -= count;
    const listed = hasLines ? spans.slice(first, first + count) : [];
    stretches.push({
      fold: isFolded ? counted(count, "more line") : null,
      first: first + 1,
      lines: listed.map((span, offset) => lineOf(lexed, marks, span, first + offset + 1)),
    });
    first += count;
  }
  return stretches;
}

/** The numbers of the lines that are not folded. */
export const shownLinesOf = (listing: readonly Stretch[]): Set<number> =>
  new Set(listing.flatMap(({ fold, lines }) => (fold ? [] : lines.map(({ number }) => number))));
