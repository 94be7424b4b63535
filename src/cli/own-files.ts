// Finds the files of a folder that may be rewritten: those in which the user can review, keep and undo an edit.

import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import { hostOfFile, SKIPPED_FOLDERS } from "../core/files/names.ts";
import type { Host } from "../core/proposals/proposal.ts";
import { whyUnreadable } from "./input.ts";
import { pathInside, realPathOf } from "./paths.ts";
import { textIfAny } from "./signature.ts";
import { UsageError } from "./terminal.ts";
import type { FoundFile } from "./walk.ts";
import { kindOf } from "./walk.ts";

/** `why` completes a sentence that starts with the path. */
export interface Skipped {
  path: string;
  why: string;
}

/** Patterns as `.gitignore` has them, for the paths inside one folder. */
interface Rules {
  folder: string;
  patterns: Ignore;
}

const rulesOf = (folder: string, lines: string | readonly string[]): Rules => ({
  folder,
  patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(lines),
});

const isRepository = (folder: string) => existsSync(join(folder, ".git"));

function gitRulesIn(folder: string): Rules {
  const files = [join(folder, ".git", "info", "exclude"), join(folder, ".gitignore")];
  return rulesOf(folder, files.map((file) => textIfAny(file) ?? "").join("\n"));
}

/** The ignore rules of the parent folders, from the repository's root (or else the working folder) down. */
function gitRulesAbove(folder: string): Rules[] {
  const above: string[] = [];
  let top = folder;
  for (; !isRepository(top) && dirname(top) !== top; top = dirname(top)) above.unshift(dirname(top));
  return above.filter((each) => isRepository(top) || pathInside(resolve(), each) !== null).map(gitRulesIn);
}

/** As in git, a pattern from a deeper folder overrules a pattern from a folder further up. */
function isMatched(rules: readonly Rules[], path: string, isFolder: boolean): boolean {
  const verdicts = rules.flatMap(({ folder, patterns }) => {
    const way = pathInside(folder, path);
    return way ? patterns.test(isFolder ? `${way}/` : way) : [];
  });
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

const vendoredIn = (folder: string): Rules =>
  rulesOf(
    folder,
    (/^\(vendored_dirs\s([^)]*)\)/m.exec(textIfAny(join(folder, "dune")) ?? "")?.[1]?.match(/\S+/g) ?? []).map(
      (name) => `/${name}/`,
    ),
  );

/** `excluded` are patterns as in `.gitignore`, which may start from the folder or from the working folder. */
export function ownFilesIn(
  root: string,
  host: Host,
  excluded: readonly string[],
): { files: FoundFile[]; skipped: Skipped[] } {
  const files: FoundFile[] = [];
  const skipped: Skipped[] = [];
  const realRoot = realPathOf(root) ?? resolve(root);
  const globs = excluded.map((glob) => glob.replace(/^\.\//, "/"));
  const exclusions = [rulesOf(realRoot, globs), rulesOf(realPathOf(".") ?? resolve(), globs)];

  function visit(folder: string, real: string, above: readonly Rules[]): void {
    const rules = [...above, gitRulesIn(real)];
    const vendored = [vendoredIn(real)];
    for (const entry of readdirSync(real, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [path, place] = [join(folder, entry.name), join(real, entry.name)];
      const isFolder = kindOf(place) === "folder";
      if (SKIPPED_FOLDERS.has(entry.name) || (!isFolder && hostOfFile(entry.name) !== host)) continue;
      const leadsOut = entry.isSymbolicLink() && pathInside(realRoot, realPathOf(place) ?? realRoot) === null;
      const why =
        (leadsOut && "is a link that leads out of the folder") ||
        (entry.isSymbolicLink() && "is a link") ||
        (exclusions.some((each) => isMatched([each], place, isFolder)) && "is excluded") ||
        (isMatched(rules, place, isFolder) && "is ignored by git") ||
        (isFolder && isRepository(place) && "is another repository") ||
        (isFolder && isMatched(vendored, place, true) && "is vendored");
      if (why) skipped.push({ path, why });
      else if (!isFolder) files.push({ path, error: entry.isFile() ? null : "is not a regular file" });
      else {
        try {
          visit(path, place, rules);
        } catch (error) {
          files.push({ path, error: whyUnreadable(error) });
        }
      }
    }
  }

  try {
    visit(root, realRoot, gitRulesAbove(realRoot));
  } catch (error) {
    throw new UsageError(`${root} ${whyUnreadable(error)}.`);
  }
  return { files, skipped };
}
