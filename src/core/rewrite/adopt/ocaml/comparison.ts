//   Uchar.to_int u <= 0x7A               u <= u'z'
//   Uchar.to_int u = Char.code '#'       u = u'#'
//
// The number may be on either side. The result is the same, since scalar values are ordered like their numbers.

import { withParentheses } from "../../../lexer/context.ts";
import type { Application, Expression, Node } from "../../../syntax/tree.ts";
import type { Rewrite } from "../candidate.ts";
import { asLiteral } from "../candidate.ts";
import { COMPARISONS } from "../characters.ts";
import { plainBounds } from "../plain-bounds.ts";
import { numberIn } from "./calls.ts";
import type { Facts } from "./facts.ts";

const ONLY_INTEGERS = "After opening Base, Core or Containers, the comparisons take only integers.";

/** The changes that the comparison needs once `operand` is a `Uchar.t`. Null if it does not compare with a number. */
export function adoptComparison(facts: Facts, { callee, operands }: Application, operand: Node): Rewrite | null {
  if (callee.kind !== "variable" || !COMPARISONS.has(callee.name) || operands.length !== 2) return null;
  const number = operands.find((each) => each !== operand) as Expression;
  const value = numberIn(facts, number);
  if (value === null) return null;
  if (!facts.library.nameOf(callee)) return { obstacle: `This file has its own ${callee.name} here.` };
  if (facts.otherLibraryAt < callee.from) return { obstacle: ONLY_INTEGERS };
  if (facts.isUnderUnknownOpen(callee))
    return { obstacle: `The module that is opened here may have its own ${callee.name}.` };
  const bounds = plainBounds(facts, number, (node) => numberIn(facts, node));
  const literal = asLiteral(withParentheses(facts.lexed.tokens, number), "comparison", value, bounds);
  return Array.isArray(literal)
    ? literal.map((each) => ({ ...each, isOrdering: /^[<>]=?$/.test(callee.name) }))
    : literal;
}
