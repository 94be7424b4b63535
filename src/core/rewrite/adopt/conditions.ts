// The conditions that comparisons are part of, such as `low <= c && c <= high || c = 0x5F`.

import { logicIn } from "../../program/names/calls.ts";
import type { Library } from "../../program/names/library.ts";
import type { Node } from "../../syntax/tree.ts";
import type { Surroundings } from "../surroundings.ts";

/** The largest expression of `&&`, `||` and `not` around the test that `node` is, or is a part of. */
export function conditionAround(around: Surroundings, library: Library, node: Node): Node | undefined {
  const isLogic = (each: Node | undefined) =>
    each?.kind === "apply" && (logicIn(each, library) !== null || library.nameOf(each.callee) === "not");
  let whole = node;
  while (around.parentOf(whole)?.kind === "apply" && !isLogic(around.parentOf(whole)))
    whole = around.parentOf(whole) as Node;
  while (isLogic(around.parentOf(whole))) whole = around.parentOf(whole) as Node;
  return isLogic(whole) ? whole : undefined;
}
