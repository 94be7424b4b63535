// Reads files and standard input up to the size limit, and turns failures into messages.

import { createReadStream, readFileSync, statSync } from "node:fs";
import { LIMITS } from "../../core/base/limits.ts";
import { decodeFile, type SourceFile } from "../../core/files/decode.ts";
import type { FileEncoding } from "../../core/files/encodings.ts";
import { hostOfFile } from "../../core/files/names.ts";
import type { Options } from "../../core/proposals/dialect.ts";
import type { Host } from "../../core/proposals/proposal.ts";
import { systemMessageOf, UsageError, warn } from "../print/terminal.ts";

export const STANDARD_INPUT = "-";

export const displayName = (file: string): string => (file === STANDARD_INPUT ? "<stdin>" : file);

/** Completes a sentence that starts with the file's name. */
export const whyUnreadable = (error: unknown): string => `cannot be read: ${systemMessageOf(error)}`;

export function textIfAny(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** Stops reading just past the size limit, so that even an endless pipe ends. The decoder then refuses the bytes. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const stats = file === STANDARD_INPUT ? null : statSync(file);
  if (stats?.isFile() && stats.size <= LIMITS.sourceSize) return readFileSync(file);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LIMITS.sourceSize) break;
  }
  return Buffer.concat(chunks);
}

export type OpenedFile = SourceFile & { bytes: Uint8Array; options: Options };

/** Reads a file. With `isQuiet`, no notice about the file's encoding is printed. */
export type Reader = (file: string, isQuiet?: boolean) => Promise<OpenedFile>;

export interface ReadOptions {
  /** The language whose compiler is named in a notice about the encoding. */
  host: Host | null;
  encoding: FileEncoding | undefined;
  /** Suppresses the notice about the encoding, for a file that no compiler reads. */
  isQuiet?: boolean;
}

export async function readSource(
  file: string,
  { host, encoding, isQuiet }: ReadOptions,
): Promise<SourceFile & { bytes: Uint8Array }> {
  const refuse = (error: string): never => {
    throw new UsageError(`${displayName(file)} ${error}.`);
  };
  const bytes = await readBytes(file).catch((error) => refuse(whyUnreadable(error)));
  const decoded = decodeFile(bytes, hostOfFile(file) ?? host ?? "ocaml", encoding);
  if (!decoded.ok) return refuse(decoded.error);
  if (decoded.notice && !isQuiet) warn(`uchar: ${displayName(file)} ${decoded.notice}.`);
  return { ...decoded, bytes };
}
