// How to say that valid code does not run here.

import { type Diagnostic, diagnostic } from "../../base/diagnostic.ts";
import type { Span } from "../../base/span.ts";
import { counted, joined } from "../../base/wording.ts";
import { HOST_NAMES, type Host } from "../../proposals/proposal.ts";
import type { Name } from "../../syntax/tree.ts";

const WAY_OUT = "To run it, give the file to the real compiler through uchar lower.";

/** `what` is the subject of a sentence: "An array". */
export const outsideSubset = (span: Span, what: string, host: Host): Diagnostic =>
  diagnostic("unsupported", span, `${what} is outside the subset of ${HOST_NAMES[host]} that runs here. ${WAY_OUT}`);

export const unknownName = (span: Span, name: string, subject = name): Diagnostic => ({
  ...diagnostic("unsupported", span, `${subject} is defined neither above nor in the subset's library. ${WAY_OUT}`),
  missingName: name,
});

const LISTED_NAMES = 8;

/** One sentence for all the names that a text lacks, or null if it lacks none. */
export function missingNamesNote(diagnostics: readonly Diagnostic[]): string | null {
  const names = [...new Set(diagnostics.flatMap(({ missingName }) => missingName ?? []))];
  if (names.length === 0) return null;
  const rest = names.length > LISTED_NAMES ? [counted(names.length - LISTED_NAMES, "more name")] : [];
  const listed = joined([...names.slice(0, LISTED_NAMES), ...rest], "or");
  return `This text does not define ${listed}, so the code that needs ${names.length > 1 ? "them" : "it"} did not run.`;
}

/** Where a constructor's own name stands, without its argument. */
export const nameSpanOf = ({ from, to, name }: Name): Span => ({ from, to: Math.min(from + name.length, to) });

export const NEEDS_ONE_PROPOSAL = diagnostic(
  "unsupported",
  { from: 0, to: 0 },
  "This needs a single proposal, and all reads every notation at once. Choose one.",
);
