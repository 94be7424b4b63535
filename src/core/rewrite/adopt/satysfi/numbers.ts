//   | 0x0022 -> …                    | @char`"` -> …
//   string-unexplode [12354]         string-unexplode [@char`あ`]
//   c >= 0x30                        c >= char-to-unicode-point '0'

import { needsParentheses } from "../../../lexer/context.ts";
import { integerIn } from "../../../syntax/walk.ts";
import type { Candidate } from "../candidate.ts";
import { asLiteral, candidate } from "../candidate.ts";
import type { CharacterNumber } from "../characters.ts";
import { conditionAround } from "../conditions.ts";
import { type BoundsContext, plainBounds } from "../plain-bounds.ts";

export const CHAR_AS_INTEGER = "char-to-unicode-point";

/** For a literal that can stand wherever the integer did. */
export const adoptNumber = (context: BoundsContext, { node, value, gain }: CharacterNumber): Candidate => ({
  ...candidate(node, asLiteral(node, gain, value, plainBounds(context, node, integerIn))),
  condition: conditionAround(context.around, context.library, node),
});

/** For a literal of the type `char`, in an expression that needs an integer. */
export function adoptConverted(context: BoundsContext, number: CharacterNumber): Candidate {
  const plain = adoptNumber(context, number);
  const [opener, closer] = needsParentheses(context.lexed.tokens, number.node) ? ["(", ")"] : ["", ""];
  const changes = plain.changes.map((each) => ({
    ...each,
    pieces: [`${opener}${CHAR_AS_INTEGER} `, ...each.pieces, closer],
  }));
  return { ...plain, changes, addsConversion: true };
}
