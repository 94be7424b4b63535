import { expect, test } from "vitest";
import { casesIn, codesOf, custom, fixedSources, scalarsOf } from "../testing/helpers.ts";
import { analyze, proposals, spell, tokenize } from "./index.ts";

const cases = [...casesIn("literals"), ...casesIn("pasted")];

test.each(cases)("$proposal reads $source", ({ proposal, level, source, scalars, codes, has, fixed }) => {
  const found = codesOf(source, proposal, level);
  if (codes) expect(found.toSorted()).toEqual(codes.toSorted());
  else expect(found).toEqual(expect.arrayContaining(has));
  if (scalars) expect(scalarsOf(source, proposal, level)).toEqual(scalars.map((digits) => Number.parseInt(digits, 16)));
  if (fixed) expect(fixedSources(source, proposal, level)).toContain(fixed);
});

test("the ids that links rely on are all there", () => {
  const ocaml = ["today", "overload", "angle", "uplus", "hex", "prefix", "suffix", "brace", "doubled", "uc"].map(
    (id) => `ocaml-${id}`,
  );
  const satysfi = ["today", "quote", "macro", "tagged", "view", "extractor"].map((id) => `satysfi-${id}`);
  expect(proposals.map(({ id }) => id)).toEqual(["all", ...ocaml, ...satysfi]);
});

test("bad options throw, and name the cause", () => {
  expect(() => tokenize("", { proposal: "ocaml" })).toThrow(/"ocaml".*ocaml-today.*satysfi-extractor/);
  expect(() => analyze("", { proposal: "all", level: 4 })).toThrow(/level 4/);
  expect(() => analyze("", { proposal: custom("ocaml", "u", "'") })).toThrow(/open: Add a quote/);
});

test.each([
  ["all", 0x1f60e, 3, "u'😎'"],
  ["ocaml-today", 0x2080, 3, "Uchar.of_int 0x2080"],
  ["ocaml-overload", 0x2080, 1, "'\\u{2080}'"],
  ["ocaml-overload", 0x301, 3, "'\\u{0301}'"],
  ["ocaml-hex", 0xa0, 3, "'\\x00A0'"],
  ["ocaml-uplus", 0x200d, 3, "'U+200D'"],
  ["ocaml-prefix", 0x27, 3, "u'\\''"],
  ["ocaml-suffix", 0x0a, 3, "'\\n'u"],
  ["ocaml-brace", 0x61, 3, "'\\u{0061}'"],
  ["ocaml-brace", 0x7d, 3, "'\\u{}}'"],
  ["satysfi-quote", 0x3c, 3, "'\\u0x003C'"],
  ["satysfi-macro", 0x60, 3, "~(char `` ` ``)"],
  ["satysfi-view", 0x20, 3, "(char -> #` `#)"],
  ["satysfi-extractor", 0x0a, 3, "Char(#`\n\n`#)"],
  ["satysfi-tagged", 0x60, 3, null],
  ["satysfi-today", 0x61, 3, null],
  ["ocaml-prefix", 0xd800, 3, null],
])("%s spells %i at level %i as %s", (proposal, scalar, level, spelled) => {
  expect(spell(scalar, { proposal, level })).toBe(spelled);
});

test.each([
  [custom("ocaml", "''", "''"), "f ''😎'' 'a' ''\\u{2080}'' ''\\'''", [0x1f60e, 0x61, 0x2080, 0x27], []],
  [custom("ocaml", 'uc"', '"'), 'uc"😎" "text" muc"x"', [0x1f60e], []],
  [custom("ocaml", 'uc"', '"'), 'uc"two words"', [], ["multiple-scalars"]],
  [custom("ocaml", 'uc"', '"'), "'😎'", [], ["other-notation"]],
  [custom("ocaml", "''", "''"), "''😎", [], ["unterminated"]],
  [custom("ocaml", "‹", "›"), "[‹a›; ‹🇯🇵›]", [0x61], ["grapheme-cluster"]],
  [custom("ocaml", "c'", "'", { unescaped: false }), "c'😎'", [], ["illegal-character"]],
  [custom("satysfi", '"', '"'), 'f "あ" {"a"}', [0x3042], []],
])("a custom notation is lexed: %#", (proposal, source, scalars, codes) => {
  expect([scalarsOf(source, proposal), codesOf(source, proposal)]).toEqual([scalars, codes]);
});
