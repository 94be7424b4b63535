import type { Span } from "./span.ts";

/** Replaces the span with `insert`. */
export interface Edit extends Span {
  insert: string;
}

/** In source order, with an insertion before a replacement that starts at the same place. */
export const byEditOrder = (a: Edit, b: Edit): number => a.from - b.from || a.to - b.to;

/** Throws if two edits overlap, since one of them would bring back text that the other has deleted. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const { from, to, insert } of edits.toSorted(byEditOrder)) {
    if (from < at) throw new RangeError(`The edit from ${from} to ${to} overlaps the one that ends at ${at}.`);
    result += source.slice(at, from) + insert;
    at = to;
  }
  return result + source.slice(at);
}

/**
 * Maps an offset in the edited text to the original text. An offset inside new text maps to the start of its edit. The
 * edits must be in order.
 */
export function offsetBefore(edits: readonly Edit[], offset: number): number {
  let shift = 0;
  for (const { from, to, insert } of edits) {
    if (offset < from + shift + insert.length) return Math.min(offset - shift, from);
    shift += insert.length - (to - from);
  }
  return offset - shift;
}

/** The lines, counted from 0, whose line break the edits delete. Each is joined to the next. The edits are in order. */
export function joinedLines(source: string, edits: readonly Edit[]): Set<number> {
  const breaksIn = (text: string) => text.split("\n").length - 1;
  const joined = new Set<number>();
  let [at, line] = [0, 0];
  for (const { from, to, insert } of edits) {
    line += breaksIn(source.slice(at, from));
    const breaks = breaksIn(source.slice(from, to));
    for (let index = breaksIn(insert); index < breaks; index++) joined.add(line + index);
    [at, line] = [to, line + breaks];
  }
  return joined;
}

/** The old lines, in one group for each new line. */
export function linesByResult<Line>(lines: readonly Line[], joined: ReadonlySet<number>): Line[][] {
  const groups: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    if (joined.has(index - 1)) groups.at(-1)?.push(line);
    else groups.push([line]);
  }
  return groups;
}
