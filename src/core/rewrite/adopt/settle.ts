// Decides which candidates are adopted. Leaving one may mean leaving others, so this goes in rounds.

import { byEditOrder } from "../../base/edit.ts";
import type { Span } from "../../base/span.ts";
import { bySourceOrder, firstReaching, joinedSpans, overlapsAny } from "../../base/span.ts";
import { lex } from "../../lexer/lex.ts";
import type { Program } from "../../program/program.ts";
import { isOverloaded } from "../../proposals/proposal.ts";
import { lowerText } from "../lower/lower.ts";
import type { Candidate } from "./candidate.ts";
import type { Helper } from "./helpers.ts";
import { retire } from "./helpers.ts";
import type { Spelled, Target } from "./spelling.ts";
import { spellCandidate, spellChange } from "./spelling.ts";
import { faultsOf } from "./verify.ts";

/** A place that stays unchanged. With `isUnread`, it is code with a lexical or syntax error, not a possible literal. */
export type Left = Span & { reason: string; isUnread?: true };

export interface Findings {
  /** If two candidates would edit the same text, the earlier one wins. */
  candidates: Candidate[];
  helpers: Helper[];
  /** The numbers that are clearly characters. Any that no candidate covers is reported as left unchanged. */
  unreached: Left[];
}

/** For each candidate, its edits or the reason why it is left. */
type Outcomes = Map<Candidate, Spelled[] | string>;

/** Each round drops or respells a candidate, and real code needs two. After this many, the file is left unchanged. */
const MOST_ROUNDS = 8;

const editsOf = (outcomes: Outcomes) =>
  [...outcomes.values()].flatMap((each) => (typeof each === "string" ? [] : each)).sort(byEditOrder);

const adoptedIn = (outcomes: Outcomes) =>
  [...outcomes].flatMap(([candidate, edits]) => (typeof edits === "string" ? [] : { candidate, edits }));

/** Drops the candidates inside code that another replaces, such as the comparisons of a guard that becomes a range. */
function withoutSwallowed(candidates: readonly Candidate[]): Candidate[] {
  const changes = candidates.flatMap((owner) => owner.changes.map(({ from, to }) => ({ from, to, owner })));
  const swallowed = new Set<Candidate>();
  let last: (typeof changes)[number] | undefined;
  for (const next of changes.sort((a, b) => a.from - b.from || b.to - a.to)) {
    if (swallowed.has(next.owner) || (next.from === last?.from && next.to === next.from)) continue;
    if (last && next.from < last.to && !swallowed.has(last.owner)) swallowed.add(next.owner);
    else last = next;
  }
  const kept = candidates.filter((each) => !swallowed.has(each));
  const replaced = joinedSpans(kept.flatMap((each) => each.changes));
  const isInside = ({ from, to }: Span) => {
    const around = replaced[firstReaching(replaced, to)];
    return around !== undefined && around.from <= from;
  };
  return kept.filter((each) => each.obstacle === null || !isInside(each));
}

function leaveOtherEnds(outcomes: Outcomes): void {
  const halfLeft = new Set(
    [...outcomes].flatMap(([{ range }, outcome]) => (range && typeof outcome === "string" ? range : [])),
  );
  for (const { candidate } of adoptedIn(outcomes))
    if (candidate.range && halfLeft.has(candidate.range))
      outcomes.set(candidate, "The other end of this range is left.");
}

/** Drops the candidates that edit the span. If none does, all are dropped, since one of them must be the cause. */
function leaveAt(outcomes: Outcomes, { from, to }: Span, reason: string): void {
  const adopted = adoptedIn(outcomes);
  const near = adopted.filter(({ edits }) => edits.some((edit) => edit.from <= to && from <= edit.to));
  for (const { candidate } of near.length > 0 ? near : adopted) outcomes.set(candidate, reason);
}

function settledOutcomes({ lexed }: Program, { candidates, helpers }: Findings, target: Target) {
  const { source } = lexed;
  const outcomes: Outcomes = new Map(
    withoutSwallowed(candidates).map((each) => [each, spellCandidate(lexed, target, each, false)]),
  );
  const respelled = new Set<Candidate>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    leaveOtherEnds(outcomes);
    const made = editsOf(outcomes);
    if (made.length === 0) break;
    const { removals, needed } = retire(helpers, made);
    for (const use of needed)
      leaveAt(outcomes, use, `This is the last use of ${use.name}, and the compiler would warn that it is unused.`);
    if (needed.length > 0) continue;

    const edits = made.concat(removals.map((each) => spellChange(lexed, target, each) as Spelled)).sort(byEditOrder);
    const { misread, refusal } = faultsOf(source, edits, target.dialect);
    for (const { candidate, edits: own } of adoptedIn(outcomes)) {
      if (!own.some((edit) => misread.has(edit))) continue;
      const mayStateType = isOverloaded(target.dialect.proposal) && !respelled.has(candidate);
      respelled.add(candidate);
      outcomes.set(
        candidate,
        mayStateType
          ? spellCandidate(lexed, target, candidate, true)
          : "A literal here would not be read as this scalar value.",
      );
    }
    // A file that `lower` already refused before the edits, for example for a syntax error, may still be adopted.
    const isNewlyRefused = refusal !== null && lowerText(lex(source, target.dialect)).code !== null;
    if (isNewlyRefused) leaveAt(outcomes, refusal, `uchar lower could not translate the result. ${refusal.message}`);
    else if (misread.size === 0) return { outcomes, edits };
  }
  for (const { candidate } of adoptedIn(outcomes))
    outcomes.set(candidate, "The places of this file keep changing how the others are read.");
  return { outcomes, edits: [] };
}

/** The edits in source order, and the places that are left. */
export function decide(program: Program, findings: Findings, target: Target): { edits: Spelled[]; left: Left[] } {
  const { outcomes, edits } = settledOutcomes(program, findings, target);
  const left: Left[] = [];
  const accounted: Span[] = [...edits];
  for (const [{ from, to, extent, changes }, outcome] of outcomes) {
    if (typeof outcome !== "string") continue;
    left.push({ from, to, reason: outcome });
    for (const span of [{ from, to }, ...changes, ...(extent ?? [])]) accounted.push(span);
  }
  const known = joinedSpans(accounted);
  return {
    edits,
    left: left.concat(findings.unreached.filter((number) => !overlapsAny(known, number))).sort(bySourceOrder),
  };
}
