// Picks the rewrite for each character in a SATySFi file. The choice depends on the notation: a macro's literal can be
// an integer, a quoted literal is a `char`, and a view or an extractor works only as a pattern.

import { groupedBy } from "../../../base/groups.ts";
import { firstReaching } from "../../../base/span.ts";
import type { Program } from "../../../program/program.ts";
import { isPatternOnly, isQuoted } from "../../../proposals/proposal.ts";
import type { Arm, Match, Node } from "../../../syntax/tree.ts";
import { integerIn } from "../../../syntax/walk.ts";
import { Flow } from "../../flow.ts";
import { Surroundings } from "../../surroundings.ts";
import type { Candidate } from "../candidate.ts";
import { candidate, whyNoScalar } from "../candidate.ts";
import type { CharacterNumber } from "../characters.ts";
import { characterNumbers } from "../characters.ts";
import type { Findings } from "../decide.ts";
import { pairedBounds } from "../ranges.ts";
import type { Target } from "../spelling.ts";
import { literalFor } from "../spelling.ts";
import type { Conversion } from "./converted-match.ts";
import { adoptConvertedMatch, TO_CHAR, TO_STRING } from "./converted-match.ts";
import { adoptGuardedArm } from "./guarded-arm.ts";
import { adoptConverted, adoptNumber } from "./numbers.ts";
import { namesTakenBy } from "./taken-names.ts";

interface Context {
  program: Program;
  target: Target;
  around: Surroundings;
  flow: Flow;
  /** The patterns that `lower` will know to match integers, even once their own numbers are gone. */
  evident: ReadonlySet<Node>;
  /** The spellings of all the file's names. */
  taken: ReadonlySet<string>;
}

const leave = (numbers: readonly CharacterNumber[], obstacle: string) =>
  numbers.map(({ node }) => candidate(node, { obstacle }));

function matchAround(around: Surroundings, pattern: Node): Match | null {
  let outer = around.parentOf(pattern);
  while (outer && outer.kind !== "match" && outer.kind !== "lambda" && outer.kind !== "values")
    outer = around.parentOf(outer);
  return outer?.kind === "match" ? outer : null;
}

/** The whole match with its subject converted, if that keeps its meaning. */
function converted({ around, flow }: Context, match: Match | null, conversion: Conversion): Candidate | null {
  return match?.subject && !flow.mayBeNoScalar(match.subject) ? adoptConvertedMatch(around, match, conversion) : null;
}

function newNames(taken: ReadonlySet<string>, count: number): string[] {
  const names: string[] = [];
  for (let index = 0; names.length < count; index++) if (!taken.has(`c${index || ""}`)) names.push(`c${index || ""}`);
  return names;
}

function patternsAsChars(context: Context, match: Match | null, numbers: CharacterNumber[]): Candidate[] {
  const whole = converted(context, match, TO_CHAR);
  if (whole) return [whole];
  if (!match || match.form === "cases")
    return leave(numbers, "A char cannot match an integer, and this pattern can have no guard.");
  const byArm = groupedBy(numbers, ({ node }) => firstReaching(match.arms, node.to));
  return [...byArm].map(([index, own]) =>
    adoptGuardedArm(context.program.lexed.tokens, match.arms[index] as Arm, own, newNames(context.taken, own.length)),
  );
}

function patternsAsFunctions(context: Context, match: Match | null, numbers: CharacterNumber[]): Candidate[] {
  // A number that stays in the match is enough to show `lower` that the match is on integers.
  const keepsNumber = numbers.some(
    ({ value }) => whyNoScalar(value) || literalFor(Number(value), context.target) === null,
  );
  if (keepsNumber || numbers.every(({ node }) => context.evident.has(node))) return numbers.map(adoptNumber);
  const whole = converted(context, match, TO_STRING);
  if (whole) return [whole];
  return leave(
    numbers,
    "Without this number, nothing in the file would show that the value is an integer and not a string.",
  );
}

function candidatesFor(context: Context, numbers: readonly CharacterNumber[]): Candidate[] {
  const { proposal } = context.target.dialect;
  if (!isQuoted(proposal) && !isPatternOnly(proposal)) return numbers.map(adoptNumber);
  const inExpressions = numbers.filter(({ gain }) => gain !== "pattern");
  const inPatterns = numbers.filter(({ gain }) => gain === "pattern");
  const byMatch = [...groupedBy(inPatterns, ({ node }) => matchAround(context.around, node))];
  if (isQuoted(proposal))
    return [
      ...inExpressions.map((number) => adoptConverted(context.program.lexed, number)),
      ...byMatch.flatMap(([match, own]) => patternsAsChars(context, match, own)),
    ];
  return [
    ...leave(inExpressions, "This notation works only in patterns."),
    ...byMatch.flatMap(([match, own]) => patternsAsFunctions(context, match, own)),
  ];
}

export function satysfiFindings(program: Program, target: Target): Findings {
  const around = new Surroundings(program);
  const flow = new Flow(around.nodes, program.library);
  const evident = new Set(
    around.nodes.filter((node) => integerIn(node) !== null && flow.isText(node) && flow.isInteger(node)),
  );
  for (const node of around.nodes) if (target.characters?.has(Number(integerIn(node) ?? -1))) flow.markAsText(node);
  const numbers = characterNumbers(program, around, flow);
  const taken = new Set(program.parsed.lexemes.map(({ text }) => text));
  const [own] = namesTakenBy(target.dialect.proposal, around.nodes);
  const found = own
    ? leave(numbers, `This file has its own ${own.name}, which the notation needs.`)
    : candidatesFor({ program, target, around, flow, evident, taken }, numbers);
  const bounds = pairedBounds(program, around);
  const ranges = new Map(numbers.map(({ node }) => [node.from, bounds.get(around.parentOf(node) ?? node)]));
  return { candidates: found.map((each) => ({ ...each, range: ranges.get(each.from) })), helpers: [], unreached: [] };
}
