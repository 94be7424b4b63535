// The four ways to compare proposals, each as plain data that the page draws and that Markdown can be made of.

import { LIMITS } from "../base/limits.ts";
import { lex } from "../lexer/lex.ts";
import { rivalsOf } from "../proposals/custom.ts";
import { type Dialect, type Options, resolveDialect } from "../proposals/dialect.ts";
import { type CustomProposal, HOST_NAMES, type Proposal } from "../proposals/proposal.ts";
import { whyUnspellable } from "../spelling/unspellable.ts";
import { inOtherLanguage, writtenIn } from "./origin.ts";
import { type Rival, rivalOf } from "./rivals.ts";
import { compareSource, type Matrix } from "./same-source.ts";
import { type Spellings, spellingsOf } from "./same-value.ts";
import { type SideBySide, sideBySide } from "./side-by-side.ts";
import type { ComparisonTab } from "./tabs.ts";
import { type TradeOffs, tradeOffsOf } from "./trade-offs.ts";

export interface ComparisonRequest {
  /** The default is Side by side for a program, and Same source for any other text. */
  tab?: ComparisonTab;
  source: string;
  options: Options;
  /** The user's own proposal, which is compared with those of its language. */
  custom: CustomProposal | null;
  /** The ids of the proposals to compare. If none of them is offered, the usual ones are compared. */
  only: readonly string[];
  /** The value at the cursor, if there is one. */
  scalar: number | null;
}

/** The notation that a text seems to be in, if that is of the other language. */
export interface Misplacement {
  proposal: Rival;
  sentence: string;
}

export type Comparison = { offered: Rival[]; rivals: Rival[]; misplaced: Misplacement | null } & (
  | ({ tab: "side-by-side"; origin: Rival } & SideBySide)
  | { tab: "side-by-side"; origin: null; refusal: string }
  | { tab: "same-source"; matrix: Matrix }
  | { tab: "same-value"; scalar: number | null; spellings: (Spellings & { whyNot: string })[] }
  | { tab: "trade-offs"; rows: TradeOffs[] }
);

const NO_PROGRAM = "No single proposal reads this text as a program, so it has no other versions.";

function misplacementOf(source: string, written: Dialect): Misplacement | null {
  const { host } = written.proposal;
  const proposal = inOtherLanguage(source, written);
  if (!host || !proposal?.host) return null;
  const sentence = `This text seems to be ${HOST_NAMES[proposal.host]}, but the chosen proposal is for ${HOST_NAMES[host]}.`;
  return { proposal: rivalOf(proposal), sentence };
}

/** The designs. Another escape for one of them is compared only if the text is written with it. */
function designsFor(source: string, written: Dialect, offered: readonly Proposal[]): Proposal[] {
  const { literals } = lex(source.slice(0, LIMITS.comparedText), written);
  const used = new Set([written.proposal, ...literals.map(({ proposal }) => proposal)]);
  return offered.filter((proposal) => !proposal.variantOf || used.has(proposal));
}

export function compareProposals({
  tab: wanted,
  source,
  options,
  custom,
  only,
  scalar,
}: ComparisonRequest): Comparison {
  const dialect = resolveDialect(options);
  const isAboutText = wanted !== "same-value" && wanted !== "trade-offs";
  // A blank text is in no language, so under `all` both are compared.
  const isBlank = !dialect.proposal.host && source.trim() === "";
  const origin = isBlank ? null : writtenIn(source, dialect, rivalsOf(dialect.proposal.host, custom));
  const tab = wanted ?? (origin ? "side-by-side" : "same-source");
  const written = { ...dialect, proposal: origin ?? dialect.proposal };
  // Every view compares the same proposals, unless others are chosen. One value can be spelled in both languages.
  const ofHost = rivalsOf(written.proposal.host, custom);
  const offered = tab === "same-value" ? rivalsOf(null, custom) : ofHost;
  const chosen = offered.filter(({ id }) => only.includes(id));
  const usual = designsFor(source, written, ofHost);
  const proposals = chosen.length > 0 ? chosen : usual;
  const dialects = proposals.map((proposal) => ({ ...dialect, proposal, latin1: false }));
  const misplaced = isAboutText && dialect.proposal.host ? misplacementOf(source, written) : null;
  const names = { offered: offered.map(rivalOf), rivals: proposals.map(rivalOf), misplaced };
  switch (tab) {
    case "side-by-side":
      if (!origin || misplaced) return { tab, ...names, origin: null, refusal: misplaced?.sentence ?? NO_PROGRAM };
      return { tab, ...names, origin: rivalOf(origin), ...sideBySide(source, written, proposals) };
    case "same-source":
      return { tab, ...names, matrix: compareSource(source, written, proposals) };
    case "trade-offs":
      return { tab, ...names, rows: dialects.map(tradeOffsOf) };
    case "same-value": {
      const spell = (each: Dialect) =>
        scalar === null ? [] : { ...spellingsOf(scalar, each), whyNot: whyUnspellable(scalar, each) };
      return { tab, ...names, scalar, spellings: dialects.flatMap(spell) };
    }
  }
}
