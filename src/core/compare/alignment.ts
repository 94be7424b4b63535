// The versions of a program, lined up: the program once, and what each version writes where they differ. The page
// draws this, and a post is written from it.

import { type Edit, mapOffset, type Placed, placed } from "../base/edit.ts";
import { groupedBy } from "../base/groups.ts";
import { Lines } from "../base/lines.ts";
import { bySourceOrder, joinedSpans, type Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { lineOf, listingOf, type Mark, type MarkKind, type Part, type Stretch } from "./listing.ts";

const MOST_PLACES = 100;
const MOST_NOTES = 30;

/** One version of the program. The marks' offsets are in its own text. */
export interface Written {
  ids: string[];
  edits: Edit[];
  lexed: Lexed;
  marks: Mark[];
}

/** What one version has at a place. */
export interface Spelling {
  lines: Part[][];
  /** The same without what all the versions have at its two ends. */
  fragment: Part[];
}

/** Some whole lines of the program that not every version writes alike. */
export interface Place {
  first: number;
  last: number;
  original: Part[][];
  /** One for each of the alignment's `columns`. */
  spellings: Spelling[];
}

/** Each note stands once, with the program's lines and the proposals that it is about. */
export interface Note {
  kind: MarkKind;
  text: string;
  isQuoted: boolean;
  lines: [number, ...number[]];
  /** The code that it is first about. */
  excerpt: string;
  ids: string[];
}

export interface Alignment {
  program: Stretch[];
  /** The ids of each version that differs from the program. */
  columns: string[][];
  places: Place[];
  /** How many further places there are. */
  unlisted: number;
  notes: Note[];
}

export const isGrave = ({ kind }: Pick<Note, "kind">): boolean => kind === "error" || kind === "cannot";

export const textOf = (parts: readonly Part[]): string => parts.map(({ text }) => text).join("");

function linesIn(lexed: Lexed, marks: readonly Mark[], { from, to }: Span): Part[][] {
  let start = from;
  return lexed.source
    .slice(from, to)
    .split("\n")
    .map(({ length }) => {
      const { parts } = lineOf(lexed, marks, { from: start, to: start + length }, 0);
      start += length + 1;
      return parts;
    });
}

const SPACE: Part = { text: " ", kind: "space", mark: null };

const isSpace = (part: Part | undefined) => part?.kind === "space";

/** On one line, with single spaces. */
function flattened(lines: readonly Part[][]): Part[] {
  const parts = lines
    .flatMap((line) => [...line, SPACE])
    .map((part) => (isSpace(part) ? { ...part, text: " " } : part));
  return parts.filter((part, index) => !isSpace(part) || !isSpace(parts[index - 1]));
}

const DEPTHS = new Map(Object.entries({ "(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1 }));

/** Whether a bracket lacks its partner, when the parts are read from the given end. */
function leavesOpen(parts: readonly Part[], direction: 1 | -1): boolean {
  let depth = 0;
  for (const { text } of direction === 1 ? parts : parts.toReversed())
    depth = Math.max(depth + direction * (DEPTHS.get(text) ?? 0), 0);
  return depth > 0;
}

/**
 * Cuts off the parts that all have at their start and at their end. Something is left of each, and a bracket keeps its
 * partner: `Some (Uchar.to_int c)` does not end at `to_int`.
 */
function fragmentsOf(all: readonly Part[][]): Part[][] {
  const cut = (head: number, tail: number) => all.map((parts) => parts.slice(head, parts.length - tail));
  const isShared = (index: number) => all.every((parts) => parts.at(index)?.text === all[0]?.at(index)?.text);
  const isLeft = (rests: Part[][]) => rests.every((parts) => parts.some((part) => !isSpace(part)));
  let [head, tail] = [0, 0];
  while (isShared(head) && isLeft(cut(head + 1, tail))) head++;
  while (isShared(-tail - 1) && isLeft(cut(head, tail + 1))) tail++;
  while (head > 0 && cut(head, tail).some((parts) => leavesOpen(parts, -1))) head--;
  while (tail > 0 && cut(head, tail).some((parts) => leavesOpen(parts, 1))) tail--;
  return cut(head, tail).map((parts) =>
    parts.filter((part, index) => !isSpace(part) || (index > 0 && index < parts.length - 1)),
  );
}

type Moved = Written & { moved: Placed[] };

function placeAt(original: Lexed, lines: Lines, span: Span, versions: readonly Moved[]): Place {
  const own = linesIn(original, [], span);
  // The line break in front of the place is in no edit, unlike the first character after it.
  const startIn = (moved: Placed[]) => (span.from === 0 ? 0 : mapOffset(moved, span.from - 1, "after") + 1);
  const written = versions.map(({ lexed, marks, moved }) =>
    linesIn(lexed, marks, { from: startIn(moved), to: mapOffset(moved, span.to, "after") }),
  );
  const fragments = fragmentsOf([...written, own].map(flattened));
  return {
    first: lines.positionAt(span.from).line,
    last: lines.positionAt(span.to).line,
    original: own,
    spellings: written.map((each, index) => ({ lines: each, fragment: fragments[index] as Part[] })),
  };
}

function notesOf(lines: Lines, versions: readonly Moved[]): (Note & Span)[] {
  const all = versions.flatMap(({ ids, lexed, marks, moved }) =>
    marks.flatMap(({ kind, note, isQuoted = false, from, to }) => {
      const at = mapOffset(moved, from, "before");
      const excerpt = lexed.source.slice(from, to).split("\n", 1)[0] ?? "";
      return note
        ? { kind, text: note, isQuoted, excerpt, ids, from: at, to: Math.max(mapOffset(moved, to, "before"), at + 1) }
        : [];
    }),
  );
  const groups = [...groupedBy(all.sort(bySourceOrder), ({ text }) => text).values()];
  return groups
    .sort(([a], [b]) => Number(isGrave(b)) - Number(isGrave(a)))
    .slice(0, MOST_NOTES)
    .map((alike) => ({
      ...alike[0],
      lines: [...new Set(alike.map(({ from }) => lines.positionAt(from).line))] as Note["lines"],
      ids: [...new Set(alike.flatMap(({ ids }) => ids))],
    }));
}

export function align(original: Lexed, all: readonly Written[]): Alignment {
  const lines = new Lines(original.source);
  const versions = all.map((version) => ({ ...version, moved: placed(version.edits) }));
  const differing = versions.filter(({ edits }) => edits.length > 0);
  const edits = differing.flatMap((version) => version.edits);
  const spans = joinedSpans(edits.map(({ from, to }) => ({ from: lines.spanAt(from).from, to: lines.spanAt(to).to })));
  const notes = notesOf(lines, versions);
  // Marks keep their lines from being folded, so an insertion marks the character after it.
  const changed = joinedSpans(edits.map(({ from, to }) => ({ from, to: Math.max(to, from + 1) })));
  const marks: Mark[] = [
    ...changed.map((span): Mark => ({ ...span, kind: "differs" })),
    ...notes.map(({ from, to, kind }) => ({ from, to, kind })),
  ];
  return {
    program: listingOf(original, marks.sort(bySourceOrder)),
    columns: differing.map(({ ids }) => ids),
    places: spans.slice(0, MOST_PLACES).map((span) => placeAt(original, lines, span, differing)),
    unlisted: Math.max(spans.length - MOST_PLACES, 0),
    notes,
  };
}
