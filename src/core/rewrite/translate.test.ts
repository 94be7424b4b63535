import { expect, test } from "vitest";
import { applyEdits } from "../base/edit.ts";
import { lex } from "../lexer/lex.ts";
import { resolveDialect } from "../proposals/dialect.ts";
import { translate } from "./translate.ts";

test.each([
  [
    "ocaml-overload",
    "ocaml-prefix",
    "['😎'; 'a'; '\\u{2080}'; Uchar.of_int 955]",
    "[u'😎'; u'a'; u'\\u{2080}'; u'λ']",
    0,
  ],
  ["ocaml-prefix", "ocaml-angle", "[u'a'; u'b'; u'é'];; u'ab'", "[('a' : Uchar.t); 'b'; 'é'];; 'ab'", 0],
  ["ocaml-prefix", "ocaml-overload", "[u'é'; u'a'], u'b'", "['é'; 'a'], ('b' : Uchar.t)", 0],
  [
    "ocaml-prefix",
    "ocaml-today",
    "match f u'a' with u'b' -> u'c' |",
    "match f (Uchar.of_int 0x0061) with u'b' -> Uchar.of_int 0x0063 |",
    1,
  ],
  ["ocaml-prefix", "ocaml-suffix", "function u'+' | u'-'|u'|' -> 1", "function '+'u | '-'u|'|'u -> 1", 0],
  ["ocaml-brace", "ocaml-prefix", "['\\u{0061}'; '\\u{0067}']", "[u'a'; u'\\u{0067}']", 0],
  ["satysfi-quote", "satysfi-today", "val n = f (char-of-unicode-point c) 'a'", "val n = f c 0x0061", 0],
  ["satysfi-quote", "satysfi-today", "let n = char-same (g c) 'a' || b", "let n = (g c) == 0x0061 || b", 0],
  ["satysfi-quote", "satysfi-today", "let n = f (char-to-string c)", "let n = f (string-unexplode [c])", 0],
  [
    "ocaml-prefix",
    "ocaml-today",
    "function None | Some u'a' -> 1 | _ -> 0",
    "function None -> 1 | Some u1 when Uchar.to_int u1 = 0x0061 -> 1 | _ -> 0",
    0,
  ],
  ["ocaml-prefix", "ocaml-brace", "[u'\\n'; u'\\t']", "['\\u{000A}'; '\\t']", 0],
  ["ocaml-prefix", "ocaml-brace", "[u'a'; u'b'; u'+']", "['\\u{0061}'; 'b'; '\\u{+}']", 0],
  ["ocaml-overload", "ocaml-brace", "Uchar.equal '+' 'a'", "Uchar.equal '+' 'a'", 0],
  ["satysfi-quote", "satysfi-today", "val n = List.map char-of-unicode-point cs", "val n = cs", 0],
  ["satysfi-quote", "satysfi-tagged", "['a'; '`']", "[@char`a`; '`']", 1],
  [
    "satysfi-tagged",
    "satysfi-view",
    "match x with | @char` ` -> @char`b`",
    "match x with | (char -> #` `#) -> @char`b`",
    1,
  ],
  ["satysfi-view", "satysfi-quote", "match x with |(char -> `<`) -> 1", "match x with | '\\u0x003C' -> 1", 0],
])("rewriting %s as %s", (from, to, source, rewritten, skippedCount) => {
  const { edits, skipped } = translate(
    lex(source, resolveDialect({ proposal: from })),
    resolveDialect({ proposal: to }),
  );
  expect([applyEdits(source, edits), skipped.length]).toEqual([rewritten, skippedCount]);
});

test.each([
  [2, ["This notation has no ranges.", "This notation has no ranges."]],
  [3, []],
])("at level %i, the ends of a range are skipped for these reasons: %j", (level, reasons) => {
  const lexed = lex("function u'a' .. u'z' -> 1", resolveDialect({ proposal: "ocaml-prefix" }));
  const { skipped } = translate(lexed, resolveDialect({ proposal: "ocaml-suffix", level }));
  expect(skipped.map(({ reason }) => reason)).toEqual(reasons);
});

test("an annotation that only lower needs is not charged to overloading", () => {
  const lexed = lex("let a = u'a' let b = Other.f u'b'", resolveDialect({ proposal: "ocaml-prefix" }));
  const { edits } = translate(lexed, resolveDialect({ proposal: "ocaml-overload" }));
  expect(edits.flatMap(({ detour }) => detour ?? [])).toEqual(["annotation", "precaution"]);
});
