// `adopt`: today's code in a proposal's notation. It keeps the meaning and the lines, and says why it leaves a place.

import { explain } from "../../base/diagnostic.ts";
import { applyEdits, byEditOrder } from "../../base/edit.ts";
import { bySourceOrder, overlapsAny, type Span } from "../../base/span.ts";
import { describeTokens, differences } from "../../lexer/differences.ts";
import { lex } from "../../lexer/lex.ts";
import { type Lexed, refusedSpans } from "../../lexer/lexed.ts";
import type { Program } from "../../program/program.ts";
import { programOf } from "../../program/program.ts";
import { startsTypedAsScalar } from "../../program/settle.ts";
import type { Dialect } from "../../proposals/dialect.ts";
import { allows } from "../../proposals/levels.ts";
import { isBaseline, isOverloaded } from "../../proposals/proposal.ts";
import { baselineOf } from "../../proposals/registry.ts";
import { bindersOf, descendants } from "../../syntax/walk.ts";
import type { Candidate } from "./candidate.ts";
import { repeatingComment } from "./comments.ts";
import { ocamlCandidates } from "./ocaml/find.ts";
import { satysfiCandidates } from "./satysfi.ts";
import { type Spelled, Speller, type Target } from "./spelling.ts";

export interface Adoption {
  code: string;
  /** In source order, as are `left`. */
  edits: Spelled[];
  left: (Span & { reason: string })[];
}

type Outcome = { candidate: Candidate; result: Spelled[] | string };

/** Each round moves some candidate on, and real code takes two. Past this, the whole file is left. */
const MOST_ROUNDS = 5;
const BECAUSE_OF_CONFLICT = "Another place in this file would be read differently under the proposal.";

export function candidatesIn(program: Program, hasRanges: boolean): Candidate[] {
  return program.host === "ocaml" ? ocamlCandidates(program, hasRanges) : satysfiCandidates(program);
}

/**
 * The places where the proposal would change what today's code means. A file that has been adopted in part lexes
 * differently too, but does not define or use the names that today's lexer sees in its literals.
 */
function conflictsIn(program: Program): Adoption["left"] {
  const { lexed, host, parsed } = program;
  const today = lex(lexed.source, { ...lexed.dialect, proposal: baselineOf(host) });
  const found = refusedSpans(today).length === 0 ? differences(today, lexed) : [];
  const old = found.length > 0 ? programOf(today) : null;
  if (!old || old.parsed.diagnostics.length > 0) return [];
  const names = descendants(old.parsed.items)
    .flatMap((node): Span[] => {
      if (node.kind === "values") return node.bindings.flatMap(({ pattern }) => bindersOf(pattern));
      return node.kind === "variable" && node.binder ? [node] : [];
    })
    .sort(bySourceOrder);
  const isBroken = parsed.diagnostics.length > 0 || refusedSpans(lexed).length > 0;
  return found
    .filter((difference) => isBroken || overlapsAny(names, difference))
    .map(({ from, to, before, after }) => ({
      from,
      to,
      reason: `Today this is ${describeTokens(before)}, and under the proposal ${describeTokens(after)}. Change it first.`,
    }));
}

const editsOf = (outcomes: readonly Outcome[]) =>
  outcomes.flatMap(({ result }) => (typeof result === "string" ? [] : result)).sort(byEditOrder);

/** The edits whose literals are not read as the scalar values that they were written for, once all are made. */
function misread(source: string, edits: readonly Spelled[], dialect: Dialect): Set<Spelled> {
  const lexed = lex(applyEdits(source, edits), dialect);
  const typedAsScalar = startsTypedAsScalar(lexed);
  const scalars = new Map<number, number | null>();
  for (const { from, form, scalar } of lexed.literals)
    if (form !== "char" || typedAsScalar.has(from)) scalars.set(from, scalar);
  const wrong = new Set<Spelled>();
  let shift = 0;
  for (const edit of edits) {
    if (edit.literals.some(({ offset, scalar }) => scalars.get(edit.from + shift + offset) !== scalar)) wrong.add(edit);
    shift += edit.insert.length - (edit.to - edit.from);
  }
  return wrong;
}

/** Spells each candidate plainly. One that is then misread says its type, and if that does not help, it is left. */
function settled(program: Program, candidates: readonly Candidate[], target: Target): Outcome[] {
  const speller = new Speller(program, target);
  let outcomes = candidates.map((candidate) => ({ candidate, result: speller.spell(candidate, false) }));
  const retried = new Set<Candidate>();
  for (let round = 0; ; round++) {
    const edits = editsOf(outcomes);
    const wrong = edits.length > 0 ? misread(program.lexed.source, edits, target.dialect) : new Set();
    if (wrong.size === 0) return outcomes;
    outcomes = outcomes.map((outcome) => {
      const { candidate, result } = outcome;
      if (typeof result === "string" || (round < MOST_ROUNDS && !result.some((edit) => wrong.has(edit))))
        return outcome;
      const mayRetry = round < MOST_ROUNDS && isOverloaded(target.dialect.proposal) && !retried.has(candidate);
      retried.add(candidate);
      return {
        candidate,
        result: mayRetry ? speller.spell(candidate, true) : "A literal here would not be read as this scalar value.",
      };
    });
  }
}

/** The comments that the new literals make needless. An escape does not, since it shows no character. */
function droppedComments(lexed: Lexed, edits: readonly Spelled[]): Spelled[] {
  const dropped = new Map<number, Spelled>();
  for (const { to, insert, literals } of edits) {
    for (const { scalar } of literals) {
      const isShown = insert.includes(String.fromCodePoint(scalar)) && !/[\dA-F]{3}/.test(insert);
      const comment = isShown ? repeatingComment(lexed, to, scalar) : null;
      if (comment && !overlapsAny(edits, comment))
        dropped.set(comment.from, { ...comment, insert: "", gain: null, level: 1, literals: [] });
    }
  }
  return [...dropped.values()];
}

/** Writes candidates that have been found already, which a survey does for each proposal. */
export function adoptCandidates(program: Program, candidates: readonly Candidate[], target: Target): Adoption {
  const { lexed } = program;
  const outcomes = settled(program, candidates, target);
  const made = editsOf(outcomes);
  const edits = made.concat(droppedComments(lexed, made)).sort(byEditOrder);
  const left = outcomes.flatMap(({ candidate: { from, to }, result }) =>
    typeof result === "string" ? { from, to, reason: result } : [],
  );
  return { code: applyEdits(lexed.source, edits), edits, left: left.sort(bySourceOrder) };
}

/** A baseline has nothing to adopt. */
export function adoptIn(source: string, dialect: Dialect, asciiOnly = dialect.latin1): Adoption {
  const program = programOf(lex(source, dialect));
  if (!program) throw new RangeError("Adopting needs a single proposal, and all reads every notation at once.");
  if (isBaseline(dialect.proposal)) return { code: source, edits: [], left: [] };
  const candidates = candidatesIn(program, allows(dialect, "ranges"));
  const conflicts = conflictsIn(program);
  if (conflicts.length > 0) {
    const waiting = candidates.map(({ from, to, obstacle }) => ({ from, to, reason: obstacle ?? BECAUSE_OF_CONFLICT }));
    return { code: source, edits: [], left: conflicts.concat(waiting).sort(bySourceOrder) };
  }
  const adoption = adoptCandidates(program, candidates, { dialect, asciiOnly });
  const unread = program.parsed.diagnostics.map((found) => ({
    from: found.from,
    to: found.to,
    reason: `This definition cannot be read. ${explain(found).message}`,
  }));
  const flawed = refusedSpans(program.lexed).map(({ from, to }) => ({
    from,
    to,
    reason: "A lexical error here keeps the code around it from being read. uchar check says more.",
  }));
  return { ...adoption, left: adoption.left.concat(unread, flawed).sort(bySourceOrder) };
}
