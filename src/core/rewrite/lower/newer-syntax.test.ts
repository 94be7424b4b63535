// OCaml beyond 5.3, and OCaml that a preprocessor reads first.
import { expect, test } from "vitest";
import { adopt, lower, run } from "../../index.ts";

const PREFIX = { proposal: "ocaml-prefix" };
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test.each([
  "let f (~x, ~y:(a, b), ~(z : int), c) = ~x, ~(y : int), 1",
  "let ~x, .. = p and g = function ~x:0, _ -> 1 | _ -> (); ~a:1, 2",
  "type t = int * b:int * c:(int -> int) and u = A of (x:int * y:int) val f : l:(a:int * int) -> a:int * b:int",
  'let f () = let external g : int -> int = "g" in let type t += A in let class c = object end in let [@@@a] in g 1',
  "let f () = let module type S = sig end in let [%%e] in let type a = A and b = B in A",
  "#if A\nlet f x =\n#elif B\nlet f _ =\n#else\nlet f (x : int) =\n#endif\n  1\n#define X(a) a +\n",
  "let s = {|\n#if\n|} let o = a\n  #error 1",
  `let f () =\n${"  g () >>= fun () -> let x = 1 in h x;\n".repeat(5000)} return ()`,
])("it is read, and comes back unchanged: %#", (source) => {
  expect(lower(source, PREFIX)).toEqual({ code: source, diagnostics: [] });
});

test("a chain of functions ends where it did", () => {
  const source =
    "let ( >>= ) x f = f x\nlet r = match 1 with 0 -> 0 >>= fun a -> a >>= fun b -> b | _ -> (1 >>= fun a -> 2 >>= fun b -> a + b) * 2";
  expect(run(source, PREFIX).values.at(-1).shown).toBe("6");
  expect(lower("let f = a >>= fun u'a' -> b >>= fun x -> x;; 1", PREFIX).code).toMatch(/fun x -> x\)\);; 1$/);
  const long = `let f () = ${"g () >>= fun c ->\n".repeat(2000)} match c with u'a' -> 1 | d -> Uchar.to_int d`;
  expect(lower(long, PREFIX).code).toContain("u1 when Uchar.to_int u1 = 0x0061 -> 1 | d -> Uchar.to_int d");
});

test.each([
  [
    "let d = [%sedlex.regexp? u'₀' .. u'₉' | 'a' .. u'é']",
    "let d = [%sedlex.regexp? 0x2080 .. 0x2089 | 0x0061 .. 0x00E9]",
  ],
  [
    "[%sedlex match b with d, d, u'λ' -> u'μ' | _ -> x]",
    "[%sedlex match b with d, d, 0x03BB -> Uchar.of_int 0x03BC | _ -> x]",
  ],
  ["match%lwt f u'a' with _ -> 1", "match%lwt f (Uchar.of_int 0x0061) with _ -> 1"],
  ["function u'\\u{0}' .. u'\\u{10FFFF}' -> 1 | _ -> .", expect.stringMatching(/-> 1 \| _ -> assert false$/)],
  ["function Ok u'a' -> 1 | Ok _ -> 2 | Error _ -> .", expect.stringMatching(/\| Error _ -> \.$/)],
  [
    "function Ok u'\\u{0}' .. u'\\u{10FFFF}' -> 1 | Error _ -> .",
    expect.stringMatching(/\| Error _ -> \. \| _ -> assert false$/),
  ],
  [
    "function u'a', lazy x -> x | _ -> 0",
    expect.stringMatching(/^function u1, u2 when Uchar.to_int u1 = 0x0061 && .*\(lazy x\)/),
  ],
  ["function lazy x, u'a' -> x | _ -> 0", expect.stringMatching(/^function lazy x, u1 when/)],
])("%s", (source, code) => {
  expect(lower(source, PREFIX).code).toEqual(code);
});

test.each([
  "match%lwt c with u'a' -> 1 | _ -> 0",
  "let%bind Some u'a' = c in 1",
  "[%ext function u'a' -> 1]",
  "[%ext? u'a']",
  "function\n| Some (u'a'\n#if A\n| u'b'\n#endif\n) -> 1",
  "#define A u'a'",
])("it cannot be translated: %j", (source) => {
  const lowered = lower(source, PREFIX);
  expect([lowered.code, codesOf(lowered)]).toEqual([null, ["unsupported"]]);
});

test.each([
  "let f b = match%sedlex b with digit, digit -> 1 | eof -> 2 | any | Plus (a, b) -> 3 | 0x80 .. 0xFF -> 4",
  "let f c = match%lwt c with Some 1 -> 1",
  'let%test "name" = true',
  "#if A\nlet n = 1\n#else\nlet n = true\n#endif\nlet m = n + 1",
])("it is not judged as plain OCaml: %j", (source) => {
  expect(new Set(codesOf(run(source, PREFIX)))).toEqual(new Set(["unsupported"]));
});

test("a last arm that rests on a guess gets a hint", () => {
  const arms = "function A u'\\u{0}' .. u'\\u{10FFFF}' -> 1 | B -> 2";
  expect(codesOf(lower(arms, PREFIX))).toEqual(["assumed-complete"]);
  expect(codesOf(lower(`type t = A of Uchar.t | B;; ${arms}`, PREFIX))).toEqual([]);
});

test("sedlex's numbers are adopted, but no count and no other extension's", () => {
  const { code, places } = adopt(
    "let d = [%sedlex.regexp? 0x2080 .. 0x2089]\nlet f b = match%sedlex b with Rep (955, 1 .. 3) | 0xD800 .. 0xDFFF -> 1\n" +
      "let g u = match%lwt Uchar.to_int u with 0x3BB -> 1",
    PREFIX,
  );
  expect(code).toBe(
    "let d = [%sedlex.regexp? u'₀' .. u'₉']\nlet f b = match%sedlex b with Rep (u'λ', 1 .. 3) | 0xD800 .. 0xDFFF -> 1\n" +
      "let g u = match%lwt Uchar.to_int u with 0x3BB -> 1",
  );
  expect(places.filter(({ reason }) => reason)).toHaveLength(2);
});
