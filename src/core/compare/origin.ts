// Finds which notation a text is written in. People paste code and then switch proposals, so it may not be the chosen
// one.

import { LIMITS } from "../base/limits.ts";
import { lex } from "../lexer/lex.ts";
import { proposedLiteralsIn, refusedSpans } from "../lexer/lexed.ts";
import type { Program } from "../program/program.ts";
import { programOf } from "../program/program.ts";
import { startsMeantAsScalar } from "../program/settle.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { resolveDialect } from "../proposals/dialect.ts";
import type { Host, Proposal } from "../proposals/proposal.ts";
import { ALL, baselineOf, proposalsOf } from "../proposals/registry.ts";
import { bindersOf, descendants } from "../syntax/walk.ts";

interface Fit {
  proposal: Proposal;
  /** Lexical and syntax errors. */
  faults: number;
  /** Whether some of those errors suggest that the text is in another notation. */
  isForeign: boolean;
  /** How many names are undefined or pointless. A proposal without the literal `u'a'` reads that text as such a name. */
  unknownNames: number;
  /** How much of the text the proposal reads as valid literals. */
  decoded: number;
}

/** In `function u'a' -> 1`, a proposal without the prefix reads a name that matches everything and is never used. */
function literalLikeNames({ lexed, parsed }: Program): number {
  if (!/\w'\w'/.test(lexed.source)) return 0;
  const nodes = descendants(parsed.items);
  const used = new Set(nodes.flatMap((node) => (node.kind === "variable" ? node.name : [])));
  const bound = nodes.flatMap((node) =>
    node.kind === "match" ? node.arms.flatMap(({ pattern }) => bindersOf(pattern)) : [],
  );
  return bound.filter(({ name }) => /'\w'$/.test(name) && !used.has(name)).length;
}

function fitOf(source: string, dialect: Dialect, proposal: Proposal): Fit {
  const lexed = lex(source, { ...dialect, proposal, level: 3 });
  const program = programOf(lexed) as Program;
  const { parsed, units } = program;
  const undefinedNames = units.flatMap(({ diagnostics }) => diagnostics).filter(({ missingName }) => missingName);
  const { literals, flaws } = lexed;
  const hasRivalSpelling =
    literals.some(({ rejection }) => rejection === "other-notation") ||
    flaws.some(({ reason }) => reason === "rival tag");
  return {
    proposal,
    faults: refusedSpans(lexed).length + parsed.diagnostics.length,
    isForeign: hasRivalSpelling || parsed.diagnostics.length > 0,
    unknownNames: undefinedNames.length + literalLikeNames(program),
    decoded: literals.reduce((length, { from, to, scalar }) => length + (scalar === null ? 0 : to - from), 0),
  };
}

const byFit = (a: Fit, b: Fit) => a.faults - b.faults || a.unknownNames - b.unknownNames || b.decoded - a.decoded;

/**
 * In OCaml, finding more literal text does not make a rival fit better: `f u' 'a'` is valid today, although a prefix
 * notation finds the literal `u' '` in it. SATySFi has no such ambiguous text.
 */
function fitsBetter(rival: Fit, chosen: Fit): boolean {
  if (byFit(rival, chosen) >= 0) return false;
  return chosen.isForeign || rival.unknownNames < chosen.unknownNames || rival.proposal.host === "satysfi";
}

/** Whether the text has a literal of this notation. If it has none, it counts as today's code. */
function usesNotation(source: string, dialect: Dialect): boolean {
  const lexed = lex(source, dialect);
  return proposedLiteralsIn(lexed).length > 0 || startsMeantAsScalar(lexed).size > 0;
}

/** A mistaken literal beside good ones, as in `u'λ', u'ab'`, still leaves no doubt about the notation. */
const isProgram = ({ faults, isForeign, decoded }: Fit) => faults === 0 || (!isForeign && decoded > 0);

function examinedPartOf(whole: string): string {
  const { comparedText } = LIMITS;
  return whole.length > comparedText ? whole.slice(0, whole.lastIndexOf("\n", comparedText) + 1) : whole;
}

/** Of `proposals`, the one that reads the text best. Null under `all`, if none reads it as a program. */
export function writtenIn(whole: string, dialect: Dialect, proposals: readonly Proposal[]): Proposal | null {
  const source = examinedPartOf(whole);
  const fits = proposals.map((proposal) => fitOf(source, dialect, proposal));
  const chosen = dialect.proposal.host ? fitOf(source, dialect, dialect.proposal) : null;
  const [best = chosen] = fits.filter((rival) => !chosen || fitsBetter(rival, chosen)).sort(byFit);
  if (!best?.proposal.host || (!chosen && !isProgram(best) && source === whole)) return null;
  const today = fitOf(source, dialect, baselineOf(best.proposal.host));
  const isToday = source === whole && byFit(today, best) <= 0;
  return isToday && !usesNotation(source, { ...dialect, proposal: best.proposal }) ? today.proposal : best.proposal;
}

/** The proposal of the other language that reads the text, if it clearly does so better than `dialect`. */
export function inOtherLanguage(whole: string, dialect: Dialect): Proposal | null {
  const source = examinedPartOf(whole);
  const own = fitOf(source, dialect, dialect.proposal);
  if (own.faults === 0 && own.unknownNames === 0) return null;
  const today = baselineOf(dialect.proposal.host === "ocaml" ? "satysfi" : "ocaml");
  const proposal = writtenIn(source, { ...dialect, proposal: today }, proposalsOf(today.host)) ?? today;
  const other = fitOf(source, dialect, proposal);
  const isClearer =
    own.faults === 0
      ? other.faults === 0 && other.unknownNames === 0
      : other.faults === 0 || (other.faults < own.faults && other.decoded > own.decoded);
  return isClearer ? proposal : null;
}

/** The language of a text that is read under `all`, if it is a program. */
export const likelyHost = (source: string): Host | null =>
  writtenIn(source, resolveDialect({ proposal: ALL.id }), proposalsOf(null))?.host ?? null;
