//   | 0x0022 -> …                    | @char`"` -> …
//   string-unexplode [0x3042]        string-unexplode [@char`あ`]

import type { Span } from "../../base/span.ts";
import type { Library } from "../../program/names/library.ts";
import type { Program } from "../../program/program.ts";
import type { Node } from "../../syntax/tree.ts";
import { descendants } from "../../syntax/walk.ts";
import { blocked, type Candidate, change, type Gain, integerIn, possible, whyNoScalar } from "./candidate.ts";
import { repeatingComment } from "./comments.ts";
import { Flow } from "./flow.ts";

const COMPARISONS = new Set(["==", "<>", "<", ">", "<=", ">="]);
/** Printable ASCII with four digits, as in `0x0022`, is how code charts write it, and nothing else is written so. */
const AS_IN_CHARTS = /^0x00(?:[2-6][\dA-F]|7[\dA-E])$/i;

/** The parts of a node that are adopted if they are characters, and as what. */
function placesIn(node: Node, library: Library): [readonly Node[], Gain] | null {
  if (node.kind === "match") return [descendants(node.arms.map(({ pattern }) => pattern)), "pattern"];
  if (node.kind === "list") return [node.items, "constant"];
  const isComparison = node.kind === "apply" && COMPARISONS.has(library.nameOf(node.callee) ?? "");
  return isComparison ? [node.operands, "comparison"] : null;
}

export function satysfiCandidates({ parsed, library, lexed }: Program): Candidate[] {
  const nodes = descendants(parsed.items);
  const textOf = ({ from, to }: Span) => lexed.source.slice(from, to);
  const gains = new Map<Node, Gain>();
  for (const node of nodes) {
    const [parts = [], gain = "constant"] = placesIn(node, library) ?? [];
    // A list inside a pattern has been met already, as part of that pattern.
    for (const part of parts)
      if (integerIn(part) !== null && /^0x/i.test(textOf(part)) && !gains.has(part)) gains.set(part, gain);
  }
  if (gains.size === 0) return [];

  // A function that is given its integers from another file still shows what they are by how it writes them.
  const flow = new Flow(nodes, library);
  for (const [node, gain] of gains) {
    const isCommented = repeatingComment(lexed, node.to, Number(integerIn(node))) !== null;
    if (isCommented || (gain !== "constant" && AS_IN_CHARTS.test(textOf(node)))) flow.markAsText(node);
  }
  return [...gains].flatMap(([node, gain]) => {
    const value = integerIn(node) ?? 0n;
    if (!flow.isText(node)) return [];
    const obstacle = whyNoScalar(value);
    return obstacle ? blocked(node, obstacle) : possible(node, [change(node, gain, Number(value))]);
  });
}
