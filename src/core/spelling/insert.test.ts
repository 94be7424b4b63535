import { expect, test } from "vitest";
import { applyEdits } from "../base/edit.ts";
import { lex } from "../lexer/lex.ts";
import { resolveDialect } from "../proposals/dialect.ts";
import { insertionAt } from "./insert.ts";

test.each([
  ["ocaml-prefix", "f|", 0x3bb, "f u'λ'"],
  ["ocaml-prefix", "[u'|a']", 0x3bb, "[u'λ']"],
  ["ocaml-prefix", '"a|"', 0x200d, '"a\\u{200D}"'],
  ["ocaml-prefix", "(* | *)", 0x3bb, "(* λ *)"],
  ["satysfi-quote", "x=|", 0x3bb, "x= 'λ'"],
  ["satysfi-today", "|", 0x3bb, "0x03BB"],
])("under %s, inserting at the bar of %s", (proposal, marked, scalar, result) => {
  const source = marked.replace("|", "");
  const cursor = { from: marked.indexOf("|"), to: marked.indexOf("|") };
  expect(applyEdits(source, [insertionAt(lex(source, resolveDialect({ proposal })), cursor, scalar)])).toBe(result);
});
