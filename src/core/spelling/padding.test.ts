import { expect, test } from "vitest";
import { lex } from "../lexer/lex.ts";
import { resolveDialect } from "../proposals/dialect.ts";
import { padded } from "./padding.ts";
import { leavesNoError } from "./trial.ts";

const at = (source, proposal) => [
  lex(source, resolveDialect({ proposal })),
  { from: source.indexOf("?"), to: source.indexOf("?") + 1 },
];

test.each([
  ["ocaml-prefix", "when?", "x", " x"],
  ["ocaml-prefix", "(?..", "0x61", "0x61 "],
  ["ocaml-prefix", "(?)", "0x61", "0x61"],
  ["satysfi-quote", "x=?", "'a'", " 'a'"],
])("under %s, the ? of %s gives way to %s as %j", (proposal, source, text, expected) => {
  expect(padded(...at(source, proposal), text)).toBe(expected);
});

test.each([
  ["satysfi-quote", "let a = {\\b(?);}", "'a'", true],
  ["satysfi-quote", "let a = {\\b(?);}", "'ab'", false],
  ["satysfi-quote", "let a = {\\b<+c(?);>}", "'a'", true],
  ["satysfi-quote", "let a = (\n?", ")", true],
  ["satysfi-quote", "let a = f '<\n+b{} > ?", "'ab'", false],
  ["satysfi-quote", "let a = f {\n\\b{\\c(?);}}", "'ab'", false],
  ["ocaml-prefix", "let a = ?", "[", true],
])("under %s, in %j, writing %s leaves no error: %s", (proposal, source, insert, expected) => {
  const [lexed, span] = at(source, proposal);
  expect(leavesNoError(lexed, { ...span, insert })).toBe(expected);
});
