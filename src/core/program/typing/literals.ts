// The types of constants. An overloaded literal is typed like a constructor that two types share, `char` last.

import { diagnostic } from "../../base/diagnostic.ts";
import type { Span } from "../../base/span.ts";
import { allows } from "../../proposals/levels.ts";
import { rangeError } from "../../spelling/ranges.ts";
import type { Constant, Of } from "../../syntax/tree.ts";
import { TYPES } from "../builtins.ts";
import { parseFormat } from "../format.ts";
import { outsideSubset } from "../names/unsupported.ts";
import type { Inference } from "./infer.ts";
import {
  arrow,
  BOOL,
  CHAR,
  declarationOf,
  INT,
  isPrincipal,
  named,
  resolved,
  STRING,
  type Type,
  UCHAR,
} from "./types.ts";

export interface LiteralType extends Span {
  type: "char" | "Uchar.t";
  basis: keyof typeof LITERAL_BASES;
}

export const LITERAL_BASES = {
  spelling: "This spelling has no other type.",
  expected: "That type is already expected here.",
  order: "That type is expected here only through the order of inference, so -principal would object.",
  default: "Nothing typed before it asks for a Uchar.t, so it is a char.",
  assumed: "The type that is expected here is not known, so it is taken for a char.",
};

function basisOf(expected: Type): LiteralType["basis"] {
  const end = resolved(expected);
  if ("link" in end) return end.isUnknown ? "assumed" : "default";
  if (end.of === TYPES.uchar) return isPrincipal(expected) ? "expected" : "order";
  return end.of === TYPES.char ? "expected" : "default";
}

function typeOfChar(inference: Inference, node: Of<"char">, expected: Type): Type {
  const basis = node.type === "overloaded" ? basisOf(expected) : "spelling";
  if (node.type === "overloaded" && inference.annotatable.has(node.from) && declarationOf(expected) !== TYPES.uchar) {
    // It is listed as what it would be without the annotation.
    inference.literals.push({ from: node.from, to: node.to, type: "char", basis });
    return UCHAR;
  }
  if (inference.undecided && (basis === "default" || basis === "assumed")) {
    // At the outermost level, so that a `let` does not make it polymorphic and a later use still decides it.
    const type: Type = { level: 0, link: null, isUnknown: false };
    inference.undecided.push({ from: node.from, type });
    return type;
  }
  if (node.type === "overloaded" && declarationOf(expected) === TYPES.uchar) {
    inference.choices.chooseScalar(node);
    if (!node.isEscaped && !allows(inference.dialect, "unescaped"))
      inference.report(
        diagnostic("needs-level", node, "A Uchar.t is expected here, and level 1 has only escaped ones."),
      );
  }
  const isScalar = inference.choices.isScalar(node);
  inference.hasDefaulted ||= basis === "default" || basis === "assumed";
  inference.literals.push({ from: node.from, to: node.to, type: isScalar ? "Uchar.t" : "char", basis });
  return isScalar ? UCHAR : CHAR;
}

/** A string is a format only where one is expected, which is the trick that overloaded literals would use too. */
function typeOfFormat(inference: Inference, at: Span, format: string): Type {
  const parsed = parseFormat(format);
  if ("unknown" in parsed) {
    inference.report(outsideSubset(at, `The directive ${parsed.unknown}`, "ocaml"));
    return inference.unknown();
  }
  const result = inference.unifier.fresh();
  const parameters = parsed.parts.flatMap((part) => (typeof part === "string" ? [] : named(TYPES[part.takes])));
  return named(
    TYPES.format,
    parameters.reduceRight<Type>((rest, parameter) => arrow(parameter, rest), result),
    result,
  );
}

function typeOfConstant(inference: Inference, node: Constant, expected: Type): Type {
  if (node.kind === "char") return typeOfChar(inference, node, expected);
  if (typeof node.value === "string")
    return declarationOf(expected) === TYPES.format ? typeOfFormat(inference, node, node.value) : STRING;
  return typeof node.value === "bigint" ? INT : BOOL;
}

export function checkConstant(inference: Inference, node: Constant, expected: Type): void {
  inference.expect(node, typeOfConstant(inference, node, expected), expected);
}

/** Ranges of integers come up in the same debate, and have the same cost. */
function whyNoRange({ low, high }: Of<"range">): string {
  const [first, last] = [low, high].map((bound) => (bound.kind === "plain" ? bound.value : null));
  if (typeof first !== "bigint" || typeof last !== "bigint") return "OCaml has ranges only over characters.";
  const [least, most] = first <= last ? [first, last] : [last, first];
  const cases = (most - least + 1n).toLocaleString("en");
  return (
    `OCaml has no ranges of integers, and no proposal here adds them. It expands a range into one case for each value, ` +
    `so this would take ${cases}. A guard takes two comparisons: n when ${least} <= n && n <= ${most}.`
  );
}

export function checkRange(inference: Inference, node: Of<"range">, expected: Type): void {
  const { low, high } = node;
  if (low.kind !== "char" || high.kind !== "char") {
    inference.mismatch(node, () => whyNoRange(node));
    return;
  }
  checkConstant(inference, low, expected);
  checkConstant(inference, high, expected);
  // A range with a bound that is spelled as a scalar value has been reported without any typing.
  const isScalarByType = low.type === "overloaded" && high.type === "overloaded" && inference.choices.isScalar(low);
  if (isScalarByType && !allows(inference.dialect, "ranges")) inference.report(rangeError(node, low.code, high.code));
}
