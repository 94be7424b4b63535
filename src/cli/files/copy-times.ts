// Make goes by times. What `lower` writes must be newer than all that was built in the copy. But a project may also hold
// old output, such as `a.cmo` or a generated `lexer.ml`, which must not pass for fresh. Nothing says which files are
// output, so the copy keeps the order that the times have in the source. Only a binary file can safely be made older.

import { statSync } from "node:fs";

/** A file of the copy that holds what `lower` has for it. */
export interface Dated {
  path: string;
  /** The time of its source. */
  modified: number;
  change:
    | "binary" // A binary file in a new copy, or one that comes back as it was, as after `make clean`.
    | "edit" // Code that the copy has not had before.
    | "addition" // Any other file, at a place that has been empty.
    | "written" // Anything else that was written.
    | "unchecked" // Unchanged, but we have not set its time: it was found, or an earlier release wrote it.
    | "none";
}

interface Compared extends Dated {
  /** Its time in the copy. */
  time: number;
  /** The earliest time in the copy of an unchanged file whose source is newer, or infinity. */
  limit: number;
}

/** In milliseconds. Node sets times to the microsecond, and setting one takes about this long, so none is in the future. */
const STEP = 0.004;

const isUnchanged = ({ change }: Dated) => change === "none" || change === "unchecked";

/** The oldest source comes first. */
function compareAll(files: readonly Dated[]): Compared[] {
  const compared: Compared[] = [];
  let limit = Infinity;
  for (const file of files.toSorted((a, b) => b.modified - a.modified)) {
    const time = statSync(file.path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    compared.push({ ...file, time, limit });
    if (isUnchanged(file)) limit = Math.min(limit, time);
  }
  return compared.reverse();
}

/** A time for each of the files, from `start` on, in the order of their sources. */
function inOrder(oldestFirst: readonly Dated[], start: number): [string, number][] {
  let time = start;
  return oldestFirst.map(({ path, modified }, index) => {
    if (modified !== oldestFirst[index - 1]?.modified) time += STEP;
    return [path, time];
  });
}

/**
 * The new times, in milliseconds. What was written gets the present, and so does an unchanged `a.ml` if its older `a.cmo`
 * was written. But an old `README` that was only renamed fits the order with its source's time, and causes no rebuild.
 */
export function newTimes(dated: readonly Dated[], now: number): Map<string, number> {
  const all = compareAll(dated);
  const binaries = all.filter(({ change }) => change === "binary");
  const files = all.filter(({ change }) => change !== "binary");
  const earliest = all.reduce((least, { modified, time }) => Math.min(least, modified, time), now);
  const oldestEdit = files.find(({ change }) => change === "edit")?.modified ?? Infinity;
  const fitsAsItIs = ({ change, modified, limit }: Compared) =>
    change === "addition" && limit < Infinity && modified < Math.min(limit, oldestEdit);
  const mayPassForFresh = (file: Compared) =>
    file.change === "written" ||
    (file.change === "addition" && !fitsAsItIs(file)) ||
    (file.change === "unchecked" && file.time > file.limit);
  const oldestSuspect = files.find(mayPassForFresh)?.modified ?? Infinity;
  const renewed = files.filter((file) => file.modified > oldestSuspect || !(isUnchanged(file) || fitsAsItIs(file)));

  return new Map([
    ...inOrder(binaries, Math.max(0, earliest - (binaries.length + 1) * STEP)),
    ...files.filter(fitsAsItIs).map(({ path, modified }): [string, number] => [path, modified]),
    ...inOrder(renewed, now),
  ]);
}
