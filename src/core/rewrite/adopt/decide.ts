// Decides which candidates are adopted. It spells them all, reviews the result, and gives way to the objections. That
// changes the result, so it reviews again, until nothing objects.

import { byEditOrder } from "../../base/edit.ts";
import type { Span } from "../../base/span.ts";
import { bySourceOrder, firstReaching, joinedSpans, overlapsAny } from "../../base/span.ts";
import { lex } from "../../lexer/lex.ts";
import type { Lexed } from "../../lexer/lexed.ts";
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

/** For each candidate that is adopted so far, its edits. */
type Draft = ReadonlyMap<Candidate, Spelled[]>;

interface Objection {
  candidates: Candidate[];
  reason: string;
}

/** Real code needs two reviews. After this many, the file is left unchanged. */
const MOST_REVIEWS = 8;

const MISREAD = "A literal here would not be read as this scalar value.";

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

/** Objects to the candidates that edit the span. If none does, it objects to all, since one must be the cause. */
function objectionAt(draft: Draft, { from, to }: Span, reason: string): Objection {
  const near = [...draft].filter(([, edits]) => edits.some((edit) => edit.from <= to && from <= edit.to));
  return { candidates: (near.length > 0 ? near : [...draft]).map(([candidate]) => candidate), reason };
}

/** Returns the edits of the whole file, or else the objections of the first check that has any. */
function review(
  lexed: Lexed,
  helpers: readonly Helper[],
  target: Target,
  draft: Draft,
): { edits: Spelled[] } | Objection[] {
  const made = [...draft.values()].flat().sort(byEditOrder);
  if (made.length === 0) return { edits: [] };

  const { removals, needed } = retire(helpers, made);
  const unused = (name: string) => `This is the last use of ${name}, and the compiler would warn that it is unused.`;
  if (needed.length > 0) return needed.map((use) => objectionAt(draft, use, unused(use.name)));

  const edits = made.concat(removals.map((each) => spellChange(lexed, target, each) as Spelled)).sort(byEditOrder);
  const { misread, refusal } = faultsOf(lexed.source, edits, target.dialect);
  const candidates = [...draft.keys()].filter((each) => draft.get(each)?.some((edit) => misread.has(edit)));
  if (candidates.length > 0) return [{ candidates, reason: MISREAD }];

  // A file that `lower` already refused before the edits, for example for a syntax error, may still be adopted.
  if (!refusal || lowerText(lex(lexed.source, target.dialect)).code === null) return { edits };
  return [objectionAt(draft, refusal, `uchar lower could not translate the result. ${refusal.message}`)];
}

/** The places that are left: the candidates, and the characters that no candidate covers. */
function leftAmong(
  reasons: ReadonlyMap<Candidate, string>,
  unreached: readonly Left[],
  edits: readonly Span[],
): Left[] {
  const covered = [...reasons.keys()].flatMap((each) => [each, ...each.changes, ...(each.extent ?? [])]);
  const known = joinedSpans([...edits, ...covered]);
  const left = [...reasons].map(([{ from, to }, reason]): Left => ({ from, to, reason }));
  return left.concat(unreached.filter((number) => !overlapsAny(known, number))).sort(bySourceOrder);
}

/** The edits in source order, and the places that are left. */
export function decide({ lexed }: Program, findings: Findings, target: Target): { edits: Spelled[]; left: Left[] } {
  const draft = new Map<Candidate, Spelled[]>();
  const reasons = new Map<Candidate, string>();
  const typed = new Set<Candidate>();

  function leave(candidate: Candidate, reason: string): void {
    draft.delete(candidate);
    reasons.set(candidate, reason);
  }

  function spell(candidate: Candidate): void {
    const spelled = spellCandidate(lexed, target, candidate, typed.has(candidate));
    if (typeof spelled === "string") leave(candidate, spelled);
    else draft.set(candidate, spelled);
  }

  /** An overloaded literal that was read as a `char` gets a second chance, with its type stated. */
  function giveWay(candidate: Candidate, reason: string): void {
    if (reason === MISREAD && isOverloaded(target.dialect.proposal) && !typed.has(candidate)) {
      typed.add(candidate);
      spell(candidate);
    } else leave(candidate, reason);
  }

  withoutSwallowed(findings.candidates).forEach(spell);
  for (let count = 0; count < MOST_REVIEWS; count++) {
    const halfLeft = new Set([...reasons.keys()].flatMap(({ range }) => range ?? []));
    for (const each of draft.keys())
      if (each.range && halfLeft.has(each.range)) leave(each, "The other end of this range is left.");
    const verdict = review(lexed, findings.helpers, target, draft);
    if ("edits" in verdict) return { ...verdict, left: leftAmong(reasons, findings.unreached, verdict.edits) };
    for (const { candidates, reason } of verdict) for (const each of candidates) giveWay(each, reason);
  }
  for (const each of draft.keys()) leave(each, "The places of this file keep changing how the others are read.");
  return { edits: [], left: leftAmong(reasons, findings.unreached, []) };
}
