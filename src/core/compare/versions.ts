// One program in each of several notations, with each one's verdict on its own version.

import { applyEdits, composed, type Edit, placed, spanBefore } from "../base/edit.ts";
import { groupedBy } from "../base/groups.ts";
import { bySourceOrder, overlapsAny } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import type { Proposal } from "../proposals/proposal.ts";
import { respell } from "../spelling/respell.ts";
import type { Mark } from "./listing.ts";
import {
  escapeMarks,
  guessMarks,
  leftMark,
  newLiteralsIn,
  numberMarks,
  rewritingMarks,
  usesRanges,
  verdictMarks,
} from "./marks.ts";
import { isFaithful, type Rewritten, rewritten } from "./rewriting.ts";
import { judge, type Verdict } from "./verdict.ts";

export interface Version {
  /** The proposals that write the program in just this way, and judge it alike. */
  ids: string[];
  /** What turns the program into this version. */
  edits: Edit[];
  lexed: Lexed;
  /** In source order, with offsets in this version's text. */
  marks: Mark[];
  /** Null if we could not write the program in this notation. The text is then the program's own. */
  verdict: Verdict | null;
  usesRanges: boolean;
}

/** Respells the literals that are in a rival's notation, so that the whole text is in one notation. */
function toOneNotation(lexed: Lexed): Edit[] {
  const strays = lexed.literals.filter(({ rejection }) => rejection === "other-notation");
  if (strays.length === 0) return [];
  return respell(lexed, lexed.dialect, { scalars: new Set() }).edits.filter((edit) => overlapsAny(strays, edit));
}

/** The version that could not be written, with what stood in the way. */
function unwritten(program: Lexed, mended: readonly Edit[], { step, isAdopted }: Rewritten): Omit<Version, "ids"> {
  const moved = placed(mended);
  const marks = (isAdopted ? [] : step.skipped).map((place) => leftMark({ ...place, ...spanBefore(moved, place) }));
  return { edits: [], lexed: program, marks, verdict: null, usesRanges: false };
}

/** `program` is lexed in the notation that it is written in. */
export function versionsOf(program: Lexed, proposals: readonly Proposal[]): Version[] {
  const { source, dialect } = program;
  const mended = toOneNotation(program);
  const original = judge(applyEdits(source, mended), dialect);
  const unchanged: Rewritten = { ...original, edits: [], step: { edits: [], skipped: [] }, isAdopted: false };
  const texts = proposals.map((proposal) =>
    proposal.id === dialect.proposal.id
      ? unchanged
      : rewritten(original, { ...dialect, proposal }, { keepsCalls: true }),
  );
  const literals = [original, ...texts].flatMap(newLiteralsIn);
  const plain = new Set(
    literals.flatMap(({ scalar, pieces }) =>
      pieces[0]?.written === "raw" || pieces[0]?.written === "named" ? scalar : [],
    ),
  );

  function versionOf(text: Rewritten): Omit<Version, "ids"> {
    if (!isFaithful(original, text)) return unwritten(program, mended, text);
    const marks: Mark[] = [
      ...newLiteralsIn(text).map(({ from, to }): Mark => ({ from, to, kind: "differs" })),
      ...rewritingMarks(text),
      ...(text.isAdopted ? [] : numberMarks(text)),
      ...escapeMarks(text, plain),
      ...(text === unchanged ? guessMarks(text) : []),
      ...verdictMarks(text),
    ];
    return {
      edits: composed(source, mended, text.edits),
      lexed: text.analysis,
      marks: marks.sort(bySourceOrder),
      verdict: text.verdict,
      usesRanges: usesRanges(text),
    };
  }

  const all = texts.map((text) => ({ id: text.analysis.dialect.proposal.id, ...versionOf(text) }));
  const keyOf = ({ lexed, marks, verdict }: Omit<Version, "ids">) =>
    JSON.stringify([lexed.source, marks.filter(({ note }) => note), verdict]);
  return [...groupedBy(all, keyOf).values()].map((twins) => {
    const { id, ...version } = twins[0];
    return { ...version, ids: twins.map(({ id }) => id) };
  });
}
