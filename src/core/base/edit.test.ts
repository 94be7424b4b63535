import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../testing/arbitraries.ts";
import { applyEdits, composed, mapOffset, placed } from "./edit.ts";

const edit = (from, to, insert) => ({ from, to, insert });

test("edits may touch, and an insertion comes before a replacement at its place", () => {
  expect(applyEdits("abcd", [edit(2, 3, "C"), edit(2, 2, "+"), edit(1, 2, "B")])).toBe("aB+Cd");
});

test.each([[edit(1, 3, "x")], [edit(1, 1, "x")], [edit(0, 2, "x")]])("an edit inside another throws: %j", (inner) => {
  expect(() => applyEdits("abcd", [edit(0, 2, ""), inner])).toThrow(/overlaps/);
});

test("an offset maps both ways, and one inside an edit maps to its start", () => {
  const edits = placed([edit(1, 3, "x"), edit(4, 4, "yy")]);
  expect([0, 1, 2, 3, 4, 5].map((at) => mapOffset(edits, at, "after"))).toEqual([0, 1, 1, 2, 5, 6]);
  expect([0, 1, 2, 3, 4, 5, 6].map((at) => mapOffset(edits, at, "before"))).toEqual([0, 1, 3, 4, 4, 4, 5]);
});

test("composed edits do what the two lists do in turn, and leave out what cancels", () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.constantFrom("", "x", "yz")), { maxLength: 5 });
  const editsIn = (text, list) => {
    let at = 0;
    return list.map(([gap, length, insert]) => {
      const from = Math.min(at + gap, text.length);
      at = Math.min(from + length, text.length);
      return edit(from, at, insert);
    });
  };
  const source = "abcdefghijkl";
  const property = fc.property(steps, steps, (one, another) => {
    const first = editsIn(source, one);
    const middle = applyEdits(source, first);
    const second = editsIn(middle, another);
    expect(applyEdits(source, composed(source, first, second))).toBe(applyEdits(middle, second));
  });
  fc.assert(property, runs(1000));
  expect(composed("abc", [edit(0, 1, "xx")], [edit(0, 2, "a"), edit(3, 4, "C")])).toEqual([edit(2, 3, "C")]);
});
