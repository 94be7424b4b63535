// The manual's examples are run, so that it cannot say what the product does not do. `…` stands for any expression.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { SEVERITIES } from "./core/base/diagnostic.ts";
import { adopt, analyze, lower, proposals } from "./index.ts";

const PREFIX = { proposal: "ocaml-prefix" };

const page = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const blocksIn = (text, language) =>
  [...text.matchAll(new RegExp(`\`{3}${language}\n(.*?)\`{3}`, "gs"))].map(([, code]) => code);
const spansIn = (cell) => [...cell.matchAll(/(`+)(.+?)\1(?!`)/g)].map(([, , code]) => code.trim().replaceAll("…", "x"));

/** The rows of the table whose header starts with this cell. Each cell has its text and its code spans. */
function tableIn(path, header) {
  const [, , ...rows] = page(path)
    .split("\n\n")
    .find((part) => part.startsWith(`| ${header} |`))
    .trim()
    .split("\n");
  const cellOf = (text) => ({ text: text.trim(), spans: spansIn(text.replaceAll("\\|", "|")) });
  return rows.map((row) =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map(cellOf),
  );
}

const pairsIn = (path, header) =>
  tableIn(path, header).flatMap(([before, after]) => before.spans.map((code, index) => [code, after.spans[index]]));

const proposalTitled = (wanted) => proposals.find(({ title, host }) => host === "satysfi" && title === wanted).id;

test("the README's program is adopted and lowered as it shows", () => {
  const [today, adopted, lowered] = blocksIn(page("README.md"), "ocaml");
  expect([adopt(today, PREFIX).code, lower(adopted, PREFIX).code]).toEqual([adopted, lowered]);
});

describe("adopting.md", () => {
  test("the diff", () => {
    const [diff] = blocksIn(page("docs/adopting.md"), "diff");
    const without = (sign) => diff.replace(new RegExp(`^[${sign}].*\n`, "gm"), "").replace(/^./gm, "");
    expect(adopt(without("+"), PREFIX).code).toBe(without("-"));
  });

  test.each(pairsIn("docs/adopting.md", "Today"))("%s", (before, after) => {
    expect(adopt(before, PREFIX).code).toBe(after);
  });

  test.each(pairsIn("docs/adopting.md", "Before"))("overloaded: %s", (before, after) => {
    expect(adopt(before, { proposal: "ocaml-overload" }).code).toBe(after);
  });

  test.each(tableIn("docs/adopting.md", "Proposal"))("SATySFi: $text", (title, ...cells) => {
    const bodies = ["match c with | 0x3B -> x", "c == 0x3B"];
    for (const [index, body] of bodies.entries()) {
      const source = `List.map (fun c -> ${body}) (string-explode s)`;
      const { code } = adopt(source, { proposal: proposalTitled(title.text) });
      if (cells[index].spans.length === 0) expect(code).toBe(source);
      for (const span of cells[index].spans) expect(code).toContain(span);
    }
  });
});

test.each(tableIn("docs/building.md", "Proposal"))("building.md: %#", (proposal, before, after) => {
  expect(lower(before.spans[0], { proposal: proposal.spans[0] }).code).toBe(after.spans[0]);
});

describe("diagnostics.md", () => {
  test("each code has a row, and each row a code", () => {
    const heads = [...page("docs/diagnostics.md").matchAll(/^\| (`.*?) \|/gm)].flatMap(([, cell]) => spansIn(cell));
    expect(new Set(heads)).toEqual(new Set(Object.keys(SEVERITIES)));
  });

  test.each(tableIn("docs/diagnostics.md", "Code"))("the example of $text", (code, _, { text, spans }) => {
    const [source, proposal = PREFIX.proposal] = spans;
    const level = Number(/at level (\d)/.exec(text)?.[1] ?? 3);
    expect(analyze(source, { proposal, level }).diagnostics.map((found) => found.code)).toContain(code.spans[0]);
  });
});
