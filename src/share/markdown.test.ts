import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { analyzeIn } from "../core/analysis.ts";
import { resolveDialect } from "../core/proposals/dialect.ts";
import { withStandIns } from "../core/unicode/display.ts";
import { codeLike, runs } from "../testing/arbitraries.ts";
import { compare, postOf } from "../testing/comparisons.ts";
import { custom } from "../testing/helpers.ts";
import { code, codeBlock, prose, table } from "./markdown.ts";
import { localLinkWarning, report, resultTables } from "./reports.ts";

const render = (markdown) =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };
const textOf = (html) => html.replace(/<\/?code>/g, "").replace(/&\w+;/g, (entity) => ENTITIES[entity]);
const cellsOf = (markdown) => [...render(markdown).matchAll(/<td>(.*?)<\/td>/gs)].map(([, html]) => html);

const hostile = fc.oneof(
  codeLike,
  fc.constantFrom("a\\|b", "\\\\|", "@name #1 www.a.org :x: <b>*a*</b> [a](b) &amp;", "```"),
);

test("any text stays itself, in its own cell", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const [asCode, asProse, last] = cellsOf(table(["a", "b", "c"], [[code(text), prose(text), "end"]]));
      expect([textOf(asCode), last]).toEqual([withStandIns(text), "end"]);
      expect(asProse.replace(/<code>.*?<\/code>/gs, "")).toMatch(/^[\w ()+,.;:'…-]*$/);
    }),
    runs(1500),
  );
});

test("any source stays inside its block", () => {
  fc.assert(
    fc.property(hostile, (text) => {
      const html = render(codeBlock(text, "ocaml"));
      expect(html).toMatch(
        /^<pre><code class="language-ocaml">[^<\u202a-\u202e\u2066-\u2069]*<\/code><\/pre>(?:\n<p>[^<]*<\/p>)?$/,
      );
    }),
    runs(1500),
  );
});

test("a report has the snippet, its results and the link", () => {
  const proposal = { ...custom("ocaml", "c'", "'"), title: "<i>@me|`" };
  const analysis = analyzeIn("c'|' c'\u202e'", resolveDialect({ proposal }));
  const markdown = report(analysis, resultTables(analysis), "https://example.org/a(b)/#v1.x.y");
  expect(cellsOf(markdown).slice(0, 6).map(textOf)).toEqual(["1:1", "c'|'", "U+007C", "1:6", "c'<RLO>'", "U+202E"]);
  expect(render(markdown)).toContain(
    '<a href="https://example.org/a(b)/#v1.x.y">Open in Uchar Playground</a>, under <code>&lt;i&gt;@me|`</code>.',
  );
});

const sideBySideOf = (proposal, source) => postOf({ proposal }, source, compare(proposal, source));

test("code outside a table keeps its pipe, and a literal for a space stays in one piece", () => {
  expect(render(`${code("'|'u")} ${prose("Write u' ', or u'|'.")}`)).toBe(
    "<p><code>'|'u</code> Write <code>u' '</code>, or <code>u'|'</code>.</p>",
  );
});

test.each([
  ["http://127.0.0.1:8080/#v1.a", true],
  ["http://localhost/", true],
  ["http://[::1]:1/", true],
  ["https://localhost.example.org/", false],
  ["https://example.org/#127.0.0.1", false],
])("whether %s works only on this computer: %s", (url, isLocal) => {
  expect(localLinkWarning(url) !== null).toBe(isLocal);
});

test("a post of thirty lines of code has the program once and whole, and shows about thirty lines", () => {
  const arms = [..."abcdefghij"].map((letter) => `  | 0x${letter.charCodeAt(0).toString(16)} -> "${letter}"`);
  const others = Array.from({ length: 17 }, (_, index) => `let n${index} () = ${index}`);
  const source = ["let name u =", "  match Uchar.to_int u with", ...arms, '  | _ -> ""', ...others].join("\n");
  const markdown = sideBySideOf("ocaml-today", source);
  const shown = markdown
    .replace(/<details>.*?<\/details>/gs, "folded")
    .split("\n")
    .filter((line) => !/^(?:```.*)?$/.test(line));
  expect([markdown.split(source).length, markdown.split("let n16").length]).toEqual([2, 2]);
  expect(shown).toEqual(expect.arrayContaining([`  | u'j' -> "j"`, "  match (u : Uchar.t) with"]));
  expect(shown.length).toBeLessThanOrEqual(30);
});

test.each([
  ["ocaml-prefix", "let a = u'a' let b = failwith \"see GH-12 or secret\""],
  ["satysfi-tagged", "let a = @char`a` let b = abort-with-message `see GH-12 or secret`"],
])("under %s, the words of an exception stay in code", (proposal, source) => {
  const html = render(sideBySideOf(proposal, source));
  expect(html).toContain("<strong>Error</strong>");
  expect(html.replace(/<code.*?<\/code>/gs, "")).not.toMatch(/GH-12|secret/);
});

test("a word that GitHub would link is code", () => {
  expect(prose("See GH-12, 3062eb9 and 1234567 on line 12 in UTF-8.")).toBe(
    "See `GH-12`, `3062eb9` and `1234567` on line 12 in UTF-8.",
  );
});

test("what a forum would not take is left to the link", () => {
  const source = `let f c = match c with\n${"  | @char`a` -> `a long result, so that the post is a long one`\n".repeat(600)}`;
  const markdown = sideBySideOf("satysfi-tagged", source);
  expect(markdown.length).toBeLessThanOrEqual(32_000);
  expect(markdown).toContain("A post has no room for 601 lines.");
});
