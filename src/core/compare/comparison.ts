// The four ways to compare proposals, each as plain data that the page draws and that Markdown can be made of.

import { LIMITS } from "../base/limits.ts";
import { joined } from "../base/wording.ts";
import { lex } from "../lexer/lex.ts";
import { rivalsOf } from "../proposals/custom.ts";
import { type Dialect, type Options, resolveDialect } from "../proposals/dialect.ts";
import type { CustomProposal, Host, Proposal } from "../proposals/proposal.ts";
import { whyUnspellable } from "../spelling/unspellable.ts";
import { type Alignment, isGrave, type Note } from "./alignment.ts";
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
  /** The ids of the proposals to compare. If none of them is offered, the usual ones are compared. */
  only: readonly string[];
  /** The value at the cursor, if there is one. */
  scalar: number | null;
}

export interface Rival {
  id: string;
  title: string;
  host: Host | null;
  variantOf?: string;
}

export type Comparison = { offered: Rival[]; rivals: Rival[] } & (
  | { tab: "side-by-side"; origin: Rival | null; versions: Version[]; alignment: Alignment }
  | { tab: "same-source"; matrix: Matrix }
  | { tab: "same-value"; scalar: number | null; spellings: (Spellings & { whyNot: string })[] }
  | { tab: "trade-offs"; rows: TradeOffs[] }
);

export type SideBySideResult = Comparison & { tab: "side-by-side" };

export const titlesAmong = (rivals: readonly Rival[], ids: readonly string[]): string[] =>
  rivals.flatMap(({ id, title }) => (ids.includes(id) ? title : []));

/** Names the rivals that a note is about, or the fewer that it is not. Null if it is about all that matter. */
export function scopeOf(
  { rivals, alignment }: SideBySideResult,
  { kind, ids }: Pick<Note, "kind" | "ids">,
): string | null {
  const others = rivals.filter(({ id }) => !ids.includes(id));
  const rewritten = alignment.columns.flat();
  const isAboutEachRewrite = !isGrave({ kind }) && rewritten.length > 1 && rewritten.every((id) => ids.includes(id));
  if (others.length === 0) return null;
  // A hint about a rewrite must not read as a complaint about the original.
  if (isAboutEachRewrite) return kind === "kept" ? null : "each notation that rewrites it";
  return others.length + 1 < ids.length
    ? `all but ${joined(others.map(({ title }) => title))}`
    : joined(titlesAmong(rivals, ids));
}

const rivalOf = ({ id, title, host, variantOf }: Proposal): Rival => ({ id, title, host, variantOf });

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
  const origin = isAboutText ? writtenIn(source, dialect, rivalsOf(dialect.proposal.host, custom)) : null;
  const tab = wanted ?? (origin ? "side-by-side" : "same-source");
  const offered = rivalsOf(tab === "same-value" ? null : (origin ?? dialect.proposal).host, custom);
  const chosen = offered.filter(({ id }) => only.includes(id));
  const written = { ...dialect, proposal: origin ?? dialect.proposal };
  const usual = isAboutText ? designsFor(source, written, offered) : offered;
  const proposals = chosen.length > 0 ? chosen : usual;
  const dialects = proposals.map((proposal) => ({ ...dialect, proposal, latin1: false }));
  const names = { offered: offered.map(rivalOf), rivals: proposals.map(rivalOf) };
  switch (tab) {
    case "side-by-side":
      return {
        tab,
        ...names,
        origin: origin && rivalOf(origin),
        ...sideBySide(origin ? source : "", written, origin ? proposals : []),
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
