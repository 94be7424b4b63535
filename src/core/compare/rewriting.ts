// Writes a program in another notation, in the way that keeps its verdict. Compare and the offer to respell both ask here.

import { applyEdits, composed, type Edit } from "../base/edit.ts";
import { joinedSpans } from "../base/span.ts";
import { counted, grouped } from "../base/wording.ts";
import { differences } from "../lexer/differences.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { rivalsOf } from "../proposals/custom.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { isBaseline } from "../proposals/proposal.ts";
import { byWayOfToday, needsConversions, unspellableIn } from "../rewrite/by-way-of-today.ts";
import { translate } from "../rewrite/translate.ts";
import type { Respelling } from "../spelling/respell.ts";
import { writtenIn } from "./origin.ts";
import { type Judged, judge } from "./verdict.ts";

export interface Rewritten extends Judged {
  /** What turns the original into this text. */
  edits: Edit[];
  /** The last step, which may have started from today's code. `isAdopted` says so: what it skips is then valid code. */
  step: Respelling;
  isAdopted: boolean;
}

const plainEdits = (edits: readonly Edit[]) => edits.map(({ from, to, insert }) => ({ from, to, insert }));

/** Whether the target reads some code differently that has nothing to do with the literals, as a prefix does `u' 'a'`. */
function takesOverCode({ source, dialect }: Lexed, { edits, analysis }: Rewritten): boolean {
  const rest = applyEdits(
    source,
    joinedSpans(edits).map((span) => ({ ...span, insert: " 0 " })),
  );
  return differences(lex(rest, dialect), lex(rest, analysis.dialect)).length > 0;
}

/** Whether the text is the whole program in its notation. If it is not, its errors are ours and not the notation's. */
export function isFaithful(original: Judged, rewritten: Rewritten): boolean {
  if (!rewritten.isAdopted && rewritten.step.skipped.length > 0) return false;
  const [before, after] = [original.verdict.outcome, rewritten.verdict.outcome];
  const isWorse = before !== "rejected" && (after === "rejected" || (after === "fails" && before === "accepted"));
  return !isWorse || takesOverCode(original.analysis, rewritten);
}

export function rewritten(original: Judged, target: Dialect, options?: { keepsCalls: boolean }): Rewritten {
  const { analysis: origin } = original;
  const { proposal, level } = origin.dialect;
  function judged(edits: readonly Edit[], step: Respelling, isAdopted: boolean): Rewritten {
    return { ...judge(applyEdits(origin.source, edits), target, original), edits: plainEdits(edits), step, isAdopted };
  }
  const step = translate(origin, target, options);
  const direct = judged(step.edits, step, isBaseline(proposal));

  const areRivals = proposal.host === target.proposal.host && level === target.level;
  if (!areRivals || isBaseline(proposal) || isBaseline(target.proposal)) return direct;
  // The target may have literals for the numbers that the text had to keep, and respelling does not look at those.
  if (isFaithful(original, direct) && !needsConversions(origin, target) && unspellableIn(origin).length === 0)
    return direct;
  const detour = byWayOfToday(origin, target);
  const indirect =
    detour && judged(composed(origin.source, detour.lowering, detour.adoption.edits), detour.adoption, true);
  return indirect && isFaithful(original, indirect) ? indirect : direct;
}

/** What the page offers when another proposal is chosen. The text may never have been in the earlier one's notation. */
export function offerToRespell(source: string, earlier: Dialect, target: Dialect): { edits: Edit[]; remark: string } {
  if (!target.proposal.host) return { edits: [], remark: "" };
  const origin = writtenIn(source, earlier, rivalsOf(earlier.proposal.host ?? target.proposal.host, null));
  const proposal = origin && !isBaseline(origin) ? origin : earlier.proposal;
  const { edits, step, isAdopted } = rewritten(judge(source, { ...earlier, proposal }), target);
  const { length } = step.skipped;
  const remark = isAdopted
    ? `${counted(length, "place")} would have a number and no literal.`
    : `${grouped(length)} cannot be, and would stay.`;
  return { edits, remark: length > 0 ? remark : "" };
}
