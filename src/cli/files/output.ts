// Writes rewritten source, in the form that the file had.

import { encodeLike } from "../../core/files/encode.ts";
import { decodeAs, ENCODING_NAMES, type FileEncoding, startsWithBytes, UTF8_BOM } from "../../core/files/encodings.ts";
import { isTerminal, print, UsageError, writeOut } from "../print/terminal.ts";
import { displayName, type OpenedFile } from "./input.ts";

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

/** Today's compilers reject a byte order mark, so what is written for them has none. */
export const withoutMark = (bytes: Uint8Array): Uint8Array =>
  bytes.subarray(startsWithBytes(bytes, UTF8_BOM) ? UTF8_BOM.length : 0);

/** A pipe gets the exact bytes. A terminal gets text, with visible stand-ins for control and invisible characters. */
export function printSource(bytes: Uint8Array, encoding: FileEncoding): void {
  if (!isTerminal()) {
    writeOut(bytes);
    return;
  }
  const text = decodeAs(bytes, encoding) ?? Buffer.from(bytes).toString();
  for (const line of text.replace(/\r?\n$/, "").split(/\r?\n/)) print(line.replaceAll("\t", "    "));
}
