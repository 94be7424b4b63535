import { expect, test } from "vitest";
import { custom } from "../../testing/helpers.ts";
import { applyEdits } from "../base/edit.ts";
import { lex } from "../lexer/lex.ts";
import { resolveDialect, resolveProposal } from "../proposals/dialect.ts";
import { respell } from "../rewrite/respell.ts";
import { compareSource, summaryOfCell } from "./same-source.ts";
import { sideBySide } from "./side-by-side.ts";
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
  ["ocaml-today", "f u' 'a'", ["u' 'a': char 61, U+0020, char 61"]],
  ["ocaml-today", 'f u"a"', ['u"a": no literal, no literal, no literal']],
  [
    "all",
    "(* ' *) 'λ\nu'λ' @char`a`",
    ["u'λ': other-notation, U+03BB, other-notation", "@char`a`: no literal, no literal, no literal"],
  ],
])("under %s, the matrix of %j", (proposal, source, rows) => {
  const proposals = ["ocaml-today", "ocaml-prefix", "ocaml-angle"].map(resolveProposal);
  const matrix = compareSource(source, resolveDialect({ proposal }), proposals);
  expect(matrix.rows.map(({ text, cells }) => `${text}: ${cells.map(summaryOfCell).join(", ")}`)).toEqual(rows);
});

const versionsOf = (proposal, source, ids) =>
  sideBySide(source, resolveDialect({ proposal }), ids.map(resolveProposal));

test("versions that are alike are shown once, and today's is lowered", () => {
  const source = 'let f = function u\'λ\' -> u"a" | _ -> ""';
  const versions = versionsOf("ocaml-prefix", source, ["ocaml-today", "ocaml-overload", "ocaml-angle", "ocaml-suffix"]);
  expect(versions.map(({ ids, edits }) => [ids.length, applyEdits(source, edits)])).toEqual([
    [1, 'let f = fun u -> match Uchar.to_int u with 0x03BB -> "a" | _ -> ""'],
    [2, 'let f = function \'λ\' -> "a" | _ -> ""'],
    [1, 'let f = function \'λ\'u -> "a"u | _ -> ""'],
  ]);
});

test("a listing marks what differs and what cannot be said, and folds the rest", () => {
  const source = `let a = 'a'\n${"let n = 1\n".repeat(20)}let b = '\`'\n`;
  const [{ listing }] = versionsOf("satysfi-quote", source, ["satysfi-tagged"]);
  const marked = (line, wanted) => line.parts.flatMap(({ text, mark }) => (mark === wanted ? text : [])).join("");
  const [first, last] = [listing[0].lines[0], listing[2].lines.at(-1)];
  expect(listing.map(({ isFolded, count }) => [isFolded, count])).toEqual([
    [false, 3],
    [true, 16],
    [false, 3],
  ]);
  expect([marked(first, "differs"), marked(last, "cannot")]).toEqual(["@char`a`", "'`'"]);
  expect(last.reasons[0]).toContain("A backtick");
});

test("a version that no longer runs says so", () => {
  const source = "let f c = match c with | @char`a` -> 1 | _ -> 0\nlet n = f 0x61";
  const [macro, quote] = versionsOf("satysfi-tagged", source, ["satysfi-macro", "satysfi-quote"]);
  expect([macro.newError, quote.newError]).toEqual([null, expect.stringContaining("Expected a char")]);
});

test.each([
  [
    "ocaml-overload",
    "ocaml-prefix",
    "['😎'; 'a'; '\\u{2080}'; Uchar.of_int 955]",
    "[u'😎'; 'a'; u'\\u{2080}'; u'λ']",
    0,
  ],
  ["ocaml-prefix", "ocaml-angle", "[u'a'; u'é'; u'ab']", "['\\u<0061>'; 'é'; u'ab']", 1],
  [
    "ocaml-prefix",
    "ocaml-today",
    "match f u'a' with u'b' -> u'c'",
    "match f (Uchar.of_int 0x0061) with u'b' -> Uchar.of_int 0x0063",
    1,
  ],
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
  const { edits, skipped } = respell(
    lex(source, resolveDialect({ proposal: from })),
    resolveDialect({ proposal: to }),
    new Set(),
  );
  expect([applyEdits(source, edits), skipped.length]).toEqual([rewritten, skippedCount]);
});

test("today's code under a baseline is adopted for each notation", () => {
  const source = "let f u = match Uchar.to_int u with 0x2713 -> 1 | _ -> 0";
  const rivals = ["ocaml-prefix", "ocaml-suffix"].map(resolveProposal);
  const versions = sideBySide(source, resolveDialect({ proposal: "ocaml-today" }), rivals);
  expect(versions.map(({ edits }) => applyEdits(source, edits))).toEqual([
    "let f u = match u with u'✓' -> 1 | _ -> 0",
    "let f u = match u with '✓'u -> 1 | _ -> 0",
  ]);
});
