// Make goes by times. What `lower` writes must be newer than all that was built in the copy. But a project may also hold
// old output, such as `a.cmo` or a generated `lexer.ml`, which must not pass for fresh. Nothing says which files are
// output, so the copy keeps the order that the times have in the source.

import { statSync } from "node:fs";

/** A file of the copy that holds what `lower` has for it. */
export interface Dated {
  path: string;
  /** The time of its source. */
  modified: number;
  /**
   * An `edit` is code that the copy has not had before. Anything else that is `written` may be old output. So may an
   * `unchecked` file, whose time we have not set: it was found, or an earlier release wrote it.
   */
  change: "edit" | "written" | "unchecked" | "none";
}

/** In seconds. Node sets times to the microsecond, and setting one takes about this long, so none ends up in the future. */
const STEP = 4e-6;

/** The source's time for the oldest file that could pass for fresh output, or infinity. */
function oldestSuspect(oldestFirst: readonly Dated[]): number {
  let suspect = Infinity;
  let earliestOfTheNewer = Infinity;
  for (const { path, modified, change } of oldestFirst.toReversed()) {
    const time = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (change === "written" || (change === "unchecked" && time > earliestOfTheNewer)) suspect = modified;
    earliestOfTheNewer = Math.min(earliestOfTheNewer, time);
  }
  return suspect;
}

/** The new times of the files that were written, and of an unchanged `a.ml` whose older `a.cmo` was. */
export function newTimes(files: readonly Dated[], now: number): [path: string, time: number][] {
  const oldestFirst = files.toSorted((a, b) => a.modified - b.modified);
  const suspect = oldestSuspect(oldestFirst);
  const renewed = oldestFirst.filter(
    ({ change, modified }) => change === "edit" || change === "written" || modified > suspect,
  );
  let time = now;
  return renewed.map(({ path, modified }, index) => {
    if (modified !== renewed[index - 1]?.modified) time += STEP;
    return [path, time];
  });
}
