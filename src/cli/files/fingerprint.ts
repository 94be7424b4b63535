// Short texts that are equal just when two files, links or folders are the same thing to a build.

import { createHash } from "node:crypto";
import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { isAbsent } from "../paths.ts";

export const FOLDER = "folder";

export const fingerprintOfFile = (bytes: Uint8Array): string =>
  `sha256:${createHash("sha256").update(bytes).digest("hex")}`;

export const fingerprintOfLink = (target: string): string => `link:${target}`;

/** Null if nothing is there. */
export function fingerprintAt(path: string): string | null {
  if (isAbsent(path)) return null;
  const stats = lstatSync(path);
  if (stats.isDirectory()) return FOLDER;
  if (stats.isSymbolicLink()) return fingerprintOfLink(readlinkSync(path));
  try {
    return stats.isFile() ? fingerprintOfFile(readFileSync(path)) : "special";
  } catch {
    return "unreadable";
  }
}
