// The public interface of the core. Whatever is exported here must keep working, so results are copied to plain data.

import { type Analysis, analyzeIn } from "./analysis.ts";
import { type Diagnostic, type ExplainedDiagnostic, explain, isError } from "./base/diagnostic.ts";
import { bySourceOrder, type Span } from "./base/span.ts";
import { lex } from "./lexer/lex.ts";
import { spellIn } from "./lexer/spell.ts";
import { KIND_NAMES, type Tokens } from "./lexer/tokens.ts";
import { type Execution, execute } from "./program/execute.ts";
import { NEEDS_ONE_PROPOSAL } from "./program/names/unsupported.ts";
import { type Options, resolveDialect } from "./proposals/dialect.ts";
import type { CustomProposal, Host } from "./proposals/proposal.ts";
import { isBaseline } from "./proposals/proposal.ts";
import { PROPOSALS } from "./proposals/registry.ts";
import { adoptIn } from "./rewrite/adopt/adopt.ts";
import { lowerAndExplain } from "./rewrite/lower/lower.ts";

export type { Fix } from "./base/diagnostic.ts";
export { inspectText } from "./unicode/text.ts";
export type { CustomProposal, ExplainedDiagnostic as Diagnostic, Options, Span };

export interface Literal extends Span {
  /** Null if the literal is rejected. */
  scalar: number | null;
}

/** The built-in proposals. `host` is null for `all`. */
export const proposals: readonly { id: string; title: string; host: Host | null }[] = PROPOSALS.map(
  ({ id, title, host }) => ({ id, title, host }),
);

function* listTokens(tokens: Tokens) {
  for (let index = 0; index < tokens.length; index++) {
    yield { ...tokens.span(index), kind: KIND_NAMES[tokens.kind(index) ?? 0] as string };
  }
}

/** Tokens that cover the source without a gap. */
export function tokenize(source: string, options: Options): Iterable<Span & { kind: string }> {
  const { tokens } = lex(source, resolveDialect(options));
  return { [Symbol.iterator]: () => listTokens(tokens) };
}

/** The literals and the diagnostics, each in source order. */
export function analyze(source: string, options: Options): { literals: Literal[]; diagnostics: ExplainedDiagnostic[] } {
  const { literals, diagnostics } = analyzeIn(source, resolveDialect(options));
  return {
    literals: literals.map(({ from, to, scalar }) => ({ from, to, scalar })),
    diagnostics: diagnostics.map(explain),
  };
}

/** A spelling that reads back as `scalar`, or null if the proposal has none. */
export function spell(scalar: number, options: Options): string | null {
  return spellIn(scalar, resolveDialect(options));
}

/** What stops or spoils a run: the lexical errors, and all that the program's own passes found. */
function runDiagnostics(analysis: Analysis, execution: Execution | null): Diagnostic[] {
  if (!execution) return [NEEDS_ONE_PROPOSAL];
  // Under a proposal, this warning says that the program runs otherwise than it did.
  const mayHaveChanged = !isBaseline(analysis.dialect.proposal);
  const matters = (found: Diagnostic) => isError(found) || (mayHaveChanged && found.code === "future-break");
  return analysis.diagnostics.filter(matters).concat(execution.diagnostics).sort(bySourceOrder);
}

/** Evaluates each top-level definition. One that fails has a diagnostic and no value. */
export function run(
  source: string,
  options: Options,
): { values: { name: string; shown: string }[]; diagnostics: ExplainedDiagnostic[] } {
  const analysis = analyzeIn(source, resolveDialect(options));
  const execution = execute(analysis);
  const values = (execution?.results ?? []).flatMap(({ name, shown }) => (shown === null ? [] : [{ name, shown }]));
  return { values, diagnostics: runDiagnostics(analysis, execution).map(explain) };
}

/** The same file in today's syntax, or null with the diagnostics that prevent it. */
export function lower(source: string, options: Options): { code: string | null; diagnostics: ExplainedDiagnostic[] } {
  return lowerAndExplain(analyzeIn(source, resolveDialect(options)));
}

/** Today's code in the proposal's notation. A place that is left alone has null for `insert`, and a reason. */
export function adopt(
  source: string,
  options: Options,
): { code: string; places: (Span & { insert: string | null; reason?: string; assumed?: string })[] } {
  const { code, edits, left } = adoptIn(source, resolveDialect(options));
  const made = edits.map(({ from, to, insert, assumed }) => ({ from, to, insert, ...(assumed && { assumed }) }));
  const kept = left.map(({ from, to, reason }) => ({ from, to, insert: null, reason }));
  return { code, places: [...made, ...kept].sort(bySourceOrder) };
}
