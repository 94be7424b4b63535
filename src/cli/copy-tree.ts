// Keeps a copy of a folder up to date. Unchanged files are not written again, so a build tool does not rebuild them.

import {
  chmodSync,
  fchmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join, relative } from "node:path";
import { hostOfFile, SKIPPED_FOLDERS } from "../core/files/names.ts";
import { pathInside, realPathOf } from "./paths.ts";
import { writeWhole } from "./replace.ts";
import { systemMessageOf, UsageError, warn } from "./terminal.ts";
import { sourceFilesIn } from "./walk.ts";

/** Returns the bytes for the copy of a file, or null if the file must not be copied. */
export type Convert = (path: string) => Promise<Uint8Array | null>;

const entryAt = (path: string) => lstatSync(path, { throwIfNoEntry: false });

export class TreeCopy {
  /** How many files were written, and how many could not be read or written. */
  readonly counts = { written: 0, failed: 0 };
  private readonly root: string;
  private readonly out: string;
  private readonly convert: Convert;

  /** `root` and `out` are real paths. */
  constructor(root: string, out: string, convert: Convert) {
    this.root = root;
    this.out = out;
    this.convert = convert;
  }

  /** `above` has the real paths of the folders that led here, since a link may lead back to one. */
  async folder(source: string, copy: string, above: readonly string[] = []): Promise<void> {
    const real = realPathOf(source) ?? source;
    if (pathInside(this.out, real) !== null || above.some((each) => pathInside(real, each) !== null)) return;
    // A link left by an earlier run is removed, since writing through it could overwrite the source.
    if (above.length > 0 && entryAt(copy)?.isSymbolicLink()) rmSync(copy);
    mkdirSync(copy, { recursive: true });
    const names = new Set(readdirSync(source).sort());
    for (const name of names) {
      if (SKIPPED_FOLDERS.has(name)) continue;
      await this.entry(join(source, name), join(copy, name), [...above, real]).catch((error) => {
        const cause = `${join(source, name)} cannot be copied to ${join(copy, name)}: ${systemMessageOf(error)}.`;
        warn(`uchar: ${error instanceof UsageError ? error.message : cause}`);
        this.counts.failed++;
      });
    }
    for (const name of readdirSync(copy)) {
      const isLeftOver = !names.has(name) && !SKIPPED_FOLDERS.has(name);
      if (
        isLeftOver &&
        (hostOfFile(name) || (entryAt(join(copy, name))?.isDirectory() && sourceFilesIn(join(copy, name)).length > 0))
      )
        warn(`uchar: ${join(copy, name)} has no counterpart in ${source}. Delete it if it is left over.`);
    }
  }

  private async entry(source: string, copy: string, above: readonly string[]): Promise<void> {
    const real = realPathOf(source);
    const isLink = lstatSync(source).isSymbolicLink();
    // A link to a place inside the tree stays a link. Any other target is copied, since the copy must build on its own.
    const isInTree =
      real !== null &&
      pathInside(this.root, real)
        ?.split("/")
        .every((name) => !SKIPPED_FOLDERS.has(name));
    const home = above.at(-1) ?? this.root;
    if (isLink && real === null) return this.link(readlinkSync(source), copy);
    if (isLink && real !== null && isInTree && pathInside(this.root, home) !== null)
      return this.link(relative(home, real) || ".", copy);
    const stats = statSync(source);
    if (stats.isDirectory()) await this.folder(source, copy, above);
    else if (stats.isFile()) this.file(await this.convert(source), stats.mode & 0o777, copy);
  }

  private link(target: string, copy: string): void {
    if (entryAt(copy)?.isSymbolicLink() && readlinkSync(copy) === target) return;
    rmSync(copy, { force: true });
    symlinkSync(target, copy);
    this.counts.written++;
  }

  private file(bytes: Uint8Array | null, mode: number, copy: string): void {
    const old = entryAt(copy);
    // If the file could not be converted, its old copy is removed, so that a build does not use stale code.
    if (bytes === null) rmSync(copy, { force: true });
    else if (!old?.isFile() || old.size !== bytes.length || !readFileSync(copy).equals(bytes)) {
      writeWhole(copy, bytes, (descriptor) => fchmodSync(descriptor, mode));
      this.counts.written++;
    } else if ((old.mode & 0o777) !== mode) chmodSync(copy, mode);
  }
}
