// What the well-known functions of both hosts do with their values. A path such as `out in` names a part of a cell.

import { NEGATION } from "../../syntax/tree.ts";

const COMPARED = [["in", "out in"]];
const mapping = (part: string) => [
  ["in in", `out in ${part}`],
  ["in out", `out out ${part}`],
];

/** For well-known functions, the paths from the function to the parts that are the same value. */
export const SAME_PARTS: Record<string, string[][]> = {
  ...Object.fromEntries(
    "= == != <> < > <= >= compare Int.compare Int.equal".split(" ").map((operator) => [operator, COMPARED]),
  ),
  "|>": [
    ["in", "out in in"],
    ["out in out", "out out"],
  ],
  "@@": [["in", "out"]],
  ref: [["in", "out #contents"]],
  "!": [["in #contents", "out"]],
  ":=": [["in #contents", "out in"]],
  "Option.map": mapping("Some"),
  "List.map": mapping("item"),
  "List.rev_map": mapping("item"),
  "List.iter": [["in in", "out in item"]],
  "List.filter": [["in in", "out in item", "out out item"]],
  "List.exists": [["in in", "out in item"]],
  "List.for_all": [["in in", "out in item"]],
  "List.mem": [["in", "out in item"]],
  "List.rev": [["in", "out"]],
  "List.reverse": [["in", "out"]],
  "List.append": [["in", "out in", "out out"]],
  "List.concat": [["in item", "out"]],
  "List.nth": [["out in item", "out out Some"]],
  "List.fold-left": [
    ["in out in", "out out in item"],
    ["in in", "in out out", "out in", "out out out"],
  ],
};

/** For well-known functions, the path to the part that is a scalar value. */
export const TEXT_PARTS: Record<string, string> = {
  "string-explode": "out item",
  "string-unexplode": "in item",
  "char-of-unicode-point": "in",
  "char-to-unicode-point": "out",
  "Char.of-codepoint": "in",
  "Char.to-codepoint": "out",
  "Uchar.to_int": "out",
  "Uchar.of_int": "in",
  "Uchar.unsafe_of_int": "in",
  // Base's names.
  "Uchar.to_scalar": "out",
  "Uchar.of_scalar": "in",
  "Uchar.of_scalar_exn": "in",
};

/** For SATySFi's primitives, the paths to the parts that are strings. */
export const STRING_PARTS: Record<string, string[]> = {
  "^": ["in", "out in", "out out"],
  "string-same": ["in", "out in"],
  "string-sub": ["in", "out out out"],
  "string-length": ["in"],
  "string-explode": ["in"],
  "string-unexplode": ["out"],
  arabic: ["out"],
};

/** For SATySFi's types, the part that each argument is the type of. */
export const TYPE_PARTS: Record<string, string[]> = {
  "->": ["in", "out"],
  list: ["item"],
  option: ["Some"],
  ref: ["#contents"],
};

export const LENGTHS = new Set(["string-length", "string-byte-length", "String.length", "List.length"]);

export const ARITHMETIC = new Set(["+", "-", "*", "/", "mod", NEGATION]);

export const entryOf = <Entry>(table: Record<string, Entry>, name: string) =>
  Object.hasOwn(table, name) ? table[name] : undefined;

export const isKnown = (name: string): boolean =>
  ARITHMETIC.has(name) || [SAME_PARTS, TEXT_PARTS, STRING_PARTS].some((table) => Object.hasOwn(table, name));
