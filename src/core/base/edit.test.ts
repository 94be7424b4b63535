import { expect, test } from "vitest";
import { applyEdits } from "./edit.ts";

const edit = (from, to, insert) => ({ from, to, insert });

test("edits may touch, and an insertion comes before a replacement at its place", () => {
  expect(applyEdits("abcd", [edit(2, 3, "C"), edit(2, 2, "+"), edit(1, 2, "B")])).toBe("aB+Cd");
});

test.each([[edit(1, 3, "x")], [edit(1, 1, "x")], [edit(0, 2, "x")]])("an edit inside another throws: %j", (inner) => {
  expect(() => applyEdits("abcd", [edit(0, 2, ""), inner])).toThrow(/overlaps/);
});
