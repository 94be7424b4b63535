// What one proposal makes of a whole text, after lexing, parsing, typing and running it.

import type { Analysis } from "../analysis.ts";
import { analyzeIn } from "../analysis.ts";
import type { Diagnostic, ExplainedDiagnostic } from "../base/diagnostic.ts";
import { explain, isError, shownDiagnostics } from "../base/diagnostic.ts";
import { LIMITS } from "../base/limits.ts";
import { bySourceOrder, firstReaching } from "../base/span.ts";
import { counted } from "../base/wording.ts";
import { isFailingCall } from "../lexer/lexed.ts";
import type { Execution } from "../program/execute.ts";
import { execute } from "../program/execute.ts";
import { standingDiagnostics } from "../program/fragments.ts";
import { missingNamesNote } from "../program/names/unsupported.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { startOf } from "../unicode/scalar.ts";

const MOST_VALUES = 12;
const LONGEST_SHOWN = 400;

export const OUTCOMES = {
  accepted: "Accepted",
  /** Part of the program could not be typed or run here. */
  unchecked: "No error found",
  fails: "Accepted, but fails when run",
  rejected: "Rejected",
};

export type Outcome = keyof typeof OUTCOMES;

export const OUTCOME_MARKS: Record<Outcome, string> = { accepted: "✓", unchecked: "○", fails: "✕", rejected: "✕" };

export interface Verdict {
  outcome: Outcome;
  /** The errors behind the outcome, and the warnings and hints, in source order. */
  problems: Omit<ExplainedDiagnostic, "fixes" | "scalars">[];
  /** Says what was not checked. */
  caveat: string | null;
  /** The last of the top-level values, without the functions. */
  values: { name: string; shown: string }[];
  printed: string;
}

export interface Judged {
  analysis: Analysis;
  execution: Execution | null;
  verdict: Verdict;
}

function caveatOf(execution: Execution | null, standing: readonly Diagnostic[]): string | null {
  if (!execution) return "The text is too long to be typed and run in each notation, so it was only lexed.";
  const others = execution.diagnostics.filter((each) => isError(each) && !standing.includes(each));
  if (others.length === 0) return null;
  if (others.some(({ code }) => code === "out-of-fuel")) return "It ran for too long, and was stopped.";
  return missingNamesNote(others) ?? "Some of it is cut off, or is outside the subset of the language that runs here.";
}

/** Whether the error would appear only at run time. A macro's abort does not, since macros run at compile time. */
function isAtRunTime({ literals }: Analysis, execution: Execution | null, error: Diagnostic): boolean {
  if (error.code === "aborted") return !execution?.literalErrors.includes(error);
  const literal = literals[firstReaching(literals, error.to)];
  return literal !== undefined && literal.from <= error.from && isFailingCall(literal);
}

const cut = (text: string) => (text.length > LONGEST_SHOWN ? `${startOf(text, LONGEST_SHOWN)}…` : text);

/**
 * Finds the names that are undefined here but not in the original text, which makes them the notation's fault. For
 * example, a prefix notation reads `f u' 'a'` as using an undefined `a'`.
 */
function newlyUnbound(execution: Execution, original: Judged | undefined): Diagnostic[] {
  if (!original?.execution || original.verdict.outcome === "rejected") return [];
  const lacked = new Set(original.execution.diagnostics.map(({ missingName }) => missingName));
  return execution.diagnostics
    .filter(({ missingName }) => missingName && !lacked.has(missingName))
    .map((found) => ({
      ...found,
      wording: { message: `Here this is the name ${found.missingName}, which nothing defines.` },
    }));
}

/** `original` is the text as the user wrote it, if `source` is a translation or another reading of that text. */
export function judge(source: string, dialect: Dialect, original?: Judged): Judged {
  const analysis = analyzeIn(source, dialect);
  const execution = source.length <= LIMITS.comparedText ? execute(analysis) : null;
  const standing = execution
    ? standingDiagnostics(execution, LIMITS.diagnosticsShown).concat(newlyUnbound(execution, original))
    : [];
  const all = analysis.diagnostics.concat(standing).sort(bySourceOrder);
  const errors = all.filter(isError);
  const isRejected = errors.some((error) => !isAtRunTime(analysis, execution, error));
  const caveat = isRejected ? null : caveatOf(execution, standing);
  const unrejected = errors.length > 0 ? "fails" : caveat ? "unchecked" : "accepted";
  // A rejected program has no values, though the Run panel shows those of its sound definitions.
  const ran = isRejected ? null : execution;
  const values = (ran?.results ?? []).flatMap(({ name, shown }) =>
    shown === null || shown === "<fun>" ? [] : { name, shown: cut(shown) },
  );
  const problems = shownDiagnostics(all).map((problem) => {
    const { from, to, severity, code, message } = explain(problem);
    return { from, to, severity, code, message };
  });
  const verdict: Verdict = {
    outcome: isRejected ? "rejected" : unrejected,
    problems,
    caveat,
    values: values.slice(-MOST_VALUES),
    printed: cut(ran?.machine.output.printed.text ?? ""),
  };
  return { analysis, execution, verdict };
}

/** Turns SATySFi's `char` U+0061 into the integer 97, so that the two count as the same result. */
export const comparable = (shown: string): string =>
  shown.replace(/U\+([\dA-F]{4,6})/g, (_, digits) => String(Number.parseInt(digits, 16)));

/** `future-break` is about the other proposals, and says nothing against today's code. */
export const warningsIn = ({ problems }: Verdict): Verdict["problems"] =>
  problems.filter(({ severity, code }) => severity === "warning" && code !== "future-break");

/** Such as "Accepted, with 2 warnings". */
export function verdictInWords(verdict: Verdict): string {
  const count = verdict.outcome === "rejected" ? 0 : warningsIn(verdict).length;
  return OUTCOMES[verdict.outcome] + (count > 0 ? `, with ${counted(count, "warning")}` : "");
}
