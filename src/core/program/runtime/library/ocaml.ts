// The part of OCaml's standard library that a text scanner needs.

import { fail } from "../../../base/attempt.ts";
import { wrapped } from "../../../syntax/atoms.ts";
import { outsideSubset } from "../../names/unsupported.ts";
import { failure, invalidArgument, raise } from "../raise.ts";
import { asRecord, UNIT_VALUE, type Value } from "../values.ts";
import { CHARACTERS, codeOf, ordering, toByte } from "./characters.ts";
import { arithmetic, COMMON, comparison, ordered } from "./common.ts";
import { append, OCAML_LISTS } from "./lists.ts";
import {
  anyValue,
  type Call,
  callback,
  constant,
  costOfCopy,
  integer,
  type Names,
  native,
  optionOf,
  pair,
  plainString,
  truthValue,
} from "./predefined.ts";
import { PRINTING } from "./printing.ts";
import { BUFFERS, STRINGS } from "./strings.ts";

const LARGEST = (1n << 62n) - 1n;

/** Physical equality. OCaml stores a value without parts as a number, so two such values are identical if equal. */
function isIdentical(left: Value, right: Value, { at, caller }: Call): boolean {
  if (typeof left === "string") caller.fuel.spend(at, costOfCopy(left.length));
  if (typeof left === "string" && left === right)
    fail("unsupported", at, outsideSubset(at, "Whether two equal strings are the same string", "ocaml").wording);
  if (left === right || typeof left !== "object" || typeof right !== "object") return left === right;
  if (left.kind === "char" && right.kind === "char") return left.code === right.code;
  return left.kind === "data" && right.kind === "data" && left.parts.length === 0 && left.tag === right.tag;
}

const extreme = (sign: number) =>
  native(
    [anyValue, anyValue],
    (left, right, call) => (sign * ordered(left, right, call) >= 0 ? left : right),
    "'a -> 'a -> 'a",
  );

const unary = (operate: (value: bigint) => bigint) =>
  native([integer], (value) => wrapped(operate(value)), "int -> int");

/** OCaml does not specify a shift by more than 63. Processors use the count's low six bits. */
const shift = (operate: (value: bigint, by: bigint) => bigint) => arithmetic((value, by) => operate(value, by & 63n));

const reference = (value: Value, { at }: Call) => asRecord(value, at).fields;
const contentsOf = (fields: Map<string, Value>, { at }: Call) =>
  fields.get("contents") ?? fail("type-mismatch", at, "Expected a reference here.");

function store(fields: Map<string, Value>, value: Value): Value {
  fields.set("contents", value);
  return UNIT_VALUE;
}

const stepping = (step: bigint) =>
  native(
    [reference],
    (fields, call) => store(fields, wrapped(integer(contentsOf(fields, call), call) + step)),
    "int ref -> unit",
  );

function integerOfText(text: string): bigint | undefined {
  const [, sign, digits] =
    /^([-+]?)((?:0u)?\d[\d_]{0,99}|0x[\da-f][\da-f_]{0,99}|0o[0-7][0-7_]{0,99}|0b[01][01_]{0,99})$/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const magnitude = BigInt(digits.replace(/^0u|_/gi, ""));
  // A number with a radix prefix may set the sign bit: `0x7FFFFFFFFFFFFFFF` is -1.
  const limit = /^0[xobu]/i.test(digits) ? 2n * LARGEST + 1n : LARGEST + (sign === "-" ? 1n : 0n);
  return magnitude > limit ? undefined : wrapped(sign === "-" ? -magnitude : magnitude);
}

const raising = native([anyValue], (value, { at }) => raise(value, at), "exn -> 'a");

export const OCAML_NAMES: Names = {
  ...COMMON,
  ...CHARACTERS,
  ...STRINGS,
  ...BUFFERS,
  ...OCAML_LISTS,
  ...PRINTING,
  "=": comparison((order) => order === 0),
  "==": native([anyValue, anyValue], isIdentical, "'a -> 'a -> bool"),
  "!=": native([anyValue, anyValue], (left, right, call) => !isIdentical(left, right, call), "'a -> 'a -> bool"),
  compare: ordering("'a"),
  min: extreme(-1),
  max: extreme(1),
  "@": append,
  "@@": native([callback, anyValue], (apply, value) => apply(value), "('a -> 'b) -> 'a -> 'b"),
  "Fun.id": native([anyValue], (value) => value, "'a -> 'a"),
  ignore: native([anyValue], () => UNIT_VALUE, "'a -> unit"),
  fst: native([pair], ([first]) => first, "'a * 'b -> 'a"),
  snd: native([pair], ([, second]) => second, "'a * 'b -> 'b"),

  max_int: constant(LARGEST, "int"),
  min_int: constant(-LARGEST - 1n, "int"),
  "~+": unary((value) => value),
  succ: unary((value) => value + 1n),
  pred: unary((value) => value - 1n),
  abs: unary((value) => (value < 0n ? -value : value)),
  lnot: unary((value) => ~value),
  land: arithmetic((left, right) => left & right),
  lor: arithmetic((left, right) => left | right),
  lxor: arithmetic((left, right) => left ^ right),
  lsl: shift((value, by) => value << by),
  lsr: shift((value, by) => BigInt.asUintN(63, value) >> by),
  asr: shift((value, by) => value >> by),

  ref: native(
    [anyValue],
    (value): Value => ({ kind: "record", fields: new Map([["contents", value]]) }),
    "'a -> 'a ref",
  ),
  "!": native([reference], contentsOf, "'a ref -> 'a"),
  ":=": native([reference, anyValue], (fields, value) => store(fields, value), "'a ref -> 'a -> unit"),
  incr: stepping(1n),
  decr: stepping(-1n),

  raise: raising,
  raise_notrace: raising,
  failwith: native([plainString], (text, { at }) => failure(text, at), "string -> 'a"),
  invalid_arg: native([plainString], (text, { at }) => invalidArgument(text, at), "string -> 'a"),

  int_of_char: codeOf("char"),
  char_of_int: toByte("char_of_int"),
  string_of_int: native([integer], (value) => String(value), "int -> string"),
  string_of_bool: native([truthValue], (value) => String(value), "bool -> string"),
  int_of_string: native(
    [plainString],
    (text, { at }) => integerOfText(text) ?? failure("int_of_string", at),
    "string -> int",
  ),
  int_of_string_opt: native([plainString], (text) => optionOf(integerOfText(text)), "string -> int option"),
};
