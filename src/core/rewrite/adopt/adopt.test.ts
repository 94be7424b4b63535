import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../../testing/arbitraries.ts";
import { todaysOcaml, todaysSatysfi } from "../../../testing/todays-programs.ts";
import { applyEdits } from "../../base/edit.ts";
import { adopt, analyze, lower, proposals, run } from "../../index.ts";
import { resolveDialect } from "../../proposals/dialect.ts";
import { adoptIn } from "./adopt.ts";

const MATCH = "let f u = match Uchar.to_int u with";

test.each([
  [
    "ocaml-prefix",
    `${MATCH} 0x2713 (* ✓ *) | 10 -> 1 | 0x41 (* capital *) -> 2 | _ -> 0`,
    "let f u = match u with u'✓' | u'\\n' -> 1 | u'A' (* capital *) -> 2 | _ -> 0",
  ],
  [
    "ocaml-prefix",
    `${MATCH} n when 0x30 <= n && n < 0x3A || n = 0x5F -> 1 | n when n >= 0x80 -> 2 | n -> 0`,
    "let f u = match u with u'0' .. u'9' | u'_' -> 1 | n when n >= u'\\u{0080}' -> 2 | n -> 0",
  ],
  [
    "ocaml-prefix",
    "let f = function c when Uchar.to_int c >= 0x61 && Uchar.to_int c <= 0x7A -> Some c | _ -> None",
    "let f = function u'a' .. u'z' as c -> Some c | _ -> None",
  ],
  [
    "ocaml-suffix",
    "let f u = Uchar.to_int (g u) <> 0x41 || 0xE9 > (u |> Uchar.to_int)",
    "let f u = g u <> 'A'u || '\\u{00E9}'u > u",
  ],
  [
    "ocaml-suffix",
    "let l = Some(Uchar.of_int 955), g (Uchar.of_char 'c') M.(Stdlib.Uchar.unsafe_of_int 0x41)",
    "let l = Some 'λ'u, g 'c'u M.('A'u)",
  ],
  [
    "ocaml-prefix",
    "let l = [Uchar.of_int 0x301 (* \u0301 *); Uchar.of_int 0x200B; Uchar.of_int 0x212B]",
    "let l = [u'\\u{0301}' (* \u0301 *); u'\\u{200B}'; u'\\u{212B}']",
  ],
  [
    "ocaml-overload",
    `${MATCH} 0x41 -> 1 | 0xE9 -> 2 | _ -> 0`,
    "let f u = match (u : Uchar.t) with 'A' -> 1 | 'é' -> 2 | _ -> 0",
  ],
  [
    "ocaml-overload",
    "let a = Uchar.of_int 0x41 let b = Uchar.equal a (Uchar.of_int 0x42)",
    "let a : Uchar.t = 'A' let b = Uchar.equal a 'B'",
  ],
  [
    "satysfi-tagged",
    "let f c = match c with\n| 0x0022 -> 1 % u0022 == '\"'\n| 0x3042 -> 2",
    'let f c = match c with\n| @char`"` -> 1\n| @char`あ` -> 2',
  ],
  [
    "satysfi-macro",
    "let up c = c >= 0x41 let l = List.map up (string-explode s)",
    "let up c = c >= ~(char `A`) let l = List.map up (string-explode s)",
  ],
  [
    "satysfi-quote",
    "let s = string-unexplode [0x41;0x0A]",
    "let s = string-unexplode [char-to-unicode-point 'A';char-to-unicode-point '\\n']",
  ],
])("under %s, %j becomes %j", (proposal, source, code) => {
  const adopted = adopt(source, { proposal });
  expect(adopted.code).toBe(code);
  expect(applyEdits(source, adopted.places)).toBe(code);
  expect(adopt(code, { proposal })).toEqual({ code, places: [] });
});

test.each([
  ["ocaml-prefix", `${MATCH} 0x41 -> 1 | n -> [%log n]`, /uses the integer/],
  ["ocaml-prefix", `${MATCH} (0x41 | 0x42) as n when odd ~n -> 1 | _ -> 0`, /uses the integer/],
  ["ocaml-prefix", `${MATCH} 0x41 -> 1 | 0xD800 -> 2 | _ -> 0`, /surrogate/],
  ["ocaml-prefix", "let f u = Uchar.to_int u < 0x110000", /no scalar value/],
  ["ocaml-prefix", "module Uchar = Mine let a = Uchar.of_int 1", /own Uchar/],
  ["ocaml-prefix", "module F (Uchar : S) = struct let a = Uchar.of_int 1 end", /own Uchar/],
  ["ocaml-prefix", "let ( = ) = Int.equal let f u = Uchar.to_int u = 1", /own =/],
  ["ocaml-prefix", 'let u = 1 let a = f u"x" (Uchar.of_int 1)', /Change it first/],
  ["ocaml-prefix", "let a =\u00a0Uchar.of_int 1", /lexical error/],
  ["satysfi-tagged", "let s = string-unexplode [0x0A]", /no escape/],
  ["satysfi-tagged", "let char x = x let s = string-unexplode [0x41]", /own char/],
  ["satysfi-view", "let s = string-unexplode [0x41]", /only in patterns/],
  ["satysfi-extractor", "type t = | Char of int let f c = match c with 0x0022 -> 1", /own Char/],
  ["satysfi-quote", "let ( < ) a b = true let f c = match c with 0x0022 -> 1", /lower could not translate/],
])("under %s, %j is left, with its reason", (proposal, source, reason) => {
  const { code, places } = adopt(source, { proposal });
  expect(code).toBe(source);
  expect(places[0]).toMatchObject({ insert: null, reason: expect.stringMatching(reason) });
});

test.each([
  [undefined, "let u = Uchar.of_int\nlet a = u'A'\n"],
  ["val u : int -> Uchar.t", "let u = Uchar.of_int\nlet a = u'A'\n"],
  ["val a : Uchar.t", "let a = u'A'\n"],
])("with the interface %j, an abbreviation that is no longer used gives %j", (signature, code) => {
  const dialect = resolveDialect({ proposal: "ocaml-prefix" });
  expect(adoptIn("let u = Uchar.of_int\nlet a = u 0x41\n", dialect, { signature }).code).toBe(code);
});

test("a table of colours is no text, even in a file that handles strings", () => {
  const source =
    "let name n = match n with 0xFF -> `red` | 0x41 -> `grey` let f s = (string-explode s, name 0x41, [0x20; 0x0041])";
  expect(adopt(source, { proposal: "satysfi-tagged" })).toEqual({ code: source, places: [] });
});

test("the level decides between escapes, characters and ranges", () => {
  const source = "let f = function c when Uchar.to_int c > 0x60 && Uchar.to_int c <= 0xE9 -> 1 | _ -> 0";
  expect([1, 2, 3].map((level) => adopt(source, { proposal: "ocaml-prefix", level }).code)).toEqual([
    "let f = function c when c > u'\\u{0060}' && c <= u'\\u{00E9}' -> 1 | _ -> 0",
    "let f = function c when c > u'`' && c <= u'\\u{00E9}' -> 1 | _ -> 0",
    "let f = function u'a' .. u'\\u{00E9}' -> 1 | _ -> 0",
  ]);
});

test.each([
  ["ocaml", todaysOcaml],
  ["satysfi", todaysSatysfi],
])("in %s, a program that is adopted and lowered again gives what it gave", (host, programs) => {
  const notations = proposals.filter((each) => each.host === host && !each.id.endsWith("-today")).map(({ id }) => id);
  const today = { proposal: `${host}-today` };
  let changed = 0;
  const property = fc.property(
    programs,
    fc.constantFrom(...notations),
    fc.constantFrom(1, 2, 3),
    (source, proposal, level) => {
      const options = { proposal, level };
      const { values } = run(source, today);
      expect(values.at(-1).name).toBe("r");
      const { code } = adopt(source, options);
      if (code !== source) changed++;
      expect(
        analyze(code, options).diagnostics.filter(
          (found) => found.severity !== "hint" && found.code !== "comment-mismatch",
        ),
        code,
      ).toEqual([]);
      expect(run(code, options).values, code).toEqual(values);
      expect(run(lower(code, options).code, today).values, code).toEqual(values);
      expect(adopt(code, options).code).toBe(code);
    },
  );
  fc.assert(property, runs(300));
  expect(changed).toBeGreaterThan(100);
});

test.each([
  [
    "ocaml-prefix",
    "let f u v = let a = Uchar.to_int u and b = Uchar.to_int v in a = 0x41 && b = 0x42",
    "let f u v = let a = u and b = v in a = u'A' && b = u'B'",
  ],
  ["ocaml-prefix", "open Char let f u = Uchar.to_int u = code 'a'", "open Char let f u = Uchar.to_int u = code 'a'"],
  [
    "satysfi-quote",
    "let kind c = match c with | 0x0041 -> 1 | _ -> 0\nlet n = kind (string-length ` ` - 1)",
    expect.not.stringContaining("char-of-unicode-point"),
  ],
  [
    "satysfi-tagged",
    "let eq a b = a == b\nlet f s = List.map (fun c -> eq c 0x41 && eq (string-length s) 40) (string-explode s)",
    expect.stringContaining("(string-length s) 40"),
  ],
])("under %s, adopting %j adds no warning, no failure and no false character", (proposal, source, code) => {
  expect(adoptIn(source, resolveDialect({ proposal })).code).toEqual(code);
});

test.each([
  ["satysfi-view", "let f c = match (c : int) with (char -> `;`) -> 1 | _ -> 0", undefined],
  ["satysfi-quote", "let f c = match char-of-unicode-point c with ';' -> 1 | _ -> 0", expect.stringContaining("-1")],
])(
  "under %s, a value that another file may pass stays an integer, or the place says what it assumes",
  (proposal, code, assumed) => {
    const adopted = adopt("let f c = match c with 0x003B -> 1 | _ -> 0", { proposal });
    expect([adopted.code, adopted.places[0].assumed]).toEqual([code, assumed]);
    const { values } = run(`${lower(code, { proposal }).code}\nlet r = f (0 - 1)`, { proposal: "satysfi-today" });
    expect(values.at(-1).shown).toBe(assumed ? "<fun>" : "0");
  },
);

test("a helper that takes a character once makes no characters of its other callers' numbers", () => {
  const source =
    "let within x a b = a <= x && x <= b\nlet f s = List.map (fun c -> within c 48 57) (string-explode s)\nlet g n = within n 65 90";
  expect(adopt(source, { proposal: "satysfi-tagged" }).code).toBe(source.replace("48 57", "@char`0` @char`9`"));
});

test.each([
  ["ocaml-prefix", "let a = 'λ'u", "Suffix u"],
  ["ocaml-overload", "let a = u'λ'", "Prefix u"],
  ["satysfi-macro", "let a = @char`a`", "Tagged string"],
])("under %s, %s is already in another notation", (proposal, source, title) => {
  expect(adopt(source, { proposal }).places.map(({ reason }) => reason)).toEqual([
    expect.stringContaining(`another notation, that of ${title}`),
  ]);
});
