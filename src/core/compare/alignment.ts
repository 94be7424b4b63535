// Lines the versions of a program up: the passages that some version changes, and what each one writes there.

import { applyEdits, mapOffset, type Placed, placed } from "../base/edit.ts";
import { Lines } from "../base/lines.ts";
import { firstReaching, joinedSpans, type Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { Kind } from "../lexer/tokens.ts";
import { type Part, partsIn, textOf } from "./listing.ts";
import type { Version } from "./versions.ts";

const MOST_PASSAGES = 100;
const LONGEST_PASSAGE = 2000;

/** What one version writes in place of some lines. A line feed inside a literal or a string does not end a line here. */
export interface Change {
  version: Version;
  /** Both lack the lines at the passage's ends that stay as they are. `after` is empty if lines are only removed. */
  before: Part[][];
  after: Part[][];
  /** The whole passage, as this version has it. */
  parts: Part[];
  /** The lines of the program that it removes, without their indentation. */
  dropped: string[];
}

/** Some whole lines of the program that not every version writes alike. */
export interface Passage {
  first: number;
  last: number;
  parts: Part[];
  changes: Change[];
}

export interface Alignment {
  /** The passages that are shown. */
  passages: Passage[];
  /** How many lines of the program some version changes, and how many of those are in no passage that is shown. */
  changedLines: number;
  unlistedLines: number;
}

/** Widens a span to whole lines, and further where a line ends inside a literal or a string. */
function wholeLines({ tokens, source }: Lexed, lines: Lines, span: Span): Span {
  const isQuoted = (at: number) =>
    at < source.length && [Kind.Literal, Kind.String].some((kind) => kind === tokens.kind(tokens.indexAt(at)));
  let [from, to] = [lines.spanAt(span.from).from, lines.spanAt(span.to).to];
  while (from > 0 && isQuoted(from - 1)) from = lines.spanAt(tokens.from(tokens.indexAt(from - 1))).from;
  while (isQuoted(to)) to = lines.spanAt(tokens.to(tokens.indexAt(to))).to;
  return { from, to };
}

function linesOf(parts: readonly Part[]): Part[][] {
  const lines: Part[][] = [[]];
  for (const part of parts) {
    const pieces = part.kind === "literal" || part.kind === "string" ? [part.text] : part.text.split("\n");
    for (const [index, text] of pieces.entries()) {
      if (index > 0) lines.push([]);
      if (text !== "") lines.at(-1)?.push({ ...part, text });
    }
  }
  return lines;
}

function trimmed(own: readonly Part[], parts: readonly Part[]): Pick<Change, "before" | "after"> {
  const [before, after] = [linesOf(own), linesOf(parts)];
  const isShared = (index: number) =>
    before.length > 0 && after.length > 0 && textOf(before.at(index) ?? []) === textOf(after.at(index) ?? []);
  while (isShared(0)) for (const lines of [before, after]) lines.shift();
  while (isShared(-1)) for (const lines of [before, after]) lines.pop();
  return { before, after };
}

function linesDroppedBy(source: string, lines: Lines, { from, to, insert }: Placed): string[] {
  const removed = source
    .slice(from, to)
    .split("\n")
    .map((line) => line.trim());
  const touched = source.slice(lines.spanAt(from).from, lines.spanAt(to).to).split("\n");
  const whole = removed.filter((line, index) => line !== "" && line === touched[index]?.trim());
  // An edit that also writes something puts that in the place of its last line.
  return insert.trim() === "" ? whole : whole.slice(0, Math.max(removed.length - insert.split("\n").length, 0));
}

/** The edits that lie in the passage. */
function editsIn(edits: readonly Placed[], { from, to }: Span): Placed[] {
  return edits.slice(firstReaching(edits, from), firstReaching(edits, to + 1));
}

/** An edit that removes a line ends on the next one, so it is the text that tells which lines have changed. */
function changedLinesIn(source: string, span: Span, editsOfEach: readonly Placed[][]): number {
  const written = editsOfEach.map((edits) => new Set(applyEdits(source, edits, span).split("\n")));
  const own = source.slice(span.from, span.to).split("\n");
  return own.filter((line) => written.some((lines) => !lines.has(line))).length;
}

/** `isShown` says whether the program's listing shows the line with this number. */
export function align(program: Lexed, versions: readonly Version[], isShown: (line: number) => boolean): Alignment {
  const { source } = program;
  const lines = new Lines(source);
  const moved = versions.map(({ edits }) => placed(edits));
  const alignment: Alignment = { passages: [], changedLines: 0, unlistedLines: 0 };
  for (const span of joinedSpans(moved.flat().map((edit) => wholeLines(program, lines, edit)))) {
    const editsOfEach = moved.map((edits) => editsIn(edits, span));
    const count = changedLinesIn(source, span, editsOfEach);
    const [first, last] = [lines.positionAt(span.from).line, lines.positionAt(span.to).line];
    alignment.changedLines += count;
    if (alignment.passages.length === MOST_PASSAGES || span.to - span.from > LONGEST_PASSAGE || !isShown(first)) {
      alignment.unlistedLines += count;
      continue;
    }
    const parts = partsIn(program, [], span);
    const changes = versions.flatMap((version, index) => {
      const edits = editsOfEach[index] ?? [];
      const [head] = edits;
      if (!head) return [];
      const written = { from: head.after.from - (head.from - span.from), to: mapOffset(edits, span.to, "after") };
      const own = partsIn(version.lexed, version.marks, written);
      return {
        version,
        ...trimmed(parts, own),
        parts: own,
        dropped: edits.flatMap((edit) => linesDroppedBy(source, lines, edit)),
      };
    });
    alignment.passages.push({ first, last, parts, changes });
  }
  return alignment;
}
