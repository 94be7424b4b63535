// Lists and options. The two hosts have much the same functions, under other names.

import { failure, invalidArgument, notFound } from "../raise.ts";
import { asBoolean, asData, listOf, NONE, some, type Task, tuple, UNIT_VALUE, type Value } from "../values.ts";
import { ordered } from "./common.ts";
import {
  anyValue,
  type Call,
  callback,
  constant,
  count,
  integer,
  list,
  type Names,
  native,
  option,
  optionOf,
  pair,
} from "./predefined.ts";

type Apply = (...operands: Value[]) => Task;

export function* mapped(items: readonly Value[], apply: Apply, withIndex = false): Task<Value[]> {
  const results: Value[] = [];
  for (const [index, item] of items.entries()) results.push(yield withIndex ? apply(BigInt(index), item) : apply(item));
  return results;
}

/** The index of the first item for which `test` gives `wanted`, or -1. */
export function* indexWhere(items: readonly Value[], test: Apply, wanted: boolean, { at }: Call): Task<number> {
  for (const [index, item] of items.entries()) if (asBoolean(yield test(item), at) === wanted) return index;
  return -1;
}

export function* folded(items: readonly Value[], first: Value, apply: Apply): Task {
  let result = first;
  for (const item of items) result = yield apply(result, item);
  return result;
}

/** A function that applies its first argument to each item, and makes its result of what that gave. */
const mapping = (
  finish: (results: Value[], items: Value[], call: Call) => Value,
  signature: string,
  withIndex = false,
) =>
  native(
    [callback, list],
    function* (apply, items, call) {
      return finish(yield* mapped(items, apply, withIndex), items, call);
    },
    signature,
  );

const searching = (wanted: boolean, finish: (found: Value | undefined, call: Call) => Value, result: string) =>
  native(
    [callback, list],
    function* (test, items, call) {
      return finish(items[yield* indexWhere(items, test, wanted, call)], call);
    },
    `('a -> bool) -> 'a list -> ${result}`,
  );

const associating = (finish: (found: Value | undefined, call: Call) => Value, result: string) =>
  native(
    [anyValue, list],
    (key, entries, call) =>
      finish(entries.map((entry) => pair(entry, call)).find(([own]) => ordered(own, key, call) === 0)?.[1], call),
    `'a -> ('a * 'b) list -> ${result}`,
  );

const flattened = (lists: Value[], call: Call) => listOf(lists.flatMap((each) => list(each, call)));
const where = (verdicts: Value[], items: Value[], wanted: boolean) =>
  listOf(items.filter((_, index) => verdicts[index] === wanted));
const orNotFound = (found: Value | undefined, { at }: Call) => found ?? notFound(at);
const cell = (value: Value, { at }: Call) => asData(value, "a list", at).parts;
const LIST_OF_LISTS = "'a list list -> 'a list";

export const append = native(
  [list, anyValue],
  (front, back, { at }) => listOf(front, asData(back, "a list", at)),
  "'a list -> 'a list -> 'a list",
);
const reverse = native([list], (items) => listOf(items.toReversed()), "'a list -> 'a list");
const isEmpty = native([cell], (parts) => parts.length === 0, "'a list -> bool");
const isNone = native([option], (value) => value === undefined, "'a option -> bool");
const foldLeft = native(
  [callback, anyValue, list],
  (apply, first, items) => folded(items, first, apply),
  "('a -> 'b -> 'a) -> 'a -> 'b list -> 'a",
);
const foldRight = (apply: Apply, items: Value[], last: Value) =>
  folded(items.toReversed(), last, (result, item) => apply(item, result));

const SHARED: Names = {
  "List.length": native([list], (items) => BigInt(items.length), "'a list -> int"),
  "List.append": append,
  "List.concat": native([list], flattened, LIST_OF_LISTS),
  "List.map": mapping((results) => listOf(results), "('a -> 'b) -> 'a list -> 'b list"),
  "List.mapi": mapping((results) => listOf(results), "(int -> 'a -> 'b) -> 'a list -> 'b list", true),
  "List.iter": mapping(() => UNIT_VALUE, "('a -> unit) -> 'a list -> unit"),
  "List.iteri": mapping(() => UNIT_VALUE, "(int -> 'a -> unit) -> 'a list -> unit", true),
  "List.filter": mapping((verdicts, items) => where(verdicts, items, true), "('a -> bool) -> 'a list -> 'a list"),
  "Option.map": native(
    [callback, option],
    function* (apply, value) {
      return value === undefined ? NONE : some(yield apply(value));
    },
    "('a -> 'b) -> 'a option -> 'b option",
  ),
  "Option.bind": native(
    [option, callback],
    (value, apply) => (value === undefined ? NONE : apply(value)),
    "'a option -> ('a -> 'b option) -> 'b option",
  ),
};

export const SATYSFI_LISTS: Names = {
  ...SHARED,
  "List.reverse": reverse,
  "List.is-empty": isEmpty,
  "List.nth": native([count, list], (index, items) => optionOf(items[index])),
  "List.fold-left": foldLeft,
  "List.fold-lefti": native([callback, anyValue, list], (apply, first, items) => {
    let index = 0n;
    return folded(items, first, (result, item) => apply(index++, result, item));
  }),
  "List.fold-right": native([callback, anyValue, list], (apply, last, items) => foldRight(apply, items, last)),
  "List.assoc": native([callback, anyValue, list], function* (same, key, items, call) {
    const entries = items.map((entry) => pair(entry, call));
    const keys = entries.map(([own]) => own);
    return optionOf(entries[yield* indexWhere(keys, (own) => same(key, own), true, call)]?.[1]);
  }),
  "Option.from": native([anyValue, option], (otherwise, value) => value ?? otherwise),
  "Option.is-none": isNone,
};

/** A merge sort, which keeps equal items in their order. */
function* sorted(items: readonly Value[], order: Apply, call: Call): Task<Value[]> {
  if (items.length < 2) return [...items];
  const left = yield* sorted(items.slice(0, items.length >> 1), order, call);
  const right = yield* sorted(items.slice(items.length >> 1), order, call);
  const merged: Value[] = [];
  let [inLeft, inRight] = [0, 0];
  while (inLeft < left.length && inRight < right.length) {
    const isInOrder = integer(yield order(left[inLeft] as Value, right[inRight] as Value), call) <= 0n;
    merged.push((isInOrder ? left[inLeft++] : right[inRight++]) as Value);
  }
  return merged.concat(left.slice(inLeft), right.slice(inRight));
}

const nth = (finish: (found: Value | undefined, call: Call) => Value, result: string) =>
  native(
    [list, count],
    (items, index, call) => (index < 0 ? invalidArgument("List.nth", call.at) : finish(items[index], call)),
    `'a list -> int -> ${result}`,
  );

export const OCAML_LISTS: Names = {
  ...SHARED,
  "List.hd": native([cell], ([head], { at }) => head ?? failure("hd", at), "'a list -> 'a"),
  "List.tl": native([cell], ([, tail], { at }) => tail ?? failure("tl", at), "'a list -> 'a list"),
  "List.is_empty": isEmpty,
  "List.nth": nth((found, { at }) => found ?? failure("nth", at), "'a"),
  "List.nth_opt": nth(optionOf, "'a option"),
  "List.rev": reverse,
  "List.rev_append": native(
    [list, anyValue],
    (front, back, { at }) => listOf(front.toReversed(), asData(back, "a list", at)),
    append.signature,
  ),
  "List.flatten": native([list], flattened, LIST_OF_LISTS),
  "List.init": native(
    [count, callback],
    function* (length, apply, { at }) {
      if (length < 0) invalidArgument("List.init", at);
      const items: Value[] = [];
      while (items.length < length) items.push(yield apply(BigInt(items.length)));
      return listOf(items);
    },
    "int -> (int -> 'a) -> 'a list",
  ),
  "List.rev_map": mapping((results) => listOf(results.toReversed()), "('a -> 'b) -> 'a list -> 'b list"),
  "List.filter_map": mapping(
    (results, _, call) => listOf(results.flatMap((each) => option(each, call) ?? [])),
    "('a -> 'b option) -> 'a list -> 'b list",
  ),
  "List.concat_map": mapping((results, _, call) => flattened(results, call), "('a -> 'b list) -> 'a list -> 'b list"),
  "List.partition": mapping(
    (verdicts, items) => tuple([where(verdicts, items, true), where(verdicts, items, false)]),
    "('a -> bool) -> 'a list -> 'a list * 'a list",
  ),
  "List.fold_left": foldLeft,
  "List.fold_right": native(
    [callback, list, anyValue],
    (apply, items, last) => foldRight(apply, items, last),
    "('a -> 'b -> 'b) -> 'a list -> 'b -> 'b",
  ),
  "List.for_all": searching(false, (found) => found === undefined, "bool"),
  "List.exists": searching(true, (found) => found !== undefined, "bool"),
  "List.find": searching(true, orNotFound, "'a"),
  "List.find_opt": searching(true, optionOf, "'a option"),
  "List.mem": native(
    [anyValue, list],
    (wanted, items, call) => items.some((item) => ordered(item, wanted, call) === 0),
    "'a -> 'a list -> bool",
  ),
  "List.assoc": associating(orNotFound, "'b"),
  "List.assoc_opt": associating(optionOf, "'b option"),
  "List.mem_assoc": associating((found) => found !== undefined, "bool"),
  "List.sort": native(
    [callback, list],
    function* (order, items, call) {
      return listOf(yield* sorted(items, order, call));
    },
    "('a -> 'a -> int) -> 'a list -> 'a list",
  ),
  "Option.none": constant(NONE, "'a option"),
  "Option.some": native([anyValue], (value) => some(value), "'a -> 'a option"),
  "Option.is_none": isNone,
  "Option.is_some": native([option], (value) => value !== undefined, isNone.signature),
  "Option.get": native([option], (value, { at }) => value ?? invalidArgument("option is None", at), "'a option -> 'a"),
  "Option.value": {
    ...native([option, anyValue], (value, otherwise) => value ?? otherwise, "'a option -> 'a -> 'a"),
    label: { name: "default", place: 1 },
  },
  "Option.iter": native(
    [callback, option],
    (apply, value) => (value === undefined ? UNIT_VALUE : apply(value)),
    "('a -> unit) -> 'a option -> unit",
  ),
  "Option.to_list": native([option], (value) => listOf(value === undefined ? [] : [value]), "'a option -> 'a list"),
};
