//   match c with             match (c : int) with
//   | 0x003B -> …            | (char -> `;`) -> …
//
// A view and an extractor take a string too. Once its numbers are gone, the match may have to say which it is on.

import type { Expression, Match } from "../../../syntax/tree.ts";
import { asLiteral, type Candidate, candidate, insertion, together } from "../candidate.ts";
import type { CharacterNumber } from "../characters.ts";

export function adoptAnnotatedMatch(match: Match, subject: Expression, numbers: readonly CharacterNumber[]): Candidate {
  const annotation = [insertion(subject.from, "("), insertion(subject.to, " : int)")];
  const literals = numbers.map(({ node, value }) => asLiteral(node, "pattern", value));
  return candidate({ from: match.from, to: subject.to }, together([annotation, ...literals]));
}
