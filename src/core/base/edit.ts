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
