// Calls that mean another call.
import type { Application, Expression } from "../../syntax/tree.ts";
import type { Library } from "./library.ts";

/**
 * Whether an expression's type can be inferred without an expected type: true for a name or a call, not for a `fun`.
 */
function isInferred(node: Expression): boolean {
  if (node.kind === "block")
    return node.steps.every(({ kind }) => kind === "statement" || kind === "open") && isInferred(node.result);
  if (node.kind === "if")
    return node.otherwise !== null && [...node.branches.map(({ body }) => body), node.otherwise].every(isInferred);
  return ["variable", "apply", "field", "annotated"].includes(node.kind);
}

export type Call = Pick<Application, "callee" | "operands">;

/** OCaml takes `x |> f` and `f @@ x` for `f x`. */
export function withoutPipe(node: Call, library: Library): Call {
  const [left, right, extra] = node.operands;
  if (!left || !right || extra) return node;
  const operator = library.nameOf(node.callee);
  if (operator === "|>" && isInferred(right)) return { callee: right, operands: [left] };
  return operator === "@@" ? { callee: left, operands: [right] } : node;
}

export interface PositionalCall extends Call {
  /** The one operand is the second of two, and the first is still to come, as in `x |> Option.value ~default:0`. */
  skipsFirst?: true;
}

/** Labels do not run here, but a few everyday functions have one. `Option.value ~default:0 x` means `Option.value x 0`. */
export function withoutLabel(node: Call, library: Library): PositionalCall {
  const { callee, operands } = node;
  const predefined = callee.kind === "variable" ? library.find(callee.binder) : undefined;
  if (!predefined?.label) return node;
  const { name, place } = predefined.label;
  const [label, another] = operands.filter((operand) => operand.kind === "labelled");
  if (label?.name !== name || !label.value || another) return node;
  const others = operands.filter((operand) => operand !== label);
  if (others.length >= place) return { callee, operands: others.toSpliced(place, 0, label.value) };
  return others.length === 0 && predefined.arity === 2 ? { callee, operands: [label.value], skipsFirst: true } : node;
}

/** OCaml's own `a && b` or `a || b`. A file may define these operators anew, and then they are plain functions. */
export function logicIn(node: Expression, library: Library) {
  if (node.kind !== "apply" || node.operands.length !== 2) return null;
  const operator = library.nameOf(node.callee);
  const [left, right] = node.operands as [Expression, Expression];
  return operator === "&&" || operator === "||" ? { operator, left, right } : null;
}
