//   match c with                    match char-of-unicode-point c with
//   | 0x3B -> …                     | ';' -> …
//   | c when is-digit c -> …        | _ when is-digit c -> …
//
// A `char` cannot match an integer, so the matched value is converted. That is right only for a single integer. To
// convert a list would take a lexer, which matches on the whole rest at each step, quadratic time.

import { needsParentheses } from "../../../lexer/context.ts";
import type { Lexed } from "../../../lexer/lexed.ts";
import type { Expression, Match, Pattern } from "../../../syntax/tree.ts";
import { integerIn, sidesOf } from "../../../syntax/walk.ts";
import type { Flow } from "../../flow/flow.ts";
import type { Surroundings } from "../../surroundings.ts";
import {
  asLiteral,
  type Candidate,
  candidate,
  change,
  insertion,
  MOST_CONVERSIONS,
  type Rewrite,
  together,
} from "../candidate.ts";
import { CHAR_AS_INTEGER } from "./numbers.ts";

const USES_INTEGER = {
  obstacle: "A char cannot match an integer, and an arm uses the integers, so they are not converted.",
};
const NESTED = {
  obstacle: "A char cannot match an integer, and only a single integer is converted, not a list or a tuple.",
};
const NAMED = { obstacle: "An arm names the integer with as, and that name would then be a char." };
const MAY_ABORT = { obstacle: "The value may be no character, such as -1, and converting it to a char would abort." };
const OUTER_NAME = { obstacle: "An outer match on numbers binds this name, and only one of the two is converted." };
const FROM_CHAR = { obstacle: "The value is converted from a char here, and would only be converted back." };

const IS_CHARACTER =
  "This assumes that no caller passes a number that is no character, such as -1 for the end of input.";

export interface MatchContext {
  lexed: Lexed;
  around: Surroundings;
  flow: Flow;
}

function adoptSide({ around, lexed }: MatchContext, side: Pattern, subject: Expression): Rewrite {
  const value = integerIn(side);
  if (value !== null) return asLiteral(side, "pattern", value);
  if (side.kind === "alias") return NAMED;
  if (side.kind !== "bind") return side.kind === "any" ? [] : NESTED;
  const uses = around.usesOf(side);
  // Once the arm's name becomes `_`, its code sees the subject's variable of the same name, which is not converted.
  if (uses.length > 0 && subject.kind === "variable" && subject.name === side.name) return [change(side, null, "_")];
  if (uses.length > MOST_CONVERSIONS) return USES_INTEGER;
  const call = `${CHAR_AS_INTEGER} ${side.name}`;
  return uses.map((use) => change(use, null, needsParentheses(lexed.tokens, use) ? `(${call})` : call));
}

function isBoundBesideNumbers(around: Surroundings, subject: Expression): boolean {
  const outer = subject.kind === "variable" && subject.binder ? around.parentOf(subject.binder) : undefined;
  return (
    outer?.kind === "match" &&
    outer.arms.some(({ pattern }) => sidesOf(pattern).some((side) => integerIn(side) !== null))
  );
}

function refusalOf({ around, flow }: MatchContext, subject: Expression): Rewrite {
  if (flow.mayBeNoScalar(subject)) return MAY_ABORT;
  if (isBoundBesideNumbers(around, subject)) return OUTER_NAME;
  const isFromChar =
    subject.kind === "apply" && subject.callee.kind === "variable" && subject.callee.name === CHAR_AS_INTEGER;
  return isFromChar ? FROM_CHAR : [];
}

export function adoptConvertedMatch(context: MatchContext, match: Match, subject: Expression): Candidate {
  const patterns = match.arms
    .flatMap(({ pattern }) => sidesOf(pattern))
    .map((side) => adoptSide(context, side, subject));
  const converted =
    subject.kind === "variable"
      ? [insertion(subject.from, "char-of-unicode-point ")]
      : [insertion(subject.from, "char-of-unicode-point ("), insertion(subject.to, ")")];
  return {
    ...candidate({ from: match.from, to: subject.to }, together([converted, ...patterns, refusalOf(context, subject)])),
    addsConversion: true,
    assumed: IS_CHARACTER,
  };
}
