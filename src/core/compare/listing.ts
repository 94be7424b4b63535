// A program as a listing: highlighted, with some places marked, and the long stretches between them folded.

import { Lines } from "../base/lines.ts";
import { firstReaching, joinedSpans, type Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { KIND_NAMES, Kind } from "../lexer/tokens.ts";

const CONTEXT_LINES = 2;
const SHORTEST_FOLD = 4;
/** A program of at most this many lines is shown whole. */
const SHORT_PROGRAM = 16;
/** A listing has at most this many visible lines, and at most this many lines inside folds. */
const MOST_LINES = 200;
const LONGEST_LINE = 500;

/**
 * From the most to the least prominent. `cannot` marks what the notation cannot express, `detour` what it needs more
 * code for, `kept` a number that stays a number, and `differs` any other place where the versions differ.
 */
export const MARK_KINDS = ["cannot", "error", "warning", "detour", "hint", "kept", "differs"] as const;

export type MarkKind = (typeof MARK_KINDS)[number];

export interface Mark extends Span {
  kind: MarkKind;
  note?: string;
  /** Whether the note may be the program's own words, as the message of an exception is. */
  isQuoted?: boolean;
}

/** A literal is one part, however many tokens it has. */
export interface Part {
  text: string;
  kind: string;
  mark: MarkKind | null;
}

export interface Line {
  number: number;
  parts: Part[];
  notes: { kind: MarkKind; text: string }[];
}

/** A fold that is too long to be opened has no `lines`. */
export interface Stretch {
  isFolded: boolean;
  first: number;
  count: number;
  lines: Line[];
}

export function lineOf({ tokens, source, literals }: Lexed, marks: readonly Mark[], span: Span, number: number): Line {
  const line: Line = { number, parts: [], notes: [] };
  const own = marks.filter(({ from, to }) => from <= span.to && to >= span.from);
  for (const { from, kind, note } of own)
    if (note && from >= span.from && !line.notes.some(({ text }) => text === note))
      line.notes.push({ kind, text: note });
  const end = Math.min(span.to, span.from + LONGEST_LINE);
  for (let from = span.from; from < end; ) {
    const index = tokens.indexAt(from);
    const literal = literals[firstReaching(literals, from + 1)];
    const isLiteral = literal !== undefined && literal.from <= from;
    const to = Math.min(isLiteral ? literal.to : tokens.to(index), end);
    const isIndentation = from === span.from && tokens.kind(index) === Kind.Space;
    const over = isIndentation ? [] : own.filter((mark) => mark.from < to && from < mark.to);
    line.parts.push({
      text: source.slice(from, to),
      kind: KIND_NAMES[isLiteral ? Kind.Literal : (tokens.kind(index) ?? Kind.Space)] as string,
      mark: MARK_KINDS.find((kind) => over.some((mark) => mark.kind === kind)) ?? null,
    });
    from = to;
  }
  if (end < span.to) line.parts.push({ text: "…", kind: "comment", mark: null });
  return line;
}

/** `marks` are in source order. */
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
      isFolded,
      first: first + 1,
      count,
      lines: listed.map((span, offset) => lineOf(lexed, marks, span, first + offset + 1)),
    });
    first += count;
  }
  return stretches;
}
