// The work that may take longer than a keystroke. It runs in a worker, and its results are plain data.

import { analyzeIn } from "../../core/analysis.ts";
import type { Diagnostic } from "../../core/base/diagnostic.ts";
import { LIMITS } from "../../core/base/limits.ts";
import { compareProposals } from "../../core/compare/comparison.ts";
import { offerToRespell } from "../../core/compare/rewriting.ts";
import { execute } from "../../core/program/execute.ts";
import { standingDiagnostics } from "../../core/program/fragments.ts";
import { type Options, resolveDialect } from "../../core/proposals/dialect.ts";
import { previewAdoption } from "./adoption-preview.ts";
import { reportRun } from "./run-report.ts";

interface Document {
  source: string;
  options: Options;
}

/** The passes of a run word their diagnostics at once, so those are plain data too. */
function judge({ source, options }: Document): Diagnostic[] {
  const execution = execute(analyzeIn(source, resolveDialect(options)));
  return execution ? standingDiagnostics(execution, LIMITS.diagnosticsShown) : [];
}

export const JOBS = {
  judge,
  compare: compareProposals,
  respell: ({ source, options, target }: Document & { target: Options }) =>
    offerToRespell(source, resolveDialect(options), resolveDialect(target)),
  adopt: previewAdoption,
  run: reportRun,
};

export type Jobs = typeof JOBS;
