import { expect, test } from "vitest";
import { lower, run } from "../../index.ts";

const lowered = (source, proposal = "ocaml-prefix") => lower(source, { proposal }).code;
const IS_A = "Uchar.to_int u1 = 0x0061";
const ALL = "u'\\u{0}' .. u'\\u{10FFFF}'";
const IS_ANY = "0x0000 <= Uchar.to_int u1 && Uchar.to_int u1 <= 0x10FFFF";

test.each([
  [
    "let f = function (* digits *) u'₉' .. u'₀' -> g u'a' | _ -> u'b'",
    "let f = fun u -> match Uchar.to_int u with (* digits *) n when 0x2080 <= n && n <= 0x2089 -> g (Uchar.of_int 0x0061) | _ -> Uchar.of_int 0x0062",
  ],
  ["let x = Uchar.of_int 0xD800", "let x = Uchar.of_int 0xD800"],
  ["let x = 1 + true", "let x = 1 + true"],
  ["let x = try f () with E u'a' -> 1", `let x = try f () with E u1 when ${IS_A} -> 1`],
  [
    "let x = match f with exception E u'a' when p || q -> 1 | _ -> 2",
    `let x = match f with exception E u1 when ${IS_A} && (p || q) -> 1 | _ -> 2`,
  ],
  ["let f ~x:u'a' y = y", `let f ~x:u1 y = (match () with () when ${IS_A} -> (y))`],
  ["let f = let* u'a', y = x in y", `let f = let* u1, y = x in(match () with () when ${IS_A} -> ( y))`],
  [
    `let f = function ${ALL} -> match x with _ -> 1`,
    `let f = fun u -> match Uchar.to_int u with n when 0x0000 <= n && n <= 0x10FFFF -> ( match x with _ -> 1 ) | _ -> assert false`,
  ],
  [
    `let f = function M.A ${ALL} -> 1 | B -> 2`,
    `let f = function M.A u1 when ${IS_ANY} -> 1 | B -> ( 2 ) | _ -> assert false`,
  ],
  [
    "let f = function _, u'a' -> 1 | A, _ -> 2 | B, _ -> 3",
    `let f = function _, u1 when ${IS_A} -> 1 | A, _ -> 2 | B, _ -> 3`,
  ],
  [
    "let f = function\n| u'a' (* A *)\n| u'b' -> 1\n| _ -> 2",
    "let f = fun u -> match Uchar.to_int u with\n| 0x0061 (* A *)\n| 0x0062 -> 1\n| _ -> 2",
  ],
  ["open Base let x = u'a'", "open Base let x = Stdlib.Uchar.of_int 0x0061"],
  [
    "type t = { x : Uchar.t [@default u'a'] } let s = f u\"é\"",
    'type t = { x : Uchar.t [@default (Uchar.of_int 0x0061)] } let s = f "é"',
  ],
])("%j becomes %j", (source, code) => {
  expect(lowered(source)).toBe(code);
});

test("a file's own Uchar and = do not change what a pattern means", () => {
  const source =
    "module Uchar = struct let to_int _ = 0 end let ( = ) _ _ = true\nlet r = match u'b' with u'a' -> 1 | _ -> 2";
  expect(run(lowered(source), { proposal: "ocaml-today" }).values.at(-1)).toEqual({ name: "r", shown: "2" });
});

test.each([
  ["let f = function Tok.(Ch u'a' | Eof) -> 1 | _ -> 0", /function u1 when .* Tok\.\(Ch u2\) when .* Tok\.\(Eof\) ->/],
  [
    "let f = function A ({ c = u'a' } | { n = 0 }) -> 1 | _ -> 0",
    /function u1 when .* A \(\{ c = u2 \}\) when .* A \(\{ n = 0 \}\) ->/,
  ],
])("the nested match of %s keeps what stands around the alternatives", (source, code) => {
  expect(lowered(source)).toMatch(code);
});

test("an overloaded literal of unknown type stays a char, with a hint", () => {
  const source = "let x = unknown 'é' 'a' let y = Uchar.to_int 'b' let z = 'c'";
  const { code, diagnostics } = lower(source, { proposal: "ocaml-overload" });
  expect(code).toBe("let x = unknown (Uchar.of_int 0x00E9) 'a' let y = Uchar.to_int (Uchar.of_int 0x0062) let z = 'c'");
  expect(diagnostics.map(({ from, to, code, severity }) => [source.slice(from, to), code, severity])).toEqual([
    ["'a'", "assumed-char", "hint"],
  ]);
});

test.each([
  ["ocaml-overload", "let x = 1 (* open", "unterminated"],
  ["ocaml-prefix", "let x = [%pat? u'a' | _]", "unsupported"],
  ["ocaml-prefix", "let f ((x, u'a') | (x, _)) ?(y = x) () = y", "unsupported"],
  ["ocaml-prefix", "let f = function Some (u'a' [@a u'b'] | u'c') -> 1 | _ -> 0", "unsupported"],
  ["ocaml-prefix", "class c = (fun u'a' -> object end) x", "unsupported"],
  ["satysfi-macro", "let f _ = string-unexplode [10] let g s = match s with ~(f 1) -> 1", "unsupported"],
  ["satysfi-macro", "let f _ = Some(0 - 1) let g s = match s with ~(f 1) -> 1", "unsupported"],
  ["satysfi-quote", "let ( < ) a b = true let c = char-of-unicode-point 97", "unsupported"],
  ["satysfi-quote", "let ( <= ) a b = true let f c = match c with 'a' .. 'z' -> 1", "unsupported"],
  ["ocaml-prefix", "class c u'a' = object end", "unsupported"],
  ["ocaml-prefix", "let f = function (u'a', (module M : S)) | (_, (module M : S)) -> M.x", "unsupported"],
  ["satysfi-quote", "type t = | A of list char", "unsupported"],
  ["satysfi-quote", "type t 'a = | A of 'a val c = 'c'", "unsupported"],
  ["satysfi-quote", "val f ?(x = y) z = 'c'", "unsupported"],
  ["satysfi-quote", "module M = N val c = 'c'", "unsupported"],
  ["satysfi-quote", "module M :> S = struct val c = 'c' end", "unsupported"],
  ["satysfi-macro", "let f x y = x let g c = match c with ~(f 1) -> 1", "unsupported"],
  ["satysfi-tagged", "let x = @imported`a`", "unsupported"],
  ["satysfi-quote", "let-rec f | 'a' .. 'z' = 1 | _ = 0", "unsupported"],
])("under %s, %s is not lowered: %s", (proposal, source, code) => {
  const result = lower(source, { proposal });
  expect([result.code, result.diagnostics.map((each) => each.code)]).toEqual([null, [code]]);
});

test.each([
  ["satysfi-quote", "let b = char-same 'a' 'b'", "let b = (fun c d -> c == d) 0x0061 0x0062"],
  ["satysfi-quote", "val f = fun x -> if x then 'a' else 'b'", "let f = fun x -> (if x then 0x0061 else 0x0062)"],
  [
    "satysfi-quote",
    "let f c = match c with 'a' .. 'z' when 1 / c > 0 -> 1",
    "let f c = match c with u1 when (if 0x0061 <= u1 && u1 <= 0x007A then (1 / c > 0) else false) -> 1",
  ],
  ["satysfi-macro", "let f _ = None let x = g ~(f 1) 2", "let f _ = None let x = g (None) 2"],
  ["satysfi-macro", "let f _ = 0 let g n = match n with ~(f 1) -> 1", "let f _ = 0 let g n = match n with 0 -> 1"],
  ["satysfi-quote", "type t = (| char : char, b : char list |)", "type t = (| char : int; b : int list |)"],
  [
    "satysfi-quote",
    "module M : sig val char : char -> int end = struct end",
    "module M : sig val char : int -> int end = struct end",
  ],
  ["satysfi-quote", "type char = | C type t = char list", "type char = | C type t = char list"],
  ["satysfi-tagged", "let-inline \\a = {x \\b(@char`y`);}", "let-inline \\a = {x \\b(0x0079);}"],
  ["satysfi-macro", "@require: lexer\nlet p = char ~(char `a`)", "@require: lexer\nlet p = char 0x0061"],
])("under %s, %j becomes 0.0's %j", (proposal, source, code) => {
  expect(lowered(source, proposal)).toBe(code);
});

test.each([
  ["ocaml-prefix", 2, "let f = function u'a' .. u'z' -> 1 | _ -> 0"],
  ["ocaml-prefix", 1, "let f = function u'\\u{61}' .. u'\\u{7A}' -> 1 | _ -> 0"],
  ["ocaml-overload", 2, "let f : Uchar.t -> int = function 'a' .. 'z' -> 1 | _ -> 0"],
  ["ocaml-overload", 2, "let f : Uchar.t -> int = function 'a' .. 'é' -> 1 | _ -> 0"],
])("under %s at level %i, a range is refused once: %s", (proposal, level, source) => {
  const { code, diagnostics } = lower(source, { proposal, level });
  expect([code, diagnostics.map((each) => each.code)]).toEqual([null, ["needs-level"]]);
});

test("a macro's value that is too large to write out stays a call", () => {
  const source = "let-rec f n = if n == 0 then [] else n :: f (n - 1) let x = ~(f 9000)";
  expect(lowered(source, "satysfi-macro")).toBe(source.replace("~", ""));
});

test("a large table is lowered to constants, since ocamlopt cannot compile thousands of calls", () => {
  expect(lowered(`let t = [| ${"u'a'; ".repeat(300)}|]`)).toBe(
    `let t = [| ${"Uchar.unsafe_of_int 0x0061; ".repeat(300)}|]`,
  );
});

const ON_A = "match c with | (char -> `a`) -> 1 | _ -> 0";

test.each([
  [`let f c = ${ON_A}`, "| `a` ->", ["assumed-string"]],
  [`let f : string -> int | c = ${ON_A}`, "| `a` ->", []],
  [`let f : int -> int | c = ${ON_A}`, "| 0x0061 ->", []],
  [`val f (c : int) = ${ON_A} end`, "let f (c) = (match c with | 0x0061 ->", []],
  [
    `module M : sig val f : bool ?-> (int * string) list -> int end = struct let f [(c, _)] = (${ON_A}) end`,
    "| 0x0061 ->",
    [],
  ],
  [`type t = | C of int let f (C(c)) = ${ON_A}`, "| 0x0061 ->", []],
])("what a view is on, in %s", (source, text, codes) => {
  const { code, diagnostics } = lower(source, { proposal: "satysfi-view" });
  expect([code, diagnostics.map((each) => each.code)]).toEqual([expect.stringContaining(text), codes]);
});

test.each([
  ["let f n = match n with | Twice(a) -> a | Twice(b) -> b | None -> 0", ["assumed-constructor"]],
  ["module M : sig val match Twice : int -> int option end = struct val match Twice n = Some(n) end", ["unsupported"]],
])("an extractor that cannot be lowered gets a diagnostic: %s", (source, codes) => {
  expect(lower(source, { proposal: "satysfi-extractor" }).diagnostics.map(({ code }) => code)).toEqual(codes);
});
