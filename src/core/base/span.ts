// Places in the source.
import { firstIndex } from "./search.ts";

/** A stretch of the source, in UTF-16 indices. `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}

export const bySourceOrder = (a: Span, b: Span): number => a.from - b.from;

/** The index of the first span that ends at or after `offset`, in a list that is in order and has no overlaps. */
export const firstReaching = (spans: readonly Span[], offset: number): number =>
  firstIndex(spans.length, (index) => (spans[index] as Span).to >= offset);

/** Whether `spans`, which must be in order and without overlaps, has a span that overlaps the given one. */
export const overlapsAny = (spans: readonly Span[], { from, to }: Span): boolean =>
  (spans[firstReaching(spans, from + 1)]?.from ?? to) < to;

/** In source order, with overlapping spans joined. */
export function joinedSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { from, to } of spans.toSorted(bySourceOrder)) {
    const last = joined.at(-1);
    if (last && from < last.to) last.to = Math.max(last.to, to);
    else joined.push({ from, to });
  }
  return joined;
}
