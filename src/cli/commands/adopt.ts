import { joinedLines } from "../../core/base/edit.ts";
import { Lines } from "../../core/base/lines.ts";
import { counted, grouped } from "../../core/base/wording.ts";
import { hostOfFile } from "../../core/files/names.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import { isBaseline } from "../../core/proposals/proposal.ts";
import { adoptIn } from "../../core/rewrite/adopt/adopt.ts";
import { parse, rewriterFrom, SOURCE_FLAGS } from "../arguments.ts";
import { displayName, STANDARD_INPUT } from "../input.ts";
import { bytesFor, printSource, replaceFile } from "../output.ts";
import { patchOf } from "../patch.ts";
import { signatureOf } from "../signature.ts";
import { EXIT, UsageError, warn } from "../terminal.ts";
import { expandFolders } from "../walk.ts";

const USAGE = "adopt FILE… --proposal ID [--diff | --write]";

export async function adopt(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, {
    ...SOURCE_FLAGS,
    diff: { type: "boolean" },
    write: { type: "boolean" },
  });
  if (positionals.length === 0 || (flags.diff && flags.write)) throw new UsageError(`Usage: uchar ${USAGE}`);
  if (flags.write && positionals.includes(STANDARD_INPUT))
    throw new UsageError("--write needs a file, not standard input.");
  const { read, proposal } = await rewriterFrom(flags, USAGE);
  if (isBaseline(proposal))
    throw new UsageError(`${proposal.id} has no notation to adopt. To go back to it, use uchar lower.`);
  // A folder may hold files of both languages.
  const files = expandFolders(positionals).filter(
    ({ path }) => positionals.includes(path) || hostOfFile(path) === proposal.host,
  );
  if (files.length > 1 && !flags.diff && !flags.write)
    throw new UsageError("For more than one file, add --diff or --write.");

  const counts = { adopted: 0, left: 0, files: 0, failed: 0 };
  for (const { path, error: whyNot } of files) {
    try {
      if (whyNot) throw new UsageError(`${path} ${whyNot}.`);
      const file = await read(path);
      const { code, edits, left } = adoptIn(file.source, resolveDialect(file.options), {
        asciiOnly: !file.encoding.startsWith("utf"),
        signature: signatureOf(path),
      });
      const joined = joinedLines(file.source, edits);
      const bytes = bytesFor(path, file, code, joined);
      if (flags.write && edits.length > 0) await replaceFile(path, bytes);
      else if (flags.diff && edits.length > 0)
        printSource(patchOf(displayName(path), file.bytes, bytes, joined), file.encoding);
      else if (!flags.write && !flags.diff) printSource(bytes, file.encoding);
      const lines = new Lines(file.source);
      for (const { from, reason } of left) warn(`${displayName(path)}:${lines.label(from)}: left: ${reason}`);
      counts.adopted += edits.filter(({ gain }) => gain).length;
      counts.left += left.length;
      if (edits.length > 0) counts.files++;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      warn(`uchar: ${error.message}`);
      counts.failed++;
    }
  }
  if (counts.failed === 0 || counts.failed < files.length)
    warn(
      `Adopted ${counted(counts.adopted, "place")} in ${counted(counts.files, "file")}, and left ${grouped(counts.left)}.`,
    );
  return counts.failed > 0 ? EXIT.usage : EXIT.clean;
}
