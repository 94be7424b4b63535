// Tries all the new literals of a text together. Tried alone, the `'-'` of `'+' | '-'` would stand behind the old
// spelling `u'+'`, whose last quote pairs up with its first.

import { applyEdits, byEditOrder, type Edit, placed } from "../base/edit.ts";
import { firstReaching, type Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Dialect } from "../proposals/dialect.ts";

/** An edit that writes a literal. `scalar` is null for a mistake that is written on purpose. */
export interface NewLiteral extends Edit {
  scalar: number | null;
}

const contains = (outer: Span, inner: Span) => outer.from <= inner.from && inner.to <= outer.to;

/** The literals that are not read back. `others` are the edits that are made along with them. */
export function misreadTogether(
  source: string,
  literals: readonly NewLiteral[],
  others: readonly Edit[],
  dialect: Dialect,
): Set<number> {
  const edits: (Edit | NewLiteral)[] = [...literals, ...others].sort(byEditOrder);
  const read = lex(applyEdits(source, edits), dialect).literals;
  const misread = placed(edits).filter((edit) => {
    if (!("scalar" in edit)) return false;
    const found = read[firstReaching(read, edit.after.from + 1)];
    // An edit may write spaces around its literal, or only the `a` of ``Char(`a`)``.
    return found?.scalar !== edit.scalar || !(contains(edit.after, found) || contains(found, edit.after));
  });
  return new Set(misread.map(({ from }) => from));
}
