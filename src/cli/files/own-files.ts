// Finds the files of a folder that may be rewritten: those in which the user can review, keep and undo an edit.

import { resolve } from "node:path";
import { hostOfFile } from "../../core/files/names.ts";
import type { Host } from "../../core/proposals/proposal.ts";
import { pathFrom, pathInside, realPathOf } from "../paths.ts";
import { UsageError } from "../print/terminal.ts";
import { isCopy } from "./copy-record.ts";
import { isVendored, type Vendoring, vendoringsIn } from "./dune.ts";
import { foldersDownTo, ignoredIn, isRepository } from "./git.ts";
import { isMatched, rulesOf } from "./ignore-rules.ts";
import { whyUnreadable } from "./input.ts";
import { A_COPY, entriesOf, type FoundFile, kindOf, type Listing, type Skipped } from "./walk.ts";

const IGNORED = "is ignored by git";

function isEmpty(folder: string): boolean {
  try {
    return entriesOf(folder).every((entry) => entry.isDirectory() && isEmpty(resolve(folder, entry.name)));
  } catch {
    return false;
  }
}

/** `excluded` are patterns as in `.gitignore`, which may start from the folder or from the working folder. */
export function ownFilesIn(root: string, host: Host, excluded: readonly string[]): Listing {
  const files: FoundFile[] = [];
  const skipped: Skipped[] = [];
  const realRoot = realPathOf(root) ?? resolve(root);
  const working = realPathOf(".") ?? resolve();
  const globs = excluded.map((glob) => glob.replace(/^\.\//, "/"));
  const exclusions = [rulesOf(realRoot, globs), rulesOf(working, globs)];
  const isIgnored = ignoredIn(realRoot);

  function visit(folder: string, real: string, above: readonly Vendoring[]): void {
    const vendorings = [...above, ...vendoringsIn(real)];
    for (const entry of entriesOf(real)) {
      const [path, place] = [pathFrom(folder, entry.name), resolve(real, entry.name)];
      const isFolder = kindOf(place) === "folder";
      if (!isFolder && hostOfFile(entry.name) !== host) continue;
      const leadsOut = entry.isSymbolicLink() && pathInside(realRoot, realPathOf(place) ?? realRoot) === null;
      const why =
        (leadsOut && "is a link that leads out of the folder") ||
        (entry.isSymbolicLink() && "is a link") ||
        (exclusions.some((each) => isMatched([each], place, isFolder)) && "is excluded") ||
        (isIgnored(pathInside(realRoot, place) ?? "", isFolder) && IGNORED) ||
        (isFolder && isCopy(place) && A_COPY) ||
        (isFolder && isRepository(place) && "is another repository") ||
        (isFolder && isVendored(vendorings, place) && "is vendored");
      // Git lists no empty folder either, and it would be wrong to call that ignored.
      if (why === IGNORED && isFolder && isEmpty(place)) continue;
      if (why) skipped.push({ path, why });
      else if (!isFolder) files.push({ path, error: entry.isFile() ? null : "is not a regular file" });
      else {
        try {
          visit(path, place, vendorings);
        } catch (error) {
          files.push({ path, error: whyUnreadable(error) });
        }
      }
    }
  }

  const folders = foldersDownTo(realRoot);
  const vendorings = folders.slice(0, -1).flatMap(vendoringsIn);
  // Somebody who works inside a vendored folder takes it for the project.
  if (folders.some((folder) => isVendored(vendorings, folder) && pathInside(folder, working) === null))
    return { files, skipped: [{ path: root, why: "is vendored. To rewrite it anyway, run adopt inside it" }] };
  try {
    visit(root, realRoot, vendorings);
  } catch (error) {
    throw new UsageError(`${root} ${whyUnreadable(error)}.`);
  }
  return { files, skipped };
}
