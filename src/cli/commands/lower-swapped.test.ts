import { cpSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchFolder } from "../../testing/command.ts";

const { pathOf, read, write, uchar, contentsOf } = scratchFolder();

const lowerTree = (from, to, proposal = "ocaml-prefix") => uchar(["lower", from, "--out", to, "--proposal", proposal]);
const SWAPPED = { status: 2, stderr: expect.stringContaining("swapped") };
const PROJECT = { "src/a.ml": "let a = u'λ'", "src/b.satyh": "let b = @char`b`", "src/notes": "old" };

const recordOf = (folder) => `${folder}/.uchar-lower/record.json`;

/** Each gives a copy the record that some release would have left. */
const RECORDS = {
  "a whole record": () => {},
  "a record without details": (folder) => {
    const { version, entries } = JSON.parse(read(recordOf(folder)));
    write({ [recordOf(folder)]: JSON.stringify({ version, entries }) });
  },
  "no record": (folder) => rmSync(pathOf(`${folder}/.uchar-lower`), { recursive: true }),
};
const KINDS = Object.keys(RECORDS);

test.each(KINDS)("with %s, the wrong order writes nothing and the right one works", (kind) => {
  write(PROJECT);
  lowerTree("src", "out");
  RECORDS[kind]("out");
  write({ "src/a.ml": "let a = u'μ'", "out/0.ml": "" });
  const before = contentsOf("src");
  const refusal = lowerTree("out", "src");
  expect(refusal).toMatchObject(SWAPPED);
  expect(refusal.stderr).toContain("would replace src/a.ml. ");
  expect([contentsOf("src"), lowerTree("src", "out").status]).toEqual([before, 0]);
  expect([lowerTree("out", "next").status, lowerTree("out", "next").status]).toEqual([0, 0]);
});

test.each(KINDS.slice(0, 2))("with %s, the wrong order is refused under the other language's proposal too", (kind) => {
  write(PROJECT);
  lowerTree("src", "out");
  RECORDS[kind]("out");
  expect(lowerTree("out", "src", "satysfi-tagged")).toMatchObject(SWAPPED);
});

test.each(KINDS.flatMap((first) => KINDS.map((second) => [first, second])))(
  "a copy with %s is lowered again, for the other language, into an older one with %s",
  (first, second) => {
    write(PROJECT);
    lowerTree("src", "half");
    lowerTree("half", "out", "satysfi-tagged");
    write({ "src/b.satyh": "let b = @char`c`", "src/notes": "new", "out/notes": "built" });
    lowerTree("src", "half");
    RECORDS[first]("half");
    RECORDS[second]("out");
    expect([lowerTree("half", "out", "satysfi-tagged").status, read("out/b.satyh")]).toEqual([0, "let b = 0x0063"]);
  },
);

test.each(KINDS.slice(0, 2))("%s that a swapped run left in the source does not reverse the order", (kind) => {
  write({ "out/a.ml": "let a = Uchar.of_int 0x03BB" });
  lowerTree("out", "src");
  RECORDS[kind]("src");
  write({ "src/a.ml": "let a = u'μ'" });
  expect([lowerTree("src", "out").status, read("out/a.ml")]).toEqual([0, "let a = Uchar.of_int 0x03BC"]);
  expect([lowerTree("out", "src"), read("src/a.ml")]).toMatchObject([SWAPPED, "let a = u'μ'"]);
});

test("where only a record speaks against the order, the refusal's advice works", () => {
  write({ "out/a.ml": "let a = 1" });
  lowerTree("out", "src");
  write({ "src/a.ml": "let a = 2" });
  const [, record] = /If src is your source, delete (.*), which/.exec(lowerTree("src", "out").stderr);
  rmSync(pathOf(record));
  expect([lowerTree("src", "out").status, lowerTree("out", "src")]).toMatchObject([0, SWAPPED]);
});

test("a literal that was typed into the copy is no sign of a swap, and neither is a plain copy of the source", () => {
  write({ "src/a.ml": "let a = 1" });
  lowerTree("src", "out");
  write({ "out/a.ml": "let a = u'a'" });
  expect(lowerTree("src", "out").status).toBe(0);
  write(PROJECT);
  cpSync(pathOf("src"), pathOf("plain"), { recursive: true });
  expect(lowerTree("src", "plain").status).toBe(0);
});
