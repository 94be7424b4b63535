// What a lowered copy knows of itself. With it, `lower` tells the files that it wrote from those that are the user's.

import { createHash } from "node:crypto";
import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { COPY_FOLDER } from "../../core/files/names.ts";
import { textIfAny } from "./input.ts";

/**
 * For each path in the copy, the fingerprint of what `lower` put there. `FOUND` is for a file that was there already
 * with the right content: it belongs to the copy, but somebody else wrote it.
 */
export type CopyRecord = Map<string, string>;

export const FOLDER = "folder";
export const FOUND = "found";

export const RECORD_FILE = `${COPY_FOLDER}/record.json`;

export const fingerprintOfFile = (bytes: Uint8Array): string =>
  `sha256:${createHash("sha256").update(bytes).digest("hex")}`;

export const fingerprintOfLink = (target: string): string => `link:${target}`;

/** Null if nothing is there. */
export function fingerprintAt(path: string): string | null {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return null;
  if (stats.isDirectory()) return FOLDER;
  if (stats.isSymbolicLink()) return fingerprintOfLink(readlinkSync(path));
  try {
    return stats.isFile() ? fingerprintOfFile(readFileSync(path)) : "special";
  } catch {
    return "unreadable";
  }
}

export const encodeRecord = (record: CopyRecord): Uint8Array =>
  Buffer.from(`${JSON.stringify({ version: 1, entries: Object.fromEntries(record) }, null, 1)}\n`);

/** Null if the folder has no record that this release can read. */
export function recordIn(folder: string): CopyRecord | null {
  try {
    const { version, entries } = JSON.parse(textIfAny(join(folder, RECORD_FILE)) ?? "");
    return version === 1 ? new Map(Object.entries(entries)) : null;
  } catch {
    return null;
  }
}
