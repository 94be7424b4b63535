import type { ComparisonTab } from "../../../core/compare/tabs.ts";
import type { SharedState } from "../../../share/state.ts";

/** Something that was said in a discussion, in our own words, with a program that shows it. */
export interface Claim {
  id: string;
  /** Backticks mark code. */
  line: string;
  /** Without a panel, the list of problems is what shows it. */
  document: SharedState;
}

export interface Question {
  title: string;
  claims: Claim[];
}

/** The part of a document that opens it on a view of Compare. */
export const compared = (comparison: ComparisonTab, ...rivals: string[]) => ({
  panel: "compare",
  view: { comparison, ...(rivals.length > 0 && { rivals }) },
});
