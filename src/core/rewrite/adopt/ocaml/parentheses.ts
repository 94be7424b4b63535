// Decides which parentheses are removed along with a call, and which ones its argument still needs.

import type { Span } from "../../../base/span.ts";
import { withParentheses } from "../../../lexer/context.ts";
import type { Tokens } from "../../../lexer/tokens.ts";
import type { Expression, Node } from "../../../syntax/tree.ts";
import type { Change } from "../candidate.ts";
import { change } from "../candidate.ts";
import type { Facts } from "./facts.ts";

/** The span of `(x : t)` covers only `x`. This returns the span of the whole annotated expression. */
function withAnnotation(tokens: Tokens, node: Expression): Span {
  if (node.kind !== "annotated") return node;
  const last = tokens.next(tokens.indexAt(node.type.to - 1));
  let first = last;
  for (let depth = 1; depth > 0 && first > 0; ) {
    first = tokens.previous(first);
    depth += Number(tokens.is(first, ")")) - Number(tokens.is(first, "("));
  }
  return { from: tokens.from(first), to: tokens.to(last) };
}

/** How loosely an expression holds together. An `atom` can be an argument, and a `call` can be an operand. */
function loosenessOf(node: Expression): "atom" | "call" | "operation" | "open" {
  const isListed = (node.kind === "list" && !node.tail) || (node.kind === "other" && node.form === "array");
  if (isListed || node.kind === "variable" || node.kind === "field" || node.kind === "annotated") return "atom";
  if (node.kind === "other" && node.form === "index") return "atom";
  if (node.kind !== "apply") return "open";
  return node.callee.from === node.from && !isSigned(node.callee) ? "call" : "operation";
}

const isSigned = (callee: Expression) => callee.kind === "variable" && /^~[-+]/.test(callee.name);

function needsOwnParentheses({ around }: Facts, call: Node, kept: Expression): boolean {
  const parent = around.parentOf(call);
  const looseness = loosenessOf(kept);
  if (looseness === "atom") return false;
  if (looseness === "open") return true;
  if (parent?.kind === "match" || parent?.kind === "values") return false;
  const isOperand = parent?.kind === "tuple" || (parent?.kind === "apply" && parent.callee.from > parent.from);
  return looseness === "operation" || !isOperand;
}

/** Replaces a call by one of its arguments. `whole` is the call, or the `Uchar.(…)` that is removed with it. */
export function keepOnly(facts: Facts, whole: Node, kept: Expression): Change[] {
  const { tokens } = facts.lexed;
  const outer = withParentheses(tokens, whole);
  const inner = withAnnotation(tokens, kept);
  const [opener, closer] = needsOwnParentheses(facts, whole, kept) ? ["(", ")"] : ["", ""];
  const ends = [
    change({ from: outer.from, to: inner.from }, null, opener),
    change({ from: inner.to, to: outer.to }, null, closer),
  ];
  return ends.filter(({ from, to, pieces }) => facts.lexed.source.slice(from, to) !== pieces[0]);
}
