// Checks clusters against the Unicode Consortium's test files. Usage: npm run conformance:unicode -- FOLDER
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { clustersOf } from "../../src/core/unicode/clusters.ts";
import { analyze } from "../../src/index.ts";

const folder = process.argv[2];
if (!folder) {
  console.error("Name the folder that holds emoji-test.txt and GraphemeBreakTest.txt.");
  process.exit(2);
}

const dataLines = (name: string) =>
  readFileSync(join(folder, name), "utf8")
    .split("\n")
    .map((line) => line.replace(/[#;].*/, "").trim())
    .filter(Boolean);

const scalarsIn = (line: string) => (line.match(/[\dA-F]+/g) ?? []).map((digits) => Number.parseInt(digits, 16));

function report(what: string, results: boolean[]): void {
  const passed = results.filter(Boolean).length;
  console.log(`${what}: ${passed} of ${results.length}`);
  if (passed < results.length || passed === 0) process.exitCode = 1;
}

const FRAMES = {
  all: ["u'", "'"],
  "ocaml-today": ["'", "'"],
  "ocaml-overload": ["'", "'"],
  "ocaml-prefix": ["u'", "'"],
  "ocaml-suffix": ["'", "'u"],
  "ocaml-doubled": ["''", "''"],
  "ocaml-uc": ['uc"', '"'],
  "ocaml-brace": ["'\\u{", "}'"],
  "satysfi-quote": ["'", "'"],
  "satysfi-macro": ["~(char `", "`)"],
  "satysfi-tagged": ["@char`", "`"],
  "satysfi-view": ["(char -> `", "`)"],
  "satysfi-extractor": ["Char(`", "`)"],
};
const sequences = dataLines("emoji-test.txt")
  .map(scalarsIn)
  .filter((scalars) => scalars.length > 1);
for (const [proposal, [open, close]] of Object.entries(FRAMES)) {
  const results = sequences.map((scalars) => {
    const { diagnostics } = analyze(`${open}${String.fromCodePoint(...scalars)}${close}`, { proposal });
    return diagnostics.map(({ code }) => code).join() === "grapheme-cluster";
  });
  report(`Emoji sequences that give exactly one grapheme-cluster under ${proposal}`, results);
}

const breaks = dataLines("GraphemeBreakTest.txt").map((line) => {
  const expected = line.split("÷").flatMap((cluster) => String.fromCodePoint(...scalarsIn(cluster)) || []);
  return JSON.stringify(clustersOf(expected.join(""))) === JSON.stringify(expected);
});
report("Lines of GraphemeBreakTest.txt", breaks);
