// Decides what becomes of the things that are in a copy already. Only what the record shows to be the copy's own is
// ever removed. Anything else stays, or is moved aside.

import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmdirSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { COPY_FOLDER, isSurveyed, RECORD_FILE } from "../../core/files/names.ts";
import { isAbsent, pathFrom, pathInside } from "../paths.ts";
import { UsageError, warn } from "../print/terminal.ts";
import { type Planned, wayTo } from "./copy-plan.ts";
import { CopyRecord, type Entry, recordIn } from "./copy-record.ts";
import { FOLDER, fingerprintAt } from "./fingerprint.ts";
import { modeAt, narrowMode, OWNER_ONLY, setMode, unlock } from "./modes.ts";
import { entriesOf, sourceFilesIn } from "./walk.ts";

export class CopyKeeper {
  readonly record: CopyRecord;
  /** How many files were taken away because their sources are gone, and how many because they have a new place. */
  readonly removed = { gone: 0, superseded: 0 };
  /** What a build may use, although this source has nothing at its place. */
  readonly strays: string[] = [];
  /** What stays because it came from another folder. */
  readonly shared: { way: string; folder: string }[] = [];
  private readonly out: string;
  private readonly realRoot: string;
  private readonly realOut: string;
  private readonly from: string;
  /** Each run has a folder of its own, so that it cannot overwrite what an earlier run moved. */
  private aside: string | null = null;

  /** `realRoot` and `realOut` are the real paths of the source and of `out`. */
  constructor(out: string, realRoot: string, realOut: string) {
    this.out = out;
    this.realRoot = realRoot;
    this.realOut = realOut;
    this.from = relative(realOut, realRoot);
    this.record = new CopyRecord(out);
  }

  at(way: string): string {
    return pathFrom(this.out, way || ".");
  }

  /** Makes the folder a copy, if it is not one yet. */
  prepare(): void {
    const own = this.at(COPY_FOLDER);
    if (![null, FOLDER].includes(fingerprintAt(own)))
      throw new UsageError(`${own} is not a folder, and lower needs that name for its record. Rename it.`);
    // The files that are moved here may be private, so they are hidden from other users and from git.
    mkdirSync(own, { mode: OWNER_ONLY, recursive: true });
    const gitignore = pathFrom(own, ".gitignore");
    if (isAbsent(gitignore)) writeFileSync(gitignore, "*\n");
    if (recordIn(this.out)) return;
    if (!isAbsent(this.at(RECORD_FILE))) this.moveAside(RECORD_FILE);
    this.record.save();
  }

  /** The present, by the clock of the copy's file system. That of a server may differ from ours. */
  now(): number {
    const probe = mkdtempSync(this.at(`${COPY_FOLDER}/clock-`));
    const { mtimeMs } = lstatSync(probe);
    rmdirSync(probe);
    return mtimeMs;
  }

  /** Clears a place for what `lower` is about to make there. */
  claim(entry: Planned, fingerprint: string): void {
    this.clear(entry.way);
    this.record.set(entry.way, this.entryFor(entry, fingerprint, false));
  }

  /** Takes what already has the right content. Its mode changes only when that of its source has. */
  keep(entry: Planned, fingerprint: string): void {
    const last = this.record.get(entry.way);
    const isOwn = this.record.isOwn(entry.way, fingerprint);
    if ("mode" in entry && (last?.mode !== entry.mode || last.fingerprint !== fingerprint))
      this.followMode(entry, last?.mode, isOwn);
    const next = this.entryFor(entry, fingerprint, !isOwn);
    if (!isDeepStrictEqual(next, last)) this.record.set(entry.way, next);
  }

  private followMode(
    { way, kind, mode }: Planned & { mode: number },
    lastMode: number | undefined,
    isOwn: boolean,
  ): void {
    const path = this.at(way);
    // A record without modes does not say who made a folder either.
    const mayWiden = isOwn && (kind === "file" || lastMode !== undefined);
    if (mayWiden) setMode(path, mode);
    else narrowMode(path, mode);
    const gained = mode & ~(lastMode ?? mode);
    if ((modeAt(path) & gained) !== gained)
      warn(`uchar: ${path} does not get its source's wider mode, because lower did not make it.`);
  }

  private entryFor(entry: Planned, fingerprint: string, isFound: boolean): Entry {
    const mode = "mode" in entry ? { mode: entry.mode } : {};
    return { fingerprint, isFound, ...mode, from: this.from };
  }

  /** A read-only folder of the copy's own has to be changed too. Returns the way to lock it again. */
  open(way: string): () => void {
    return this.record.isOwn(way, FOLDER) ? unlock(this.at(way)) : () => {};
  }

  /**
   * The real path of the other folder that has the source of this file, if any. After `lower lib --out X`, the run
   * `lower bin --out X` must leave the copy of `lib/a.ml`. But `lower . --out X` gives that file a new place.
   */
  otherSourceOf(way: string): string | null {
    const folder = this.sourceOf(way);
    return folder !== null && pathInside(this.realRoot, folder) === null ? folder : null;
  }

  /** The real path of the folder that this file was lowered from, if its source is still there. */
  private sourceOf(way: string): string | null {
    const folder = resolve(this.realOut, this.record.get(way)?.from ?? this.from);
    return isAbsent(join(folder, way)) ? null : folder;
  }

  /** Takes away what the copy had for a source that is gone. Anything else stays. */
  retire(way: string): void {
    const path = this.at(way);
    const isFolder = lstatSync(path).isDirectory();
    const other = this.otherSourceOf(way);
    if (other !== null) this.shared.push({ way, folder: other });
    else if (!this.record.get(way)) {
      const isBuilt = isFolder ? sourceFilesIn(path).files.length > 0 : isSurveyed(way) || /(?:^|\/)dune$/.test(way);
      if (isBuilt) this.strays.push(way);
    } else if (isFolder) this.emptyFolder(way);
    else {
      this.clear(way);
      if ([null, this.realRoot].includes(this.sourceOf(way))) this.removed.gone++;
      else this.removed.superseded++;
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
    if (this.record.isOwn(way, FOLDER) && readdirSync(path).length === 0) rmdirSync(path);
  }

  /** Leaves nothing at this place. */
  clear(way: string): void {
    if (this.record.get(way)?.fingerprint === FOLDER && fingerprintAt(this.at(way)) === FOLDER) this.emptyFolder(way);
    const present = fingerprintAt(this.at(way));
    if (present !== FOLDER && this.record.isOwn(way, present)) unlinkSync(this.at(way));
    else if (present !== null) this.moveAside(way);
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
