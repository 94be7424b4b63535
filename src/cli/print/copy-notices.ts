// What `lower --out` says of a whole copy. Each kind of notice takes one line, however many files it is about.

import { grouped, joined } from "../../core/base/wording.ts";
import { hostOfFile } from "../../core/files/names.ts";
import { warn } from "./terminal.ts";

const MOST_NAMED = 3;

/** Code is named first, so that a build's output does not hide it. */
export function someOf(paths: readonly string[]): string {
  const sorted = [...paths.filter(hostOfFile), ...paths.filter((path) => !hostOfFile(path))];
  const more = paths.length - MOST_NAMED;
  return joined(more > 0 ? [...sorted.slice(0, MOST_NAMED), `${grouped(more)} more`] : sorted);
}

export function sayThatCopyHas(what: string, paths: readonly string[]): void {
  if (paths.length > 0) warn(`uchar: The copy has ${what}: ${someOf(paths)}.`);
}
