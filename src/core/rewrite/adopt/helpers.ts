// Removes the definitions whose last use has been adopted, so that the result builds without a new warning.

import { firstIndex } from "../../base/search.ts";
import type { Span } from "../../base/span.ts";
import { overlapsAny } from "../../base/span.ts";
import type { Change } from "./candidate.ts";

/** An abbreviation, a name for an integer, or an `open`. */
export interface Helper extends Span {
  name: string;
  uses: readonly Span[];
  /**
   * What happens once the helper has no uses: these changes remove it, or it "stays" because other files may use it. A
   * helper that "keeps a use" cannot be removed, so its uses must not all be adopted.
   */
  whenUnused: Change[] | "stays" | "keeps a use";
}

/** `helpers` and `edits` are in source order. `needed` are the uses that must not be adopted after all. */
export function retire(
  helpers: readonly Helper[],
  edits: readonly Span[],
): { removals: Change[]; needed: (Span & { name: string })[] } {
  const removals: Change[] = [];
  const needed = [];
  const replaced = edits.filter(({ from, to }) => from < to);
  /** Helpers are removed from last to first, since removing one may remove the last use of an earlier one. */
  const removed: Span[] = [];
  const isRemoved = (use: Span) =>
    (removed[firstIndex(removed.length, (index) => (removed[index] as Span).from <= use.from)]?.to ?? 0) >= use.to;
  for (const helper of helpers.toReversed()) {
    const { uses, whenUnused, name } = helper;
    const isUnused = uses.length > 0 && uses.every((use) => overlapsAny(replaced, use) || isRemoved(use));
    if (!isUnused || whenUnused === "stays" || overlapsAny(replaced, helper)) continue;
    if (whenUnused === "keeps a use") {
      const { from, to } = uses.findLast((use) => overlapsAny(replaced, use)) ?? helper;
      needed.push({ from, to, name });
      continue;
    }
    removals.push(...whenUnused);
    removed.push(helper);
  }
  return { removals, needed };
}
