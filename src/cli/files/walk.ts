// Finds the OCaml and SATySFi files in a folder.

import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { hostOfFile, isSkipped } from "../../core/files/names.ts";
import { pathFrom } from "../paths.ts";
import { UsageError } from "../print/terminal.ts";
import { STANDARD_INPUT, whyUnreadable } from "./input.ts";

/** `path` resolves from the working folder. `error` completes a sentence that starts with the path. */
export interface FoundFile {
  path: string;
  error: string | null;
}

export const WITHOUT_SOURCES = "is a folder without any OCaml or SATySFi file";

export function kindOf(path: string): "file" | "folder" | null {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return null;
  }
}

/** Reading anything else, such as a named pipe, may never end. */
export const isRegularFile = (path: string): boolean => kindOf(path) === "file" && statSync(path).isFile();

/** What a folder holds, in order, without what no command looks at. */
export const entriesOf = (folder: string): Dirent[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isSkipped(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));

/** Links are followed last, so that each file is found once, and under its real name if that is inside `root`. */
export function sourceFilesIn(root: string, isWanted: (name: string) => unknown = hostOfFile): FoundFile[] {
  const found: FoundFile[] = [];
  const seen = new Set<string>();
  const links: string[] = [];
  function visit(path: string, isLink: boolean): void {
    try {
      const stats = statSync(path);
      const real = realpathSync.native(path);
      const leadsAbove = path !== root && realpathSync.native(root).startsWith(join(real, sep));
      if (seen.has(real) || leadsAbove || !(stats.isDirectory() || isWanted(path))) return;
      seen.add(real);
      if (!stats.isDirectory()) {
        found.push({ path, error: stats.isFile() ? null : "is not a regular file" });
        return;
      }
      for (const entry of entriesOf(path)) {
        if (entry.isSymbolicLink()) links.push(pathFrom(path, entry.name));
        else if (entry.isDirectory() || isWanted(entry.name)) visit(pathFrom(path, entry.name), false);
      }
    } catch (error) {
      if (path === root) throw new UsageError(`${root} ${whyUnreadable(error)}.`);
      if (hostOfFile(path) || !isLink) found.push({ path, error: whyUnreadable(error) });
    }
  }
  visit(root, false);
  for (const link of links) visit(link, true);
  return found;
}

/** The arguments, with each folder replaced by its files. */
export const expandFolders = (paths: readonly string[]): FoundFile[] =>
  paths.flatMap((path) => {
    if (path === STANDARD_INPUT || kindOf(path) !== "folder") return { path, error: null };
    const files = sourceFilesIn(path);
    return files.length > 0 ? files : { path, error: WITHOUT_SOURCES };
  });
