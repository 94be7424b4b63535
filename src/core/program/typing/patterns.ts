// The types of patterns.

import type { Pattern } from "../../syntax/tree.ts";
import { bindersOf, canonical, subpatterns } from "../../syntax/walk.ts";
import { checkData, checkEntries } from "./data.ts";
import { checkExpression } from "./expressions.ts";
import type { Inference } from "./infer.ts";
import { checkConstant, checkRange } from "./literals.ts";
import { CHAR, EXN, type Type, UCHAR } from "./types.ts";

/** The loosest type of what a pattern matched: in `[] as e`, the name `e` is a list of anything. */
function typeOfAlias(inference: Inference, pattern: Pattern): Type {
  const own = inference.patternTypes.get(pattern) ?? inference.unknown();
  const loosest = inference.unifier.fresh();
  const fit = (part: Pattern, type: Type) => inference.expect(part, typeOfAlias(inference, part), type);
  switch (pattern.kind) {
    case "alias":
      return typeOfAlias(inference, pattern.inner);
    case "or":
      for (const alternative of pattern.alternatives) fit(alternative, loosest);
      return loosest;
    case "construct":
      if (!inference.choices.variantOf(pattern)) return own;
      checkData(inference, pattern, loosest, fit);
      return loosest;
    case "tuple":
    case "list":
      checkData(inference, pattern, loosest, fit);
      return loosest;
    case "char":
      return inference.choices.isScalar(pattern) ? UCHAR : CHAR;
    default:
      return own;
  }
}

export function checkPattern(inference: Inference, pattern: Pattern, expected: Type): void {
  const check = (part: Pattern, type: Type) => checkPattern(inference, part, type);
  inference.patternTypes.set(pattern, expected);
  switch (pattern.kind) {
    case "plain":
    case "char":
      checkConstant(inference, pattern, expected);
      break;
    case "range":
      checkRange(inference, pattern, expected);
      break;
    case "bind":
      if (pattern.same) inference.expect(pattern, expected, inference.types.get(canonical(pattern)) ?? expected);
      else inference.types.set(pattern, expected);
      break;
    case "tuple":
    case "list":
    case "construct":
      checkData(inference, pattern, expected, check);
      break;
    case "record":
      checkEntries(inference, pattern, [expected, expected], check);
      break;
    case "annotated": {
      const type = inference.annotation(pattern.type);
      inference.expect(pattern, type, expected);
      inference.patternTypes.set(pattern, type);
      check(pattern.inner, type);
      break;
    }
    case "or":
      for (const alternative of pattern.alternatives) check(alternative, expected);
      break;
    case "alias":
      check(pattern.inner, expected);
      check(pattern.binder, typeOfAlias(inference, pattern.inner));
      break;
    case "exception":
      check(pattern.inner, EXN);
      break;
    case "labelled parameter": {
      const type = inference.unknown();
      check(pattern.inner, type);
      if (pattern.fallback) checkExpression(inference, pattern.fallback, type);
      break;
    }
    case "opened":
    case "other":
      inference.expect(pattern, inference.unknown(), expected);
      for (const part of subpatterns(pattern)) check(part, inference.unknown());
  }
}

/** Types all the patterns of a match, before any guard or body. Each sees its own instance of a polymorphic subject. */
export function checkCases(inference: Inference, patterns: readonly Pattern[], subject: Type): Type {
  const { unifier } = inference;
  const shared = unifier.deeper(() => {
    const instances = patterns.map((pattern) => {
      const instance = unifier.instantiate(subject, pattern);
      checkPattern(inference, pattern, instance);
      return { pattern, instance };
    });
    const common = unifier.fresh();
    for (const { pattern, instance } of instances) inference.expect(pattern, instance, common);
    return common;
  });
  generalizeNames(inference, patterns);
  return shared;
}

export function generalizeNames(inference: Inference, patterns: readonly Pattern[]): void {
  for (const binder of patterns.flatMap(bindersOf)) {
    const type = inference.types.get(binder);
    if (type) inference.unifier.generalize(type, binder);
  }
}
