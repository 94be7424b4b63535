//   Uchar.to_int u <= 0x7A       u <= u'z'
//
// This holds either way round, since scalar values are ordered as their numbers are.

import type { Application } from "../../../syntax/tree.ts";
import type { Candidate } from "../candidate.ts";
import { blocked, change, integerIn, possible, whyNoScalar } from "../candidate.ts";
import { conversionIn, SHADOWED } from "./calls.ts";
import type { Facts } from "./facts.ts";

const COMPARISONS = new Set(["=", "<>", "<", ">", "<=", ">=", "==", "!="]);

export function adoptComparison(facts: Facts, node: Application): Candidate | null {
  const { callee, operands } = node;
  if (callee.kind !== "variable" || !COMPARISONS.has(callee.name) || operands.length !== 2) return null;
  const number = operands.find((operand) => integerIn(operand) !== null);
  const call = conversionIn(
    facts,
    operands.find((operand) => operand !== number),
  );
  const value = integerIn(number);
  if (!call || !number || value === null) return null;
  const ownOperator = facts.library.nameOf(callee) ? null : `This file has its own ${callee.name} here.`;
  const obstacle = call.isShadowed ? SHADOWED : (ownOperator ?? whyNoScalar(value));
  const changes = [call.removal, change(number, "comparison", Number(value))];
  return obstacle ? blocked(node, obstacle) : possible(node, changes);
}
