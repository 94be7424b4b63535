// What a program computes.

import { fail } from "../../base/attempt.ts";
import type { Span } from "../../base/span.ts";
import type { Binder, Lambda, Match, Variant } from "../../syntax/tree.ts";
import { EXCEPTIONS } from "../../syntax/tree.ts";
import { NONE_TAG, SOME_TAG, TYPES } from "../builtins.ts";
import type { Fuel } from "../fuel.ts";
import type { Output } from "./output.ts";
import { invalidArgument } from "./raise.ts";

/** `either` comes from SATySFi's `char` macro: the discussion proposes both a char and an integer, so it is both. */
export type Char = { kind: "char"; code: number; type: "byte" | "scalar" | "either" };

/** A tuple, a cell of a list, or a constructor with its one argument, which may be a tuple. */
export interface Data {
  kind: "data";
  tag: Tag;
  parts: Value[];
  /**
   * Set on the pair that holds a positioned string's place. It is the extra column that `get-input-position` reports.
   */
  contentColumn?: number;
}

/** A reference is a record with the one field `contents`. */
export type RecordValue = { kind: "record"; fields: Map<string, Value> };

export type Tag = "," | "[]" | "::" | Variant;

/** The values of the local names, the innermost first. */
export type Environment = { binder: Binder; value: Value; outer: Environment } | { binder: null };

export const EMPTY: Environment = { binder: null };

/** `applied` counts the parameters that `environment` already has. */
export type Closure = { kind: "closure"; code: Lambda | Match; applied: number; environment: Environment };

/** A computation that hands its nested computations to the machine, so that they use no stack of JavaScript's. */
export type Task<Result = Value> = Generator<Task<unknown>, Result, Value>;

export interface Caller {
  fuel: Fuel;
  output: Output;
  call: (callee: Value, operands: readonly Value[], at: Span) => Task;
}

export interface Primitive {
  arity: number;
  run: (operands: readonly Value[], at: Span, caller: Caller) => Value | Task;
}

export type Value =
  | bigint
  | boolean
  | string
  | Char
  | Data
  | RecordValue
  | Closure
  | { kind: "primitive"; primitive: Primitive; given: Value[] }
  | { kind: "buffer"; text: string }
  /** A `Uchar.utf_decode`. */
  | { kind: "decode"; code: number; length: number; isValid: boolean }
  /** SATySFi's `?:x` or `?*`, on its way to a parameter. */
  | { kind: "optional"; option: Value };

export const data = (tag: Tag, ...parts: Value[]): Data => ({ kind: "data", tag, parts });
export const tuple = (parts: Value[]): Data => ({ kind: "data", tag: ",", parts });
export const NONE = data(NONE_TAG);
export const some = (value: Value): Data => data(SOME_TAG, value);
export const UNIT_VALUE = tuple([]);
const NIL = data("[]");

export const listOf = (items: readonly Value[], tail: Value = NIL): Value =>
  items.reduceRight<Value>((rest, item) => data("::", item, rest), tail);

export const isTask = (result: Value | Task): result is Task => typeof result === "object" && !("kind" in result);

export const sortOfVariant = ({ owner }: Variant): string =>
  owner === TYPES.option ? "an option" : `a value of type ${owner.name}`;

const SORTS = {
  char: "a char",
  record: "a record",
  closure: "a function",
  primitive: "a function",
  buffer: "a buffer",
  decode: "a decode",
  optional: "an optional argument",
};

/** What sort of value it is, for a message and for telling whether two can be compared. */
function sortOf(value: Value): string {
  if (typeof value !== "object") return typeof value === "bigint" ? "an integer" : `a ${typeof value}`;
  if (value.kind !== "data") return SORTS[value.kind];
  if (typeof value.tag === "object") return sortOfVariant(value.tag);
  return value.tag === "," ? `a tuple of ${value.parts.length}` : "a list";
}

export function mismatch(at: Span, expected: string, value: Value): never {
  return fail("type-mismatch", at, `Expected ${expected} here, but got ${sortOf(value)}.`);
}

const isChar = (value: Value): value is Char => typeof value === "object" && value.kind === "char";

export function asInteger(value: Value, at: Span): bigint {
  if (typeof value === "bigint") return value;
  return isChar(value) && value.type === "either" ? BigInt(value.code) : mismatch(at, "an integer", value);
}

export const asCode = (value: Value, at: Span): number => (isChar(value) ? value.code : mismatch(at, "a char", value));

export const asString = (value: Value, at: Span): string =>
  typeof value === "string" ? value : mismatch(at, "a string", value);

export const asBoolean = (value: Value, at: Span): boolean =>
  typeof value === "boolean" ? value : mismatch(at, "a boolean", value);

export const asData = (value: Value, sort: string, at: Span): Data =>
  sortOf(value) === sort ? (value as Data) : mismatch(at, sort, value);

export const asRecord = (value: Value, at: Span): RecordValue =>
  typeof value === "object" && value.kind === "record" ? value : mismatch(at, "a record", value);

/** The items of a list, one at a time and without any cost in fuel. */
export function* cellsOf(list: Data): Generator<Value> {
  for (let cell = list; cell.tag === "::"; cell = cell.parts[1] as Data) yield cell.parts[0] as Value;
}

export function itemsOf(list: Value, at: Span, fuel: Fuel): Value[] {
  const items: Value[] = [];
  for (let cell = asData(list, "a list", at); cell.tag === "::"; cell = cell.parts[1] as Data) {
    fuel.spend(at);
    items.push(cell.parts[0] as Value);
  }
  return items;
}

/** Strings cost fuel by their length. Otherwise a loop over a long string could run for long on little fuel. */
export const costOf = (text: string): number => text.length >> 2;

const order = <Key>(left: Key, right: Key) => (left < right ? -1 : Number(left > right));

function compareTops(left: Value, right: Value, at: Span, fuel: Fuel): number {
  if (typeof left === "bigint" || typeof right === "bigint") {
    const isMixed =
      sortOf(left) !== sortOf(right) && ![left, right].some((each) => isChar(each) && each.type === "either");
    return isMixed ? mismatch(at, sortOf(left), right) : order(asInteger(left, at), asInteger(right, at));
  }
  if (sortOf(left) !== sortOf(right)) return mismatch(at, sortOf(left), right);
  if (typeof left === "string") fuel.spend(at, costOf(left) >> 3);
  if (typeof left !== "object") return order<Value>(left, right);
  if (left.kind === "char") return order(left.code, asCode(right, at));
  if (left.kind === "record") return 0;
  if (sortOf(left) === SORTS.closure) invalidArgument("compare: functional value", at, "Functions cannot be compared.");
  if (left.kind !== "data") return fail("aborted", at, `Two values cannot be compared if each is ${sortOf(left)}.`);
  // Exceptions of two names are never equal. Their order is an accident of the compiler's.
  const [first, second] = [left.tag, (right as Data).tag];
  if (typeof first === "object" && typeof second === "object" && first.owner === EXCEPTIONS && first !== second)
    return order(first.name, second.name) || 1;
  // Constructors without an argument come first, and each group is in the order of its declaration.
  const rank = ({ tag }: Data) => (typeof tag === "object" ? tag.owner.variants.indexOf(tag) : 0);
  return order(left.parts.length, (right as Data).parts.length) || order(rank(left), rank(right as Data));
}

/** OCaml's structural order. It loops, since a list may be longer than the stack is deep. */
export function compare(left: Value, right: Value, at: Span, fuel: Fuel): number {
  if (typeof left === "bigint" && typeof right === "bigint") return order(left, right);
  const pending: [Value, Value][] = [[left, right]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    fuel.spend(at);
    const [first, second] = pair;
    const result = compareTops(first, second, at, fuel);
    if (result !== 0) return result;
    if (typeof first !== "object") continue;
    if (first.kind === "record") {
      const { fields } = asRecord(second, at);
      for (const [name, value] of [...first.fields].reverse())
        pending.push([
          value,
          fields.get(name) ?? fail("type-mismatch", at, `Only one of these records has a field ${name}.`),
        ]);
    }
    const parts = first.kind === "data" ? first.parts : [];
    for (let index = parts.length - 1; index >= 0; index--)
      pending.push([parts[index] as Value, (second as Data).parts[index] as Value]);
  }
  return 0;
}
