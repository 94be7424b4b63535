// Brings the copy of a folder up to date. A file is written only if it is missing, or if what it should hold has changed
// since the last run. So what a build has made of it stays, and a build tool does not rebuild it.

import { chmodSync, fchmodSync, mkdirSync, symlinkSync, utimesSync } from "node:fs";
import { hostOfFile } from "../../core/files/names.ts";
import { isAbsent } from "../paths.ts";
import { systemMessageOf, UsageError, warn } from "../print/terminal.ts";
import type { CopyKeeper } from "./copy-keeper.ts";
import { type Planned, type PlannedFile, wayTo } from "./copy-plan.ts";
import { type Dated, newTimes } from "./copy-times.ts";
import { FOLDER, fingerprintAt, fingerprintOfFile, fingerprintOfLink } from "./fingerprint.ts";
import { OWNER_ONLY } from "./modes.ts";
import { writeWhole } from "./replace.ts";
import { entriesOf } from "./walk.ts";

/** Returns the bytes for the copy of a file, or null if the file must not be copied. */
export type Convert = (path: string) => Promise<Uint8Array | null>;

export class TreeCopy {
  /** How many files were written, and how many could not be read or written. */
  readonly counts = { written: 0, failed: 0 };
  /** The files that somebody has changed in the copy, and that stay so. Binary ones are a build's affair. */
  readonly changed: string[] = [];
  /** The files that have taken the place of those from another source. */
  readonly contested: string[] = [];
  private readonly dated: Dated[] = [];
  private readonly keeper: CopyKeeper;
  private readonly convert: Convert;

  constructor(keeper: CopyKeeper, convert: Convert) {
    this.keeper = keeper;
    this.convert = convert;
  }

  async update(plan: readonly Planned[]): Promise<void> {
    this.keeper.prepare();
    await this.fill("", plan);
    await this.setTimes();
    this.keeper.record.save();
  }

  private async fill(folder: string, entries: readonly Planned[]): Promise<void> {
    const { keeper } = this;
    const wanted = new Set(entries.map(({ way }) => way));
    // The old entries go first: where case is ignored, the `a.ml` that has become `A.ml` is the same file.
    for (const { name } of entriesOf(keeper.at(folder))) {
      const way = wayTo(folder, name);
      if (!wanted.has(way)) await this.reporting(`${keeper.at(way)} cannot be removed`, () => keeper.retire(way));
    }
    for (const entry of entries)
      await this.reporting(`${entry.source} cannot be copied to ${keeper.at(entry.way)}`, () => this.put(entry));
  }

  private async reporting(failure: string, step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      warn(`uchar: ${error instanceof UsageError ? error.message : `${failure}: ${systemMessageOf(error)}.`}`);
      this.counts.failed++;
    }
  }

  private async put(entry: Planned): Promise<void> {
    const { keeper } = this;
    const { way, source } = entry;
    const path = keeper.at(way);
    switch (entry.kind) {
      case "unreadable":
        throw new UsageError(`${source} ${entry.why}.`);
      case "link":
        if (this.write(entry, fingerprintOfLink(entry.target), () => symlinkSync(entry.target, path)) === "left")
          this.changed.push(way);
        return;
      case "file": {
        const bytes = await this.convert(source);
        // The old copy of a file that cannot be converted goes, so that a build does not use stale code.
        return bytes === null ? keeper.clear(way) : this.putFile(entry, bytes);
      }
      case "folder": {
        if (fingerprintAt(path) === FOLDER) keeper.keep(entry, FOLDER);
        else {
          keeper.claim(entry, FOLDER);
          mkdirSync(path, { mode: OWNER_ONLY });
          chmodSync(path, entry.mode);
        }
        const close = keeper.open(way);
        return this.fill(way, entry.entries).finally(close);
      }
    }
  }

  private putFile(file: PlannedFile, bytes: Uint8Array): void {
    const { record } = this.keeper;
    const { way, mode, modified } = file;
    const path = this.keeper.at(way);
    const fingerprint = fingerprintOfFile(bytes);
    const isBinary = bytes.includes(0);
    const last = record.get(way);
    const wasAbsent = isAbsent(path);
    const date = (change: Dated["change"]) => this.dated.push({ path, modified, change });

    const create = () => writeWhole(path, bytes, (descriptor) => fchmodSync(descriptor, mode));
    const outcome = this.write(file, fingerprint, create);
    if (outcome === "written") {
      const isAsLastTime = last?.fingerprint === fingerprint;
      if (hostOfFile(way) && !isAsLastTime) date("edit");
      else if (isBinary && wasAbsent && (isAsLastTime || record.isNew)) date("binary");
      else date(wasAbsent && !last ? "addition" : "written");
    } else if (outcome === "kept") {
      // A run that was killed has not set the times of what it wrote.
      if (record.isFromKilledRun(way)) date("written");
      else if (last?.from === undefined) date("unchecked");
      // A binary file may have been made old on purpose, so it takes no part in the order.
      else if (!isBinary) date("none");
    } else if (!isBinary) this.changed.push(way);
  }

  private write(entry: Planned, fingerprint: string, create: () => void): "kept" | "left" | "written" {
    const { keeper } = this;
    const { way } = entry;
    const present = fingerprintAt(keeper.at(way));
    if (present === fingerprint) {
      keeper.keep(entry, fingerprint);
      return "kept";
    }
    if (present !== null && keeper.record.get(way)?.fingerprint === fingerprint) return "left";
    if (keeper.otherSourceOf(way) !== null) this.contested.push(way);
    keeper.claim(entry, fingerprint);
    create();
    this.counts.written++;
    return "written";
  }

  private async setTimes(): Promise<void> {
    for (const [path, time] of newTimes(this.dated, this.keeper.now()))
      await this.reporting(`The time of ${path} cannot be set`, () => utimesSync(path, time / 1000, time / 1000));
  }
}
