// `lower DIR --out DIR`: a copy of a project that today's tools build.

import { mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { LIMITS } from "../../core/base/limits.ts";
import { counted } from "../../core/base/wording.ts";
import { hostOfFile } from "../../core/files/names.ts";
import { lex } from "../../core/lexer/lex.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import type { Host } from "../../core/proposals/proposal.ts";
import { isLiteralFree } from "../../core/rewrite/lower/literal-free.ts";
import { CopyKeeper } from "../files/copy-keeper.ts";
import { findPlanned, type Planned, planCopy } from "../files/copy-plan.ts";
import { TreeCopy } from "../files/copy-tree.ts";
import { type IsIgnored, ignoredIn } from "../files/git.ts";
import { displayName, type Reader, STANDARD_INPUT } from "../files/input.ts";
import { OWNER_ONLY } from "../files/modes.ts";
import { kindOf } from "../files/walk.ts";
import { pathInside, realPathOf } from "../paths.ts";
import { sayShared, sayThatCopyHas } from "../print/copy-notices.ts";
import { EXIT, systemMessageOf, UsageError, warn } from "../print/terminal.ts";
import { lowerFile } from "./lower-file.ts";
import { type Folders, refuseIfSwapped } from "./lower-swapped.ts";

function foldersOf(root: string, out: string): Folders {
  if (root === STANDARD_INPUT || kindOf(root) === "file")
    throw new UsageError(`With --out, lower takes a folder. To print ${displayName(root)}, omit --out.`);
  const realRoot = realPathOf(root);
  if (!realRoot) throw new UsageError(`The folder ${root} cannot be found.`);
  if (out === "") throw new UsageError("--out needs the name of a folder.");
  if (kindOf(out) === "file") throw new UsageError(`${out} is a file. Give --out a folder.`);
  try {
    mkdirSync(dirname(out), { recursive: true });
    if (kindOf(out) !== "folder") mkdirSync(out, { mode: statSync(realRoot).mode | OWNER_ONLY });
  } catch (error) {
    throw new UsageError(`${out} cannot be made: ${systemMessageOf(error)}.`);
  }
  const realOut = realPathOf(out) ?? out;
  if (pathInside(realOut, realRoot) !== null)
    throw new UsageError(`A copy in ${out} could overwrite its source. Give --out a folder that does not hold it.`);
  return { root, out, realRoot, realOut };
}

/** A build may need the files that git ignores, so they are copied. But they may be secret, as an `.env` is. */
function ignoredAmong(plan: readonly Planned[], isIgnored: IsIgnored): string[] {
  const hasFile = (entry: Planned) => findPlanned([entry], ({ kind }) => kind !== "folder").length > 0;
  const ignored = findPlanned(plan, (entry) => isIgnored(entry.way, entry.kind === "folder")).filter(hasFile);
  return ignored.map(({ way }) => way);
}

export async function lowerTree(root: string, out: string, host: Host, read: Reader): Promise<number> {
  const counts = { lowered: 0, refused: 0 };

  async function convert(path: string): Promise<Uint8Array | null> {
    if (hostOfFile(path) !== host) return readFileSync(path);
    const file = await read(path).catch((error: Error) => error);
    if (file instanceof Error) {
      const bytes = readFileSync(path);
      warn(`uchar: ${file.message} It is copied as it is.`);
      // A file that cannot be decoded may be a test's binary input, but one that is too large may have literals.
      if (bytes.length > LIMITS.sourceSize) counts.refused++;
      return bytes;
    }
    const isFree = isLiteralFree(lex(file.source, resolveDialect(file.options)));
    // Only OCaml can stop here. A SATySFi file may have views, extractors and its own macros, which only the parser
    // finds.
    if (isFree && host === "ocaml") return file.bytes;
    const { bytes, isUnchanged, lacksImports, report, hasSyntaxError } = await lowerFile(path, file, read);
    if (isFree && hasSyntaxError) {
      warn(`uchar: ${path} has a syntax error, but no literal. It is copied as it is.`);
      return file.bytes;
    }
    await report();
    if (isUnchanged) return file.bytes;
    if (bytes && !lacksImports) {
      counts.lowered++;
      return bytes;
    }
    warn(`uchar: ${path} cannot be lowered, and is left out of ${out}.`);
    counts.refused++;
    return null;
  }

  const folders = foldersOf(root, out);
  const { realRoot, realOut } = folders;
  const keeper = new CopyKeeper(out, realRoot, realOut);
  const copy = new TreeCopy(keeper, convert);
  try {
    const plan = planCopy(root, realRoot, realOut);
    await refuseIfSwapped(folders, keeper.record, plan, host, read);
    await copy.update(plan);
    const isIgnored = ignoredIn(realRoot);
    // A build is expected to change the files that git ignores.
    const changed = copy.changed.filter((way) => !isIgnored(way, false));
    sayThatCopyHas("files that git ignores", ignoredAmong(plan, isIgnored));
    sayThatCopyHas("files that were changed there, and stay so until you change their sources or delete them", changed);
    sayThatCopyHas(`code that has no counterpart in ${root}, and is left as it is`, keeper.strays);
    sayShared(keeper.shared);
    sayThatCopyHas(`files that came from another folder, and now come from ${root}`, copy.contested);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`${root} cannot be copied to ${out}: ${systemMessageOf(error)}.`);
  }
  const { written, failed } = copy.counts;
  const { gone, superseded } = keeper.removed;
  const summary = [
    `Lowered ${counted(counts.lowered, "file")}, and wrote ${counted(written, "new or changed file")} to ${out}.`,
    gone > 0 && `Removed ${counted(gone, "file")} whose source is gone.`,
    superseded > 0 && `Removed ${counted(superseded, "file")} that an earlier run wrote from a subfolder.`,
  ];
  warn(summary.filter(Boolean).join(" "));
  if (failed > 0) return EXIT.usage;
  return counts.refused > 0 ? EXIT.errors : EXIT.clean;
}
