//   | 0x0022 -> …                    | @char`"` -> …
//   string-unexplode [12354]         string-unexplode [@char`あ`]
//   c >= 0x30                        c >= char-to-unicode-point '0'

import { needsParentheses } from "../../../lexer/context.ts";
import type { Lexed } from "../../../lexer/lexed.ts";
import type { Candidate } from "../candidate.ts";
import { asLiteral, candidate } from "../candidate.ts";
import type { CharacterNumber } from "../characters.ts";

export const CHAR_AS_INTEGER = "char-to-unicode-point";

/** For a literal that can stand wherever the integer did. */
export const adoptNumber = ({ node, value, gain }: CharacterNumber): Candidate =>
  candidate(node, asLiteral(node, gain, value));

/** For a literal of the type `char`, in an expression that needs an integer. */
export function adoptConverted({ tokens }: Lexed, number: CharacterNumber): Candidate {
  const plain = adoptNumber(number);
  const [opener, closer] = needsParentheses(tokens, number.node) ? ["(", ")"] : ["", ""];
  const changes = plain.changes.map((each) => ({
    ...each,
    pieces: [`${opener}${CHAR_AS_INTEGER} `, ...each.pieces, closer],
  }));
  return { ...plain, changes, addsConversion: true };
}
