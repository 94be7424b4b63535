//   List.map Uchar.of_int [0x2190; 0x2192]       [u'←'; u'→']

import { withParentheses } from "../../../lexer/context.ts";
import { withoutPipe } from "../../../program/names/calls.ts";
import type { Application, Expression } from "../../../syntax/tree.ts";
import type { Candidate, Rewrite } from "../candidate.ts";
import { asLiteral, candidate, together } from "../candidate.ts";
import { convertedBy } from "./calls.ts";
import type { Facts } from "./facts.ts";
import { keepOnly } from "./parentheses.ts";

function itemsMappedBy(mapper: Expression, list: Expression, facts: Facts): Expression[] | null {
  if (list.kind === "list" && !list.tail) return facts.functionOf(mapper) === "List.map" ? list.items : null;
  // Arrays do not run here, so their module is known only by its name.
  const isArrayMap = mapper.kind === "variable" && mapper.name === "Array.map" && !mapper.binder;
  return isArrayMap && list.kind === "other" && list.form === "array" ? list.parts : null;
}

export function adoptMappedList(facts: Facts, node: Application): Candidate | null {
  const outer = withoutPipe(node, facts.library);
  const inner = outer.callee.kind === "apply" ? outer.callee : { callee: outer.callee, operands: [] };
  const [conversion, list, extra] = [...inner.operands, ...outer.operands];
  const items = conversion && list && !extra ? itemsMappedBy(inner.callee, list, facts) : null;
  if (!conversion || !list || !items?.length) return null;
  const name = facts.functionOf(conversion);
  const literals: Rewrite[] = [];
  for (const item of items) {
    const value = convertedBy(facts, name, item);
    if (value === null) return null;
    literals.push(asLiteral(withParentheses(facts.lexed.tokens, item), "constant", value));
  }
  return candidate(node, together([keepOnly(facts, node, list), ...literals]));
}
