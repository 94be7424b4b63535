// `lower DIR --out DIR`: a copy of a project that today's tools build.

import { mkdirSync, readFileSync } from "node:fs";
import { counted } from "../core/base/wording.ts";
import { hostOfFile } from "../core/files/names.ts";
import { lex } from "../core/lexer/lex.ts";
import { resolveDialect } from "../core/proposals/dialect.ts";
import type { Host } from "../core/proposals/proposal.ts";
import { isLiteralFree } from "../core/rewrite/lower/literal-free.ts";
import type { Reader } from "./arguments.ts";
import { asUsage } from "./arguments.ts";
import { TreeCopy } from "./copy-tree.ts";
import { displayName } from "./input.ts";
import { lowerFile } from "./lower-file.ts";
import { withoutMark } from "./output.ts";
import { pathInside, realPathOf } from "./paths.ts";
import { EXIT, systemMessageOf, UsageError, warn } from "./terminal.ts";
import { kindOf } from "./walk.ts";

function realFolders(root: string, out: string): [root: string, out: string] {
  const realRoot = kindOf(root) === "folder" ? realPathOf(root) : null;
  if (!realRoot) throw new UsageError(`With --out, lower takes a folder, and ${displayName(root)} is none.`);
  const realOut = asUsage(() => {
    mkdirSync(out, { recursive: true });
    return realPathOf(out) ?? out;
  }, `${out} cannot be made: `);
  if (pathInside(realOut, realRoot) !== null)
    throw new UsageError(`The copy in ${out} could overwrite ${root}. Give --out a folder that does not hold it.`);
  return [realRoot, realOut];
}

export async function lowerTree(root: string, out: string, host: Host, read: Reader): Promise<number> {
  const counts = { lowered: 0, refused: 0 };

  async function convert(path: string): Promise<Uint8Array | null> {
    if (hostOfFile(path) !== host) return readFileSync(path);
    // A file that cannot be decoded is copied unchanged, since it may be a test's binary input.
    const file = await read(path, true).catch((error) => void warn(`uchar: ${error.message} It is copied as it is.`));
    if (!file) return readFileSync(path);
    const isFree = isLiteralFree(lex(file.source, resolveDialect(file.options)));
    // Only OCaml can stop here. A SATySFi file may have views, extractors and its own macros, which only the parser
    // finds.
    if (isFree && host === "ocaml") return file.bytes;
    const { bytes, lacksImports, report, hasSyntaxError } = await lowerFile(path, file, read);
    if (bytes ? Buffer.from(bytes).equals(withoutMark(file.bytes)) : isFree && hasSyntaxError) return file.bytes;
    await report();
    if (bytes && !lacksImports) {
      counts.lowered++;
      return bytes;
    }
    warn(`uchar: ${path} cannot be lowered, and is left out of ${out}.`);
    counts.refused++;
    return null;
  }

  const copy = new TreeCopy(...realFolders(root, out), convert);
  await copy.folder(root, out).catch((error) => {
    throw new UsageError(`${root} cannot be copied to ${out}: ${systemMessageOf(error)}.`);
  });
  const { written, failed } = copy.counts;
  warn(`Lowered ${counted(counts.lowered, "file")}, and wrote ${counted(written, "new or changed file")} to ${out}.`);
  if (failed > 0) return EXIT.usage;
  return counts.refused > 0 ? EXIT.errors : EXIT.clean;
}
