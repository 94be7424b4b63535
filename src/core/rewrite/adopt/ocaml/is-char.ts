//   if Uchar.is_char u then             match u with
//     match Uchar.to_char u with        | u'a' .. u'f' -> 1
//     | 'a' .. 'f' -> 1                 | _ -> 0
//     | _ -> 0
//   else 0

import type { Span } from "../../../base/span.ts";
import type { Lexed } from "../../../lexer/lexed.ts";
import { Kind } from "../../../lexer/tokens.ts";
import { withoutPipe } from "../../../program/names/calls.ts";
import { startsItemText } from "../../../syntax/ocaml/items.ts";
import type { Arm, Expression, Match, Node, Of, Pattern } from "../../../syntax/tree.ts";
import { descendants, subpatterns } from "../../../syntax/walk.ts";
import type { Candidate, Rewrite } from "../candidate.ts";
import { asLiteral, candidate, change, deletion, together } from "../candidate.ts";
import { plainEnds } from "../plain-bounds.ts";
import { byteIn, libraryCallIn } from "./calls.ts";
import type { Facts } from "./facts.ts";
import { keepOnly } from "./parentheses.ts";

const DIFFERENT_RESULTS =
  "The last arm must be a wildcard with the same code as the else, so that it can stand for both.";
const NOT_GUARDED =
  "This matches a char. It becomes a match on the Uchar.t only right after if Uchar.is_char, and only for a plain name.";
/** A `match` that replaces an `if` ends before these tokens, as the `if` did. It would swallow a `;` or a `|`. */
const ENDS_MATCH = /^(?:in|end|done|with|then|do|and|;;|[)\]}]|)$/;

/** Code with `__LINE__` or the like means something else in each place. */
const OWN_PLACE = / __(?:LINE|LOC|POS)(?:_OF)?__\b/;

const TO_CHAR = ["Uchar.to_char", "Uchar.unsafe_to_char"];

/** Whether this is `Uchar.to_char u` or `Char.chr (Uchar.to_int u)`, or a name for one. */
export function isCharOfUchar(facts: Facts, written: Expression): boolean {
  const node = facts.definitionOf(written);
  if (TO_CHAR.includes(libraryCallIn(facts, node)?.name ?? "")) return true;
  if (node.kind !== "apply") return false;
  const {
    callee,
    operands: [code],
  } = withoutPipe(node, facts.library);
  const isOfCode = callee.kind === "variable" && /(?:^|\.)(?:Char\.(?:unsafe_)?chr|char_of_int)$/.test(callee.name);
  return isOfCode && code !== undefined && libraryCallIn(facts, facts.definitionOf(code))?.name === "Uchar.to_int";
}

function isCallOn(facts: Facts, node: Node | null, names: string[], value: Expression): boolean {
  const call = libraryCallIn(facts, node);
  if (!call || call.isShadowed || !names.includes(call.name)) return false;
  const { argument } = call;
  return argument.kind === "variable" && value.kind === "variable" && argument.name === value.name;
}

function codeOf({ tokens }: Lexed, { from, to }: Span): string {
  let code = "";
  for (let index = tokens.indexAt(from); tokens.from(index) < to; index = tokens.next(index))
    code += ` ${tokens.text(index)}`;
  return code;
}

function adoptCharPattern(facts: Facts, pattern: Pattern): Rewrite {
  const value = byteIn(pattern);
  if (value !== null) return asLiteral(pattern, "pattern", value);
  if (pattern.kind === "range" && !facts.hasRanges) return { obstacle: "This match has a range, which needs level 3." };
  if (pattern.kind !== "range" && pattern.kind !== "or")
    return { obstacle: "An arm names the char, or takes any char, and would then take a Uchar.t." };
  const [low, high] = pattern.kind === "range" ? [byteIn(pattern.low), byteIn(pattern.high)] : [null, null];
  if (low !== null && high !== null)
    return [
      {
        ...change(pattern, "range", Number(low), " .. ", Number(high)),
        bounds: plainEnds(facts.lexed, [low, high], [pattern]),
      },
    ];
  return together(subpatterns(pattern).map((part) => adoptCharPattern(facts, part)));
}

function withoutTest(facts: Facts, test: Of<"if">, match: Match): Rewrite {
  const { lexed } = facts;
  const { tokens } = lexed;
  const { condition } = test.branches.at(-1) as Of<"if">["branches"][number];
  const last = match.arms.at(-1) as Arm;
  const otherwise = test.otherwise ? codeOf(lexed, test.otherwise) : " ( )";
  if (last.pattern.kind !== "any" || last.guard || codeOf(lexed, last.body) !== otherwise || OWN_PLACE.test(otherwise))
    return { obstacle: DIFFERENT_RESULTS };
  let keyword = tokens.indexAt(condition.from);
  while (!tokens.is(keyword, "if")) keyword--;
  const next = tokens.next(tokens.indexAt(test.to - 1));
  const isItem = tokens.kind(next) === Kind.Keyword && startsItemText(tokens.text(next));
  const [opener, closer] = isItem || ENDS_MATCH.test(tokens.text(next)) ? ["", ""] : ["(", ")"];
  return [
    { ...deletion({ from: tokens.from(keyword), to: match.from }), pieces: [opener] },
    { ...deletion({ from: match.to, to: test.to }), pieces: [closer] },
  ];
}

export function adoptCharMatch(facts: Facts, match: Match): Candidate | null {
  const { subject, arms } = match;
  if (match.form !== "match" || !subject || !isCharOfUchar(facts, subject)) return null;
  if (!descendants(arms.map(({ pattern }) => pattern)).some(({ kind }) => kind === "char")) return null;
  const head = { from: match.from, to: subject.to };
  const test = facts.around.parentOf(match);
  const branch = test?.kind === "if" ? test.branches.at(-1) : undefined;
  const call = libraryCallIn(facts, subject);
  const isDirect = call && !call.isShadowed && TO_CHAR.includes(call.name);
  const isGuarded =
    isDirect && branch?.body === match && isCallOn(facts, branch.condition, ["Uchar.is_char"], call.argument);
  if (test?.kind !== "if" || !isGuarded) return candidate(head, { obstacle: NOT_GUARDED });
  const patterns = arms.slice(0, -1).map(({ pattern }) => adoptCharPattern(facts, pattern));
  const rewrite = together([withoutTest(facts, test, match), keepOnly(facts, call.whole, call.argument), ...patterns]);
  return candidate(head, rewrite);
}
