// Calls of `Uchar`'s functions, as `f x`, `f @@ x` or `x |> f`.

import { Kind } from "../../../lexer/tokens.ts";
import { withoutPipe } from "../../../program/names/calls.ts";
import type { Expression } from "../../../syntax/tree.ts";
import { lastPart } from "../../../syntax/tree.ts";
import type { Change } from "../candidate.ts";
import { change } from "../candidate.ts";
import type { Facts } from "./facts.ts";

export const SHADOWED = "This file has its own Uchar here, so the call may mean something else.";

export interface UcharCall {
  name: string;
  argument: Expression;
  /** What to delete so that only the argument is left. */
  removal: Change;
  isShadowed: boolean;
}

export function ucharCallIn({ lexed, library }: Facts, node: Expression | null | undefined): UcharCall | null {
  if (node?.kind !== "apply") return null;
  const { callee, operands } = withoutPipe(node, library);
  const [argument, extra] = operands;
  if (callee.kind !== "variable" || !/(?:^|\.)Uchar\.\w+$/.test(callee.name) || !argument || extra) return null;
  const { tokens } = lexed;
  const isPiped = callee.from > argument.from;
  if (isPiped ? callee.to !== node.to : callee.from !== node.from) return null;
  const last = tokens.indexAt((operands === node.operands ? callee : node.callee).to - 1);
  const spaceBefore = tokens.indexAt(node.callee.from) - 1;
  const removed = isPiped
    ? { from: tokens.kind(spaceBefore) === Kind.Space ? tokens.from(spaceBefore) : node.callee.from, to: node.to }
    : { from: node.from, to: tokens.to(tokens.kind(last + 1) === Kind.Space ? last + 1 : last) };
  const name = lastPart(callee.name);
  return { name, argument, removal: change(removed, null), isShadowed: library.nameOf(callee) !== `Uchar.${name}` };
}

export function conversionIn(facts: Facts, node: Expression | null | undefined): UcharCall | null {
  const call = ucharCallIn(facts, node);
  return call?.name === "to_int" ? call : null;
}
