// The one statement of which folder may import which.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** From the lowest to the highest. A file imports only from its own layer and from those before it. */
const LAYERS = [
  "embed/",
  "core/base/",
  "core/unicode/",
  "core/proposals/",
  "core/lexer/",
  "core/spelling/",
  "core/checks/",
  "core/analysis.ts",
  "core/syntax/",
  "core/program/",
  "core/rewrite/",
  "core/compare/",
  "core/files/",
  "core/index.ts",
  "share/",
  "index.ts",
  "cli/paths.ts",
  "cli/print/",
  "cli/files/",
  "cli/",
  "editor/",
  "app/jsx/",
  "app/workers/",
  "app/state/",
  "app/parts/",
  "app/panels/",
  "app/dialogs/",
  "app/shell/",
  "app/",
];

/** What only some folders may import. The element stays tiny, since nothing is before it. */
const RESERVED = [
  [/^(?:node:|cli\/)/, /^cli\//],
  [/^react|^@tanstack\//, /^app\//],
  [/^@codemirror\//, /^(?:editor|app)\//],
  [/^embed\//, /^(?:embed|app)\//],
];

const files = readdirSync(import.meta.dirname, { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.tsx?$/.test(file) && !/\.test\.ts$|^testing\/|\/generated\//.test(file));

function importsOf(file) {
  const text = readFileSync(`${import.meta.dirname}/${file}`, "utf8");
  return [...text.matchAll(/(?:from |import\(|^import )"([^"]+)"/gm)].map(([, path]) =>
    path.startsWith(".") ? posix.join(posix.dirname(file), path) : path,
  );
}

const graph = new Map(files.map((file) => [file, importsOf(file)]));
const edges = [...graph].flatMap(([file, targets]) => targets.map((target) => [file, target]));
const layerOf = (file) => LAYERS.findIndex((layer) => file.startsWith(layer));

function reachableFrom(file) {
  const reached = new Set([file]);
  for (const each of reached) for (const target of graph.get(each) ?? []) reached.add(target);
  return reached;
}

test("every file has a layer, and every layer a file", () => {
  expect(new Set(files.map(layerOf))).toEqual(new Set(LAYERS.keys()));
});

test("no import leads to a higher layer", () => {
  expect(edges.filter(([file, target]) => graph.has(target) && layerOf(target) > layerOf(file))).toEqual([]);
});

test("Node, React, CodeMirror and the element stay where they belong", () => {
  const trespasses = ([file, target]) => RESERVED.some(([what, who]) => what.test(target) && !who.test(file));
  expect(edges.filter(trespasses)).toEqual([]);
});

test("no circle of imports leaves its folder", () => {
  const crossing = edges.filter(([file, target]) => posix.dirname(file) !== posix.dirname(target));
  expect(crossing.filter(([file, target]) => reachableFrom(target).has(file))).toEqual([]);
});
