// Writes files so that a reader sees the old one or the new one, and never half of one.

import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { systemMessageOf, UsageError } from "../print/terminal.ts";

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

const sweptFolders = new Set<string>();

/** Removes the temporary files of runs that were killed. In a container, such a run may have had our own number. */
function sweep(folder: string): void {
  if (sweptFolders.has(folder)) return;
  sweptFolders.add(folder);
  try {
    for (const name of readdirSync(folder)) {
      const pid = Number(/^\.uchar-(\d+)\.tmp$/.exec(name)?.[1]);
      if (pid && (pid === process.pid || !isRunning(pid))) rmSync(join(folder, name));
    }
  } catch {
    // Another user's leftover, or a folder that cannot be listed, is no reason not to write.
  }
}

/** `finish` gets the new file while it is still open under another name, and may throw to keep the old one. */
export function writeWhole(path: string, bytes: Uint8Array, finish: (descriptor: number) => void): void {
  sweep(dirname(path));
  // The temporary name does not include the file's name, which may already have the maximum length.
  const beside = join(dirname(path), `.uchar-${process.pid}.tmp`);
  const descriptor = openSync(beside, "wx", 0o600);
  try {
    try {
      writeFileSync(descriptor, bytes);
      finish(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(beside, path);
  } finally {
    rmSync(beside, { force: true });
  }
}

function keepOwner(descriptor: number, { uid, gid }: { uid: number; gid: number }): void {
  const now = fstatSync(descriptor);
  if (now.uid === uid && now.gid === gid) return;
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    throw new Error("it would get another owner or group");
  }
}

/** Replaces a user's file that held `old` when it was read. A link stays a link, and the owner and the mode stay. */
export function replaceFile(name: string, old: Uint8Array, bytes: Uint8Array): void {
  try {
    const path = realpathSync(name);
    const stats = statSync(path);
    if (stats.nlink > 1) throw new Error("it has hard links, and its other names would keep the old text");
    // Checks for write permission first, since renaming would replace even a read-only file.
    closeSync(openSync(path, "r+"));
    writeWhole(path, bytes, (descriptor) => {
      keepOwner(descriptor, stats);
      fchmodSync(descriptor, stats.mode);
      fsyncSync(descriptor);
      if (!readFileSync(path).equals(old)) throw new Error("something else has changed it since it was read");
    });
  } catch (error) {
    throw new UsageError(`${name} cannot be written, and is left as it is: ${systemMessageOf(error)}.`);
  }
}
