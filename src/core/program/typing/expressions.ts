// The types of expressions.

import type { Span } from "../../base/span.ts";
import type { Application, Expression, Lambda, Match, Of } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { TYPES } from "../builtins.ts";
import { withoutLabel, withoutPipe } from "../names/calls.ts";
import { checkData, checkEntries, ownerOf } from "./data.ts";
import { checkItem, checkStep, isExpansive, isLabelled } from "./definitions.ts";
import type { Inference } from "./infer.ts";
import { checkConstant } from "./literals.ts";
import { checkCases, checkPattern } from "./patterns.ts";
import { arrow, BOOL, declarationOf, EXN, INT, showTypes, type Type, UNIT } from "./types.ts";

/** Types an expression of which nothing is expected. What it finds is principal from then on. */
export function typeOfExpression(inference: Inference, node: Expression): Type {
  const type = freshTypeOf(inference, node);
  inference.unifier.settle(type, node);
  return type;
}

function freshTypeOf(inference: Inference, node: Expression): Type {
  return inference.unifier.deeper(() => {
    const type = inference.unifier.fresh();
    checkExpression(inference, node, type);
    return type;
  });
}

/** A matched value is generalized like one that `let` binds. */
export function typeOfSubject(inference: Inference, subject: Expression): Type {
  const { unifier } = inference;
  const type = freshTypeOf(inference, subject);
  if (isExpansive(subject, inference.choices)) unifier.restrict(type, subject);
  unifier.restrictUnknown(type, subject);
  unifier.generalize(type, subject);
  return type;
}

function checkMatch(inference: Inference, node: Match, expected: Type): void {
  let [subject, result]: [Type, Type] = [EXN, expected];
  if (!node.subject) [subject, result] = inference.expectArrow(node.keyword, expected);
  else if (node.form === "try") checkExpression(inference, node.subject, expected);
  else subject = typeOfSubject(inference, node.subject);
  const patterns = node.arms.map(({ pattern }) => pattern);
  inference.subjects.set(node, checkCases(inference, patterns, subject));
  for (const { guard, body } of node.arms) {
    if (guard) checkExpression(inference, guard, BOOL);
    checkExpression(inference, body, result);
  }
}

function checkLambda(inference: Inference, node: Lambda, expected: Type): void {
  let rest = expected;
  if (node.parameters.some(isLabelled)) {
    inference.expect(node, inference.unknown(), expected);
    rest = inference.unknown();
  }
  for (const parameter of node.parameters) {
    const [type, result] = inference.expectArrow(node, rest);
    checkCases(inference, [parameter], type);
    rest = result;
  }
  checkExpression(inference, node.body, rest);
}

/** `'a -> 'b -> 'c` as `'b -> 'a -> 'c`. */
function flipped(inference: Inference, at: Span, type: Type): Type {
  const [first, rest] = inference.expectArrow(at, type);
  const [second, result] = inference.expectArrow(at, rest);
  return arrow(second, first, result);
}

/** The function comes first, then its arguments from the left, and only then what is expected of the result. */
function checkApplication(inference: Inference, node: Application, expected: Type): void {
  const call = withoutLabel(node, inference.library);
  const { callee, operands } = withoutPipe(call, inference.library);
  const ownType = typeOfExpression(inference, callee);
  const calleeType = call.skipsFirst ? flipped(inference, callee, ownType) : ownType;
  let type = operands.some(({ kind }) => kind === "labelled") ? inference.unknown() : calleeType;
  const parameters = operands.map((operand) => {
    const whole = type;
    if ((declarationOf(whole) ?? TYPES.arrow) !== TYPES.arrow)
      inference.mismatch(
        operand,
        () => `This is an argument to something of type ${showTypes(whole)[0]}, which is no function.`,
      );
    const [parameter, result] = inference.expectArrow(operand, whole);
    type = result;
    return parameter;
  });
  for (const [index, operand] of operands.entries()) checkExpression(inference, operand, parameters[index] as Type);
  inference.expect(node, type, expected);
}

function checkRecord(inference: Inference, node: Of<"record", Expression>, expected: Type): void {
  const base = node.base && typeOfExpression(inference, node.base);
  const known = declarationOf(expected) ? expected : (base ?? expected);
  const owner = checkEntries(inference, node, [expected, known], (part, type) =>
    checkExpression(inference, part, type),
  );
  const given = node.entries.map(({ label }) => inference.choices.fieldOf(label));
  const kept = owner?.fields.filter((field) => !given.includes(field)) ?? [];
  if (!base && kept[0]) inference.mismatch(node, () => `This record lacks the field ${kept[0]?.name}.`);
  if (!base || !owner) return;
  // `{ r with x = 1 }` may change the type's parameters, except those that the unchanged fields use.
  const [before, after] = [
    inference.expectDeclared(node, owner, base),
    inference.expectDeclared(node, owner, expected),
  ];
  for (const { type } of kept) inference.expect(node, before(type), after(type));
}

function typeOfField(inference: Inference, { record, label }: Of<"field" | "assign">): Type {
  const type = typeOfExpression(inference, record);
  const owner = ownerOf(inference, [label], type);
  const field = inference.choices.fieldOf(label);
  if (owner && field) return inference.expectDeclared(record, owner, type)(field.type);
  inference.expect(record, inference.unknown(), type);
  return inference.unknown();
}

function checkIf(inference: Inference, node: Of<"if">, expected: Type): void {
  for (const [index, { condition, body }] of node.branches.entries()) {
    checkExpression(inference, condition, BOOL);
    checkExpression(inference, body, node.otherwise || index < node.branches.length - 1 ? expected : UNIT);
  }
  if (node.otherwise) checkExpression(inference, node.otherwise, expected);
  else inference.expect(node, UNIT, expected);
}

/** Types the forms that do not pass the expected type on to their parts. */
function ownTypeOf(inference: Inference, node: Expression): Type {
  const check = (part: Expression, type: Type) => checkExpression(inference, part, type);
  switch (node.kind) {
    case "variable":
      return inference.typeOfUse(node);
    case "annotated": {
      const type = inference.annotation(node.type);
      check(node.inner, type);
      return type;
    }
    case "field":
      return typeOfField(inference, node);
    case "assign":
      check(node.value, typeOfField(inference, node));
      if (inference.choices.fieldOf(node.label)?.isMutable === false)
        inference.mismatch(node, () => `The field ${node.label.name} is not mutable.`);
      return UNIT;
    case "while":
      check(node.condition, BOOL);
      typeOfExpression(inference, node.body);
      // `while true` never ends, so it fits any type.
      return node.condition.kind === "plain" && node.condition.value === true ? inference.unifier.fresh() : UNIT;
    case "for":
      check(node.first, INT);
      check(node.last, INT);
      checkPattern(inference, node.index, INT);
      typeOfExpression(inference, node.body);
      return UNIT;
    case "assert":
      check(node.condition, BOOL);
      return node.condition.kind === "plain" && node.condition.value === false ? inference.unifier.fresh() : UNIT;
    case "structure":
      for (const item of node.items) checkItem(inference, item);
      return inference.unknown();
    case "hole":
      return inference.unifier.fresh();
    default:
      for (const child of childrenOf(node)) check(child as Expression, inference.unknown());
      return inference.unknown();
  }
}

export function checkExpression(inference: Inference, node: Expression, expected: Type): void {
  switch (node.kind) {
    case "plain":
    case "char":
      checkConstant(inference, node, expected);
      break;
    case "tuple":
    case "list":
    case "construct":
      checkData<Expression>(inference, node, expected, (part, type) => checkExpression(inference, part, type));
      break;
    case "record":
      checkRecord(inference, node, expected);
      break;
    case "apply":
      checkApplication(inference, node, expected);
      break;
    case "if":
      checkIf(inference, node, expected);
      break;
    case "block":
      for (const step of node.steps) checkStep(inference, step);
      checkExpression(inference, node.result, expected);
      break;
    case "lambda":
      checkLambda(inference, node, expected);
      break;
    case "match":
      checkMatch(inference, node, expected);
      break;
    default:
      inference.expect(node, ownTypeOf(inference, node), expected);
  }
}
