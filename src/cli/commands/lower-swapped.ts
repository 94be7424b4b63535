// Notices `lower COPY --out SOURCE`, which would put today's syntax in place of the user's code.

import { hostOfFile, RECORD_FILE } from "../../core/files/names.ts";
import type { Host } from "../../core/proposals/proposal.ts";
import { findPlanned, type Planned } from "../files/copy-plan.ts";
import { type CopyRecord, sourcesOf } from "../files/copy-record.ts";
import { FOLDER, fingerprintAt } from "../files/fingerprint.ts";
import type { Reader } from "../files/input.ts";
import { isRegularFile } from "../files/walk.ts";
import { pathFrom } from "../paths.ts";
import { someOf } from "../print/copy-notices.ts";
import { UsageError } from "../print/terminal.ts";
import { lowerFile } from "./lower-file.ts";

/** The source and the copy, as the user named them and by their real paths. */
export interface Folders {
  root: string;
  out: string;
  realRoot: string;
  realOut: string;
}

/** The entries whose place is taken by something that `lower` did not write. */
function blockedIn(out: string, record: CopyRecord, plan: readonly Planned[]): Planned[] {
  return findPlanned(plan, ({ way, kind }) => {
    const present = fingerprintAt(pathFrom(out, way));
    if (present === FOLDER) return kind !== "folder" && record.get(way)?.fingerprint !== FOLDER;
    return present !== null && !record.isOwn(way, present);
  });
}

/** Null for a file that cannot be read or lowered, which shows nothing. */
async function syntaxOf(path: string, read: Reader): Promise<"proposed" | "today" | null> {
  try {
    if (!isRegularFile(path)) return null;
    const { bytes, isUnchanged } = await lowerFile(path, await read(path, true), read);
    if (bytes === null) return null;
    return isUnchanged ? "today" : "proposed";
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}

/**
 * The records and the code each have a say, because either can mislead. A copy may lack a record, a swapped run may have
 * left one in the source, and somebody may have typed a literal into the copy. Each says 1 for the right order, -1 for
 * the wrong one, and 0 if it cannot tell.
 */
export async function refuseIfSwapped(
  { root, out, realRoot, realOut }: Folders,
  record: CopyRecord,
  plan: readonly Planned[],
  host: Host,
  read: Reader,
): Promise<void> {
  /** Whether some file uses the notation in one folder, and does not in the other. */
  async function losesNotation(entries: readonly Planned[], from: string, to: string): Promise<boolean> {
    for (const { way } of findPlanned(entries, ({ way, kind }) => kind === "file" && hostOfFile(way) === host)) {
      const isProposed = (await syntaxOf(pathFrom(from, way), read)) === "proposed";
      if (isProposed && (await syntaxOf(pathFrom(to, way), read)) === "today") return true;
    }
    return false;
  }

  const mayBeFromOut = sourcesOf(realRoot).some((source) => source === realOut || source === null);
  const byRecords = Number(sourcesOf(realOut).includes(realRoot)) - Number(mayBeFromOut);
  if (byRecords > 0) return;
  const blocked = blockedIn(out, record, plan);
  if (blocked.length === 0) return;
  const isOutProposed = await losesNotation(blocked, out, root);
  if (byRecords === 0 && !isOutProposed) return;
  const byCode = Number(await losesNotation(plan, root, out)) - Number(isOutProposed);
  if (byRecords + byCode >= 0) return;

  const differing = blocked.filter(({ way, source }) => fingerprintAt(source) !== fingerprintAt(pathFrom(out, way)));
  const harm =
    differing.length > 0 ? `, and would replace ${someOf(differing.map(({ way }) => pathFrom(out, way)))}` : "";
  const otherwise =
    byCode < 0
      ? "If they are in the right order, give --out a new folder."
      : `If ${root} is your source, delete ${pathFrom(root, RECORD_FILE)}, which calls it a copy.`;
  throw new UsageError(
    `${root} looks like a lowered copy of ${out}${harm}. The two folders seem to be swapped, so nothing is written. ${otherwise}`,
  );
}
