// What one proposal makes of a whole text, after lexing, parsing, typing and running it.

import type { Analysis } from "../analysis.ts";
import { analyzeIn } from "../analysis.ts";
import type { Diagnostic, ExplainedDiagnostic } from "../base/diagnostic.ts";
import { explain, isError, shownDiagnostics } from "../base/diagnostic.ts";
import { LIMITS } from "../base/limits.ts";
import { bySourceOrder, firstReaching } from "../base/span.ts";
import { isFailingCall } from "../lexer/lexed.ts";
import type { Execution } from "../program/execute.ts";
import { execute } from "../program/execute.ts";
import { standingDiagnostics } from "../program/fragments.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { caveatsOf, type Gaps, gapsIn, NO_GAPS } from "./gaps.ts";

/** `unchecked` means that part of the program could not be typed or run here. */
export type Outcome = "accepted" | "unchecked" | "fails" | "rejected";

export interface Verdict {
  outcome: Outcome;
  /** The errors behind the outcome, and the warnings and hints, in source order. */
  problems: Omit<ExplainedDiagnostic, "fixes" | "scalars">[];
  /** Whether there are more problems than are listed. */
  hasMoreProblems: boolean;
  gaps: Gaps;
  /** The top-level values, without the functions. */
  values: { name: string; shown: string }[];
  /** `dropped` counts the bytes past the limit. */
  printed: { text: string; dropped: number };
}

export interface Judged {
  analysis: Analysis;
  execution: Execution | null;
  verdict: Verdict;
}

/** Whether the error would appear only at run time. A macro's abort does not, since macros run at compile time. */
function isAtRunTime({ literals }: Analysis, execution: Execution | null, error: Diagnostic): boolean {
  if (error.code === "aborted") return !execution?.literalErrors.includes(error);
  const literal = literals[firstReaching(literals, error.to)];
  return literal !== undefined && literal.from <= error.from && isFailingCall(literal);
}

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
    ? standingDiagnostics(execution, LIMITS.diagnosticsShown + 1).concat(newlyUnbound(execution, original))
    : [];
  const all = analysis.diagnostics.concat(standing).sort(bySourceOrder);
  const errors = all.filter(isError);
  const isRejected = errors.some((error) => !isAtRunTime(analysis, execution, error));
  const gaps = isRejected ? NO_GAPS : gapsIn(execution, standing);
  const unrejected =
    errors.length > 0 ? "fails" : caveatsOf(gaps).length + gaps.places.length > 0 ? "unchecked" : "accepted";
  // A rejected program has no values, though the Run panel shows those of its sound definitions.
  const ran = isRejected ? null : execution;
  const values = (ran?.results ?? []).flatMap(({ name, shown }) =>
    shown === null || shown === "<fun>" ? [] : { name, shown },
  );
  const problems = shownDiagnostics(all).map((problem) => {
    const { from, to, severity, code, message } = explain(problem);
    return { from, to, severity, code, message };
  });
  const verdict: Verdict = {
    outcome: isRejected ? "rejected" : unrejected,
    problems,
    hasMoreProblems: all.length > problems.length,
    gaps,
    values,
    printed: ran?.machine.output.printed ?? { text: "", dropped: 0 },
  };
  return { analysis, execution, verdict };
}

/** `future-break` is about the other proposals, and says nothing against today's code. */
export const warningsIn = ({ problems }: Verdict): Verdict["problems"] =>
  problems.filter(({ severity, code }) => severity === "warning" && code !== "future-break");
