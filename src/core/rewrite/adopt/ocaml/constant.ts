//   Uchar.of_int 0x3BB       u'λ'
//   Uchar.of_char 'a'        u'a'

import type { Span } from "../../../base/span.ts";
import type { Tokens } from "../../../lexer/tokens.ts";
import type { Application } from "../../../syntax/tree.ts";
import type { Candidate } from "../candidate.ts";
import { blocked, change, integerIn, possible, whyNoScalar } from "../candidate.ts";
import { SHADOWED, ucharCallIn } from "./calls.ts";
import type { Facts } from "./facts.ts";

/** A literal needs none of the parentheses that a call did. Those of `M.(…)` and `a.(…)` are not the call's. */
function withParentheses(tokens: Tokens, node: Span): Span {
  const [before, after] = [tokens.indexAt(node.from) - 1, tokens.indexAt(node.to - 1) + 1];
  const isEnclosed =
    tokens.is(before, "(") && tokens.is(after, ")") && !tokens.text(tokens.previous(before)).startsWith(".");
  return isEnclosed ? { from: tokens.from(before), to: tokens.to(after) } : node;
}

export function adoptConstant(facts: Facts, node: Application): Candidate | null {
  const call = ucharCallIn(facts, node);
  if (!call) return null;
  const { name, argument } = call;
  const character =
    name === "of_char" && argument.kind === "char" && argument.type !== "scalar" ? BigInt(argument.code) : null;
  const value = name === "of_int" || name === "unsafe_of_int" ? integerIn(argument) : character;
  if (value === null) return null;
  const obstacle = call.isShadowed ? SHADOWED : whyNoScalar(value);
  const replacement = change(withParentheses(facts.lexed.tokens, node), "constant", Number(value));
  return obstacle ? blocked(node, obstacle) : possible(node, [replacement]);
}
