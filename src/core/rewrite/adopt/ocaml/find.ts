// Tries each rewrite on each node of an OCaml file, and lists the characters that none of them reaches.

import type { Span } from "../../../base/span.ts";
import { joinedSpans, overlapsAny } from "../../../base/span.ts";
import { withParentheses } from "../../../lexer/context.ts";
import type { Program } from "../../../program/program.ts";
import { allows } from "../../../proposals/levels.ts";
import type { Application, Node } from "../../../syntax/tree.ts";
import { descendants, extensionOf, patternsOf } from "../../../syntax/walk.ts";
import { Flow } from "../../flow.ts";
import type { Candidate } from "../candidate.ts";
import { whyNoScalar } from "../candidate.ts";
import { characterNumbers } from "../characters.ts";
import type { Findings } from "../decide.ts";
import { pairedBounds } from "../ranges.ts";
import type { Target } from "../spelling.ts";
import { adoptBoundName } from "./bound-name.ts";
import { libraryCallIn, SHADOWED } from "./calls.ts";
import { adoptConstant } from "./constant.ts";
import { Facts } from "./facts.ts";
import { adoptCharMatch } from "./is-char.ts";
import { adoptMappedList } from "./mapped-list.ts";
import { keepOnly } from "./parentheses.ts";
import { adoptRange } from "./range.ts";
import { adoptSedlex } from "./sedlex.ts";
import { helpersIn } from "./unused.ts";
import { adoptUse, candidateFor } from "./uses.ts";

const STAYS_INTEGER = {
  pattern: "This character is matched as an int. A literal fits only once that value is a Uchar.t.",
  comparison: "This character is compared as an int. A literal fits only once that value is a Uchar.t.",
  range: "",
  constant: "This character is passed on or computed with as an int, and a literal is a Uchar.t.",
};

function adoptConversion(facts: Facts, node: Application): Candidate[] {
  const call = libraryCallIn(facts, node);
  if (call?.name !== "Uchar.to_int") return [];
  const use = adoptUse(facts, call.whole);
  if (!use) return adoptBoundName(facts, call) ?? [];
  const source = call.isShadowed ? { obstacle: SHADOWED } : keepOnly(facts, call.whole, call.argument);
  const found = candidateFor(use, withParentheses(facts.lexed.tokens, call.whole), source);
  return found ? [found] : [];
}

function candidatesAt(facts: Facts, node: Node): (Candidate | null)[] {
  if (node.kind === "apply")
    return [adoptConstant(facts, node), adoptMappedList(facts, node), ...adoptConversion(facts, node)];
  if (node.kind !== "match") return [];
  return [adoptCharMatch(facts, node), ...node.arms.map((arm) => adoptRange(facts, arm))];
}

/** The code that a preprocessor reads first, with the reason why no rewrite of plain OCaml may touch it. */
function preprocessed({ parsed, units }: Program, nodes: readonly Node[]): [Span[], string][] {
  const extended = nodes.flatMap((node) => (extensionOf(node) ? patternsOf(node) : []));
  const conditional = units.map(({ item }) => item).filter((item) => overlapsAny(parsed.directives, item));
  return [
    [joinedSpans(extended), "This pattern is an extension's, which may read it in its own way."],
    [conditional, "This definition has a directive for cppo inside it, so it is several programs in one."],
  ];
}

export function ocamlFindings(program: Program, { dialect, signature }: Target): Findings {
  const facts = new Facts(program, allows(dialect, "ranges"));
  const { around } = facts;
  const found = around.nodes.flatMap((node) => candidatesAt(facts, node)).filter((each) => each !== null);
  const bounds = new Map([...pairedBounds(program, around)].map(([{ from, to }, range]) => [`${from} ${to}`, range]));
  const barred = preprocessed(program, around.nodes);
  const plain = found.map((each) => {
    const bar = barred.find(([spans]) => each.changes.some((change) => overlapsAny(spans, change)));
    return { ...each, ...(bar && { obstacle: bar[1] }), range: bounds.get(`${each.from} ${each.to}`) };
  });
  const regular = around.nodes.concat(descendants(program.parsed.payloads)).flatMap((node) => adoptSedlex(facts, node));
  const numbers = characterNumbers(program, around, new Flow(around.nodes, program.library), true);
  return {
    candidates: [...regular, ...plain],
    helpers: helpersIn(facts, program, signature),
    unreached: numbers
      .filter(({ value }) => !whyNoScalar(value))
      .map(({ node: { from, to }, gain }) => ({ from, to, reason: STAYS_INTEGER[gain] })),
  };
}
