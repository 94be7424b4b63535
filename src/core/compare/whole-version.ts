// One version, as the page shows it when it is chosen.

import type { Edit } from "../base/edit.ts";
import { Lines } from "../base/lines.ts";
import { counted } from "../base/wording.ts";
import { listingOf, type Mark, type Stretch, shownLinesOf } from "./listing.ts";
import { type Note, wordsOf } from "./notes.ts";
import { type Phrase, say, strong } from "./phrase.ts";
import { resultsOf } from "./results.ts";
import { type Rival, titlesAmong } from "./rivals.ts";
import { type Outcome, warningsIn } from "./verdict.ts";
import type { Version } from "./versions.ts";

const STANDINGS = {
  accepted: { sign: "✓", words: "Accepted" },
  unchecked: { sign: "○", words: "No error found" },
  fails: { sign: "✕", words: "Accepted, but fails when run" },
  rejected: { sign: "✕", words: "Rejected" },
  unwritten: { sign: "–", words: "Not rewritten" },
};

export interface WholeVersion {
  ids: string[];
  title: string;
  /** What turns the program into this version. */
  edits: Edit[];
  /** `words` is such as "Accepted, with 2 warnings". */
  verdict: { outcome: Outcome | "unwritten"; sign: string; words: string };
  listing: Stretch[];
  notes: Pick<Note, "kind" | "line" | "sentence">[];
  results: Phrase[];
}

function verdictOf({ verdict }: Version): WholeVersion["verdict"] {
  const outcome = verdict?.outcome ?? "unwritten";
  const { sign, words } = STANDINGS[outcome];
  const count = verdict && outcome !== "rejected" ? warningsIn(verdict).length : 0;
  const warnings = `, with ${verdict?.hasMoreProblems ? "at least " : ""}${counted(count, "warning")}`;
  return { outcome, sign, words: count > 0 ? words + warnings : words };
}

/** `changed` marks what the other versions change, for a version that is the program itself. */
export function wholeVersionOf(version: Version, changed: readonly Mark[], rivals: readonly Rival[]): WholeVersion {
  const { ids, edits, lexed, marks } = version;
  const lines = new Lines(lexed.source);
  const listing = listingOf(lexed, edits.length === 0 ? [...marks, ...changed] : marks);
  const shown = shownLinesOf(listing);
  const notes = marks.flatMap(({ kind, from, note }) => {
    const line = note ? lines.positionAt(from).line : 0;
    return note && shown.has(line) ? { kind, line, sentence: say`${strong(`${note.label}.`)} ${wordsOf(note)}` } : [];
  });
  return {
    ids,
    title: titlesAmong(rivals, ids).join(", "),
    edits,
    verdict: verdictOf(version),
    listing,
    notes: [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()],
    results: resultsOf([version], rivals),
  };
}
