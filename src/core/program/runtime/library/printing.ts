// OCaml's `print_*` and `Printf`.

import { failQuietly } from "../../../base/attempt.ts";
import { type Directive, parseFormat } from "../../format.ts";
import { type Primitive, UNIT_VALUE, type Value } from "../values.ts";
import { escaped } from "./characters.ts";
import {
  anyValue,
  type Call,
  code,
  costOfCopy,
  integer,
  type Names,
  native,
  plainString,
  reserve,
  truthValue,
  wholeString,
} from "./predefined.ts";

const RADIXES: Record<string, { radix: number; prefix: string }> = {
  x: { radix: 16, prefix: "0x" },
  X: { radix: 16, prefix: "0X" },
  o: { radix: 8, prefix: "" },
};

function formatInteger(value: bigint, { flags, width, precision, letter }: Directive): string {
  const isSigned = letter === "d" || letter === "i";
  const { radix = 10, prefix = "" } = RADIXES[letter] ?? {};
  const magnitude = isSigned ? value * (value < 0n ? -1n : 1n) : BigInt.asUintN(63, value);
  const plain = magnitude.toString(radix);
  const isMarked = flags.includes("#") && value !== 0n;
  // OCaml pads last, so the `_` of `%#d` and the first `0` of `%#o` count towards the precision.
  const marked = radix === 10 ? plain.replace(/\B(?=(?:\d{3})+$)/g, "_") : `${radix === 8 ? "0" : ""}${plain}`;
  const digits = (isMarked ? marked : plain).padStart(precision ?? 0, "0");
  const plus = /[+ ]/.exec(flags)?.[0] ?? "";
  const lead = (isSigned && value < 0n ? "-" : plus) + (isMarked ? prefix : "");
  return (
    lead + (letter === "X" ? digits.toUpperCase() : digits).padStart(flags.includes("0") ? width - lead.length : 0, "0")
  );
}

function formatValue(value: Value, directive: Directive, call: Call): string {
  const { takes, letter } = directive;
  if (takes === "int") return formatInteger(integer(value, call), directive);
  if (takes === "bool") return String(truthValue(value, call));
  const text = takes === "char" ? String.fromCharCode(code(value, call)) : wholeString(value, call);
  const quote = takes === "char" ? "'" : '"';
  return letter === "S" || letter === "C" ? quote + escaped(text, quote) + quote : text;
}

function formatted(parts: readonly (string | Directive)[], operands: readonly Value[], call: Call): string {
  let text = "";
  let next = 0;
  for (const part of parts) {
    if (typeof part === "string") text += part;
    else {
      const shown = formatValue(operands[next++] as Value, part, call);
      text += part.flags.includes("-") ? shown.padEnd(part.width) : shown.padStart(part.width);
    }
    reserve(text.length, call);
  }
  return text;
}

/** Given its format, it is a function of as many arguments as that has directives. */
const formatting = (finish: (text: string, call: Call) => Value, result: string) =>
  native(
    [wholeString],
    (format, call): Value => {
      const parsed = parseFormat(format);
      const parts = "parts" in parsed ? parsed.parts : failQuietly();
      const arity = parts.filter((part) => typeof part !== "string").length;
      const run: Primitive["run"] = (operands, at, caller) =>
        finish(formatted(parts, operands, { at, caller }), { at, caller });
      return arity === 0
        ? finish(formatted(parts, [], call), call)
        : { kind: "primitive", primitive: { arity, run }, given: [] };
    },
    `('a, ${result}) format -> 'a`,
  );

function printed(text: string, { at, caller }: Call): Value {
  caller.fuel.spend(at, costOfCopy(text.length));
  caller.output.print(text);
  return UNIT_VALUE;
}

export const PRINTING: Names = {
  print_string: native([plainString], printed, "string -> unit"),
  print_endline: native([plainString], (text, call) => printed(`${text}\n`, call), "string -> unit"),
  print_char: native([code], (value, call) => printed(String.fromCharCode(value), call), "char -> unit"),
  print_int: native([integer], (value, call) => printed(String(value), call), "int -> unit"),
  print_newline: native([anyValue], (_, call) => printed("\n", call), "unit -> unit"),
  "Printf.printf": formatting(printed, "unit"),
  "Printf.sprintf": formatting((text) => text, "string"),
};
