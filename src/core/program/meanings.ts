// What the nodes of a resolved program stand for, once typing and the macros have had their say.

import type { Constant, Splice } from "../syntax/tree.ts";
import type { Value } from "./runtime/values.ts";
import type { Choices } from "./typing/choices.ts";

export interface Meanings {
  choices: Choices;
  /** What each macro returned. One that did not run has no entry. */
  spliced: ReadonlyMap<Splice, Value>;
}

export function constantOf(node: Constant | Splice, { choices, spliced }: Meanings): Value | undefined {
  if (node.kind === "plain") return node.value;
  if (node.kind === "splice") return spliced.get(node);
  return { kind: "char", code: node.code, type: choices.isScalar(node) ? "scalar" : "byte" };
}
