// What the Adopt dialog shows.

import { diffWordsWithSpace } from "diff";
import type { Edit } from "../../core/base/edit.ts";
import { joinedLines, linesByResult } from "../../core/base/edit.ts";
import { Lines } from "../../core/base/lines.ts";
import type { Span } from "../../core/base/span.ts";
import { counted } from "../../core/base/wording.ts";
import type { Options } from "../../core/proposals/dialect.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import type { Proposal } from "../../core/proposals/proposal.ts";
import { HOST_NAMES } from "../../core/proposals/proposal.ts";
import { adoptIn } from "../../core/rewrite/adopt/adopt.ts";

/** So many characters are shown on each side of a change. */
const CONTEXT = 24;
const MOST_DIFFERENCES = 200;

export interface Excerpt {
  text: string;
  isChanged: boolean;
}

export interface AdoptionPreview {
  edits: Edit[];
  /** How many places get literals. */
  count: number;
  changes: { line: number; before: Excerpt[]; after: Excerpt[] }[];
  left: { line: number; reason: string }[];
  /** What the new code takes for granted. */
  assumptions: string[];
  /** One sentence for all the code that could not be read. */
  unread: string | null;
}

function shortened(text: string, isFirst: boolean, isLast: boolean): string {
  const scalars = [...text];
  const [start, end] = [scalars.slice(0, isFirst ? 0 : CONTEXT), isLast ? [] : scalars.slice(-CONTEXT)];
  return start.length + end.length < scalars.length - 1 ? `${start.join("")}…${end.join("")}` : text;
}

function excerptsOf(before: string, after: string): Pick<AdoptionPreview["changes"][number], "before" | "after"> {
  const parts = diffWordsWithSpace(before, after, { maxEditLength: MOST_DIFFERENCES }) ?? [
    { value: shortened(before, false, true), added: false, removed: true },
    { value: shortened(after, false, true), added: true, removed: false },
  ];
  const all = parts.map(({ value, added, removed }, index) => {
    const isChanged = added || removed;
    return {
      text: isChanged ? value : shortened(value, index === 0, index === parts.length - 1),
      isChanged,
      added,
      removed,
    };
  });
  return { before: all.filter(({ added }) => !added), after: all.filter(({ removed }) => !removed) };
}

function unreadNote(lineNumbers: readonly number[], { title, host }: Proposal, isAll: boolean): string | null {
  const [first] = lineNumbers;
  if (first === undefined || !host) return null;
  if (isAll)
    return `This text cannot be read as ${HOST_NAMES[host]} under ${title}. The first error is on line ${first}.`;
  return `The code around ${counted(lineNumbers.length, "error")} cannot be read, and stays. The first is on line ${first}.`;
}

export function previewAdoption({ source, options }: { source: string; options: Options }): AdoptionPreview {
  const dialect = resolveDialect(options);
  const { code, edits, left } = adoptIn(source, dialect);
  const lines = new Lines(source);
  const lineOf = ({ from }: Span) => lines.positionAt(from).line;
  const adopted = code.split("\n");
  const kept = left.filter(({ isUnread }) => !isUnread);
  return {
    edits: edits.map(({ from, to, insert }) => ({ from, to, insert })),
    count: edits.filter(({ gain }) => gain).length,
    changes: linesByResult([...source.split("\n").entries()], joinedLines(source, edits)).flatMap((old, index) => {
      const before = old.map(([, text]) => text.trim()).join(" ");
      const after = adopted[index]?.trim() ?? "";
      return before === after ? [] : { line: (old[0]?.[0] ?? 0) + 1, ...excerptsOf(before, after) };
    }),
    left: kept.map((place) => ({ line: lineOf(place), reason: place.reason })),
    assumptions: [...new Set(edits.flatMap(({ assumed }) => assumed ?? []))],
    unread: unreadNote(
      left.filter(({ isUnread }) => isUnread).map(lineOf),
      dialect.proposal,
      edits.length + kept.length === 0,
    ),
  };
}
