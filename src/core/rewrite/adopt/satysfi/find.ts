// Picks the rewrite for each character in a SATySFi file. The choice depends on the notation: a macro's literal can be
// an integer, a quoted literal is a `char`, and a view or an extractor works only as a pattern.

import { groupedBy } from "../../../base/groups.ts";
import { overlapsAny } from "../../../base/span.ts";
import { isInLiteral } from "../../../lexer/lexed.ts";
import type { Program } from "../../../program/program.ts";
import { isPatternOnly, isQuoted } from "../../../proposals/proposal.ts";
import type { Match, Node } from "../../../syntax/tree.ts";
import { integerIn, sidesOf } from "../../../syntax/walk.ts";
import { Flow } from "../../flow/flow.ts";
import { Surroundings } from "../../surroundings.ts";
import { type Candidate, candidate, type Obstacle, whyNoScalar } from "../candidate.ts";
import { type CharacterNumber, characterNumbers } from "../characters.ts";
import type { Findings } from "../decide.ts";
import type { BoundsContext } from "../plain-bounds.ts";
import { literalFor, type Target } from "../spelling.ts";
import { adoptAnnotatedMatch } from "./annotated-match.ts";
import { adoptConvertedMatch, type MatchContext } from "./converted-match.ts";
import { adoptConverted, adoptNumber } from "./numbers.ts";
import { namesTakenBy } from "./taken-names.ts";

interface Context extends BoundsContext, MatchContext {
  target: Target;
  /** The patterns that `lower` will know to match integers, even once their own numbers are gone. */
  evident: ReadonlySet<Node>;
}

const leave = (numbers: readonly CharacterNumber[], obstacle: Obstacle) =>
  numbers.map(({ node }) => candidate(node, obstacle));

function matchAround(around: Surroundings, pattern: Node): Match | null {
  let outer = around.parentOf(pattern);
  while (outer && outer.kind !== "match" && outer.kind !== "lambda" && outer.kind !== "values")
    outer = around.parentOf(outer);
  return outer?.kind === "match" && outer.form === "match" ? outer : null;
}

function patternsAsChars(context: Context, match: Match | null, numbers: CharacterNumber[]): Candidate[] {
  if (!match?.subject)
    return leave(numbers, { obstacle: "A char cannot match an integer, and there is no matched value to convert." });
  const whole = adoptConvertedMatch(context, match, match.subject);
  return whole.obstacle ? leave(numbers, { obstacle: whole.obstacle }) : [whole];
}

function patternsAsFunctions(context: Context, match: Match | null, numbers: CharacterNumber[]): Candidate[] {
  // A number that stays in the match is enough to show `lower` that the match is on integers.
  const keepsNumber = numbers.some(
    ({ value }) => whyNoScalar(value) || literalFor(Number(value), context.target) === null,
  );
  if (context.target.isForReading || keepsNumber || numbers.every(({ node }) => context.evident.has(node)))
    return numbers.map((number) => adoptNumber(context, number));
  const sides = new Set<Node>(match?.arms.flatMap(({ pattern }) => sidesOf(pattern)));
  if (match?.subject && numbers.every(({ node }) => sides.has(node)))
    return [adoptAnnotatedMatch(match, match.subject, numbers)];
  return leave(numbers, {
    obstacle: "Without this number, nothing in the file would show that the value is an integer and not a string.",
  });
}

function candidatesFor(context: Context, numbers: readonly CharacterNumber[]): Candidate[] {
  const { proposal } = context.target.dialect;
  if (!isQuoted(proposal) && !isPatternOnly(proposal)) return numbers.map((number) => adoptNumber(context, number));
  const inExpressions = numbers.filter(({ gain }) => gain !== "pattern");
  const inPatterns = numbers.filter(({ gain }) => gain === "pattern");
  const byMatch = [...groupedBy(inPatterns, ({ node }) => matchAround(context.around, node))];
  if (isQuoted(proposal))
    return [
      ...inExpressions.map((number) => adoptConverted(context, number)),
      ...byMatch.flatMap(([match, own]) => patternsAsChars(context, match, own)),
    ];
  return [
    ...leave(inExpressions, { obstacle: "This notation works only in patterns.", isUnspellable: true }),
    ...byMatch.flatMap(([match, own]) => patternsAsFunctions(context, match, own)),
  ];
}

export function satysfiFindings(program: Program, target: Target): Findings {
  const { lexed, library } = program;
  const around = new Surroundings(program);
  const flow = new Flow(around.nodes, program);
  const evident = new Set(around.nodes.filter((node) => integerIn(node) !== null && flow.staysInteger(node)));
  const { characters = [] } = target;
  const isCharacter = (node: Node) => integerIn(node) !== null || isInLiteral(lexed, node);
  for (const node of around.nodes) if (overlapsAny(characters, node) && isCharacter(node)) flow.markAsText(node);
  const numbers = characterNumbers(program, around, flow);
  const [own] = namesTakenBy(target.dialect.proposal, around.nodes);
  const candidates = own
    ? leave(numbers, { obstacle: `This file has its own ${own.name}, which the notation needs.` })
    : candidatesFor({ lexed, library, target, around, flow, evident }, numbers);
  return { candidates, helpers: [], unreached: [] };
}
