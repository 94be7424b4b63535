// The expected values of the OCaml programs are those of OCaml 5.3.
import { expect, test } from "vitest";
import { analyze, run } from "../index.ts";
import { lex } from "../lexer/lex.ts";
import { resolveDialect } from "../proposals/dialect.ts";
import { execute } from "./execute.ts";

const executed = (source, proposal) => execute(lex(source, resolveDialect({ proposal })));

/** The codes, or else the last value. */
function outcome(source, proposal) {
  const { values, diagnostics } = run(source, { proposal });
  return diagnostics.length > 0 ? diagnostics.map(({ code }) => code).join(" ") : values.at(-1).shown;
}

test.each([
  ["type t = B of int | A | C let r = List.sort compare [C; B 2; A; B (-1)]", "[A; C; B (-1); B 2]"],
  [
    "type p = { x : int; mutable y : int } let r = let p = { y = 1; x = 2 } in p.y <- 5; { p with x = 3 }",
    "{x = 3; y = 5}",
  ],
  ["type a = { x : int } type b = { x : bool; y : int } let f (p : a) = p.x let r = f { x = 1 }", "1"],
  [
    "let r = let n = ref 0 in for i = 3 downto 1 do n := !n * 10 + i done; while !n > 100 do decr n done; n",
    "{contents = 100}",
  ],
  ["exception E of int let r = try (try raise (E 1) with Not_found -> 0) with E n when n > 1 -> 2 | E n -> n", "1"],
  ["let r = match List.hd [] with 0 | exception Failure _ -> 1 | _ -> 2", "1"],
  ["let r = try (match 1 with _ -> raise Exit | exception Exit -> 1) with Exit -> 2", "2"],
  ["let r = try Uchar.to_int (Uchar.of_int (0xD000 + 0x800)) with Invalid_argument _ -> 1 / 0", "aborted"],
  ["let r = assert (1 = 2)", "aborted"],
  ["let r = (-1 lsr 60, 1 lsl 62, 12 land 10 lor 1 lxor 2, lnot 0 asr 1)", "(7, -4611686018427387904, 11, -1)"],
  [
    "module A = struct let x = 1 module B = struct let y = x + 1 end end open A let r = B.(y + x) + let module C = A.B in C.y",
    "5",
  ],
  ["module A = struct let x = 1 end module B = struct open A end let r = B.x", "unsupported"],
  [
    'let r = let d = String.get_utf_8_uchar "\\xF0\\x9F\\x98a" 0 in Uchar.(utf_decode_uchar d, utf_decode_length d)',
    "(U+FFFD, 3)",
  ],
  ["let r = Uchar.(succ (of_int 0xD7FF), hash (of_int 97))", "(U+E000, 791031830)"],
  [
    'let r = Printf.sprintf "U+%04X %-3s|%C %S %#x%%" 955 "a" \'\\n\' "é" 255',
    '"U+03BB a  |\'\\\\n\' \\"\\\\195\\\\169\\" 0xff%"',
  ],
  ['let r = Printf.sprintf "%d" "a"', "type-mismatch"],
  ['let r = Printf.sprintf "%f"', "unsupported"],
  ['let r = (None |> Option.value ~default:1, String.starts_with ~prefix:"a" "ab")', "(1, true)"],
  ["type t = A of int * int let f p = A p", "type-mismatch"],
  ["type p = { x : int } let f p = p.x <- 1", "type-mismatch"],
  ["let r = ref [] let () = r := [1] let () = r := [true]", "type-mismatch"],
  ["let r = match [] with l -> (1 :: l, true :: l)", "([1], [true])"],
  ["let f = function None as n -> n | Some x -> Some (x > 0) let r = f (Some 1)", "Some true"],
  [
    "type p = { c : Uchar.t; ok : bool } let f = function { c = u'a'; _ } -> 1 | { ok = true; _ } -> 2",
    "partial-match",
  ],
  ["let f x = try x () with Exit -> 1 | Not_found -> 2 | Exit -> 3", "unreachable-arm"],
  ["let f = function Some (1 | 2 | 1) -> 1 | _ -> 0", "unreachable-arm"],
  ["let f = function (0 | 1), (0 | 1) -> 1 | _ -> 0", "<fun>"],
  ["type t = A | B let f x = match M.g x with A -> 1", "unsupported"],
  ["type t = { a : int } let f x = match M.g x with { a = (_, b) } -> b", "unsupported unsupported"],
  ["let r = try\n assert false with Assert_failure (_, line, column) -> line * 10 + column", "21"],
  ["let ( || ) a b = a && b let r = (true || false, Stdlib.( && ) false (1 / 0 = 0))", "(false, false)"],
  ['let r = try if succ = succ then 1 else 2 with Invalid_argument _ -> int_of_string "0u42"', "42"],
  ['let r = "a" == "a"', "unsupported"],
  ["let n = ref 0 let next () = incr n; !n let r = next () |> (let k = next () in fun x -> x * 10 + k)", "12"],
  ["let f l = let x :: _ = l in x", "partial-match"],
  ["let f = function u'a' -> 1 | ... let r = f u'b'", "aborted"],
])("%s gives %s", (source, expected) => {
  expect(outcome(source, "ocaml-prefix")).toBe(expected);
});

test.each([
  [
    "let f ?:a ?:b c = (a, b, c) let r = [f 1; f ?:2 1; f ?* ?:3 1]",
    "[(None, None, 1); (Some 2, None, 1); (None, Some 3, 1)]",
  ],
  ["let p = (| a = 1; b = 2 |) let r = (| p with b = p#a + 5 |)", "(| a = 1; b = 6 |)"],
  ["let r = (| a = 1 |)#b", "type-mismatch"],
  ["let x = 1 module M : sig val y : int end = struct let x = 2 let y = x end open M let r = (x, y)", "(1, 2)"],
  ["type t = A | B of int let-rec f | A = 0 | (B(n)) = n let r = List.fold-left (+) 0 (List.map f [A; B(2)])", "2"],
  ["type t = A | B let f x = match x with A -> 1", "partial-match"],
  ["let r = Option.from 0 (List.assoc string-same `b` [(`a`, 1); (`b`, 2)])", "2"],
  ["let-inline ctx \\a = read-inline ctx {b} let r = 1 in document (| title = {t} |) '< +p{\\a;} >", "1"],
  ["let f c = match c with 1 -> 2 | 2 -> ... | ... let r = f 1", "2"],
  ["let r = true || abort-with-message `both sides`", "aborted"],
  ["let f x = ~(lift &x)", "unsupported unsupported unsupported"],
  ["let r =\n  let (place, text) = @`x` in get-input-position place", "(`input.saty`, 2, 24)"],
])("in SATySFi, %s gives %s", (source, expected) => {
  expect(outcome(source, "satysfi-today")).toBe(expected);
});

test("arguments are evaluated from the right, and what is printed is bounded", () => {
  const printedBy = (source) => executed(source, "ocaml-today").machine.output.printed;
  expect(printedBy('let _ = (print_string "é", print_int 1); print_newline ()')).toEqual({ text: "1é\n", dropped: 0 });
  const { text, dropped } = printedBy('let () = for _ = 1 to 3000 do print_endline "123456789" done');
  expect([text.length, dropped]).toEqual([20_000, 10_000]);
});

test.each([
  ["let f (x : Uchar.t) = match x with 'a' | 'à' -> 1 | _ -> 0", "expected"],
  ["let f = function 'à' | 'a' -> 1 | _ -> 0", "order"],
  ["let x = if true then 'é' else 'a'", "order"],
  ["let x : Uchar.t = 'a'", "expected"],
  ["let f (c : Uchar.t) = c = 'a'", "order"],
  ["type t = { c : Uchar.t } let x = { c = 'a' }", "expected"],
  ["type t = C of Uchar.t let x = C 'a'", "expected"],
  ["let x = 'a' |> fun c -> c", "default"],
  ["let x = f 'a'", "assumed"],
])("in %s, the type of 'a' rests on: %s", (source, basis) => {
  const literals = executed(source, "ocaml-overload").literalTypes;
  expect(literals.find(({ from }) => from === source.indexOf("'a'")).basis).toBe(basis);
});

test.each([
  ["ocaml-overload", "type 'ñ' t = 'ñ' list", /'ñ' is a type variable/],
  ["ocaml-overload", "module type S = sig val v : 'ñ' list end", /'ñ' is a type variable/],
  ["ocaml-today", "let f = function 0 .. 1_000_000 -> 1 | _ -> 0", /no ranges of integers.*1,000,001/],
  ["ocaml-today", "let a = [| 1 |]", /An array is outside.*uchar lower/],
])("under %s, %s gets a helpful message", (proposal, source, message) => {
  expect(run(source, { proposal }).diagnostics.map((each) => each.message)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ["ocaml-prefix", 'let u s = s let a = u"x"', ["future-break"]],
  ["ocaml-suffix", 'let u = 1 let a = String.length "x"u', ["future-break"]],
  ["ocaml-prefix", 'let a = u"x" let u s = s let b = u "x"', []],
])("under %s, %s warns of a u that is no longer meant: %j", (proposal, source, codes) => {
  for (const check of [analyze, run])
    expect(check(source, { proposal }).diagnostics.map(({ code }) => code)).toEqual(codes);
});
