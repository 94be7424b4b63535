import type { ComparisonTab } from "../../../core/compare/tabs.ts";
import type { Proposal } from "../../../core/proposals/proposal.ts";
import type { SharedState } from "../../../share/state.ts";

/** Something that was said in a discussion, in our own words, with a program that shows it. */
export interface Claim {
  id: string;
  /** Backticks mark code. */
  line: string;
  /** Who said it, and where. An example has none. */
  credit?: { by: string; source: Proposal["sources"][number] };
  /** The program that shows the claim. If it names no panel, the list of problems makes the point. */
  document: SharedState;
}

export interface Question {
  title: string;
  claims: Claim[];
}

/** The fields that make a document open on one tab of the Compare panel. */
export const compared = (comparison: ComparisonTab, ...rivals: string[]) => ({
  panel: "compare",
  view: { comparison, ...(rivals.length > 0 && { rivals }) },
});
