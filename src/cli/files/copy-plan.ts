// Lists what the copy of a folder must hold. Nothing is written here.

import { readlinkSync, statSync } from "node:fs";
import { relative } from "node:path";
import { isSkipped } from "../../core/files/names.ts";
import { pathFrom, pathInside, realPathOf } from "../paths.ts";
import { isCopy, sourcesOf } from "./copy-record.ts";
import { whyUnreadable } from "./input.ts";
import { A_COPY, entriesOf, saySkipped } from "./walk.ts";

/** `way` leads to the entry from the root, in the source and in the copy. `source` leads to it from the working folder. */
export type Planned = { way: string; source: string } & (
  | { kind: "file"; mode: number; modified: number }
  | { kind: "folder"; mode: number; entries: Planned[] }
  | { kind: "link"; target: string }
  | { kind: "unreadable"; why: string }
);

export type PlannedFile = Extract<Planned, { kind: "file" }>;

export const wayTo = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** `realRoot` and `realOut` are real paths. Throws if the root cannot be read. */
export function planCopy(root: string, realRoot: string, realOut: string): Planned[] {
  const isCopied = (real: string) => pathInside(realRoot, real)?.split("/").some(isSkipped) === false;

  const isInRoot = (real: string | null) => real !== null && pathInside(realRoot, real) !== null;

  /** `above` has the real paths of the folders that led here, since a link may lead back to one. */
  function planEntry(source: string, way: string, isLink: boolean, above: readonly string[]): Planned | null {
    const [real, home] = [realPathOf(source), above.at(-1) ?? realRoot];
    if (isLink && real === null) return { way, source, kind: "link", target: readlinkSync(source) };
    // A link to a place inside the tree stays a link. Any other target is copied, since the copy must build on its own.
    if (isLink && real !== null && isCopied(real) && isCopied(home))
      return { way, source, kind: "link", target: relative(home, real) || "." };
    const stats = statSync(source);
    const mode = stats.mode & 0o777;
    if (stats.isFile()) return { way, source, kind: "file", mode, modified: stats.mtimeMs };
    if (!stats.isDirectory() || real === null) return null;
    if (pathInside(realOut, real) !== null || above.some((each) => pathInside(real, each) !== null)) return null;
    // The copy of a folder from outside may be a library that the build needs.
    if (isCopy(real) && sourcesOf(real).some(isInRoot)) {
      saySkipped({ path: source, why: A_COPY });
      return null;
    }
    return { way, source, kind: "folder", mode, entries: planFolder(source, way, [...above, real]) };
  }

  function planFolder(folder: string, wayHere: string, above: readonly string[]): Planned[] {
    return entriesOf(folder).flatMap((entry): Planned | Planned[] => {
      const [source, way] = [pathFrom(folder, entry.name), wayTo(wayHere, entry.name)];
      try {
        return planEntry(source, way, entry.isSymbolicLink(), above) ?? [];
      } catch (error) {
        return { way, source, kind: "unreadable", why: whyUnreadable(error) };
      }
    });
  }

  return planFolder(root, "", [realRoot]);
}

/** The outermost entries that pass the test. */
export const findPlanned = (plan: readonly Planned[], test: (entry: Planned) => boolean): Planned[] =>
  plan.flatMap((entry) => {
    if (test(entry)) return entry;
    return entry.kind === "folder" ? findPlanned(entry.entries, test) : [];
  });
