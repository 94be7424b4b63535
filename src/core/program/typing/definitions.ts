// The types of definitions.

import {
  annotated,
  type Binding,
  type Definition,
  type Expression,
  type Item,
  type Node,
  type Of,
  type Pattern,
  type TypeSyntax,
} from "../../syntax/tree.ts";
import { bindersOf, childrenOf, isFunction, isPositional, subpatterns } from "../../syntax/walk.ts";
import { TYPES } from "../builtins.ts";
import type { Choices } from "./choices.ts";
import { checkExpression, typeOfExpression, typeOfSubject } from "./expressions.ts";
import type { Inference } from "./infer.ts";
import { checkCases, checkPattern, generalizeNames } from "./patterns.ts";
import { arrow, product, type Type, UNIT } from "./types.ts";
import { typeOfSyntax } from "./written.ts";

/** Whether evaluating it may make something mutable, which keeps its type from being generalized. */
export function isExpansive(node: Node, choices: Choices): boolean {
  const partIsExpansive = (part: Node) => isExpansive(part, choices);
  if (isFunction(node)) return false;
  switch (node.kind) {
    case "apply":
    case "other":
    case "assign":
    case "while":
    case "for":
      return true;
    case "match":
      return node.form === "try" || childrenOf(node).some(partIsExpansive);
    case "record":
      return (
        node.entries.some(({ label }) => choices.fieldOf(label)?.isMutable) || childrenOf(node).some(partIsExpansive)
      );
    case "if":
      return (
        node.branches.some(({ body }) => partIsExpansive(body)) ||
        (node.otherwise !== null && partIsExpansive(node.otherwise))
      );
    case "statement":
      return false;
    default:
      return childrenOf(node).some(partIsExpansive);
  }
}

/** An annotation as `let rec` sees it in advance: without its variables, and without its functions' parameters. */
function roughAnnotation(inference: Inference, syntax: TypeSyntax): Type {
  const { unifier } = inference;
  const rough = (type: Type): Type => {
    if ("link" in type) return type;
    const parts = type.parts.map(rough);
    return { of: type.of, parts: type.of === TYPES.arrow ? parts.with(0, unifier.fresh()) : parts };
  };
  return rough(typeOfSyntax(syntax, (name) => unifier.fresh(name === null), unifier.fuel));
}

/** What the shape of a recursive definition says about its type, before any of it is typed. */
function roughType(inference: Inference, node: Expression | Pattern): Type {
  const rough = (part: Expression | Pattern | null | undefined) =>
    part ? roughType(inference, part) : inference.unifier.fresh();
  switch (node.kind) {
    case "block":
      return rough(node.result);
    case "lambda":
      if (node.parameters.some(isLabelled)) return inference.unknown();
      return node.parameters.reduceRight(
        (result, parameter) => arrow(rough(parameter.kind === "annotated" ? parameter : null), result),
        rough(node.body),
      );
    case "match":
      if (node.form === "try") return rough(node.subject);
      return node.subject ? rough(node.arms[0]?.body) : arrow(rough(null), rough(node.arms[0]?.body));
    case "tuple":
      return product(node.items.map(rough));
    case "if":
      return rough(node.branches[0]?.body);
    case "annotated":
      return roughAnnotation(inference, node.type);
    default:
      return rough(null);
  }
}

/** `(type a)` is not a real parameter, and a label changes the order of the other parameters. */
export const isLabelled = (parameter: Pattern): boolean =>
  !isPositional(parameter) || parameter.kind === "other" || parameter.kind === "opened";

/** In `let p : t = e`, unlike in `let (p : t) = e`, the annotation is the value's too. */
function annotationOfValue({ pattern, head }: Binding): Of<"annotated", Pattern> | null {
  return pattern.kind === "annotated" && pattern.type.to === head.to ? pattern : null;
}

function checkDefinition(inference: Inference, { recursive, bindings, form }: Definition): void {
  const { unifier } = inference;
  const patterns = bindings.map(({ pattern }) => pattern);
  const typed = unifier.deeper(() => {
    const all = unifier.deeper(() =>
      bindings.map((binding) => {
        const type = unifier.fresh(form !== "plain");
        checkPattern(inference, binding.pattern, type);
        if (recursive) unifier.unify(roughType(inference, binding.value), type, binding.value);
        return { binding, type };
      }),
    );
    for (const { binding, type } of all) unifier.settle(type, binding.pattern);
    for (const name of patterns.flatMap(bindersOf)) unifier.settle(inference.types.get(name) ?? UNIT, name);
    for (const { binding, type } of all) {
      // What a pattern asks of its value is not principal. What `let*` binds is not the value at all.
      const expected = annotationOfValue(binding) ? type : { ...unifier.fresh(), link: type };
      checkExpression(inference, binding.value, form === "plain" ? expected : inference.unknown());
    }
    return all;
  });
  for (const { binding, type } of typed)
    if (isExpansive(binding.value, inference.choices)) unifier.restrict(type, binding.value);
  generalizeNames(inference, patterns);
}

export function checkItem(inference: Inference, item: Item): void {
  if (item.kind === "values") checkDefinition(inference, item);
  else for (const child of childrenOf(item)) typeOfExpression(inference, child as Expression);
}

const hasConstructor = (pattern: Pattern): boolean =>
  ["construct", "list", "char", "range"].includes(pattern.kind) ||
  (pattern.kind === "tuple" && pattern.items.length === 0) ||
  (pattern.kind === "plain" && typeof pattern.value === "boolean") ||
  subpatterns(pattern).some(hasConstructor);

/** OCaml types a local `let Some x = e in …` as a match, so there the value comes before the pattern. */
export function checkStep(inference: Inference, step: Item): void {
  const [only, another] = step.kind === "values" && step.form === "plain" && !step.recursive ? step.bindings : [];
  if (!only || another || !hasConstructor(only.pattern)) {
    checkItem(inference, step);
    return;
  }
  const annotation = annotationOfValue(only);
  const subject = typeOfSubject(inference, annotated(only.value, annotation?.type ?? null));
  checkCases(inference, [annotation?.inner ?? only.pattern], subject);
}
