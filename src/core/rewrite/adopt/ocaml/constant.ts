//   Uchar.of_int 0x3BB       u'λ'
//   Uchar.of_char 'a'        u'a'

import { withParentheses } from "../../../lexer/context.ts";
import type { Application } from "../../../syntax/tree.ts";
import type { Candidate } from "../candidate.ts";
import { asLiteral, candidate } from "../candidate.ts";
import { conditionAround } from "../conditions.ts";
import { plainBounds } from "../plain-bounds.ts";
import { constantIn, convertedBy, libraryCallIn, SHADOWED } from "./calls.ts";
import type { Facts } from "./facts.ts";

export function adoptConstant(facts: Facts, node: Application): Candidate | null {
  const call = libraryCallIn(facts, node);
  const value = call && convertedBy(facts, call.name, call.argument);
  if (!call || value === null) return null;
  const place = withParentheses(facts.lexed.tokens, call.whole);
  const bounds = plainBounds(facts, node, (each) => constantIn(facts, each));
  const rewrite = call.isShadowed ? { obstacle: SHADOWED } : asLiteral(place, "constant", value, bounds);
  return { ...candidate(node, rewrite), condition: conditionAround(facts.around, facts.library, node) };
}
