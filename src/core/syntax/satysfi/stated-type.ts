// Reads as much of a SATySFi type as tells an integer from a string: arrows, products and applied names.

import { LIMITS } from "../../base/limits.ts";
import { Kind } from "../../lexer/tokens.ts";
import { bracketStep, type Lexeme } from "../lexemes.ts";
import type { TypeSyntax } from "../tree.ts";

export const TYPE_FUNCTIONS = new Set(["list", "option", "ref"]);

/** The indices of these operators outside any brackets. */
function indicesOf(lexemes: readonly Lexeme[], ...operators: string[]): number[] {
  let depth = 0;
  return lexemes.flatMap((lexeme, index) => {
    depth += bracketStep(lexeme);
    return depth === 0 && operators.includes(lexeme.text) ? index : [];
  });
}

/** Whatever is not understood becomes a skipped type. */
export function statedType(lexemes: readonly Lexeme[]): TypeSyntax {
  const [first, last] = [lexemes[0], lexemes.at(-1)];
  const span = { from: first?.from ?? 0, to: last?.to ?? 0 };
  if (!first || !last || lexemes.length > LIMITS.nesting) return { kind: "skipped type", ...span };
  const named = (name: string, ...parts: (readonly Lexeme[])[]): TypeSyntax => ({
    kind: "type",
    ...span,
    name,
    parts: parts.map(statedType),
  });

  const [arrow] = indicesOf(lexemes, "->", "?->");
  // An optional parameter has no place among the others.
  if (arrow !== undefined && lexemes[arrow]?.text === "?->") return statedType(lexemes.slice(arrow + 1));
  if (arrow !== undefined) return named("->", lexemes.slice(0, arrow), lexemes.slice(arrow + 1));
  const stars = indicesOf(lexemes, "*");
  if (stars.length > 0)
    return named("*", ...[-1, ...stars].map((star, index) => lexemes.slice(star + 1, stars[index])));
  if (lexemes.length === 1 && first.kind === Kind.Name) return named(first.text);
  // It is `int list` in 0.0, and `list int` in 0.1.
  if (TYPE_FUNCTIONS.has(last.text)) return named(last.text, lexemes.slice(0, -1));
  if (TYPE_FUNCTIONS.has(first.text)) return named(first.text, lexemes.slice(1));
  const isEnclosed = first.text === "(" && indicesOf(lexemes, ")")[0] === lexemes.length - 1;
  return isEnclosed ? statedType(lexemes.slice(1, -1)) : { kind: "skipped type", ...span };
}
