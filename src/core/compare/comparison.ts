// The four ways to compare proposals, each as plain data that the page draws and that Markdown can be made of.

import { rivalsOf } from "../proposals/custom.ts";
import { type Dialect, type Options, resolveDialect } from "../proposals/dialect.ts";
import type { CustomProposal, Host, Proposal } from "../proposals/proposal.ts";
import { whyUnspellable } from "../spelling/unspellable.ts";
import { writtenIn } from "./origin.ts";
import { compareSource, type Matrix } from "./same-source.ts";
import { type Spellings, spellingsOf } from "./same-value.ts";
import { sideBySide, type Version } from "./side-by-side.ts";
import type { ComparisonTab } from "./tabs.ts";
import { type TradeOffs, tradeOffsOf } from "./trade-offs.ts";

export interface ComparisonRequest {
  /** The default is Side by side for a program, and Same source for any other text. */
  tab?: ComparisonTab;
  source: string;
  options: Options;
  /** The user's own proposal, which is compared with those of its language. */
  custom: CustomProposal | null;
  /** The ids of the proposals to compare. If none of them is offered, all proposals are compared. */
  only: readonly string[];
  /** The value at the cursor, if there is one. */
  scalar: number | null;
}

export interface Rival {
  id: string;
  title: string;
  host: Host | null;
}

export type Comparison = { offered: Rival[]; rivals: Rival[] } & (
  | { tab: "side-by-side"; origin: Rival | null; versions: Version[] }
  | { tab: "same-source"; matrix: Matrix }
  | { tab: "same-value"; scalar: number | null; spellings: (Spellings & { whyNot: string })[] }
  | { tab: "trade-offs"; rows: TradeOffs[] }
);

export type SideBySideResult = Comparison & { tab: "side-by-side" };

export const titlesAmong = (rivals: readonly Rival[], ids: readonly string[]): string[] =>
  rivals.flatMap(({ id, title }) => (ids.includes(id) ? title : []));

const rivalOf = ({ id, title, host }: Proposal): Rival => ({ id, title, host });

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
  const origin = isAboutText ? writtenIn(source, dialect, rivalsOf(dialect.proposal.host, custom)) : null;
  const tab = wanted ?? (origin ? "side-by-side" : "same-source");
  const offered = rivalsOf(tab === "same-value" ? null : (origin ?? dialect.proposal).host, custom);
  const chosen = offered.filter(({ id }) => only.includes(id));
  const proposals = chosen.length > 0 ? chosen : offered;
  const dialects = proposals.map((proposal) => ({ ...dialect, proposal, latin1: false }));
  const names = { offered: offered.map(rivalOf), rivals: proposals.map(rivalOf) };
  const written = { ...dialect, proposal: origin ?? dialect.proposal };
  switch (tab) {
    case "side-by-side":
      return {
        tab,
        ...names,
        origin: origin && rivalOf(origin),
        versions: origin ? sideBySide(source, written, proposals) : [],
      };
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
