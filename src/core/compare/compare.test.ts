import { expect, test } from "vitest";
import { custom } from "../../testing/helpers.ts";
import { applyEdits } from "../base/edit.ts";
import { resolveDialect, resolveProposal } from "../proposals/dialect.ts";
import { agreementOf } from "./agreement.ts";
import { textOf } from "./alignment.ts";
import { compareProposals, scopeOf } from "./comparison.ts";
import { findingOf } from "./finding.ts";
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

const versionsOf = (proposal, source, ids) =>
  sideBySide(source, resolveDialect({ proposal }), ids.map(resolveProposal)).versions;

test("versions that are alike are shown once, and today's is lowered", () => {
  const source = 'let f = function u\'λ\' -> u"a" | _ -> ""';
  const versions = versionsOf("ocaml-prefix", source, ["ocaml-today", "ocaml-overload", "ocaml-angle", "ocaml-suffix"]);
  expect(versions.map(({ ids, edits }) => [ids.length, applyEdits(source, edits)])).toEqual([
    [1, 'let f = fun u -> match Uchar.to_int u with 0x03BB -> "a" | _ -> ""'],
    [2, 'let f = function \'λ\' -> "a" | _ -> ""'],
    [1, 'let f = function \'λ\'u -> "a"u | _ -> ""'],
  ]);
});

const linesOf = ({ listing }) => listing.flatMap(({ isFolded, lines }) => (isFolded ? [] : lines));
const notesOf = (version) =>
  linesOf(version).flatMap(({ number, notes }) => notes.map(({ kind }) => `${number} ${kind}`));
const markedIn = (version) =>
  linesOf(version).flatMap(({ parts }) => parts.flatMap(({ text, mark }) => (mark ? text : [])));

test("a listing marks what differs and what cannot be said, and folds the rest", () => {
  const source = `let a = 'λ'\n${"let n = 1\n".repeat(20)}let b = function 'é' -> 'ab'\n`;
  const [today] = versionsOf("ocaml-overload", source, ["ocaml-today"]);
  expect(today.listing.map(({ isFolded, count }) => [isFolded, count])).toEqual([
    [false, 3],
    [true, 16],
    [false, 3],
  ]);
  expect(markedIn(today)).toEqual(["Uchar.of_int 0x03BB", "'é'", "'ab'"]);
  expect(notesOf(today)).toEqual(["22 cannot", "22 cannot", "22 error"]);
});

test("today's own card shows the lines that the others change", () => {
  const source = `${"let n = 1\n".repeat(30)}let f u = match Uchar.to_int u with 0x2713 -> 1 | _ -> 0`;
  const [today] = versionsOf("ocaml-today", source, ["ocaml-today", "ocaml-prefix"]);
  expect(markedIn(today)).toContain("0x2713");
});

test("each version has its own errors, wherever in the file they are", () => {
  const source = "let y = 'e'\nlet n = Uchar.to_int y\nlet old = 1 + true";
  const versions = versionsOf("ocaml-overload", source, ["ocaml-overload", "ocaml-prefix"]);
  expect(versions.map(notesOf)).toEqual([["2 error", "3 error"], ["3 error"]]);
});

test("where respelling would change a type, the version takes a conversion and says why", () => {
  const source =
    "let f c = match c with | @char`a` -> 1 | _ -> 0\nlet n = f (96 + 1)\nlet g c = match c with | @char`b` -> 1 | _ -> 0\nlet m = List.map g (string-explode `b`)";
  const versions = versionsOf("satysfi-tagged", source, ["satysfi-macro", "satysfi-quote"]);
  expect(applyEdits(source, versions[1].edits)).toContain("match char-of-unicode-point c with | 'b'");
  expect(versions.map(notesOf)).toEqual([[], ["1 kept", "3 detour"]]);
  expect(agreementOf(versions).groups).toMatchObject([{ verdict: { outcome: "accepted" } }]);
});

test.each([
  ["let c = u'e\u0301'", "rejected"],
  ["let c = u'\u0301'", "accepted"],
  ["let c = u'\\u{D800}'", "rejected"],
  ["let c = Uchar.of_int 0xD800 and d = u'a'", "fails"],
  ["let c = next u'λ'", "unchecked"],
])("every notation has the same verdict on %j", (source, outcome) => {
  const versions = versionsOf("ocaml-prefix", source, ["ocaml-overload", "ocaml-hex", "ocaml-prefix", "ocaml-suffix"]);
  expect(agreementOf(versions).groups).toMatchObject([{ verdict: { outcome } }]);
});

const compare = (proposal, source, tab) =>
  compareProposals({ tab, source, options: { proposal }, custom: null, only: [], scalar: null });

test.each([
  ["ocaml-prefix", "let f = function '₀' .. '₉' -> 1 | _ -> 0", "ocaml-overload"],
  ["ocaml-overload", "let f = function u'λ' -> 1 | _ -> 0", "ocaml-prefix"],
  ["ocaml-today", "let r = f u' 'a'", "ocaml-today"],
  ["ocaml-prefix", "let c = u'ab'", "ocaml-prefix"],
  ["ocaml-prefix", "let f u = Uchar.to_int u = 0x3BB", "ocaml-today"],
  ["satysfi-quote", "let f c = match c with | Char(`a`) -> 1 | _ -> 0", "satysfi-extractor"],
  ["all", "let f = function u'a' -> 1 | _ -> 0", "ocaml-prefix"],
  ["all", "let f s = List.map (fun c -> c == 0x22) (string-explode s)", "satysfi-today"],
  ["all", "val f c = match c with | @char`a` -> 1 | _ -> 0 end", "satysfi-tagged"],
  ["all", "u'λ' @char`a`", undefined],
])("with %s chosen, %j is written for %s", (proposal, source, origin) => {
  const comparison = compare(proposal, source);
  expect([comparison.tab, comparison.origin?.id]).toEqual([origin ? "side-by-side" : "same-source", origin]);
});

test("a card has its own spelling, even if the editor mixes those of others", () => {
  const source = "let f = function '₀' .. '₉' | u'λ' | u'a' | u'é' -> 1 | _ -> 0";
  const { edits } = compare("ocaml-prefix", source).versions.find(({ ids }) => ids.includes("ocaml-prefix"));
  expect(applyEdits(source, edits)).toBe("let f = function u'₀' .. u'₉' | u'λ' | u'a' | u'é' -> 1 | _ -> 0");
});

test("Same source types the whole text", () => {
  const { matrix } = compare(
    "ocaml-overload",
    "let x : Uchar.t = 'e'\nlet y = 'e'\nlet z : Uchar.t = y",
    "same-source",
  );
  expect([matrix.verdicts[1], ...matrix.rows.map(({ cells }) => cells[1])].map(summaryOfCell)).toEqual([
    "type error",
    "Uchar.t U+0065",
    "char 'e'",
  ]);
});

test("today's code under a baseline is adopted for each notation", () => {
  const source = "let f u = match Uchar.to_int u with 0x2713 -> 1 | _ -> 0";
  const rivals = ["ocaml-prefix", "ocaml-suffix"].map(resolveProposal);
  const { versions } = sideBySide(source, resolveDialect({ proposal: "ocaml-today" }), rivals);
  expect(versions.map(({ edits }) => applyEdits(source, edits))).toEqual([
    "let f u = match u with u'✓' -> 1 | _ -> 0",
    "let f u = match u with '✓'u -> 1 | _ -> 0",
  ]);
});

test("versions that differ only in a value do not agree", () => {
  const version = (id, shown) => ({
    ids: [id],
    verdict: { outcome: "accepted", problems: [], caveat: null, values: [{ name: "n", shown }], printed: "" },
  });
  const { groups, differingNames } = agreementOf([version("a", "97"), version("b", "98"), version("c", "U+0061")]);
  expect([groups.map(({ ids }) => ids), differingNames]).toEqual([[["a", "c"], ["b"]], ["n"]]);
});

test("what a version writes at a place keeps its brackets in pairs", () => {
  const source = "let f c = Some (Uchar.to_int c + Uchar.to_int (g u'a' c))\nlet h = (u'a', 1), (2, u'b')";
  const rivals = ["ocaml-prefix", "ocaml-suffix"].map(resolveProposal);
  const { places } = sideBySide(source, resolveDialect({ proposal: "ocaml-prefix" }), rivals).alignment;
  expect(places.map(({ spellings }) => textOf(spellings[0].fragment))).toEqual(["'a'u", "('a'u, 1), (2, 'b'u)"]);
});

test("a hint about the rewrites is not charged to the original, and the finding names a notation's detour", () => {
  const source = "let q = Uchar.of_int 0x2018\nlet a = Uchar.of_char 'a'";
  const rivals = ["ocaml-today", "ocaml-overload", "ocaml-prefix"].map(resolveProposal);
  const result = { ...sideBySide(source, resolveDialect({ proposal: "ocaml-today" }), rivals), rivals };
  const hint = result.alignment.notes.find(({ kind }) => kind === "hint");
  expect(scopeOf(result, hint)).toBe("each notation that rewrites it");
  expect(findingOf(result)).toContain("the literals of Overloaded quotes need an annotation");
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

test("the versions are lined up by the program's lines, and each note stands once", () => {
  const source =
    "let f u =\n  let n = Uchar.to_int u in\n  n = 0x3BB\nlet a = Uchar.of_char 'a'\nlet b = Uchar.of_char 'b'";
  const rivals = ["ocaml-today", "ocaml-overload", "ocaml-prefix"].map(resolveProposal);
  const { columns, places, notes } = sideBySide(source, resolveDialect({ proposal: "ocaml-today" }), rivals).alignment;
  expect(columns).toEqual([["ocaml-overload"], ["ocaml-prefix"]]);
  expect(
    places.map(({ first, last, spellings }) => [first, last, ...spellings.map(({ fragment }) => textOf(fragment))]),
  ).toEqual([
    [2, 3, "u = 'λ'", "u = u'λ'"],
    [4, 4, ": Uchar.t = 'a'", "= u'a'"],
    [5, 5, ": Uchar.t = 'b'", "= u'b'"],
  ]);
  expect(notes).toMatchObject([{ kind: "detour", lines: [4, 5], ids: ["ocaml-overload"] }]);
});

test("another escape for overloaded quotes is compared only if the text has it", () => {
  const variantsFor = (source) => compare("all", source).rivals.flatMap(({ id, variantOf }) => (variantOf ? id : []));
  expect([variantsFor("let a = 'λ'"), variantsFor("let a = '\\u<3BB>'")]).toEqual([[], ["ocaml-angle"]]);
});
