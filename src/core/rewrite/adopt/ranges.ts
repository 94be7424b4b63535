// Finds the two comparisons that bound one value, as in `low <= c && c <= high` or `c < low || c > high`.

import { logicIn } from "../../program/names/calls.ts";
import type { Program } from "../../program/program.ts";
import type { Node } from "../../syntax/tree.ts";
import { integerIn, walk } from "../../syntax/walk.ts";
import type { Surroundings } from "../surroundings.ts";

const ORDERINGS = new Set(["<", "<=", ">", ">="]);

/** Maps each of the two comparisons of a pair to the first of them. */
export function pairedBounds({ lexed, library }: Program, around: Surroundings): Map<Node, Node> {
  const pairs = new Map<Node, Node>();
  const operatorOf = (node: Node | undefined) =>
    node?.kind === "apply" ? logicIn(node, library)?.operator : undefined;

  /** What is compared with a number, as it is written, and on which side of it the number lies. */
  function boundIn(node: Node | undefined) {
    const operator = node?.kind === "apply" ? (library.nameOf(node.callee) ?? "") : "";
    if (node?.kind !== "apply" || !ORDERINGS.has(operator)) return null;
    const index = node.operands.findIndex((operand) => integerIn(operand) !== null);
    const value = node.operands[1 - index];
    if (!value) return null;
    return { text: lexed.source.slice(value.from, value.to), isAbove: operator.startsWith("<") === (index === 1) };
  }

  for (const node of around.nodes) {
    const operator = operatorOf(node);
    if (!operator || operatorOf(around.parentOf(node)) === operator) continue;
    const chain: Node[] = [];
    walk([node], (link) => {
      if (link.kind === "apply" && operatorOf(link) === operator) return link.operands;
      chain.push(link);
      return [];
    });
    for (const [index, first] of chain.entries()) {
      const second = chain[index + 1];
      const [one, another] = [boundIn(first), boundIn(second)];
      if (second && !pairs.has(first) && one && one.text === another?.text && one.isAbove !== another.isAbove)
        pairs.set(first, first).set(second, first);
    }
  }
  return pairs;
}
