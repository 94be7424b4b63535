import { expect, test } from "vitest";
import { compare } from "../../testing/comparisons.ts";
import { custom } from "../../testing/helpers.ts";
import { resolveDialect, resolveProposal } from "../proposals/dialect.ts";
import { compareSource, summaryOfCell } from "./same-source.ts";
import { COMPARISON_TABS } from "./tabs.ts";
import { tradeOffsOf } from "./trade-offs.ts";

test.each([
  ["ocaml-today", "no yes no yes yes no no no", "19"],
  ["ocaml-overload", "yes yes yes yes yes yes yes yes", "3 / 10"],
  ["ocaml-uplus", "yes yes yes yes yes yes yes no", "3 / 8"],
  ["ocaml-prefix", "yes yes yes yes yes no yes yes", "4 / 11"],
  ["ocaml-suffix", "yes yes yes yes yes no yes yes", "4 / 11"],
  ["ocaml-brace", "yes yes yes yes yes yes no yes", "7 / 10"],
  ["satysfi-quote", "yes yes could yes yes no yes no", "3 / 10"],
  ["satysfi-tagged", "yes yes could yes no no no yes", "8"],
  ["satysfi-view", "yes no no no yes no no yes", "13"],
  [custom("ocaml", "''", "''"), "yes yes yes yes yes no no yes", "5 / 12"],
  [custom("ocaml", 'uc"', '"', { escape: null }), "yes yes yes yes yes no yes no", "5"],
])("the trade-offs of %j", (proposal, verdicts, length) => {
  const tradeOffs = tradeOffsOf(resolveDialect({ proposal }));
  expect([tradeOffs.answers.map(({ verdict }) => verdict).join(" "), tradeOffs.length]).toEqual([verdicts, length]);
});

test.each([
  ["ocaml-today", "f u' 'a'", ["u' 'a': char 'a', Uchar.t U+0020, char 'a'"]],
  ["ocaml-today", 'f u"a"', ['u"a": no literal, no literal, no literal']],
  [
    "all",
    "(* ' *) 'λ\nu'λ' @char`a`",
    ["u'λ': not its spelling, Uchar.t U+03BB, not its spelling", "@char`a`: –, –, –"],
  ],
])("under %s, the matrix of %j", (proposal, source, rows) => {
  const proposals = ["ocaml-today", "ocaml-prefix", "ocaml-angle"].map(resolveProposal);
  const matrix = compareSource(source, resolveDialect({ proposal }), proposals);
  expect(matrix.rows.map(({ text, cells }) => `${text}: ${cells.map(summaryOfCell).join(", ")}`)).toEqual(rows);
});

test.each([
  ["ocaml-prefix", "let f = function '₀' .. '₉' -> 1 | _ -> 0", "ocaml-overload"],
  ["ocaml-overload", "let f = function u'λ' -> 1 | _ -> 0", "ocaml-prefix"],
  ["ocaml-today", "let r = f u' 'a'", "ocaml-today"],
  ["ocaml-suffix", "let f = function u'a' -> 1 | _ -> 0", "ocaml-prefix"],
  ["ocaml-today", "let f = function u'a' -> u'a' + 1", "ocaml-today"],
  ["ocaml-prefix", "let c = u'ab'", "ocaml-prefix"],
  ["ocaml-prefix", "let f u = Uchar.to_int u = 0x3BB", "ocaml-today"],
  ["satysfi-quote", "let f c = match c with | Char(`a`) -> 1 | _ -> 0", "satysfi-extractor"],
  ["all", "let f = function u'a' -> 1 | _ -> 0", "ocaml-prefix"],
  ["all", "let f s = List.map (fun c -> c == 0x22) (string-explode s)", "satysfi-today"],
  ["all", "val f c = match c with | @char`a` -> 1 | _ -> 0 end", "satysfi-tagged"],
  ["all", "let a = u'λ'\nlet b = u'ab'", "ocaml-prefix"],
  ["all", "u'λ' @char`a`", undefined],
])("with %s chosen, %j is written for %s", (proposal, source, origin) => {
  const comparison = compare(proposal, source);
  expect([comparison.tab, comparison.origin?.id]).toEqual([origin ? "side-by-side" : "same-source", origin]);
});

test.each([
  ["satysfi-view", "let f = function u'a' -> 1 | _ -> 0", "ocaml-prefix"],
  ["satysfi-quote", "let lambda = Uchar.of_int 955", "ocaml-today"],
  ["satysfi-today", "let f = function u'λ' | u'ab' -> 1 | _ -> 0 (* two *)", "ocaml-prefix"],
  ["ocaml-prefix", "let f c = match c with | @char`a` -> 1 | _ -> 0", "satysfi-tagged"],
  ["ocaml-prefix", "let f = function u'a' -> ", undefined],
  ["ocaml-today", "let n = a-b", undefined],
  ["satysfi-quote", "let c = 'ab'", undefined],
  ["satysfi-tagged", "let f c = g c", undefined],
])("with %s chosen, %j seems to be for the other language's %s", (proposal, source, other) => {
  const { misplaced, versions } = compare(proposal, source);
  expect([misplaced?.proposal.id, versions === undefined]).toEqual([other, other !== undefined]);
});

test.each([
  ["ocaml-prefix", "let a = u'a'", 7],
  ["all", "let a = @char`a`", 6],
  ["all", "", 13],
])("under %s, every view of %j compares the same %i proposals", (proposal, source, count) => {
  expect(COMPARISON_TABS.map((tab) => compare(proposal, source, { tab }).rivals.length)).toEqual([
    count,
    count,
    count,
    count,
  ]);
});

test("Same source types the whole text", () => {
  const source = "let x : Uchar.t = 'e'\nlet y = 'e'\nlet z : Uchar.t = y";
  const { matrix } = compare("ocaml-overload", source, { tab: "same-source" });
  expect([matrix.verdicts[1], ...matrix.rows.map(({ cells }) => cells[1])].map(summaryOfCell)).toEqual([
    "type error",
    "Uchar.t U+0065",
    "char 'e'",
  ]);
});

test("under all, a literal is judged only by the languages that have the whole of it", () => {
  const proposals = ["ocaml-prefix", "satysfi-quote"].map(resolveProposal);
  const { rows } = compareSource("u'λ'\n'λ'\n@char`a`", resolveDialect({ proposal: "all" }), proposals);
  expect(rows.map(({ cells }) => cells.map(({ kind }) => kind).join())).toEqual([
    "value,absent",
    "foreign,value",
    "absent,foreign",
  ]);
});

test("another escape for overloaded quotes is compared only if the text has it", () => {
  const variantsFor = (source) => compare("all", source).rivals.flatMap(({ id, variantOf }) => (variantOf ? id : []));
  expect([variantsFor("let a = 'λ'"), variantsFor("let a = '\\u<3BB>'")]).toEqual([[], ["ocaml-angle"]]);
});
