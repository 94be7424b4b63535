// What `lower --out` says of a whole copy. Each kind of notice takes one line, however many files it is about.

import { grouped, joined } from "../../core/base/wording.ts";
import { hostOfFile } from "../../core/files/names.ts";
import { shownPath } from "../paths.ts";
import { warn } from "./terminal.ts";

const MOST_NAMED = 3;

/** Code is named first, so that a build's output does not hide it. */
export function someOf(paths: readonly string[]): string {
  const sorted = [...paths.filter(hostOfFile), ...paths.filter((path) => !hostOfFile(path))];
  const more = paths.length - MOST_NAMED;
  return joined(more > 0 ? [...sorted.slice(0, MOST_NAMED), `${grouped(more)} more`] : sorted);
}

/** Two checkouts of one project may share a copy by mistake, as with the manual's `--out ../lowered`. */
export function sayShared(shared: readonly { way: string; folder: string }[]): void {
  for (const other of new Set(shared.map(({ folder }) => folder))) {
    const ways = shared.filter(({ folder }) => folder === other).map(({ way }) => way);
    warn(
      `uchar: The copy also has files from another folder (${shownPath(other)}): ${someOf(ways)}. To build without them, give --out a new folder.`,
    );
  }
}

export function sayThatCopyHas(what: string, paths: readonly string[]): void {
  if (paths.length > 0) warn(`uchar: The copy has ${what}: ${someOf(paths)}.`);
}
