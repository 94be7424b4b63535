// The contexts in which a rewrite would be wrong, each beside one in which it is right. `conformance:adopting` gives
// such programs to the real compiler.
import { expect, test } from "vitest";
import { adopt, lower } from "../../index.ts";

const IS_A = "Uchar.equal c (Uchar.of_char 'a')";

test.each([
  ["let f c = object method m = let n = Uchar.to_int c in g (); n = 10 end", "let n = c in g (); n = u'\\n'"],
  ["let f = object method m c = let n = Uchar.to_int c in g (); n = 10 end", "method m c = g (); c = u'\\n'"],
  ["let r = let n = Uchar.to_int A.c in let module A = B in n = 10", "let n = A.c in let module A = B in n = u'\\n'"],
  ["let f c = Uchar.(hash c = hash (of_char 'a'))", "Uchar.(hash c = hash u'a')"],
  ["let f u = let module C = Char in Uchar.to_int u = C.code 'a'", "let f u = u = u'a'"],
  [`let f = function c, lazy x when ${IS_A} -> x | _ -> ()`, "c, lazy x when Uchar.equal c u'a'"],
  [`let f = function c, Witness when ${IS_A} -> 1 | _ -> 0`, "c, Witness when Uchar.equal c u'a'"],
  [`let f = function Witness, c when ${IS_A} -> 1 | _ -> 0`, "Witness, u'a' -> 1"],
  [
    "let f u = match Uchar.to_int u with 10 -> 0 | n when n = 32 || n = 10 -> 1 | _ -> 2",
    "n when n = u' ' || n = u'\\n'",
  ],
  ["let f u = match Uchar.to_int u with n when n = 10 -> 0 | 10 | 32 -> 1 | _ -> 2", "n when n = u'\\n' -> 0"],
  [
    `let f = function c, true when ${IS_A} -> 1 | c, false when ${IS_A} -> 2 | _ -> 0`,
    "u'a', true -> 1 | u'a', false -> 2",
  ],
  [`let f on = function c when ${IS_A} && on -> 1 | c when ${IS_A} -> 2 | _ -> 0`, "u'a' when on -> 1 | u'a' -> 2"],
  [
    "let f u = match Uchar.to_int u with n when n = 32 (* space *) || n = 9 (* tab *) -> 1 | _ -> 2",
    "n = u' ' (* space *) || n = u'\\t' (* tab *)",
  ],
  ["let f u = let n = Uchar.to_int u in if n >= 0x41 && n < 0x80 then n else 0", "u >= u'A' && u < u'\\u{0080}'"],
  [`let f = function { tag = Witness; c } when ${IS_A} -> 1 | _ -> 0`, "{ tag = Witness; c } when"],
  [`let f = function { key = Char c; _ } when ${IS_A} -> 1 | _ -> 0`, "{ key = Char u'a'; _ } ->"],
  ["let f u = if Uchar.to_int u < 0x800 then 2 else 3", "u < u'\\u{0800}'"],
  ["let key = Key.(Char (Uchar.of_char 'x'))", "Key.(Char u'x')"],
  ["let key = let open Key in { code = Uchar.of_char 'x' }", "{ code = u'x' }"],
])("%j is adopted with %j", (source, text) => {
  expect(adopt(source, { proposal: "ocaml-prefix" }).code).toContain(text);
});

test.each([
  ["ocaml-prefix", "let f u = Char.(Uchar.to_int u = code 'a')", /last use of open Char/],
  ["ocaml-prefix", "let key = Key.(Some (`Char (Uchar.of_char 'x')))", /last use of open Key/],
  [
    "ocaml-prefix",
    "let f u = if Uchar.is_char u then (match Uchar.to_char u with 'a' -> 0 | _ -> __LINE__)\nelse __LINE__",
    /the same code/,
  ],
  ["satysfi-quote", "let f c = match c with | 0x0030 as zero -> zero | _ -> 0", /with as/],
  [
    "ocaml-prefix",
    "let f r = if Uchar.is_char !r then match Uchar.to_char !r with 'a' -> 1 | _ -> 0 else 0",
    /plain name/,
  ],
  ["ocaml-prefix", "let f u = if Uchar.to_int u < 0x800 then Uchar.to_int u lsr 6 else 0", /escaped bound/],
  ["satysfi-quote", "let f d = match char-to-unicode-point d with | 0x003B -> 1 | _ -> 0", /converted back/],
  ["ocaml-prefix", "let f u = Z.(Uchar.to_int u = 10)", /may have its own =/],
  ["ocaml-prefix", "module B = Base open B let f u = Stdlib.Uchar.to_int u = 10", /only integers/],
  ["ocaml-prefix", "let f u = match Uchar.to_int u with 0x41 -> 1 | zero -> Int.(zero)", /cannot be converted/],
  ["ocaml-prefix", "let f u = let zero = Uchar.to_int u in if zero = 0x41 then Int.(zero) else 0", /last use of zero/],
  ["ocaml-prefix", "let f () = let abs = Uchar.of_int in abs 0x41, Int.(abs 0x42)", /last use of abs/],
  ["ocaml-prefix", "open Base let a = Uchar.of_char 'a'", /last use of open Base/],
  ["ocaml-prefix", "open Base let a = Uchar.of_char 'a' let () = Stdlib.(print_int 1)", /last use of open Base/],
  ["ocaml-prefix", "open Base let f c = Uchar.to_scalar c = 0x62", /compared as an int/],
  ["ocaml-prefix", "let f u = let n = Uchar.to_int u in if n < 0x80 then n else 0", /escaped bound/],
  ["ocaml-prefix", "let f a b = match Uchar.to_int a, Uchar.to_int b with 10, 0xD800 -> 1 | _ -> 0", /surrogate/],
  ["ocaml-prefix", "open Base let f c = g Uchar.(c = of_char 'a')", /last use of open Uchar/],
  [
    "satysfi-quote",
    "let f c = match c with | 0x003B -> 1 | _ -> 0\nlet r = f (Option.from (0 - 1) None)",
    /such as -1/,
  ],
  ["satysfi-quote", "let-mutable last <- -1\nlet f u = match !last with | 0x003B -> 1 | _ -> 0", /such as -1/],
])("under %s, %j is left and listed", (proposal, source, reason) => {
  const { code, places } = adopt(source, { proposal });
  expect([code, places[0].reason]).toEqual([source, expect.stringMatching(reason)]);
});

test("a negative result that reaches no match stops no conversion", () => {
  const { code } = adopt("let f c = match c with | 0x003B -> 1 | _ -> 0 - 1", { proposal: "satysfi-quote" });
  expect(code).toContain("| ';' -> 1");
});

test.each([
  ["let f k = match Uchar.to_int (k :> Uchar.t) with 0x41 -> 1 | _ -> 0", "match (k :> Uchar.t) with"],
  [`let f k v = match k, v with Witness, c when ${IS_A} -> 1 | _ -> 0`, "match k, v with Witness, ('a' : Uchar.t)"],
])("under overloading, %j is adopted with %j", (source, text) => {
  expect(adopt(source, { proposal: "ocaml-overload" }).code).toContain(text);
});

test.each([
  [
    "satysfi-extractor",
    "let f c = match c with | (RGB(r, g, b), Char(`a`)) -> string-length `a` | _ -> 0",
    ["assumed-string"],
  ],
  [
    "satysfi-view",
    "let none = []\nlet a = `x` :: none\nlet f s = match List.append none (string-explode s) with | [(char -> `a`)] -> 1 | _ -> 0",
    [],
  ],
])("under %s, lowering %j has the hints %j", (proposal, source, codes) => {
  const { code, diagnostics } = lower(source, { proposal });
  expect(diagnostics.map((each) => each.code)).toEqual(codes);
  if (codes.length === 0) expect(code).toContain("[0x0061]");
});
