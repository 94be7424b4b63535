import { expect, test } from "vitest";
import { lower, run } from "../../../index.ts";

const PREFIX = { proposal: "ocaml-prefix" };
const either = (first, second) => `\n#if A\n${first}\n#else\n${second}\n#endif\n`;

test.each([
  ["a function's body", `let f u'a' =${either("1", "2")}`],
  ["a body that only one branch of is read", `let f u'a' =${either("let a = 1 in a", "let a = 2 in a")}`],
  ["the end of a body", `let f u'a' = 1 +${either("1", "2")}`],
  ["a function's head", `${either("let f u'a' =", "let f _ =")}1`],
  ["a guard", `let f b = function Some u'a' when${either("b", "not b")}-> 1 | _ -> 0`],
  ["a guard with its keyword", "let f b = function Some u'a'\n#if A\nwhen b\n#endif\n-> 1 | _ -> 0"],
  ["a matched value", `let f a b = match${either("a", "b")}with u'a' -> 1 | _ -> 0`],
  ["a match's head", `let f a b =${either("match a with", "match b with")}| u'a' -> 1 | _ -> 0`],
  ["the last arm", `let f = function u'\\u{0}' .. u'a' -> 1${either("| u'b' .. u'\\u{10FFFF}' -> 2", "| u'b' -> 3")}`],
  ["the last arm's body", `let f = function u'\\u{0}' .. u'\\u{10FFFF}' ->${either("1", "2")}`],
  ["a part of a pattern", "let f = function [u'a'\n#if A\n; u'b'\n#endif\n] -> 1 | _ -> 0"],
  ["a top-level value", `let u'a', n =${either("x", "y")}`],
  ["the scope of a let", `let f p = let u'a', n = p in${either("n", "0")}`],
])("%s under #if is refused", (_, source) => {
  const { code, diagnostics } = lower(source, PREFIX);
  expect([code, diagnostics.map(({ message }) => message)]).toEqual([null, [expect.stringContaining("cppo")]]);
});

test.each([
  [either("let f u'a' = 1", "let f u'a' = 2")],
  [`let f u = match u with${either("| u'a' -> 1", "| u'a' .. u'b' -> 2")}| _ -> 0`],
  [`let f u = match Some u with${either("| Some u'a' -> 1", "| Some u'a' -> 2")}| _ -> 0`],
  [`let f = function u'a' ->${either("1", "2")}| _ -> 0`],
  [`let f u'a' = 0 + (${either("1", "2")})`],
])("a rewrite that holds whole conditionals, or stays in one branch, works for either branch: %j", (source) => {
  const { code } = lower(source, PREFIX);
  const results = ["$1", "$2"].map((branch) => {
    const chosen = code.replace(/#if A\n(.*)\n#else\n(.*)\n#endif/, branch);
    return run(`${chosen}\nlet r = f (Uchar.of_int 97)`, { proposal: "ocaml-today" }).values.at(-1).shown;
  });
  expect(results).toEqual(["1", "2"]);
});

test.each([
  ["let a = 1\n  #define X u'a'\nlet b = X", null],
  [
    "open List\n#if A\n  #error \"no\"\n#endif\nlet a = u'a'",
    'open List\n#if A\n  #error "no"\n#endif\nlet a = Stdlib.Uchar.of_int 0x0061',
  ],
  ["let a = log\n  #error u'a'", "let a = log\n  #error (Uchar.of_int 0x0061)"],
])("an indented directive is cppo's, unless it may be a method call: %j", (source, code) => {
  expect(lower(source, PREFIX).code).toBe(code);
});
