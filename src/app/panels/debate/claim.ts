import type { ComparisonTab } from "../../../core/compare/tabs.ts";
import type { Proposal } from "../../../core/proposals/proposal.ts";
import type { SharedState } from "../../../share/state.ts";

export interface Speaker {
  /** Null if the source does not show who it was. */
  name: string | null;
  source: Proposal["sources"][number];
}

/** A point from a discussion, with a program that shows it. In the sentences, backticks mark code. */
export interface Claim {
  /** Goes into links, so it never changes. Nor does the program's text, by which an old link is known. */
  id: string;
  /** What people argued, and nothing that they did not. An example has none of this. */
  argued: { speaker: Speaker; paraphrase: string }[];
  /** What we add. */
  remark?: string;
  /** If it names no panel, the list of problems makes the point. */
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
