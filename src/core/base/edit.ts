import { firstIndex } from "./search.ts";
import { bySourceOrder, type Span } from "./span.ts";

/** Replaces the span with `insert`. */
export interface Edit extends Span {
  insert: string;
}

/** In source order, with an insertion before a replacement that starts at the same place. */
export const byEditOrder = (a: Edit, b: Edit): number => a.from - b.from || a.to - b.to;

/** The edited text, or its `part` that holds the edits. Two edits that overlap throw, since one would undo the other. */
export function applyEdits(
  source: string,
  edits: readonly Edit[],
  part: Span = { from: 0, to: source.length },
): string {
  let result = "";
  let at = part.from;
  for (const { from, to, insert } of edits.toSorted(byEditOrder)) {
    if (from < at) throw new RangeError(`The edit from ${from} to ${to} overlaps the one that ends at ${at}.`);
    result += source.slice(at, from) + insert;
    at = to;
  }
  return result + source.slice(at, part.to);
}

/** An edit, and where its text stands once all the edits have been made. */
export type Placed<Each extends Edit = Edit> = Each & { after: Span };

/** The edits must be in order. */
export function placed<Each extends Edit>(edits: readonly Each[]): Placed<Each>[] {
  let shift = 0;
  return edits.map((edit) => {
    const after = { from: edit.from + shift, to: edit.from + shift + edit.insert.length };
    shift = after.to - edit.to;
    return { ...edit, after };
  });
}

/** Maps an offset to the text `before` or `after` the edits, from the other. One inside an edit maps to its start. */
export function mapOffset(edits: readonly Placed[], offset: number, into: "before" | "after"): number {
  const sidesOf = (edit: Placed): [Span, Span] => (into === "after" ? [edit, edit.after] : [edit.after, edit]);
  const last = edits[firstIndex(edits.length, (index) => sidesOf(edits[index] as Placed)[0].from > offset) - 1];
  if (!last) return offset;
  const [known, wanted] = sidesOf(last);
  return offset < known.to ? wanted.from : wanted.to + offset - known.to;
}

/** The text before the edits that a span of the edited text comes from. An edit that it touches counts whole. */
export function spanBefore(edits: readonly Placed[], { from, to }: Span): Span {
  const last = edits[firstIndex(edits.length, (index) => (edits[index] as Placed).after.from >= to) - 1];
  const start = mapOffset(edits, from, "before");
  const end = last ? last.to + Math.max(to - last.after.to, 0) : to;
  return { from: start, to: Math.max(start, end) };
}

/** The edits of `source` that do what `first` and then `second` do. Edits that touch become one. */
export function composed(source: string, first: readonly Edit[], second: readonly Edit[]): Edit[] {
  const middle = applyEdits(source, first);
  const steps = [
    ...placed(first).map(({ from, to, insert, after }) => ({ ...after, grown: insert.length - (to - from), own: [] })),
    ...second.map((edit) => ({ ...edit, grown: 0, own: [edit] })),
  ].sort(bySourceOrder);
  const groups: (Span & { grown: number; own: Edit[] })[] = [];
  for (const { from, to, grown, own } of steps) {
    const last = groups.at(-1);
    if (!last || last.to < from) groups.push({ from, to, grown, own });
    else Object.assign(last, { to: Math.max(last.to, to), grown: last.grown + grown, own: last.own.concat(own) });
  }
  let shift = 0;
  return groups.flatMap(({ from, to, grown, own }) => {
    const edit = { from: from - shift, to: to - shift - grown, insert: applyEdits(middle, own, { from, to }) };
    shift += grown;
    return edit.insert === source.slice(edit.from, edit.to) ? [] : edit;
  });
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
