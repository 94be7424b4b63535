// All that Side by side says, in its final words. The page and a post only draw this, so they cannot disagree.

import { groupedBy } from "../base/groups.ts";
import { LIMITS } from "../base/limits.ts";
import { joinedSpans, type Span } from "../base/span.ts";
import { counted, grouped } from "../base/wording.ts";
import { lex } from "../lexer/lex.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { HOST_NAMES, type Host, isBaseline, type Proposal } from "../proposals/proposal.ts";
import { align } from "./alignment.ts";
import { type Excerpt, excerptsOf } from "./excerpts.ts";
import { findingOf, summaryOf } from "./finding.ts";
import { type Fragment, fragmentsOf } from "./fragments.ts";
import { caveatsOf } from "./gaps.ts";
import { listingOf, MARK_KINDS, type Mark, type MarkKind, type Stretch, shownLinesOf } from "./listing.ts";
import { type Note, notesOf } from "./notes.ts";
import { type Phrase, plainText, say } from "./phrase.ts";
import { resultsOf } from "./results.ts";
import { type Rival, rivalOf, scopeOf } from "./rivals.ts";
import { type Version, versionsOf } from "./versions.ts";
import { type WholeVersion, wholeVersionOf } from "./whole-version.ts";

export interface SideBySide {
  /** The verdicts, and then how much changes and at what cost. */
  finding: string;
  summary: string;
  /** Says what is compared, and which notation the program is written in. */
  introduction: Phrase;
  versions: WholeVersion[];
  program: Stretch[];
  /** What the marks in the program mean. */
  legend: { kind: MarkKind; words: string }[];
  /** The changes as the page shows them, each under its lines of the program. */
  differences: { first: number; last: number; fragments: Fragment[] }[];
  /** The same changes for a post, which has no room under a line. */
  excerpts: Excerpt[];
  notes: Note[];
  results: Phrase[];
  /** What was left out or not checked. */
  caveats: Phrase[];
}

const LEGEND: Record<MarkKind, string> = {
  error: "error",
  warning: "warning",
  cost: "needs more than a literal",
  remark: "has a note",
  differs: "written differently",
};

const LEVELS = {
  1: [say`The notations are at level 1, which has only escaped literals and no ranges.`],
  2: [say`The notations are at level 2, which has no ranges.`],
  3: [],
};

/** The limits of the verdicts. One that holds for only some versions names them. */
function limitsOf(versions: readonly Version[], rivals: readonly Rival[], { proposal, level }: Dialect): Phrase[] {
  const all = versions.flatMap(({ ids, verdict }) =>
    (verdict ? caveatsOf(verdict.gaps) : []).map((caveat) => ({ ids, caveat })),
  );
  const ran = versions.filter(({ verdict }) => verdict && verdict.outcome !== "rejected");
  const gaps = [...groupedBy(all, ({ caveat }) => plainText(caveat)).values()].map((alike) => {
    const [{ caveat }] = alike;
    return alike.length === ran.length
      ? caveat
      : say`${caveat} That is so ${scopeOf(
          rivals,
          alike.flatMap(({ ids }) => ids),
        )}.`;
  });
  const isLowered = versions.some(({ lexed, edits }) => isBaseline(lexed.dialect.proposal) && edits.length > 0);
  const isCutShort = versions.some(({ verdict }) => verdict?.hasMoreProblems);
  return [
    ...(isCutShort ? [say`Only ${grouped(LIMITS.diagnosticsShown)} problems of each version are counted.`] : []),
    ...gaps,
    ...(isLowered ? [say`Today's version is a mechanical translation, and a person might write it more simply.`] : []),
    ...(proposal.host === "satysfi" ? [say`SATySFi's types are checked only in the code that runs.`] : LEVELS[level]),
  ];
}

function introductionOf(versions: readonly Version[], { id, title, host, isToday }: Rival): Phrase {
  const language = HOST_NAMES[host as Host];
  const isMixed = versions.some(({ ids, edits }) => ids.includes(id) && edits.length > 0);
  const notation = isMixed ? say`more than one notation` : isToday ? say`today's syntax` : say`the notation ${title}`;
  return say`${language} has no literal for a Unicode scalar value, and these notations are candidates. The program is written in ${notation}, and the other versions are made from it.`;
}

/** `dialect` is the one that the source is written in. */
export function sideBySide(source: string, dialect: Dialect, proposals: readonly Proposal[]): SideBySide {
  const program = lex(source, dialect);
  const [origin, rivals] = [rivalOf(dialect.proposal), proposals.map(rivalOf)];
  const versions = versionsOf(program, proposals);
  const { notes, omitted } = notesOf(program, versions, rivals);

  // Marks keep their lines from being folded, so an insertion marks a character beside it that is no space.
  function marking(kind: MarkKind) {
    return ({ from, to }: Span): Mark => {
      const start = from === to && source.charAt(from).trim() === "" ? Math.max(from - 1, 0) : from;
      return { from: start, to: Math.max(to, start + 1), kind };
    };
  }
  const changed = joinedSpans(versions.flatMap(({ edits }) => edits)).map(marking("differs"));
  const marks = [...changed, ...notes.flatMap(({ kind, places }) => places.map(marking(kind)))];
  const listing = listingOf(program, marks);
  const shown = shownLinesOf(listing);
  const { passages, changedLines, unlistedLines } = align(program, versions, (line) => shown.has(line));
  const unlisted =
    unlistedLines > 0 ? [say`There is no room here for ${counted(unlistedLines, "more line")} that would change.`] : [];

  return {
    finding: findingOf(versions, rivals),
    summary: summaryOf(versions, rivals, changedLines),
    introduction: introductionOf(versions, origin),
    versions: versions.map((version) => wholeVersionOf(version, changed, rivals)),
    program: listing,
    legend: MARK_KINDS.filter((kind) => marks.some((mark) => mark.kind === kind)).map((kind) => ({
      kind,
      words: LEGEND[kind],
    })),
    differences: passages.map((passage) => ({
      first: passage.first,
      last: passage.last,
      fragments: fragmentsOf(passage, rivals),
    })),
    excerpts: excerptsOf(versions, passages, origin, rivals, unlistedLines > 0),
    notes,
    results: resultsOf(versions, rivals),
    caveats: [...unlisted, ...omitted, ...limitsOf(versions, rivals, dialect)],
  };
}
