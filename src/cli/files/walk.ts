// Finds the OCaml and SATySFi files in a folder.

import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { hostOfFile, isSkipped, RECORD_FILE } from "../../core/files/names.ts";
import { pathFrom } from "../paths.ts";
import { UsageError, warn } from "../print/terminal.ts";
import { isCopy } from "./copy-record.ts";
import { STANDARD_INPUT, whyUnreadable } from "./input.ts";

/** `path` resolves from the working folder. `error` completes a sentence that starts with the path. */
export interface FoundFile {
  path: string;
  error: string | null;
}

/** `why` completes a sentence that starts with the path. */
export interface Skipped {
  path: string;
  why: string;
}

/** What a search of a folder finds, and what it leaves out that the user might expect it to find. */
export interface Listing {
  files: FoundFile[];
  skipped: Skipped[];
}

export const saySkipped = ({ path, why }: Skipped): void => warn(`Skipped ${path}, which ${why}.`);

export const A_COPY = `is a lowered copy. If it is not, delete its ${RECORD_FILE}`;

export const WITHOUT_SOURCES = "is a folder without any OCaml or SATySFi file";

export function kindOf(path: string): "file" | "folder" | null {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return null;
  }
}

/** For an argument, where `-` is standard input even if a folder has that name. */
export const namesFolder = (path: string): boolean => path !== STANDARD_INPUT && kindOf(path) === "folder";

/** Reading anything else, such as a named pipe, may never end. */
export const isRegularFile = (path: string): boolean => kindOf(path) === "file" && statSync(path).isFile();

/** What a folder holds, in order, without what no command looks at. */
export const entriesOf = (folder: string): Dirent[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isSkipped(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));

/** Links are followed last, so that each file is found once, and under its real name if that is inside `root`. */
export function sourceFilesIn(root: string, isWanted: (name: string) => unknown = hostOfFile): Listing {
  const files: FoundFile[] = [];
  const skipped: Skipped[] = [];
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
        files.push({ path, error: stats.isFile() ? null : "is not a regular file" });
        return;
      }
      if (path !== root && isCopy(path)) {
        skipped.push({ path, why: A_COPY });
        return;
      }
      for (const entry of entriesOf(path)) {
        if (entry.isSymbolicLink()) links.push(pathFrom(path, entry.name));
        else if (entry.isDirectory() || isWanted(entry.name)) visit(pathFrom(path, entry.name), false);
      }
    } catch (error) {
      if (path === root) throw new UsageError(`${root} ${whyUnreadable(error)}.`);
      if (hostOfFile(path) || !isLink) files.push({ path, error: whyUnreadable(error) });
    }
  }
  visit(root, false);
  for (const link of links) visit(link, true);
  return { files, skipped };
}

/** The arguments, with each folder replaced by its files. */
export const expandFolders = (paths: readonly string[]): FoundFile[] =>
  paths.flatMap((path) => {
    if (!namesFolder(path)) return { path, error: null };
    const { files, skipped } = sourceFilesIn(path);
    skipped.forEach(saySkipped);
    return files.length > 0 ? files : { path, error: WITHOUT_SOURCES };
  });
