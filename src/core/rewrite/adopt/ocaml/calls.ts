// Calls of a library function with one argument, as `f x`, `f @@ x` or `x |> f`, and under any abbreviation.

import type { Span } from "../../../base/span.ts";
import { withoutPipe } from "../../../program/names/calls.ts";
import type { Application, Expression, Node } from "../../../syntax/tree.ts";
import { descendants, integerIn, isPositional } from "../../../syntax/walk.ts";
import { type Facts, UCHAR_NAMES } from "./facts.ts";

export const SHADOWED = "This file has its own Uchar here, so the call may mean something else.";

export interface LibraryCall {
  /** The library's name, such as `Uchar.to_int`. */
  name: string;
  argument: Expression;
  /** The call, or the `Uchar.(…)` around it if no other name needs that local open. */
  whole: Expression;
  /** The call is written as `Uchar.to_int`, but the file defines its own `Uchar`. */
  isShadowed: boolean;
}

/** Returns the `Uchar.(call)` around a call, or just the call if its argument may use a name from `Uchar` too. */
function withLocalOpen(facts: Facts, node: Application, argument: Expression): Expression {
  const block = facts.around.parentOf(node);
  const [open, another] = block?.kind === "block" && block.result === node ? block.steps : [];
  if (block?.kind !== "block" || !open || another || !facts.opensUchar(open)) return node;
  const isDotted = facts.lexed.source[open.to - 1] === ".";
  return isDotted && !descendants([argument]).some((each) => mayComeFromUchar(each, open)) ? block : node;
}

/** A name such as `to_int` after an `open Uchar`, unless it has been bound since. */
export const mayComeFromUchar = (node: Node, open: Span): boolean =>
  node.kind === "variable" && UCHAR_NAMES.test(node.name) && (node.binder?.from ?? 0) <= open.from;

export function libraryCallIn(facts: Facts, node: Node | null | undefined): LibraryCall | null {
  if (node?.kind !== "apply") return null;
  const {
    callee,
    operands: [argument, extra],
  } = withoutPipe(node, facts.library);
  if (callee.kind !== "variable" || !argument || extra || !isPositional(argument)) return null;
  const known = facts.functionOf(callee);
  const name = known ?? /(?:^|\.)(Uchar\.\w+)$/.exec(callee.name)?.[1];
  return name ? { name, argument, whole: withLocalOpen(facts, node, argument), isShadowed: !known } : null;
}

export const byteIn = (node: Node | undefined): bigint | null =>
  node?.kind === "char" && node.type !== "scalar" ? BigInt(node.code) : null;

/** The value of `0x41` or of `Char.code 'A'`. */
export function numberIn(facts: Facts, node: Node | undefined): bigint | null {
  const call = libraryCallIn(facts, node);
  return call?.name === "Char.code" || call?.name === "int_of_char" ? byteIn(call.argument) : integerIn(node);
}

/** The number that a call such as `Uchar.of_int 0x41` or `Uchar.of_char 'A'` converts. Null for any other call. */
export function convertedBy(facts: Facts, name: string | null, argument: Node): bigint | null {
  if (name === "Uchar.of_char") return byteIn(argument);
  return name === "Uchar.of_int" || name === "Uchar.unsafe_of_int" ? numberIn(facts, argument) : null;
}

/** The value of a constant of the type `Uchar.t`, such as `Uchar.of_char 'A'`. */
export function constantIn(facts: Facts, node: Node): bigint | null {
  const call = libraryCallIn(facts, node);
  return call && !call.isShadowed ? convertedBy(facts, call.name, call.argument) : null;
}
