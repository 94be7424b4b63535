// Writes rewritten source, in the form that the file had.

import { chmod, open, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { encodeLike } from "../core/files/encode.ts";
import { decodeAs, ENCODING_NAMES, type FileEncoding } from "../core/files/encodings.ts";
import type { OpenedFile } from "./arguments.ts";
import { displayName, systemMessageOf } from "./input.ts";
import { print, UsageError } from "./terminal.ts";

export function bytesFor(
  name: string,
  { bytes, encoding, source }: OpenedFile,
  text: string,
  joined?: ReadonlySet<number>,
): Uint8Array {
  const encoded = text === source ? bytes : encodeLike(bytes, encoding, text, joined);
  if (encoded) return encoded;
  throw new UsageError(
    `${displayName(name)} cannot be written back in ${ENCODING_NAMES[encoding]}. Save it as UTF-8 first.`,
  );
}

/** A reader sees the old file or the new one, never half of it. A link stays a link, and the mode stays. */
export async function replaceFile(name: string, bytes: Uint8Array): Promise<void> {
  let temporary: string | null = null;
  try {
    const path = await realpath(name);
    const { mode } = await stat(path);
    // Renaming would get past a file's own lack of permission.
    await (await open(path, "r+")).close();
    const beside = join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.tmp`);
    const handle = await open(beside, "wx", 0o600);
    temporary = beside;
    try {
      await handle.writeFile(bytes);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await chmod(beside, mode);
    await rename(beside, path);
  } catch (error) {
    if (temporary) await rm(temporary, { force: true });
    throw new UsageError(`${name} cannot be written, and is unchanged: ${systemMessageOf(error)}.`);
  }
}

/** A pipe gets the bytes. A terminal gets text, with stand-ins for what it would obey or hide. */
export function printSource(bytes: Uint8Array, encoding: FileEncoding): void {
  if (!process.stdout.isTTY) {
    process.stdout.write(bytes);
    return;
  }
  const text = decodeAs(bytes, encoding) ?? Buffer.from(bytes).toString();
  for (const line of text.replace(/\r?\n$/, "").split(/\r?\n/)) print(line.replaceAll("\t", "    "));
}
