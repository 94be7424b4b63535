// One program, written in each of several notations, with each one's verdict on its own version.

import type { Edit } from "../base/edit.ts";
import { applyEdits, composed, mapOffset, placed } from "../base/edit.ts";
import { bySourceOrder, joinedSpans, overlapsAny } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { proposedLiteralsIn } from "../lexer/lexed.ts";
import type { Dialect } from "../proposals/dialect.ts";
import type { Proposal } from "../proposals/proposal.ts";
import { isBaseline } from "../proposals/proposal.ts";
import { baselineOf } from "../proposals/registry.ts";
import { adopted, meantToday, translate } from "../rewrite/translate.ts";
import type { Respelling } from "../spelling/respell.ts";
import { respell } from "../spelling/respell.ts";
import { type Alignment, align, type Written } from "./alignment.ts";
import type { Mark, MarkKind, Stretch } from "./listing.ts";
import { listingOf } from "./listing.ts";
import type { Judged, Verdict } from "./verdict.ts";
import { judge } from "./verdict.ts";

export interface Version {
  /** The proposals that write the program in just this way, and judge it alike. */
  ids: string[];
  /** What turns the source into this version. */
  edits: Edit[];
  listing: Stretch[];
  verdict: Verdict;
}

interface Attempt extends Judged {
  edits: Edit[];
  /** The marks' offsets refer to this version's text, not to the source. */
  marks: Mark[];
}

/** Where the edits' texts and the skipped places are, once the edits have been made. */
function marksOf({ edits, skipped }: Respelling, skippedKind: MarkKind): Mark[] {
  const moved = placed(edits);
  const written = moved.flatMap(({ insert, detour, after }): Mark | Mark[] => {
    const from = after.to - insert.trimStart().length;
    return insert.trim()
      ? { from, to: from + insert.trim().length, kind: detour ? "detour" : "differs", note: detour }
      : [];
  });
  const left = skipped.map(({ from, to, reason }): Mark => {
    return {
      from: mapOffset(moved, from, "after"),
      to: mapOffset(moved, to, "after"),
      kind: skippedKind,
      note: reason,
    };
  });
  return [...written, ...left];
}

function attemptOf(from: Lexed, respelling: Respelling, target: Dialect, original?: Judged): Attempt {
  const edits = respelling.edits.map(({ from, to, insert }) => ({ from, to, insert }));
  const marks = marksOf(respelling, isBaseline(from.dialect.proposal) ? "kept" : "cannot");
  return { ...judge(applyEdits(from.source, edits), target, original), edits, marks };
}

const isRejected = ({ verdict, marks }: Attempt) =>
  verdict.outcome === "rejected" || marks.some(({ kind }) => kind === "cannot");

/**
 * Lowers the program and then adopts it. Respelling alone can change a type: SATySFi's quotes make a `char` where a
 * tag's literal matched an integer. Adopting adds the conversion or keeps the number, as a person would.
 */
function byWayOfToday(origin: Lexed, target: Dialect): Attempt | null {
  const { host } = target.proposal;
  const lowering = host === "satysfi" && !isBaseline(target.proposal) && meantToday(origin);
  if (!lowering) return null;
  const today = lex(applyEdits(origin.source, lowering), { ...target, proposal: baselineOf("satysfi") });
  const characters = new Set(origin.literals.flatMap(({ scalar }) => scalar ?? []));
  const attempt = attemptOf(today, adopted(today, target, characters), target);
  return attempt.edits.length > 0 ? { ...attempt, edits: composed(origin.source, lowering, attempt.edits) } : null;
}

function versionIn(original: Judged, target: Dialect): Attempt {
  const origin = original.analysis;
  if (target.proposal.id === origin.dialect.proposal.id) return { ...original, edits: [], marks: [] };
  const direct = attemptOf(origin, translate(origin, target), target, original);
  const indirect = isRejected(direct) ? byWayOfToday(origin, target) : null;
  return indirect && !isRejected(indirect) ? indirect : direct;
}

/** Respells the literals that are in a rival's notation, so that the whole text is in one notation. */
function toOneNotation(lexed: Lexed): Edit[] {
  const strays = lexed.literals.filter(({ rejection }) => rejection === "other-notation");
  if (strays.length === 0) return [];
  return respell(lexed, lexed.dialect, { scalars: new Set() }).edits.filter((edit) => overlapsAny(strays, edit));
}

/** Adds a mark for each problem, except for a spelling error that would only repeat a `cannot` mark. */
function withProblems(marks: readonly Mark[], { problems }: Verdict): Mark[] {
  const unsayable = marks.filter(({ kind }) => kind === "cannot");
  const isExplained = (problem: Verdict["problems"][number]) =>
    problem.code === "other-notation" && overlapsAny(unsayable, problem);
  const shown = problems.filter((problem) => !isExplained(problem));
  return [
    ...marks,
    ...shown.map(({ from, to, severity, code, message }) => ({
      from,
      to,
      kind: severity,
      note: message,
      isQuoted: code === "aborted",
    })),
  ];
}

/** `dialect` is the one that the source is written in. */
export function sideBySide(
  source: string,
  dialect: Dialect,
  proposals: readonly Proposal[],
): { versions: Version[]; alignment: Alignment } {
  const written = lex(source, dialect);
  const mended = toOneNotation(written);
  const original = judge(applyEdits(source, mended), dialect);
  const attempts = proposals.map((proposal) => ({ id: proposal.id, ...versionIn(original, { ...dialect, proposal }) }));
  // The original text marks the places that the other versions change.
  const respelled = attempts.filter(({ analysis }) => !isBaseline(analysis.dialect.proposal));
  const changed = [...proposedLiteralsIn(original.analysis), ...respelled.flatMap(({ edits }) => edits)];
  const contested = joinedSpans(changed).map(({ from, to }): Mark => ({ from, to, kind: "differs" }));

  const versions = new Map<string, Written & { verdict: Verdict }>();
  for (const { id, analysis, verdict, edits, marks } of attempts) {
    const key = JSON.stringify([analysis.source, marks, verdict]);
    const twin = versions.get(key);
    if (twin) {
      twin.ids.push(id);
      continue;
    }
    const own = proposedLiteralsIn(analysis);
    const differing = edits.length === 0 ? contested : own.map(({ from, to }): Mark => ({ from, to, kind: "differs" }));
    versions.set(key, {
      ids: [id],
      edits: composed(source, mended, edits),
      lexed: analysis,
      marks: withProblems([...marks, ...differing], verdict).sort(bySourceOrder),
      verdict,
    });
  }
  const all = [...versions.values()];
  return {
    versions: all.map(({ lexed, marks, ...version }) => ({ ...version, listing: listingOf(lexed, marks) })),
    alignment: align(written, all),
  };
}
