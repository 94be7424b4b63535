// `lower`: any file in the syntax that compiles today.

import { attempt } from "../../base/attempt.ts";
import { type Diagnostic, diagnostic } from "../../base/diagnostic.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { refusedSpans } from "../../lexer/lexed.ts";
import { NEEDS_ONE_PROPOSAL } from "../../program/names/unsupported.ts";
import { programOf } from "../../program/program.ts";
import { rangesAboveLevel } from "../../program/ranges.ts";
import type { Settled } from "../../program/settle.ts";
import { settle } from "../../program/settle.ts";
import { translateFile } from "./translator.ts";

export interface Lowered {
  /** Null if the diagnostics have an error. */
  code: string | null;
  diagnostics: Diagnostic[];
}

const ASSUMED_CHAR =
  "The type that is expected here is not known, so this stays a char. If the compiler wants a Uchar.t, annotate it.";

/** Whether `check` finds an error that a compiler would report too. */
export const hasLexicalError = (lexed: Lexed): boolean =>
  refusedSpans(lexed).length > 0 || rangesAboveLevel(lexed).length > 0;

/** The lexer's errors stop it too, but are left for the caller to word. */
export function lowered(settled: Settled): Lowered {
  const { program, literalErrors, literalTypes } = settled;
  const errors = program.parsed.diagnostics.concat(literalErrors);
  if (errors.length > 0 || hasLexicalError(program.lexed)) return { code: null, diagnostics: errors };
  const outcome = attempt(() => translateFile(settled));
  if (!outcome.ok) return { code: null, diagnostics: outcome.diagnostic ? [outcome.diagnostic] : [] };
  const assumed = literalTypes.filter(({ basis }) => basis === "assumed");
  return { code: outcome.value, diagnostics: assumed.map((span) => diagnostic("assumed-char", span, ASSUMED_CHAR)) };
}

export function lowerText(lexed: Lexed): Lowered {
  const program = programOf(lexed);
  return program ? lowered(settle(program)) : { code: null, diagnostics: [NEEDS_ONE_PROPOSAL] };
}
