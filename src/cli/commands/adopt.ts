import { dirname, resolve } from "node:path";
import { joinedLines } from "../../core/base/edit.ts";
import { Lines } from "../../core/base/lines.ts";
import { counted, grouped } from "../../core/base/wording.ts";
import { type LeftPlace, leftPlacesIn } from "../../core/files/gains.ts";
import { saysItIsGenerated } from "../../core/files/machine-written.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import type { Host } from "../../core/proposals/proposal.ts";
import { isBaseline } from "../../core/proposals/proposal.ts";
import { adoptIn } from "../../core/rewrite/adopt/adopt.ts";
import { parse, rewriterFrom, SOURCE_FLAGS } from "../arguments.ts";
import { isCopy } from "../files/copy-record.ts";
import { foldersDownTo } from "../files/git.ts";
import { displayName, STANDARD_INPUT, textIfAny } from "../files/input.ts";
import { bytesFor, printSource } from "../files/output.ts";
import { ownFilesIn } from "../files/own-files.ts";
import { replaceFile } from "../files/replace.ts";
import type { FoundFile } from "../files/walk.ts";
import { namesFolder, saySkipped, sourceFilesIn, WITHOUT_SOURCES } from "../files/walk.ts";
import { shownPath } from "../paths.ts";
import { printLeft } from "../print/left.ts";
import { patchOf } from "../print/patch.ts";
import { EXIT, UsageError, warn } from "../print/terminal.ts";

const USAGE = "adopt FILE… --proposal ID [--diff | --write] [--exclude GLOB]…";

/** Expands folders to the files that may be rewritten. A file that is named explicitly is never skipped. */
function filesAmong(paths: readonly string[], host: Host, excluded: readonly string[]): FoundFile[] {
  return paths.flatMap((path) => {
    if (!namesFolder(path)) return { path, error: null };
    // A shell's `*` names a copy without meaning to.
    if (paths.length > 1 && isCopy(path)) {
      saySkipped({ path, why: "is a lowered copy. To rewrite it anyway, name it alone" });
      return [];
    }
    const { files, skipped } = ownFilesIn(path, host, excluded);
    skipped.forEach(saySkipped);
    const isEmpty = files.length + skipped.length === 0 && sourceFilesIn(path).files.length === 0;
    return isEmpty ? { path, error: WITHOUT_SOURCES } : files;
  });
}

/** `lower` keeps the changes that are made in a copy, so it would not put this mistake right. */
function warnOfCopies(files: readonly FoundFile[]): void {
  const parents = new Set(files.map(({ path }) => dirname(resolve(path))));
  const folders = new Set([...parents].flatMap(foldersDownTo));
  for (const copy of [...folders].filter(isCopy))
    warn(
      `uchar: ${shownPath(copy)} is a lowered copy. To undo what adopt does there, delete those files and run lower again.`,
    );
}

export async function adopt(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, {
    ...SOURCE_FLAGS,
    diff: { type: "boolean" },
    write: { type: "boolean" },
    "list-left": { type: "boolean" },
    exclude: { type: "string", multiple: true },
  });
  if (positionals.length === 0 || (flags.diff && flags.write)) throw new UsageError(`Usage: uchar ${USAGE}`);
  if (flags.write && positionals.includes(STANDARD_INPUT))
    throw new UsageError("--write needs a file, not standard input.");
  const { read, proposal, host } = await rewriterFrom(flags, USAGE);
  if (isBaseline(proposal))
    throw new UsageError(`${proposal.title} has no notation to adopt. To go back to it, use uchar lower.`);
  const files = filesAmong(positionals, host, flags.exclude ?? []);
  if (flags.write) warnOfCopies(files);
  if (files.length > 1 && !flags.diff && !flags.write)
    throw new UsageError("For more than one file, add --diff or --write.");

  const counts = { adopted: 0, files: 0, failed: 0 };
  const leftByFile: LeftPlace[][] = [];
  for (const { path, error: whyNot } of files) {
    try {
      if (whyNot) throw new UsageError(`${path} ${whyNot}.`);
      const file = await read(path);
      if (!positionals.includes(path) && saysItIsGenerated(file.source, host)) {
        saySkipped({ path, why: "says that it is generated" });
        continue;
      }
      const { code, edits, left } = adoptIn(file.source, resolveDialect(file.options), {
        asciiOnly: !file.encoding.startsWith("utf"),
        signature: path.endsWith(".ml") ? textIfAny(`${path}i`) : undefined,
      });
      const joined = joinedLines(file.source, edits);
      const bytes = bytesFor(path, file, code, joined);
      if (flags.write && edits.length > 0) replaceFile(path, file.bytes, bytes);
      else if (flags.diff && edits.length > 0)
        printSource(patchOf(displayName(path), file.bytes, bytes, joined), file.encoding);
      else if (!flags.write && !flags.diff) printSource(bytes, file.encoding);
      const lines = new Lines(file.source);
      for (const { from, assumed } of edits) if (assumed) warn(`${displayName(path)}:${lines.label(from)}: ${assumed}`);
      leftByFile.push(leftPlacesIn(displayName(path), file.source, left));
      counts.adopted += edits.filter(({ gain }) => gain).length;
      if (edits.length > 0) counts.files++;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      warn(`uchar: ${error.message}`);
      counts.failed++;
    }
  }
  const left = leftByFile.flat();
  printLeft(left, flags["list-left"] ?? false);
  if (counts.failed === 0 || counts.failed < files.length)
    warn(
      `Adopted ${counted(counts.adopted, "place")} in ${counted(counts.files, "file")}, and left ${grouped(left.length)}.`,
    );
  return counts.failed > 0 ? EXIT.usage : EXIT.clean;
}
