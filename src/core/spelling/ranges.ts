// Range patterns over scalar values, which only level 3 has.

import type { Diagnostic } from "../base/diagnostic.ts";
import { diagnostic } from "../base/diagnostic.ts";
import type { Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { allows } from "../proposals/levels.ts";
import { uPlus } from "../unicode/scalar.ts";

export function rangeError(at: Span, low: number, high: number): Diagnostic {
  const message = `The range from ${uPlus(low)} to ${uPlus(high)} needs level 3. Below it, compare the values in a guard.`;
  return diagnostic("needs-level", at, { message, scalars: [low, high] });
}

/** Finds the ranges by their tokens. Typing finds those whose bounds are scalar values only by their type. */
export function rangesAboveLevel({ dialect, tokens, literals }: Lexed): Diagnostic[] {
  if (allows(dialect, "ranges")) return [];
  return literals.flatMap((high, index) => {
    const low = literals[index - 1];
    if (!low || low.scalar === null || high.scalar === null) return [];
    if (low.form !== "notation" && high.form !== "notation") return [];
    const dots = tokens.next(tokens.indexAt(low.from));
    const isRange = tokens.is(dots, "..") && tokens.from(tokens.next(dots)) === high.from;
    return isRange ? rangeError(tokens.span(dots), low.scalar, high.scalar) : [];
  });
}
