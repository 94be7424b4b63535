// Make goes by times. What `lower` writes must be newer than all that was built in the copy. But a project may also hold
// old output, such as `a.cmo` or a generated `lexer.ml`, which must not pass for fresh. Nothing says which files are
// output, so the copy keeps the order that the times have in the source.

import type { PlannedFile } from "./copy-plan.ts";

/** An `edit` is code that the copy has not had before. Anything else that is written may be old output. */
export type Change = "none" | "edit" | "other";

/** In seconds. Node sets times to the microsecond, and setting one takes about this long, so none ends up in the future. */
const STEP = 4e-6;

/**
 * The new times of the files that were written, and of an unchanged `a.ml` whose older `a.cmo` was. `changes` has the
 * files that hold what `lower` has for them.
 */
export function newTimes(changes: ReadonlyMap<PlannedFile, Change>, now: number): [PlannedFile, number][] {
  const oldestFirst = [...changes.keys()].sort((a, b) => a.modified - b.modified);
  const oldestOutput = oldestFirst.find((file) => changes.get(file) === "other")?.modified ?? Infinity;
  const renewed = oldestFirst.filter((file) => changes.get(file) !== "none" || file.modified > oldestOutput);
  let time = now;
  return renewed.map((file, index) => {
    if (file.modified !== renewed[index - 1]?.modified) time += STEP;
    return [file, time];
  });
}
