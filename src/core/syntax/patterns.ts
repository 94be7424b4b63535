// How both hosts join patterns: with `::`, `,`, `|` and `as`, from the tightest to the loosest.

import { fail } from "../base/attempt.ts";
import type { Cursor } from "./cursor.ts";
import { type Binder, binder, type Name, other, type Pattern } from "./tree.ts";

export interface PatternGrammar<Reader extends Cursor> {
  /** A constructor with its argument, or anything simpler. */
  parseConstructed: (cursor: Reader) => Pattern;
  parseBinder: (cursor: Reader) => Binder | null;
}

/** `low`, or the range that starts with it. */
export function parseRange(cursor: Cursor, low: Pattern, parseBound: () => Pattern | null): Pattern {
  if (!cursor.accept("..")) return low;
  const high = parseBound() ?? cursor.unexpected("a constant as the end of the range");
  const isBound = (bound: Pattern) => bound.kind === "plain" || bound.kind === "char" || bound.kind === "splice";
  if (!isBound(low) || !isBound(high)) return other(cursor.since(low), "otherRange");
  return { kind: "range", from: low.from, to: cursor.to, low, high };
}

export function checkedBinder(name: Name): Binder {
  if (/^[A-Z].*\./.test(name.name))
    fail("syntax", name, `${name.name} is a function, and a call cannot stand in a pattern.`);
  return binder(name, name.name);
}

/** Parses a pattern. Without `withTuples`, the pattern ends at a comma. */
export function parsePatternBy<Reader extends Cursor>(
  cursor: Reader,
  { parseConstructed, parseBinder }: PatternGrammar<Reader>,
  withTuples = true,
): Pattern {
  // Each of these functions can continue from a `first` part that has already been read and that started at `from`.
  const parseCons = (from = cursor.peek().from, first = parseConstructed(cursor)): Pattern => {
    if (cursor.at("..")) fail("syntax", cursor.peek(), "The bounds of a range must be constants.");
    if (!cursor.accept("::")) return first;
    const items = [first].concat(cursor.separated("::", () => parseConstructed(cursor)));
    const tail = items.pop() ?? null;
    return { kind: "list", from, to: cursor.to, items, tail };
  };
  const parseTuple = (from = cursor.peek().from, first = parseCons()): Pattern => {
    if (!withTuples || !cursor.accept(",")) return first;
    const items = [first].concat(cursor.separated(",", () => parseCons()));
    return { kind: "tuple", from, to: cursor.to, items };
  };
  const parseAlternatives = (from: number, first: Pattern): Pattern => {
    if (!cursor.accept("|")) return first;
    const alternatives = [first].concat(cursor.separated("|", () => parseTuple()));
    return { kind: "or", from, to: cursor.to, alternatives };
  };
  const { from } = cursor.peek();
  return cursor.nested(() => {
    let pattern = parseAlternatives(from, parseTuple());
    // `as` binds loosest, yet the pattern may go on after its name: `1 as x, y` is `(1 as x), y`.
    while (cursor.accept("as")) {
      cursor.deepen();
      const name = parseBinder(cursor) ?? cursor.unexpected("a name");
      const alias: Pattern = { kind: "alias", from, to: cursor.to, inner: pattern, binder: name };
      pattern = parseAlternatives(from, parseTuple(from, parseCons(from, alias)));
    }
    return pattern;
  });
}
