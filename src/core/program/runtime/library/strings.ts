// OCaml's `String` and `Buffer`. A string holds one byte in each unit.

import { LIMITS } from "../../../base/limits.ts";
import { decodeUnits, firstUtf8Fault, utf8Bytes, utf16Units } from "../../../unicode/encodings.ts";
import { codePoints, textOf } from "../../../unicode/scalar.ts";
import { invalidArgument, notFound } from "../raise.ts";
import { listOf, mismatch, UNIT_VALUE, type Value } from "../values.ts";
import { decodeOf, escaped, lowerAscii, ordering, upperAscii } from "./characters.ts";
import { comparison, concatenation } from "./common.ts";
import { folded, indexWhere, mapped } from "./lists.ts";
import {
  anyValue,
  byte,
  type Call,
  callback,
  code,
  constant,
  count,
  list,
  type Names,
  native,
  optionOf,
  plainString,
  reserve,
  wholeString,
} from "./predefined.ts";

const LONGEST_UTF8 = 4;

const character = (value: Value, call: Call) => String.fromCharCode(code(value, call));
const characters = (value: Value, call: Call) => codePoints(wholeString(value, call)).map(byte);
const joinedBytes = (values: readonly Value[], call: Call) => textOf(values.map((value) => code(value, call)));
const buffer = (value: Value, { at }: Call) =>
  typeof value === "object" && value.kind === "buffer" ? value : mismatch(at, "a buffer", value);

function byteAt(text: string, index: number, { at }: Call): number {
  return index >= 0 && index < text.length ? text.charCodeAt(index) : invalidArgument("index out of bounds", at);
}

function part(text: string, start: number, length: number, name: string, call: Call): string {
  if (start < 0 || length < 0 || start + length > text.length) invalidArgument(name, call.at);
  reserve(length, call);
  return text.slice(start, start + length);
}

function decodeAt(text: string, index: number, call: Call): Value {
  byteAt(text, index, call);
  const [first] = decodeUnits(codePoints(text.slice(index, index + LONGEST_UTF8)), "UTF-8");
  return decodeOf(first?.scalar ?? null, first?.to ?? 1);
}

const rewriting = (rewrite: (text: string) => string) =>
  native(
    [wholeString],
    (text, call) => {
      const result = rewrite(text);
      reserve(result.length, call);
      return result;
    },
    "string -> string",
  );

/** A search for a character, and its `_opt` form. */
function searches(name: string, find: (text: string, wanted: string) => number): Names {
  const found = (text: string, wanted: string) => (find(text, wanted) < 0 ? undefined : BigInt(find(text, wanted)));
  return {
    [name]: native(
      [wholeString, character],
      (text, wanted, { at }) => found(text, wanted) ?? notFound(at),
      "string -> char -> int",
    ),
    [`${name}_opt`]: native(
      [wholeString, character],
      (text, wanted) => optionOf(found(text, wanted)),
      "string -> char -> int option",
    ),
  };
}

function indexFrom(
  text: string,
  start: number,
  wanted: string,
  name: string,
  { at, caller }: Call,
): bigint | undefined {
  if (start < 0 || start > text.length) invalidArgument(`String.${name} / Bytes.${name}`, at);
  const index = text.indexOf(wanted, start);
  caller.fuel.spend(at, ((index < 0 ? text.length : index) - start) >> 5);
  return index < 0 ? undefined : BigInt(index);
}

const visiting = (finish: (results: Value[], call: Call) => Value, signature: string, withIndex = false) =>
  native(
    [callback, characters],
    function* (apply, items, call) {
      return finish(yield* mapped(items, apply, withIndex), call);
    },
    signature,
  );

const testing = (isAll: boolean) =>
  native(
    [callback, characters],
    function* (test, items, call) {
      const hasDecided = (yield* indexWhere(items, test, !isAll, call)) >= 0;
      return isAll ? !hasDecided : hasDecided;
    },
    "(char -> bool) -> string -> bool",
  );

const trimmed = (text: string) => {
  const isBlank = (index: number) => " \t\n\r\f".includes(text.charAt(index));
  let [from, to] = [0, text.length];
  while (from < to && isBlank(from)) from++;
  while (from < to && isBlank(to - 1)) to--;
  return text.slice(from, to);
};

const get = native(
  [plainString, count],
  (text, index, call) => byte(byteAt(text, index, call)),
  "string -> int -> char",
);
const AFFIX_TEST = "string -> string -> bool";

export const STRINGS: Names = {
  "String.empty": constant("", "string"),
  "String.length": native([plainString], (text) => BigInt(text.length), "string -> int"),
  "String.get": get,
  "String.unsafe_get": get,
  "String.get_uint8": native(
    [plainString, count],
    (text, index, call) => BigInt(byteAt(text, index, call)),
    "string -> int -> int",
  ),
  "String.get_utf_8_uchar": native([plainString, count], decodeAt, "string -> int -> Uchar.utf_decode"),
  "String.is_valid_utf_8": native([wholeString], (text) => !firstUtf8Fault(codePoints(text)), "string -> bool"),
  "String.sub": native(
    [plainString, count, count],
    (text, start, length, call) => part(text, start, length, "String.sub / Bytes.sub", call),
    "string -> int -> int -> string",
  ),
  "String.make": native(
    [count, character],
    (length, filling, call) => {
      if (length < 0) invalidArgument("Bytes.create", call.at);
      reserve(length, call);
      return filling.repeat(length);
    },
    "int -> char -> string",
  ),
  "String.cat": concatenation,
  "String.concat": native(
    [plainString, list],
    (separator, items, call) => {
      const texts = items.map((item) => plainString(item, call));
      reserve(
        texts.reduce((length, text) => length + text.length + separator.length, -separator.length),
        call,
      );
      return texts.join(separator);
    },
    "string -> string list -> string",
  ),
  "String.split_on_char": native(
    [character, wholeString],
    (separator, text) => listOf(text.split(separator)),
    "char -> string -> string list",
  ),
  "String.equal": comparison((order) => order === 0, "string"),
  "String.compare": ordering("string"),
  "String.starts_with": {
    ...native([wholeString, plainString], (prefix, text) => text.startsWith(prefix), AFFIX_TEST),
    label: { name: "prefix", place: 0 },
  },
  "String.ends_with": {
    ...native([wholeString, plainString], (suffix, text) => text.endsWith(suffix), AFFIX_TEST),
    label: { name: "suffix", place: 0 },
  },
  "String.contains": native(
    [wholeString, character],
    (text, wanted) => text.includes(wanted),
    "string -> char -> bool",
  ),
  ...searches("String.index", (text, wanted) => text.indexOf(wanted)),
  ...searches("String.rindex", (text, wanted) => text.lastIndexOf(wanted)),
  "String.index_from": native(
    [plainString, count, character],
    (text, start, wanted, call) => indexFrom(text, start, wanted, "index_from", call) ?? notFound(call.at),
    "string -> int -> char -> int",
  ),
  "String.index_from_opt": native(
    [plainString, count, character],
    (text, start, wanted, call) => optionOf(indexFrom(text, start, wanted, "index_from_opt", call)),
    "string -> int -> char -> int option",
  ),
  "String.trim": rewriting(trimmed),
  "String.escaped": rewriting((text) => escaped(text, '"')),
  "String.lowercase_ascii": rewriting(lowerAscii),
  "String.uppercase_ascii": rewriting(upperAscii),
  "String.capitalize_ascii": rewriting((text) => upperAscii(text.slice(0, 1)) + text.slice(1)),
  "String.iter": visiting(() => UNIT_VALUE, "(char -> unit) -> string -> unit"),
  "String.iteri": visiting(() => UNIT_VALUE, "(int -> char -> unit) -> string -> unit", true),
  "String.map": visiting(joinedBytes, "(char -> char) -> string -> string"),
  "String.fold_left": native(
    [callback, anyValue, characters],
    (apply, first, items) => folded(items, first, apply),
    "('a -> char -> 'a) -> 'a -> string -> 'a",
  ),
  "String.for_all": testing(true),
  "String.exists": testing(false),
};

/** A buffer's text is kept in pieces, which the engine joins when any of it is read. */
function bufferText(value: Value, call: Call): string {
  const { text } = buffer(value, call);
  reserve(text.length, call);
  return text;
}

function add(target: { text: string }, bytes: string, call: Call): Value {
  reserve(bytes.length, call);
  if (target.text.length + bytes.length > LIMITS.stringLength) reserve(target.text.length + bytes.length, call);
  target.text += bytes;
  return UNIT_VALUE;
}

const addingScalar = (encode: (text: string) => number[]) =>
  native(
    [buffer, code],
    (target, value, call) => add(target, textOf(encode(String.fromCodePoint(value))), call),
    "Buffer.t -> Uchar.t -> unit",
  );

const clear = native(
  [buffer],
  (target) => {
    target.text = "";
    return UNIT_VALUE;
  },
  "Buffer.t -> unit",
);

export const BUFFERS: Names = {
  "Buffer.create": native([count], (): Value => ({ kind: "buffer", text: "" }), "int -> Buffer.t"),
  "Buffer.contents": native([bufferText], (text) => text, "Buffer.t -> string"),
  "Buffer.length": native([buffer], ({ text }) => BigInt(text.length), "Buffer.t -> int"),
  "Buffer.sub": native(
    [bufferText, count, count],
    (text, start, length, call) => part(text, start, length, "Buffer.sub", call),
    "Buffer.t -> int -> int -> string",
  ),
  "Buffer.clear": clear,
  "Buffer.reset": clear,
  "Buffer.add_char": native([buffer, character], add, "Buffer.t -> char -> unit"),
  "Buffer.add_string": native([buffer, plainString], add, "Buffer.t -> string -> unit"),
  "Buffer.add_buffer": native(
    [buffer, buffer],
    (target, { text }, call) => add(target, text, call),
    "Buffer.t -> Buffer.t -> unit",
  ),
  "Buffer.add_substring": native(
    [buffer, plainString, count, count],
    (target, text, start, length, call) => add(target, part(text, start, length, "Buffer.add_substring", call), call),
    "Buffer.t -> string -> int -> int -> unit",
  ),
  "Buffer.add_utf_8_uchar": addingScalar(utf8Bytes),
  "Buffer.add_utf_16be_uchar": addingScalar((text) => utf16Units(text).flatMap((unit) => [unit >> 8, unit & 0xff])),
  "Buffer.add_utf_16le_uchar": addingScalar((text) => utf16Units(text).flatMap((unit) => [unit & 0xff, unit >> 8])),
};
