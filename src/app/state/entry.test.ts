import { expect, test } from "vitest";
import { checkedEntry } from "./entry.ts";

test.each([
  [null, { kind: "draft" }],
  ["a link", { kind: "link" }],
  ["an example", { kind: "example" }],
  ["another version of your draft", { kind: "outdated" }],
  ["a.ml", { kind: "file", name: "a.ml" }],
  [{ kind: "link" }, { kind: "link" }],
  [
    { kind: "file", name: "a link" },
    { kind: "file", name: "a link" },
  ],
])("the stored origin %j is read", (stored, origin) => {
  expect(checkedEntry({ id: 1, document: { proposal: "all", source: "" }, origin: stored }).origin).toEqual(origin);
});
