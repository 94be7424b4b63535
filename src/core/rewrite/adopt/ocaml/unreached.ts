// Lists the characters of an OCaml file that no rewrite may reach, so that "left 0" can be trusted.

import type { Program } from "../../../program/program.ts";
import type { Node } from "../../../syntax/tree.ts";
import { integerIn } from "../../../syntax/walk.ts";
import { isAssigned } from "../../../unicode/properties.ts";
import { Flow } from "../../flow/flow.ts";
import { whyNoScalar } from "../candidate.ts";
import { COMPARISONS, characterNumbers } from "../characters.ts";
import type { Left } from "../decide.ts";
import { byteIn } from "./calls.ts";
import type { Facts } from "./facts.ts";
import { isCharOfUchar } from "./is-char.ts";

const STAYS_INTEGER = {
  pattern: "This character is matched as an int. A literal fits only once that value is a Uchar.t.",
  comparison: "This character is compared as an int. A literal fits only once that value is a Uchar.t.",
  range: "",
  constant: "This character is passed on or computed with as an int, and a literal is a Uchar.t.",
};
const MAY_BE_CHARACTER = "This number may be a character, since the file converts integers to Uchar.t.";
const COMPARED_AS_CHAR =
  "This compares a char. Unless a test rules it out, the conversion fails or wraps around above U+00FF, and a literal would not.";

const BIT_OPERATORS = new Set(["land", "lor", "lxor", "lnot", "lsl", "lsr", "asr"]);

const leftAt = ({ from, to }: Node, reason: string): Left => ({ from, to, reason });

/** No container is followed. Any long hex number counts, unless it is a mask or has no character. */
function possibleCharacters({ around, lexed, library }: Facts): Node[] {
  const converts = (node: Node) => ["Uchar.of_int", "Uchar.unsafe_of_int"].includes(library.nameOf(node) ?? "");
  if (!around.nodes.some(converts)) return [];
  return around.nodes.filter((node) => {
    const value = integerIn(node);
    if (
      value === null ||
      whyNoScalar(value) ||
      !/^0x_*(?:[\dA-F]_*){4,}$/i.test(lexed.source.slice(node.from, node.to))
    )
      return false;
    const call = around.parentOf(node);
    const isMask = call?.kind === "apply" && call.callee.kind === "variable" && BIT_OPERATORS.has(call.callee.name);
    return !isMask && isAssigned(Number(value));
  });
}

/** `Uchar.to_char c = '+'` */
function isComparedAsChar(facts: Facts, node: Node): boolean {
  if (node.kind !== "apply" || node.callee.kind !== "variable") return false;
  const { callee, operands } = node;
  if (!COMPARISONS.has(callee.name) && callee.name !== "Char.equal") return false;
  return operands.some((each) => byteIn(each) !== null) && operands.some((each) => isCharOfUchar(facts, each));
}

export function unreachedIn(facts: Facts, program: Program): Left[] {
  const { around } = facts;
  const clear = characterNumbers(program, around, new Flow(around.nodes, program), true);
  const known = new Set(clear.map(({ node }) => node));
  return [
    ...clear.flatMap(({ node, value, gain }) => (whyNoScalar(value) ? [] : leftAt(node, STAYS_INTEGER[gain]))),
    ...possibleCharacters(facts).flatMap((node) => (known.has(node) ? [] : leftAt(node, MAY_BE_CHARACTER))),
    ...around.nodes.flatMap((node) => (isComparedAsChar(facts, node) ? leftAt(node, COMPARED_AS_CHAR) : [])),
  ];
}
