// What a lowered copy knows of itself. With it, `lower` tells the files that it wrote from those that are the user's.
// docs/command.md describes the format, which must stay readable for ever.

import { appendFileSync, existsSync, fchmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { COPY_FOLDER, RECORD_FILE } from "../../core/files/names.ts";
import { isAbsent, pathFrom, realPathOf } from "../paths.ts";
import { FOLDER, fingerprintAt } from "./fingerprint.ts";
import { textIfAny } from "./input.ts";
import { writeWhole } from "./replace.ts";

/** What `lower` last had for one place in the copy. */
export interface Entry {
  fingerprint: string;
  /** Whether it was there already. It then belongs to the copy, but somebody else made it. */
  isFound: boolean;
  /** The mode of its source. */
  mode?: number;
  /** The way from the copy to the folder that it was lowered from. Several folders may share one copy. */
  from?: string;
}

/** The entries by their ways from the root of the copy. */
export type Entries = Map<string, Entry>;

/** What `entries` has no room for. A record may lack it. */
type Details = Omit<Entry, "fingerprint" | "isFound"> & { found?: string | undefined };

const FOUND = "found";

/** The entries that are newer than the record, one on a line. It outlives a run only if that is killed. */
const JOURNAL_FILE = `${COPY_FOLDER}/journal`;

function encode(entries: readonly [string, Entry][]): Uint8Array {
  const byWay = (valueFor: (entry: Entry) => string | Details) =>
    Object.fromEntries(entries.map(([way, entry]) => [way, valueFor(entry)]));
  const record = {
    version: 1,
    entries: byWay(({ fingerprint, isFound }) => (isFound && fingerprint !== FOLDER ? FOUND : fingerprint)),
    details: byWay(({ fingerprint, isFound, ...rest }) => ({ found: isFound ? fingerprint : undefined, ...rest })),
  };
  return Buffer.from(`${JSON.stringify(record, null, 1)}\n`);
}

function decode(text: string): Entries | null {
  try {
    const { version, entries, details = {} } = JSON.parse(text);
    if (version !== 1) return null;
    return new Map(
      Object.entries<string>(entries).map(([way, written]) => {
        const { found, ...rest }: Details = details[way] ?? {};
        return [way, { ...rest, fingerprint: found ?? written, isFound: written === FOUND || found !== undefined }];
      }),
    );
  } catch {
    return null;
  }
}

function journalIn(folder: string): [string, Entry][] {
  const text = textIfAny(pathFrom(folder, JOURNAL_FILE)) ?? "";
  return text.split("\n").flatMap((line) => {
    try {
      const { way, ...entry } = JSON.parse(line);
      return [[way, entry]];
    } catch {
      return [];
    }
  });
}

/** Null if the folder has no record that this release can read. */
export function recordIn(folder: string): Entries | null {
  const newer = journalIn(folder);
  const saved = decode(textIfAny(pathFrom(folder, RECORD_FILE)) ?? "");
  return saved && new Map([...saved, ...newer]);
}

/** A record outlives a mistaken run whose files were put right with `git checkout`. It then makes no folder a copy. */
export function isCopy(folder: string): boolean {
  if (!existsSync(pathFrom(folder, RECORD_FILE))) return false;
  const written = [...(recordIn(folder) ?? [])].filter(([, each]) => !each.isFound && each.fingerprint !== FOLDER);
  const isIntact = ([way, { fingerprint }]: [string, Entry]) => fingerprintAt(pathFrom(folder, way)) === fingerprint;
  return written.length === 0 || written.some(isIntact);
}

/** The real paths of the folders that a copy was lowered from. Null is for one that is gone, or that is not recorded. */
export function sourcesOf(realCopy: string): (string | null)[] {
  const ways = new Set([...(recordIn(realCopy)?.values() ?? [])].map(({ from }) => from));
  return [...ways].map((way) => (way === undefined ? null : realPathOf(join(realCopy, way))));
}

/** The record during a run. */
export class CopyRecord {
  private readonly out: string;
  private readonly before: Entries;
  private readonly unsaved: Entries;
  private readonly changes: Entries = new Map();

  constructor(out: string) {
    this.out = out;
    this.before = recordIn(out) ?? new Map();
    this.unsaved = new Map(journalIn(out));
  }

  get isNew(): boolean {
    return this.before.size === 0;
  }

  isFromKilledRun(way: string): boolean {
    return this.unsaved.has(way);
  }

  get(way: string): Entry | undefined {
    return this.changes.get(way) ?? this.before.get(way);
  }

  /** Whether `lower` made what has this fingerprint, and put it at this place. */
  isOwn(way: string, fingerprint: string | null): boolean {
    const last = this.get(way);
    return last?.fingerprint === fingerprint && !last.isFound;
  }

  /** Call this before making the file, so that the record knows of it wherever the run is stopped. */
  set(way: string, entry: Entry): void {
    // The line break comes first, so that a line which was cut short does not spoil the next.
    appendFileSync(pathFrom(this.out, JOURNAL_FILE), `\n${JSON.stringify({ way, ...entry })}`);
    this.changes.set(way, entry);
  }

  /** Reads the record again, since a run from another folder may have added to it. Empty places are forgotten. */
  save(): void {
    const entries = new Map([...(recordIn(this.out) ?? this.before), ...this.changes]);
    const present = [...entries].filter(([way]) => !isAbsent(pathFrom(this.out, way)));
    // Its folder is private. The record must stay readable for that folder's owner after a run as root.
    writeWhole(pathFrom(this.out, RECORD_FILE), encode(present), (descriptor) => fchmodSync(descriptor, 0o644));
    rmSync(pathFrom(this.out, JOURNAL_FILE), { force: true });
  }
}
