// The shape of a predefined name, and how one is written.

import { fail } from "../../../base/attempt.ts";
import { LIMITS } from "../../../base/limits.ts";
import type { Span } from "../../../base/span.ts";
import { grouped } from "../../../base/wording.ts";
import type { Namespace } from "../../../syntax/tree.ts";
import {
  asBoolean,
  asCode,
  asData,
  asInteger,
  asString,
  type Caller,
  type Char,
  costOf,
  itemsOf,
  NONE,
  type Primitive,
  some,
  type Task,
  type Value,
} from "../values.ts";

export interface Predefined extends Primitive {
  /** The default is `value`. */
  namespace?: Namespace;
  /** Its type, in OCaml's syntax. SATySFi programs are checked as they run. */
  signature?: string;
  /** Its labelled parameter, and that one's index among all: `default` and 1 for `Option.value`. */
  label?: { name: string; place: number };
  /** Whether it is the one name that a proposal's mechanism predefines. */
  isMechanism?: true;
  /** For a name that SATySFi lacks: the same function in today's terms, where a char is an integer. */
  today?: string;
  /** For a function that takes strings and integers: what replaces `today` when the argument is an integer. */
  todayOnInteger?: string;
}

export type Names = Record<string, Predefined>;

/** Where a predefined function is called, and by what. */
export interface Call {
  at: Span;
  caller: Caller;
}

/** Takes an argument apart. It checks the sort, since not every program has been typed. */
type Read<Result> = (value: Value, call: Call) => Result;

export const anyValue: Read<Value> = (value) => value;
export const integer: Read<bigint> = (value, { at }) => asInteger(value, at);
/** Reads a count or an index. Rounding a huge integer does no harm, since it is out of bounds anyway. */
export const count: Read<number> = (value, { at }) => Number(asInteger(value, at));
export const truthValue: Read<boolean> = (value, { at }) => asBoolean(value, at);
export const code: Read<number> = (value, { at }) => asCode(value, at);
/** A string of which only a part is looked at. */
export const plainString: Read<string> = (value, { at }) => asString(value, at);
/** A string that is read whole, which costs fuel. */
export const wholeString: Read<string> = (value, { at, caller }) => {
  caller.fuel.spend(at, costOf(asString(value, at)));
  return asString(value, at);
};
export const list: Read<Value[]> = (value, { at, caller }) => itemsOf(value, at, caller.fuel);
export const option: Read<Value | undefined> = (value, { at }) => asData(value, "an option", at).parts[0];
export const pair: Read<[Value, Value]> = (value, { at }) => asData(value, "a tuple of 2", at).parts as [Value, Value];
/** Reads a function that the program defined. Calling it returns a task, which must be yielded to get the result. */
export const callback: Read<(...operands: Value[]) => Task> =
  (value, { at, caller }) =>
  (...operands) =>
    caller.call(value, operands, at);

/** `run` gets each argument as its reader gives it, and then the call. */
export function native<const Arguments extends unknown[]>(
  readers: { [Index in keyof Arguments]: Read<Arguments[Index]> },
  run: (...given: [...Arguments, Call]) => Value | Task,
  signature?: string,
): Predefined {
  return {
    arity: readers.length,
    signature,
    run(operands, at, caller) {
      const call = { at, caller };
      const read = readers.map((reader, index) => reader(operands[index] as Value, call)) as Arguments;
      return run(...read, call);
    },
  };
}

export const constant = (value: Value, signature?: string): Predefined => native([], () => value, signature);

export const optionOf = (value: Value | undefined): Value => (value === undefined ? NONE : some(value));

export const byte = (value: number): Char => ({ kind: "char", code: value, type: "byte" });
export const scalar = (value: number): Char => ({ kind: "char", code: value, type: "scalar" });

/** Copying or comparing memory is far cheaper than looking at each unit. */
export const costOfCopy = (length: number): number => length >> 8;

/** Checks a string's length before it is built, and pays for building it. */
export function reserve(length: number, { at, caller }: Call): void {
  if (length > LIMITS.stringLength)
    fail("out-of-fuel", at, `This string would be longer than ${grouped(LIMITS.stringLength)} units.`);
  caller.fuel.spend(at, costOfCopy(length));
}
