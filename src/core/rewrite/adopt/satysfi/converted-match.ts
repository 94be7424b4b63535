//   match c with                    match char-of-unicode-point c with
//   | 0x3B -> …                     | ';' -> …
//   | c when is-digit c -> …        | _ when is-digit c -> …
//
//   match cs with                   match List.map char-of-unicode-point cs with
//   | 0x2D :: 0x3E :: _ -> …        | '-' :: '>' :: _ -> …
//
// A `char` cannot match an integer, so the matched value is converted. No arm may then use the rest of a list:
// converting that back at each step would make a lexer take quadratic time.

import { needsParentheses } from "../../../lexer/context.ts";
import type { Lexed } from "../../../lexer/lexed.ts";
import type { Binder, Expression, Match, Pattern } from "../../../syntax/tree.ts";
import { integerIn, sidesOf, subpatterns } from "../../../syntax/walk.ts";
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
const NESTED = { obstacle: "A char cannot match an integer, and only one integer or a list of them is converted." };
const MAY_ABORT = { obstacle: "The value may be no character, such as -1, and converting it to a char would abort." };
const OWN_LIST = { obstacle: "This file has its own List, and converting the matched list needs the usual one." };

const IS_CHARACTER =
  "This assumes that no caller passes a number that is no character, such as -1 for the end of input.";
const HAS_LIST = "This assumes that the package list is loaded.";

export interface MatchContext {
  lexed: Lexed;
  around: Surroundings;
  flow: Flow;
  /** Whether the file shows that `List` is SATySFi's, defines another, or says nothing. */
  list: "usual" | "own" | "unknown";
}

/** A name for one character is converted back where it is used, if that is not too often. */
function adoptName({ around, lexed }: MatchContext, name: Binder, isList: boolean): Rewrite {
  const uses = around.usesOf(name);
  if (uses.length > (isList ? 0 : MOST_CONVERSIONS)) return USES_INTEGER;
  const call = `${CHAR_AS_INTEGER} ${name.name}`;
  return uses.map((use) => change(use, null, needsParentheses(lexed.tokens, use) ? `(${call})` : call));
}

function adoptPart(context: MatchContext, pattern: Pattern, isList: boolean): Rewrite {
  const value = integerIn(pattern);
  if (value !== null) return asLiteral(pattern, "pattern", value);
  if (pattern.kind === "any") return [];
  if (pattern.kind === "bind") return adoptName(context, pattern, isList);
  if (pattern.kind !== "list" || !isList) return NESTED;
  return together(subpatterns(pattern).map((part) => adoptPart(context, part, part === pattern.tail)));
}

const isExploded = (node: Expression) =>
  node.kind === "apply" && node.callee.kind === "variable" && node.callee.name === "string-explode";

export function adoptConvertedMatch(context: MatchContext, match: Match, subject: Expression): Candidate {
  const { around, flow, list } = context;
  const sides = match.arms.flatMap(({ pattern }) => sidesOf(pattern));
  const isList = sides.some(({ kind }) => kind === "list");
  const patterns = sides.map((side) => {
    // Once the arm's name becomes `_`, its code sees the subject's variable of the same name, which is not converted.
    const isSubject = side.kind === "bind" && subject.kind === "variable" && subject.name === side.name;
    return isSubject && around.usesOf(side).length > 0 ? [change(side, null, "_")] : adoptPart(context, side, isList);
  });
  const conversion = `${isList ? "List.map " : ""}char-of-unicode-point `;
  const converted =
    subject.kind === "variable"
      ? [insertion(subject.from, conversion)]
      : [insertion(subject.from, `${conversion}(`), insertion(subject.to, ")")];
  const refusal =
    (flow.mayBeNoScalar(subject, isList ? "item" : "") && MAY_ABORT) || (isList && list === "own" && OWN_LIST);
  const assumptions = [!isExploded(subject) && IS_CHARACTER, isList && list === "unknown" && HAS_LIST];
  return {
    ...candidate({ from: match.from, to: subject.to }, together([converted, ...patterns, refusal || []])),
    addsConversion: true,
    assumed: assumptions.filter(Boolean).join(" ") || undefined,
  };
}
