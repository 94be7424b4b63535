// Decides which candidates are adopted. It spells them all, reviews the result, and gives way to the objections. That
// changes the result, so it reviews again, until nothing objects.

import { byEditOrder } from "../../base/edit.ts";
import { groupedBy } from "../../base/groups.ts";
import type { Span } from "../../base/span.ts";
import { bySourceOrder, firstReaching, joinedSpans, overlapsAny } from "../../base/span.ts";
import { lex } from "../../lexer/lex.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import type { Program } from "../../program/program.ts";
import { readBack, withAnnotations } from "../annotate.ts";
import { lowerText } from "../lower/lower.ts";
import type { Candidate, Obstacle } from "./candidate.ts";
import type { Helper } from "./helpers.ts";
import { retire } from "./helpers.ts";
import type { Spelled, Target } from "./spelling.ts";
import { PLAIN_EDIT, spellCandidate, spellChange } from "./spelling.ts";
import { misreadAmong, refusalOf } from "./verify.ts";

/** A place that stays unchanged. With `isUnread`, it is code with a lexical or syntax error, not a possible literal. */
export type Left = Span & { reason: string; isUnread?: true; isUnspellable?: true };

export interface Decision {
  /** Both `edits` and `left` are in source order. */
  edits: Spelled[];
  left: Left[];
  /** How many types the edits state. */
  annotations: number;
}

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

/** Real code needs one review or two. After this many, the file is left unchanged. */
const MOST_REVIEWS = 8;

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

/** In `if n < 0x80 then Char.chr n else …`, the number is a limit of an encoding and no character. */
function isThreshold(place: readonly Candidate[], draft: Draft): boolean {
  const changes = place.flatMap((each) => each.changes);
  const literals = place.flatMap((each) => draft.get(each) ?? []).flatMap((edit) => edit.literals);
  const areBounds = changes.every(({ gain, isOrdering }) => gain === null || gain === "range" || isOrdering);
  return areBounds && literals.every(({ isNumber }) => isNumber) && changes.some(({ keepsInteger }) => keepsInteger);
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
): Omit<Decision, "left"> | Objection[] {
  const [{ source }, { dialect }] = [lexed, target];
  const made = [...draft.values()].flat().sort(byEditOrder);
  if (made.length === 0) return { edits: [], annotations: 0 };

  const { removals, needed } = retire(helpers, made);
  const unused = (name: string) =>
    `This may be the last use of ${name}, and the compiler would then warn that it is unused.`;
  if (needed.length > 0) return needed.map((use) => objectionAt(draft, use, unused(use.name)));

  const bare = made.concat(removals.map((each) => spellChange(lexed, target, each) as Spelled)).sort(byEditOrder);
  const first = readBack(source, bare, dialect);
  const { edits, annotations } =
    first.untyped.size > 0 ? withAnnotations(bare, first, PLAIN_EDIT) : { edits: bare, annotations: 0 };
  const reread = edits === bare ? first : readBack(source, edits, dialect);
  const misread = misreadAmong(edits, reread);
  const candidates = [...draft.keys()].filter((each) => draft.get(each)?.some(({ from }) => misread.has(from)));
  if (candidates.length > 0) return [{ candidates, reason: "A literal here would not be read as this scalar value." }];

  const refusal = target.isForReading ? null : refusalOf(edits, reread);
  // A file that `lower` already refused before the edits, for example for a syntax error, may still be adopted.
  if (!refusal || lowerText(lex(source, dialect)).code === null) return { edits, annotations };
  return [objectionAt(draft, refusal, `uchar lower could not translate the result. ${refusal.message}`)];
}

/** The places that are left: the candidates, and the characters that no candidate covers. */
function leftAmong(
  obstacles: ReadonlyMap<Candidate, Obstacle>,
  unreached: readonly Left[],
  edits: readonly Span[],
): Left[] {
  const covered = [...obstacles.keys()].flatMap((each) => [each, ...each.changes, ...(each.extent ?? [])]);
  const known = joinedSpans([...edits, ...covered]);
  const left = [...obstacles].map(
    ([{ from, to }, { obstacle, isUnspellable }]): Left => ({ from, to, reason: obstacle, isUnspellable }),
  );
  return left.concat(unreached.filter((number) => !overlapsAny(known, number))).sort(bySourceOrder);
}

export function decide({ lexed }: Program, { candidates, helpers, unreached }: Findings, target: Target): Decision {
  const draft = new Map<Candidate, Spelled[]>();
  const obstacles = new Map<Candidate, Obstacle>();
  for (const candidate of withoutSwallowed(candidates)) {
    const spelled = spellCandidate(lexed, target, candidate);
    if ("obstacle" in spelled) obstacles.set(candidate, spelled);
    else draft.set(candidate, spelled);
  }

  function leave(some: Iterable<Candidate>, obstacle: string): void {
    for (const candidate of some) {
      draft.delete(candidate);
      obstacles.set(candidate, { obstacle });
    }
  }

  for (const place of groupedBy(draft.keys(), (each) => each.condition ?? each).values())
    if (isThreshold(place, draft))
      leave(place, "Each literal here would be an escaped bound, and the code still needs the integer.");

  for (let count = 0; count < MOST_REVIEWS; count++) {
    const halfLeft = new Set([...obstacles.keys()].flatMap(({ condition }) => condition ?? []));
    const others = [...draft.keys()].filter(({ condition }) => condition && halfLeft.has(condition));
    // A comparison shows every literal that a notation can write.
    if (!target.isForReading) leave(others, "Another part of this condition is left.");
    const verdict = review(lexed, helpers, target, draft);
    if ("edits" in verdict) return { ...verdict, left: leftAmong(obstacles, unreached, verdict.edits) };
    for (const objection of verdict) leave(objection.candidates, objection.reason);
  }
  leave(draft.keys(), "The places of this file keep changing how the others are read.");
  return { edits: [], annotations: 0, left: leftAmong(obstacles, unreached, []) };
}
