import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { analyzeIn } from "../core/analysis.ts";
import { compareProposals } from "../core/compare/comparison.ts";
import { resolveDialect } from "../core/proposals/dialect.ts";
import { withStandIns } from "../core/unicode/display.ts";
import { codeLike, runs } from "../testing/arbitraries.ts";
import { custom } from "../testing/helpers.ts";
import { comparisonReport } from "./comparison-report.ts";
import { code, codeBlock, prose, table } from "./markdown.ts";
import { report, resultTables } from "./reports.ts";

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

function sideBySideOf(proposal, source) {
  const comparison = compareProposals({ source, options: { proposal }, custom: null, only: [], scalar: null });
  return comparisonReport(analyzeIn(source, resolveDialect({ proposal })), comparison, "https://example.org/");
}

test("Side by side starts with the verdicts and values, and names no proposal by its id", () => {
  const markdown = sideBySideOf("ocaml-overload", "let y = 'e'\nlet n = Uchar.to_int y");
  expect(cellsOf(markdown).slice(0, 3).map(textOf)).toEqual([
    "OCaml today, Prefix u, Suffix u",
    "✓ Accepted",
    "y = U+0065<br>n = 101",
  ]);
  expect(markdown).toContain("- Line 2, `y`: **Error.** This has type char");
  expect(markdown).not.toContain("ocaml-");
});

test("long listings are cut until a forum would take the post", () => {
  const source = `let f c = match c with\n${"  | @char`a` -> `a long result, so that the post is a long one`\n".repeat(190)}`;
  const markdown = sideBySideOf("satysfi-tagged", source);
  expect(markdown.length).toBeLessThanOrEqual(32_000);
  expect(markdown.match(/^% … \d+ lines …$/gm)).toHaveLength(6);
});
