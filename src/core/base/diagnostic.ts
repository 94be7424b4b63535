// What the core has to say about a place in the source.
import type { Edit } from "./edit.ts";
import { LIMITS } from "./limits.ts";
import { bySourceOrder, type Span } from "./span.ts";

export interface Fix extends Edit {
  /** What the edit does, as a button would say it. */
  label: string;
}

export type Severity = "error" | "warning" | "hint";

/** A diagnostic in words, as plain data. The library calls this one `Diagnostic`. */
export interface ExplainedDiagnostic extends Span {
  severity: Severity;
  /** Stable, such as `grapheme-cluster`. Later releases may add codes. */
  code: string;
  /** For people: the wording may change. */
  message: string;
  /** The code points that the diagnostic is about. For a confusable, the first looks like the others. */
  scalars: number[];
  fixes: Fix[];
}

export const SEVERITIES = {
  "grapheme-cluster": "error",
  "multiple-scalars": "error",
  "empty-literal": "error",
  "not-a-scalar": "error",
  "bad-escape": "error",
  unterminated: "error",
  "illegal-character": "error",
  "delimiter-clash": "error",
  "other-notation": "error",
  "needs-level": "error",
  "bad-number": "error",
  "combining-delimiter": "warning",
  invisible: "warning",
  "bidi-control": "warning",
  "not-nfc": "warning",
  "comment-mismatch": "warning",
  "decimal-escape": "warning",
  "ambiguous-escape": "warning",
  "future-break": "warning",
  "foreign-escape": "warning",
  "long-fence": "warning",
  "likely-literal": "warning",
  confusable: "hint",
  unassigned: "hint",
  "proposed-header": "hint",
  "assumed-char": "hint",
  "assumed-complete": "hint",
  "assumed-string": "hint",
  "assumed-constructor": "hint",
  syntax: "error",
  "type-mismatch": "error",
  aborted: "error",
  unsupported: "error",
  "out-of-fuel": "error",
  "partial-match": "warning",
  "unreachable-arm": "warning",
} as const satisfies Record<string, Severity>;

export type Code = keyof typeof SEVERITIES;

export interface Wording {
  message: string;
  scalars?: number[];
  /** A fix that turned out not to work may stand as null. */
  fixes?: (Fix | null)[];
}

/**
 * A diagnostic gets its message and fixes only in `explain`, since trying fixes is slow. A file may have 20,000
 * diagnostics, of which a screen shows ten.
 */
export interface Diagnostic extends Span {
  severity: Severity;
  code: Code;
  wording: Wording | (() => Wording);
  /** The name, if all that is wrong is that the text does not define it. A pasted fragment has many. */
  missingName?: string;
}

/** Pass `wording` as a function if it is expensive to compute. */
export function diagnostic(code: Code, { from, to }: Span, wording: string | Diagnostic["wording"]): Diagnostic {
  return {
    from,
    to,
    severity: SEVERITIES[code],
    code,
    wording: typeof wording === "string" ? { message: wording } : wording,
  };
}

export function explain({ from, to, severity, code, wording }: Diagnostic): ExplainedDiagnostic {
  const { message, scalars = [], fixes = [] } = typeof wording === "function" ? wording() : wording;
  return { from, to, severity, code, message, scalars, fixes: fixes.filter((fix) => fix !== null) };
}

export const isError = ({ severity }: Pick<Diagnostic, "severity">): boolean => severity === "error";

/** Cuts a list in source order down to the number that is shown at once. Errors are the last to be left out. */
export function shownDiagnostics<Each extends Span & { severity: Severity }>(
  diagnostics: readonly Each[],
): readonly Each[] {
  if (diagnostics.length <= LIMITS.diagnosticsShown) return diagnostics;
  const errors = diagnostics.filter(isError).slice(0, LIMITS.diagnosticsShown);
  const room = LIMITS.diagnosticsShown - errors.length;
  return room === 0
    ? errors
    : errors.concat(diagnostics.filter((each) => !isError(each)).slice(0, room)).sort(bySourceOrder);
}
