//   Uchar.of_int 0x3BB       u'λ'
//   Uchar.of_char 'a'        u'a'

import { withParentheses } from "../../../lexer/context.ts";
import type { Application } from "../../../syntax/tree.ts";
import type { Candidate } from "../candidate.ts";
import { asLiteral, candidate } from "../candidate.ts";
import { convertedBy, libraryCallIn, SHADOWED } from "./calls.ts";
import type { Facts } from "./facts.ts";

export function adoptConstant(facts: Facts, node: Application): Candidate | null {
  const call = libraryCallIn(facts, node);
  const value = call && convertedBy(facts, call.name, call.argument);
  if (!call || value === null) return null;
  const place = withParentheses(facts.lexed.tokens, call.whole);
  return candidate(node, call.isShadowed ? { obstacle: SHADOWED } : asLiteral(place, "constant", value));
}
