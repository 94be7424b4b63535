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

interface Fit {
  proposal: Proposal;
  /** Lexical and syntax errors. */
  faults: number;
  /** Whether some of those errors suggest that the text is in another notation. */
  isForeign: boolean;
  /** How many names are undefined. A proposal without the literal `u'a'` reads that text as such a name. */
  unknownNames: number;
  /** How much of the text the proposal reads as valid literals. */
  decoded: number;
}

function fitOf(source: string, dialect: Dialect, proposal: Proposal): Fit {
  const lexed = lex(source, { ...dialect, proposal, level: 3 });
  const { parsed, units } = programOf(lexed) as Program;
  const { literals, flaws } = lexed;
  const hasRivalSpelling =
    literals.some(({ rejection }) => rejection === "other-notation") ||
    flaws.some(({ reason }) => reason === "rival tag");
  return {
    proposal,
    faults: refusedSpans(lexed).length + parsed.diagnostics.length,
    isForeign: hasRivalSpelling || parsed.diagnostics.length > 0,
    unknownNames: units.flatMap(({ diagnostics }) => diagnostics).filter(({ missingName }) => missingName).length,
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

/** Of `proposals`, the one that reads the text best. Null under `all`, if none reads it without a fault. */
export function writtenIn(whole: string, dialect: Dialect, proposals: readonly Proposal[]): Proposal | null {
  const { comparedText } = LIMITS;
  const source = whole.length > comparedText ? whole.slice(0, whole.lastIndexOf("\n", comparedText) + 1) : whole;
  const fits = proposals.map((proposal) => fitOf(source, dialect, proposal));
  const chosen = dialect.proposal.host ? fitOf(source, dialect, dialect.proposal) : null;
  const [best = chosen] = fits.filter((rival) => !chosen || fitsBetter(rival, chosen)).sort(byFit);
  if (!best?.proposal.host || (!chosen && best.faults > 0 && source === whole)) return null;
  const today = fitOf(source, dialect, baselineOf(best.proposal.host));
  const isToday = source === whole && byFit(today, best) <= 0;
  return isToday && !usesNotation(source, { ...dialect, proposal: best.proposal }) ? today.proposal : best.proposal;
}

/** The language of a text that is read under `all`, if it is a program. */
export const likelyHost = (source: string): Host | null =>
  writtenIn(source, resolveDialect({ proposal: ALL.id }), proposalsOf(null))?.host ?? null;
