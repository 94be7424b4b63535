// Keeps a copy of a folder up to date. A place is touched only if what it should hold has changed since the last run, so
// what a build has made of it stays. Then the copy's own file is replaced or removed, and any other is moved aside.

import {
  chmodSync,
  fchmodSync,
  futimesSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { COPY_FOLDER, hostOfFile } from "../../core/files/names.ts";
import { isAbsent, pathFrom } from "../paths.ts";
import { systemMessageOf, UsageError, warn } from "../print/terminal.ts";
import { findPlanned, type Planned, type PlannedFile, wayTo } from "./copy-plan.ts";
import { CopyRecord, RECORD_FILE, recordIn } from "./copy-record.ts";
import { FOLDER, fingerprintAt, fingerprintOfFile, fingerprintOfLink } from "./fingerprint.ts";
import { narrowMode, OWNER_ONLY, setMode, unlock } from "./modes.ts";
import { writeWhole } from "./replace.ts";
import { entriesOf, sourceFilesIn } from "./walk.ts";

/** Returns the bytes for the copy of a file, or null if the file must not be copied. */
export type Convert = (path: string) => Promise<Uint8Array | null>;

export class TreeCopy {
  /** How many files were written and removed, and how many could not be read or written. */
  readonly counts = { written: 0, removed: 0, failed: 0 };
  /** The files that somebody has changed in the copy, and that stay so. Those that git ignores are a build's affair. */
  readonly changed: string[] = [];
  /** What a build may use, although this source has nothing at its place. */
  readonly strays: string[] = [];
  private readonly out: string;
  private readonly realOut: string;
  private readonly from: string;
  private readonly record: CopyRecord;
  /** Each run has a folder of its own, so that it cannot overwrite what an earlier run moved. */
  private aside: string | null = null;

  /** `realRoot` and `realOut` are the real paths of the source and of `out`. */
  constructor(out: string, realRoot: string, realOut: string) {
    this.out = out;
    this.realOut = realOut;
    this.from = relative(realOut, realRoot);
    this.record = new CopyRecord(out);
  }

  /** The entries whose place is taken by something that `lower` did not write. */
  blocked(plan: readonly Planned[]): Planned[] {
    return findPlanned(plan, ({ way, kind }) => {
      const found = fingerprintAt(this.at(way));
      if (found === FOLDER) return kind !== "folder" && this.record.get(way)?.fingerprint !== FOLDER;
      return found !== null && !this.isOwn(way, found);
    });
  }

  async update(plan: readonly Planned[], convert: Convert): Promise<void> {
    const own = this.at(COPY_FOLDER);
    if (![null, FOLDER].includes(fingerprintAt(own)))
      throw new UsageError(`${own} is not a folder, and lower needs that name for its record.`);
    // The files that are moved here may come from a private folder.
    mkdirSync(own, { mode: OWNER_ONLY, recursive: true });
    if (!recordIn(this.out)) {
      if (fingerprintAt(this.at(RECORD_FILE))) this.moveAside(RECORD_FILE);
      this.record.save();
    }
    try {
      await this.fill("", plan, convert);
    } finally {
      this.record.save();
    }
  }

  private at(way: string): string {
    return pathFrom(this.out, way || ".");
  }

  /** Whether `lower` made what has this fingerprint, and put it at this place. */
  private isOwn(way: string, fingerprint: string | null): boolean {
    const last = this.record.get(way);
    return last?.fingerprint === fingerprint && !last.isFound;
  }

  private async fill(folder: string, entries: readonly Planned[], convert: Convert): Promise<void> {
    const wanted = new Set(entries.map(({ way }) => way));
    // The old entries go first: where case is ignored, the `a.ml` that has become `A.ml` is the same file.
    for (const { name } of entriesOf(this.at(folder))) {
      const way = wayTo(folder, name);
      if (!wanted.has(way)) await this.reporting(`${this.at(way)} cannot be removed`, () => this.retire(way));
    }
    for (const entry of entries)
      await this.reporting(`${entry.source} cannot be copied to ${this.at(entry.way)}`, () => this.put(entry, convert));
  }

  private async reporting(failure: string, step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      warn(`uchar: ${error instanceof UsageError ? error.message : `${failure}: ${systemMessageOf(error)}.`}`);
      this.counts.failed++;
    }
  }

  private async put(entry: Planned, convert: Convert): Promise<void> {
    const { way, source } = entry;
    const path = this.at(way);
    switch (entry.kind) {
      case "unreadable":
        throw new UsageError(`${source} ${entry.why}.`);
      case "link":
        return this.write(entry, fingerprintOfLink(entry.target), () => symlinkSync(entry.target, path));
      case "file": {
        const bytes = await convert(source);
        // The old copy of a file that cannot be converted goes, so that a build does not use stale code.
        return bytes === null ? this.clear(way) : this.putFile(entry, bytes);
      }
      case "folder": {
        if (fingerprintAt(path) === FOLDER) this.keep(entry, FOLDER);
        else {
          this.claim(entry, FOLDER);
          mkdirSync(path, { mode: OWNER_ONLY });
          chmodSync(path, entry.mode);
        }
        const close = this.open(way);
        return this.fill(way, entry.entries, convert).finally(close);
      }
    }
  }

  private putFile(file: PlannedFile, bytes: Uint8Array): void {
    const path = this.at(file.way);
    const keepsTime = this.keepsTime(file);
    this.write(file, fingerprintOfFile(bytes), () =>
      writeWhole(path, bytes, (descriptor) => {
        fchmodSync(descriptor, file.mode);
        if (keepsTime) futimesSync(descriptor, file.modified / 1000, file.modified / 1000);
      }),
    );
  }

  /**
   * Make goes by times. An old `a.cmo` must keep its time, even when it comes back after `make clean`, or it would pass
   * for fresh. An edited `a.ml` must get the present time, since the copy may have been built after the edit.
   */
  private keepsTime({ way, isIgnored }: PlannedFile): boolean {
    const isCode = hostOfFile(way) !== null;
    if (!isAbsent(this.at(way))) return isIgnored && !isCode;
    return isIgnored || !isCode || this.record.isNew;
  }

  private write(entry: Planned, fingerprint: string, create: () => void): void {
    const { way } = entry;
    const present = fingerprintAt(this.at(way));
    if (present === fingerprint) this.keep(entry, fingerprint);
    else if (present !== null && this.record.get(way)?.fingerprint === fingerprint) {
      if (!(entry.kind === "file" && entry.isIgnored)) this.changed.push(way);
    } else {
      this.claim(entry, fingerprint);
      create();
      this.counts.written++;
    }
  }

  /** Clears a place for what `lower` is about to make there. */
  private claim(entry: Planned, fingerprint: string): void {
    this.clear(entry.way);
    this.note(entry, fingerprint, false);
  }

  /** Takes what already has the right content. Its mode changes only when that of its source has. */
  private keep(entry: Planned, fingerprint: string): void {
    const last = this.record.get(entry.way);
    const isOwn = this.isOwn(entry.way, fingerprint);
    if ("mode" in entry && (last?.mode !== entry.mode || last.fingerprint !== fingerprint)) {
      // A record without modes does not say who made a folder either.
      const mayWiden = isOwn && (entry.kind === "file" || last?.mode !== undefined);
      if (mayWiden) setMode(this.at(entry.way), entry.mode);
      else narrowMode(this.at(entry.way), entry.mode);
    }
    this.note(entry, fingerprint, !isOwn);
  }

  private note(entry: Planned, fingerprint: string, isFound: boolean): void {
    const mode = "mode" in entry ? { mode: entry.mode } : {};
    this.record.set(entry.way, { fingerprint, isFound, ...mode, from: this.from });
  }

  /** A read-only folder of the copy's own has to be changed too. Returns the way to lock it again. */
  private open(way: string): () => void {
    return this.isOwn(way, FOLDER) ? unlock(this.at(way)) : () => {};
  }

  /** After `lower lib --out X`, the run `lower bin --out X` must leave the copy of `lib/a.ml` while that exists. */
  private isSourceGone(way: string): boolean {
    const last = this.record.get(way);
    if (!last) return false;
    return last.from === undefined || last.from === this.from || isAbsent(join(this.realOut, last.from, way));
  }

  /** Takes away what the copy had for a source that is gone. Anything else stays. */
  private retire(way: string): void {
    const path = this.at(way);
    const isFolder = lstatSync(path).isDirectory();
    if (!this.isSourceGone(way)) {
      const isBuilt = isFolder ? sourceFilesIn(path).length > 0 : hostOfFile(way) || /(?:^|\/)dune$/.test(way);
      if (isBuilt) this.strays.push(way);
    } else if (isFolder) this.emptyFolder(way);
    else {
      this.clear(way);
      this.counts.removed++;
    }
  }

  /** Retires what the folder holds, and removes the folder if that was all and `lower` made it. */
  private emptyFolder(way: string): void {
    const path = this.at(way);
    const close = this.open(way);
    try {
      for (const { name } of entriesOf(path)) this.retire(wayTo(way, name));
    } finally {
      close();
    }
    if (this.isOwn(way, FOLDER) && readdirSync(path).length === 0) rmdirSync(path);
  }

  /** Leaves nothing at this place. */
  private clear(way: string): void {
    if (this.record.get(way)?.fingerprint === FOLDER && fingerprintAt(this.at(way)) === FOLDER) this.emptyFolder(way);
    const found = fingerprintAt(this.at(way));
    if (found !== FOLDER && this.isOwn(way, found)) unlinkSync(this.at(way));
    else if (found !== null) this.moveAside(way);
  }

  private moveAside(way: string): void {
    // The place of a folder is taken once a file has been moved out of it.
    if (this.aside === null || !isAbsent(pathFrom(this.aside, way)))
      this.aside = mkdtempSync(this.at(`${COPY_FOLDER}/moved-`));
    const place = pathFrom(this.aside, way);
    mkdirSync(dirname(place), { recursive: true });
    renameSync(this.at(way), place);
    warn(`uchar: ${this.at(way)} is not as lower wrote it, so it is moved to ${place}.`);
  }
}
