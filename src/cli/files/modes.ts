// Who may read and write a file or a folder.

import { chmodSync, lstatSync } from "node:fs";

export const OWNER_ONLY = 0o700;

const GROUP_AND_OTHERS = 0o077;

export const modeAt = (path: string): number => lstatSync(path).mode & 0o7777;

export function setMode(path: string, mode: number): void {
  if (modeAt(path) !== mode) chmodSync(path, mode);
}

/** Takes from the group and from others what `mode` does not give them, so the copy of a secret is no less private. */
export const narrowMode = (path: string, mode: number): void =>
  setMode(path, modeAt(path) & (mode | ~GROUP_AND_OTHERS));

/** Lets us write in a read-only folder. Returns the way to undo that. */
export function unlock(folder: string): () => void {
  const mode = modeAt(folder);
  setMode(folder, mode | OWNER_ONLY);
  return () => setMode(folder, mode);
}
