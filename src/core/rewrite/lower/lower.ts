// `lower` translates any file into the syntax that today's compiler accepts.

import { attempt } from "../../base/attempt.ts";
import { type Diagnostic, explain, isError } from "../../base/diagnostic.ts";
import { applyEdits, type Edit } from "../../base/edit.ts";
import { bySourceOrder } from "../../base/span.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { refusedSpans } from "../../lexer/lexed.ts";
import { NEEDS_ONE_PROPOSAL } from "../../program/names/unsupported.ts";
import type { Imports } from "../../program/program.ts";
import { programOf } from "../../program/program.ts";
import type { Settled } from "../../program/settle.ts";
import { settle } from "../../program/settle.ts";
import { rangesAboveLevel } from "../../spelling/ranges.ts";
import { translateFile } from "./translator.ts";

export interface Lowered {
  /** Null if the diagnostics have an error. */
  code: string | null;
  edits?: Edit[];
  diagnostics: Diagnostic[];
}

/** Whether `check` finds an error that a compiler would report too. */
export const hasLexicalError = (lexed: Lexed): boolean =>
  refusedSpans(lexed).length > 0 || rangesAboveLevel(lexed).length > 0;

/** A lexical error also makes `code` null, but the caller has to report that error. */
export function lowered(settled: Settled): Lowered {
  const { program, literalErrors } = settled;
  const errors = program.parsed.diagnostics.concat(literalErrors);
  if (errors.length > 0 || hasLexicalError(program.lexed)) return { code: null, diagnostics: errors };
  const outcome = attempt(() => translateFile(settled));
  if (!outcome.ok) return { code: null, diagnostics: outcome.diagnostic ? [outcome.diagnostic] : [] };
  const { edits, hints } = outcome.value;
  return { code: applyEdits(program.lexed.source, edits), edits, diagnostics: hints };
}

/** Like `lowerText`, but the diagnostics include the lexical errors, and all have their messages. */
export function lowerAndExplain(analysis: Lexed & { diagnostics: Diagnostic[] }, imports?: Imports) {
  const { code, diagnostics } = lowerText(analysis, imports);
  const lexical = hasLexicalError(analysis) ? analysis.diagnostics.filter(isError) : [];
  return { code, diagnostics: lexical.concat(diagnostics).sort(bySourceOrder).map(explain) };
}

export function lowerText(lexed: Lexed, imports?: Imports): Lowered {
  const program = programOf(lexed, imports);
  return program ? lowered(settle(program)) : { code: null, diagnostics: [NEEDS_ONE_PROPOSAL] };
}
