import { expect, test } from "vitest";
import { compare, textIn, versionOf } from "../../testing/comparisons.ts";
import { custom } from "../../testing/helpers.ts";
import { applyEdits } from "../base/edit.ts";
import { resolveDialect, resolveProposal } from "../proposals/dialect.ts";
import { textOf } from "./listing.ts";
import { plainText } from "./phrase.ts";
import { offerToRespell } from "./rewriting.ts";
import { sideBySide } from "./side-by-side.ts";

const among = (proposal, source, ids) => sideBySide(source, resolveDialect({ proposal }), ids.map(resolveProposal));

const notesOf = ({ notes }) => notes.map(({ line, kind }) => `${line} ${kind}`);
const sentencesOf = ({ notes }) => notes.map(({ sentence }) => plainText(sentence));
const markedIn = ({ listing }) =>
  listing
    .flatMap(({ fold, lines }) => (fold ? [] : lines))
    .flatMap(({ parts }) => parts.flatMap(({ text, mark }) => (mark ? text : [])));
const repeated = (count, lineOf) => Array.from({ length: count }, (_, index) => `${lineOf(index)}\n`).join("");

test("versions that are alike are shown once, and today's is lowered", () => {
  const source = 'let f = function u\'λ\' -> u"a" | _ -> ""';
  const { versions } = among("ocaml-prefix", source, ["ocaml-today", "ocaml-overload", "ocaml-angle", "ocaml-suffix"]);
  expect(versions.map(({ ids, edits }) => [ids.length, applyEdits(source, edits)])).toEqual([
    [1, 'let f = fun u -> match Uchar.to_int u with 0x03BB -> "a" | _ -> ""'],
    [2, 'let f = function \'λ\' -> "a" | _ -> ""'],
    [1, 'let f = function \'λ\'u -> "a"u | _ -> ""'],
  ]);
});

test("a listing marks what differs and what is wrong, and folds the rest", () => {
  const source = `let a = 'λ'\n${"let n = 1\n".repeat(20)}let b = function 'é' -> 'ab'\n`;
  const [suffix] = among("ocaml-overload", source, ["ocaml-suffix"]).versions;
  expect(suffix.listing.map(({ fold, lines }) => fold ?? lines.length)).toEqual([3, "16 more lines", 3]);
  expect(markedIn(suffix)).toEqual(["'λ'u", "'é'u", "'ab'u"]);
  expect(notesOf(suffix)).toEqual(["22 error"]);
});

test("a version that we cannot write is not called rejected", () => {
  const comparison = among("ocaml-prefix", "class c u'a' = object end", ["ocaml-today", "ocaml-suffix"]);
  expect(comparison.versions[0]).toMatchObject({ edits: [], verdict: { outcome: "unwritten" } });
  expect(comparison.finding).toBe(
    "Suffix u finds no error in this program. The playground could not rewrite the program for OCaml today.",
  );
});

test("today's own card shows the lines that the others change", () => {
  const source = `${"let n = 1\n".repeat(30)}let f u = match Uchar.to_int u with 0x2713 -> 1 | _ -> 0`;
  const comparison = among("ocaml-today", source, ["ocaml-today", "ocaml-prefix", "ocaml-suffix"]);
  expect(markedIn(comparison.versions[0])).toContain("0x2713");
  expect(textIn(source, comparison, "ocaml-suffix")).toContain("let f u = match u with '✓'u -> 1 | _ -> 0");
});

test("each version has its own errors, wherever in the file they are", () => {
  const source = "let y = 'e'\nlet n = Uchar.to_int y\nlet old = 1 + true";
  const { versions } = among("ocaml-overload", source, ["ocaml-overload", "ocaml-prefix"]);
  expect(versions.map(notesOf)).toEqual([["2 error", "3 error"], ["3 error"]]);
});

test("where respelling would change a type, the version takes a conversion and says why", () => {
  const source =
    "let f c = match c with | @char`a` -> 1 | _ -> 0\nlet n = f (96 + 1)\nlet g c = match c with | @char`b` -> 1 | _ -> 0\nlet m = List.map g (string-explode `b`)";
  const comparison = among("satysfi-tagged", source, ["satysfi-macro", "satysfi-quote"]);
  expect(textIn(source, comparison, "satysfi-quote")).toContain("match char-of-unicode-point c with | 'b'");
  expect(comparison.versions.map(notesOf)).toEqual([[], ["1 remark", "3 cost", "3 remark"]]);
  expect(comparison.finding).toBe("Both notations accept this program.");
});

test.each([
  [
    "let f s = List.map (fun c -> match c with | @char`a` -> 1 | _ -> 0) (string-explode s)",
    "match char-of-unicode-point c with",
  ],
  ["let f c = match c with | @char`a` -> 1 | _ -> 0", "match c with"],
])("in code that never runs, Quotes converts only what is known to be an integer: %s", (source, match) => {
  expect(textIn(source, compare("satysfi-tagged", source), "satysfi-quote")).toContain(`${match} | 'a'`);
});

test.each([
  ["let c = u'e\u0301'", "rejected"],
  ["let c = u'\u0301'", "accepted"],
  ["let c = u'\\u{D800}'", "rejected"],
  ["let c = Uchar.of_int 0xD800 and d = u'a'", "fails"],
  ["let c = next u'λ'", "unchecked"],
])("every notation has the same verdict on %j", (source, outcome) => {
  const { versions } = among("ocaml-prefix", source, ["ocaml-overload", "ocaml-hex", "ocaml-prefix", "ocaml-suffix"]);
  expect(new Set(versions.map(({ verdict }) => verdict.outcome))).toEqual(new Set([outcome]));
});

test("a range above the level is rejected by every notation", () => {
  const { finding } = compare({ proposal: "ocaml-prefix", level: 2 }, "let f = function u'₀' .. u'₉' -> 1 | _ -> 0");
  expect(finding).toMatch(/^All 6 notations reject this program\./);
});

test("a notation of one's own that cannot spell a character keeps its number", () => {
  const mine = custom("ocaml", "‹", "›", { escape: null });
  const source = "let f u = match u with u'\\u{200D}' -> 1 | _ -> 0";
  const comparison = compare("ocaml-prefix", source, { custom: mine });
  expect(comparison.finding).toBe("All 7 notations accept this program.");
  expect(comparison.summary).toContain("Mine needs a number in place of a literal.");
});

test("a card has its own spelling, even if the editor mixes those of others", () => {
  const source = "let f = function '₀' .. '₉' | u'λ' | u'a' | u'é' -> 1 | _ -> 0";
  const comparison = compare("ocaml-prefix", source);
  expect(textIn(source, comparison, "ocaml-prefix")).toBe(
    "let f = function u'₀' .. u'₉' | u'λ' | u'a' | u'é' -> 1 | _ -> 0",
  );
  expect(plainText(comparison.introduction)).toContain("written in more than one notation");
});

test("the offer to respell starts from the notation that the text is in", () => {
  const source = "let f = function 'a'u | 'b'u -> 1 | _ -> 0";
  const [earlier, target] = ["ocaml-prefix", "ocaml-doubled"].map((proposal) => resolveDialect({ proposal }));
  expect(applyEdits(source, offerToRespell(source, earlier, target).edits)).toBe(
    "let f = function ''a'' | ''b'' -> 1 | _ -> 0",
  );
});

test("what a version writes in a passage keeps its brackets in pairs", () => {
  const source = "let f c = Some (Uchar.to_int c + Uchar.to_int (g u'a' c))\nlet h = (u'a', 1), (2, u'b')";
  const { differences } = among("ocaml-prefix", source, ["ocaml-prefix", "ocaml-suffix"]);
  expect(differences.map(({ fragments }) => textOf(fragments[0].parts))).toEqual(["'a'u", "('a'u, 1), (2, 'b'u)"]);
});

test("a line feed in a literal is shown as a line feed", () => {
  const { differences } = among("satysfi-tagged", "let c = @char`\n`", ["satysfi-macro"]);
  expect(differences[0].fragments[0].parts).toMatchObject([{ kind: "literal", text: "~(char #`\n\n`#)", scalar: 10 }]);
});

test("the versions are lined up by the program's lines, and each note stands once", () => {
  const source =
    "let f u =\n  let n = Uchar.to_int u in\n  n = 0x3BB\nlet a = Uchar.of_char 'a'\nlet b = Uchar.of_char 'b'";
  const comparison = among("ocaml-today", source, ["ocaml-today", "ocaml-overload", "ocaml-prefix"]);
  const rows = comparison.differences.map(({ first, last, fragments }) => [
    first,
    last,
    ...fragments.map(({ label, parts }) => `${label}: ${textOf(parts)}`),
  ]);
  expect(rows).toEqual([
    [2, 3, "Overloaded quotes: u = 'λ'", "Prefix u: u = u'λ'"],
    [4, 4, "Overloaded quotes: : Uchar.t = 'a'", "Prefix u: = u'a'"],
    [5, 5, "Overloaded quotes: : Uchar.t = 'b'", "Prefix u: = u'b'"],
  ]);
  expect(comparison.notes).toMatchObject([{ kind: "cost", line: 4, places: { length: 2 }, ids: ["ocaml-overload"] }]);
  expect(comparison.summary).toBe("4 lines would change. Overloaded quotes needs type annotations.");
});

test("a line that is only removed is said to be, and its neighbour is not counted", () => {
  const source = 'let f () =\n  let u = Uchar.of_int in\n  print_string "";\n  u 0x3BB';
  const { summary, excerpts } = among("ocaml-today", source, ["ocaml-prefix"]);
  expect([summary, plainText(excerpts[0].lead), excerpts[0].code]).toEqual([
    "2 lines would change.",
    "Prefix u would drop let u = Uchar.of_int in and write this:",
    "  u'λ'",
  ]);
});

test("one reason that holds for different versions at different places makes two notes", () => {
  const source = "let f c = match c with\n  | '`' -> 1\n  | '\\t' -> 2\n  | _ -> 0\nlet g c = (c, 'a', '\\n')";
  const { notes } = among("satysfi-quote", source, ["satysfi-macro", "satysfi-view"]);
  expect(notes.map(({ ids, places }) => [ids, places.map(({ from, to }) => source.slice(from, to))])).toEqual([
    [["satysfi-macro", "satysfi-view"], ["'\\t'"]],
    [["satysfi-view"], ["'a'", "'\\n'"]],
    [["satysfi-macro"], ["'\\n'"]],
  ]);
});

test("a number beside the literals is charged to each notation that needs it, and converted for Quotes", () => {
  const source = "let f c = match c with | ~(char `a`) -> 1 | 0x0A -> 2 | _ -> 0";
  const comparison = compare("satysfi-macro", source);
  expect(textIn(source, comparison, "satysfi-quote")).toContain("| 'a' -> 1 | '\\n' -> 2");
  expect(comparison.summary).toContain(
    "Macro, Tagged string, View pattern and Extractor need a number in place of a literal.",
  );
});

test("versions with the same text are told together, and a condition keeps the literals that it can", () => {
  const { excerpts } = compare("satysfi-quote", "let stop c = char-same c '。' || char-same c '\\n'");
  expect(excerpts.map(({ lead, code }) => [plainText(lead), code])).toEqual([
    ["Macro would write this:", "let stop c = c == ~(char `。`) || c == 0x000A"],
    ["SATySFi today, View pattern and Extractor would write this:", "let stop c = c == 0x3002 || c == 0x000A"],
  ]);
});

test("code that we leave without literals is declared, in the summary and in the offer to respell", () => {
  const source = "let-rec n cs = match cs with | @char`a` :: r -> 1 + n r | _ -> 0\nlet r = n (string-explode `a`)";
  expect(compare("satysfi-tagged", source).summary).toContain("left some code without literals under Quotes.");
  const [earlier, target] = ["satysfi-tagged", "satysfi-quote"].map((proposal) => resolveDialect({ proposal }));
  expect(offerToRespell(source, earlier, target).remark).toBe("1 place would have a number and no literal.");
});

test("a number that the text had to keep becomes a literal in the notations that have one", () => {
  const source = "let f c = match c with | @char`a` -> 1 | 0x0060 -> 2 | _ -> 0";
  expect(textIn(source, compare("satysfi-tagged", source), "satysfi-macro")).toContain("| ~(char `` ` ``) -> 2");
});

test("both overloaded notations are charged for a line feed whose type is not known", () => {
  expect(compare("ocaml-prefix", "let nl c = c = u'\\n'").summary).toBe(
    "1 line would change. Overloaded quotes needs a type annotation. Scalar in braces needs an escape.",
  );
});

test("a hint about the rewrites is not charged to the original", () => {
  const comparison = among("ocaml-today", "let q = Uchar.of_int 0x2018", [
    "ocaml-today",
    "ocaml-overload",
    "ocaml-prefix",
  ]);
  expect(sentencesOf(comparison)).toEqual([
    expect.stringMatching(/^Hint at Uchar.of_int 0x2018, under every notation\. /),
  ]);
});

test.each([
  ["ocaml-prefix", "let b = Other.f u'+'"],
  ["ocaml-prefix", "let f = function `Key u'+' -> 1 | _ -> 0"],
  ["ocaml-prefix", "let a = Uchar.of_int 43 and b = u'λ'"],
  ["ocaml-prefix", "| u'+' -> 1"],
  ["satysfi-today", "let f c = match c with | 0x003B -> 1 | _ -> 0"],
])("under %s, %j costs nothing that only we need", (proposal, source) => {
  const { summary, notes } = compare(proposal, source, { only: ["ocaml-overload", "satysfi-view"] });
  expect([summary, notes.filter(({ kind }) => kind === "cost")]).toEqual(["1 line would change.", []]);
});

test("a literal whose type cannot be told is declared to be taken for a char", () => {
  expect(sentencesOf(compare("ocaml-overload", "let a = Other.f 'a' 'λ'"))).toEqual([
    expect.stringMatching(/^Assumption at 'a'/),
  ]);
});

test("equal results stand once, whatever the warnings", () => {
  const { versions, results } = compare("satysfi-tagged", "let n = match 9 with | @char`\t` -> 1 | _ -> 0");
  expect(new Set(versions.map(({ verdict }) => verdict.words))).toEqual(
    new Set(["Accepted", "Accepted, with 1 warning"]),
  );
  expect(results.map(plainText)).toEqual(["Result in every version: n = 1."]);
});

test("a value on which the versions differ is shown, however many follow it", () => {
  const source = `let u s = s ^ "!"\nlet first = u"a"\n${repeated(20, (index) => `let n${index} = ${index}`)}`;
  const { finding, results } = among("ocaml-today", source, ["ocaml-today", "ocaml-prefix"]);
  expect(finding).toBe("Prefix u accepts this program, but the results differ.");
  expect(results.map(plainText)).toEqual([
    expect.stringMatching(/^Result under OCaml today: first = "a!", n9 = 9, .* and 9 more values\.$/),
    expect.stringMatching(/^Result under Prefix u: first = "a", /),
  ]);
});

test("the lines that there is no room for are counted", () => {
  const source = repeated(150, (index) => `let c${index} = Uchar.of_int\n  0x3BB`);
  const { summary, differences, caveats } = compare("ocaml-today", source);
  expect([summary, differences.length]).toEqual(["300 lines would change.", 100]);
  expect(caveats.map(plainText)).toEqual(["There is no room here for 100 more lines that would change."]);
});

test("the errors that there is no room for are counted", () => {
  const source = repeated(40, (index) => `let c${index} = u'λ${String.fromCodePoint(0x4e00 + index)}'`);
  const { notes, caveats } = among("ocaml-prefix", source, ["ocaml-prefix", "ocaml-suffix"]);
  expect([notes.length, ...caveats.map(plainText)]).toEqual([30, "There is no room here for 10 more errors."]);
});

test("the places of a note that are not quoted are counted", () => {
  const source = repeated(40, (index) => `let c${index} = (u'λ', ${index} + true)`);
  expect(sentencesOf(among("ocaml-prefix", `${source}let t = true`, ["ocaml-prefix"]))).toEqual([
    expect.stringMatching(/^Error at true in let c0 = \(u'λ', 0 \+ true\) and 39 more places, under Prefix u\. /),
  ]);
});

test("a long text is rewritten but not run, and the comparison says so", () => {
  const source = `let a = u'λ'\n${"let n = 1 + true\n".repeat(3000)}`;
  const comparison = compare("ocaml-prefix", source);
  expect(textIn(source, comparison, "ocaml-today")).toContain("Uchar.of_int 0x03BB");
  expect(versionOf(comparison, "ocaml-today").verdict.outcome).toBe("unchecked");
  expect(comparison.caveats.map(plainText)).toContainEqual(
    expect.stringContaining("only lexical errors were looked for"),
  );
});
