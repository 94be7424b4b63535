//   Uchar.to_int u <= 0x7A               u <= u'z'
//   Uchar.to_int u = Char.code '#'       u = u'#'
//
// This holds either way round, since scalar values are ordered as their numbers are.

import { withParentheses } from "../../../lexer/context.ts";
import type { Application, Expression, Node } from "../../../syntax/tree.ts";
import type { Rewrite } from "../candidate.ts";
import { asLiteral } from "../candidate.ts";
import { COMPARISONS } from "../characters.ts";
import { numberIn } from "./calls.ts";
import type { Facts } from "./facts.ts";

/** What the comparison needs once `operand` is a `Uchar.t`. Null if it is no comparison with a number. */
export function adoptComparison(facts: Facts, { callee, operands }: Application, operand: Node): Rewrite | null {
  if (callee.kind !== "variable" || !COMPARISONS.has(callee.name) || operands.length !== 2) return null;
  const number = operands.find((each) => each !== operand) as Expression;
  const value = numberIn(facts, number);
  if (value === null) return null;
  if (!facts.library.nameOf(callee)) return { obstacle: `This file has its own ${callee.name} here.` };
  return asLiteral(withParentheses(facts.lexed.tokens, number), "comparison", value);
}
