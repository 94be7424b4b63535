// Writes the value that a SATySFi macro returned as source code.
//
//   ~(char `a`)              0x0061
//   ~(pair-of 1)             (1, Some (-1))

import { fail } from "../../base/attempt.ts";
import { LIMITS } from "../../base/limits.ts";
import { satysfiString } from "../../lexer/spell.ts";
import type { Meanings } from "../../program/meanings.ts";
import { constantOf } from "../../program/meanings.ts";
import type { Leaf } from "../../program/runtime/show.ts";
import type { Data, RecordValue, Value } from "../../program/runtime/values.ts";
import { cellsOf } from "../../program/runtime/values.ts";
import type { Constant, Splice } from "../../syntax/tree.ts";
import { codePoints, hex } from "../../unicode/scalar.ts";

export interface Spelling {
  text: string;
  /** A record, a negative number and a string that must be built can only be expressions. */
  fitsPattern: boolean;
  /** Whether it needs parentheses as a constructor's argument, as `Some 1` and `-1` do. */
  isCompound: boolean;
}

function macroNameIn(node: Constant | Splice): string {
  const callee = node.kind === "splice" && node.body.kind === "apply" ? node.body.callee : null;
  return callee?.kind === "variable" ? `The macro ${callee.name}` : "This macro";
}

export const knownConstant = (node: Constant | Splice, meanings: Meanings): Value =>
  constantOf(node, meanings) ??
  fail("unsupported", node, `${macroNameIn(node)} cannot be run here, so what it stands for is not known.`);

const atom = (text: string, fitsPattern = true): Spelling => ({ text, fitsPattern, isCompound: false });

function spellString(value: string): Spelling {
  const literal = /[\r\n]/.test(value) ? null : satysfiString(value);
  return literal === null ? atom(`(string-unexplode [${codePoints(value).join("; ")}])`, false) : atom(literal);
}

function spellLeaf(value: Leaf): Spelling | null {
  if (typeof value === "string") return spellString(value);
  if (typeof value === "bigint") return { text: String(value), fitsPattern: value >= 0n, isCompound: value < 0n };
  if (typeof value === "boolean") return atom(String(value));
  return value.kind === "char" ? atom(`0x${hex(value.code)}`) : null;
}

function partsOf(value: Data | RecordValue): Value[] {
  if (value.kind === "record") return [...value.fields.values()];
  return value.tag === "::" ? [...cellsOf(value)] : value.parts;
}

function joined(value: Data | RecordValue, parts: readonly Spelling[]): Spelling {
  const texts = parts.map(({ text }) => text);
  const fitsPattern = parts.every((part) => part.fitsPattern);
  if (value.kind === "record") {
    const fields = [...value.fields.keys()].map((name, index) => `${name} = ${texts[index]}`);
    return atom(`(| ${fields.join("; ")} |)`, false);
  }
  if (value.tag === ",") return atom(`(${texts.join(", ")})`, fitsPattern);
  if (typeof value.tag === "string") return atom(`[${texts.join("; ")}]`, fitsPattern);
  const [argument] = parts;
  if (!argument) return atom(value.tag.name);
  const operand = argument.isCompound ? `(${argument.text})` : argument.text;
  return { text: `${value.tag.name} ${operand}`, fitsPattern, isCompound: true };
}

/** The text is parenthesized so that it can stand anywhere. Null if the value holds a function or is too large. */
export function spellValue(whole: Value): Spelling | null {
  let room: number = LIMITS.shownLength;
  function spell(value: Value, depth: number): Spelling | null {
    if (room-- <= 0 || depth > LIMITS.nesting) return null;
    if (typeof value !== "object" || (value.kind !== "data" && value.kind !== "record")) {
      const leaf = spellLeaf(value);
      room -= leaf?.text.length ?? 0;
      return leaf;
    }
    const parts = partsOf(value).map((part) => spell(part, depth + 1));
    return parts.every((part) => part !== null) ? joined(value, parts) : null;
  }
  const spelling = spell(whole, 0);
  // Even `None` would take what follows it as its argument.
  const isConstructor = typeof whole === "object" && whole.kind === "data" && typeof whole.tag === "object";
  return spelling && (spelling.isCompound || isConstructor)
    ? atom(`(${spelling.text})`, spelling.fitsPattern)
    : spelling;
}
