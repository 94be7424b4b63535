import { expect, test } from "vitest";
import { lex } from "../lexer/lex.ts";
import { runProgram } from "../program/execute.ts";
import { programOf } from "../program/program.ts";
import { resolveDialect } from "../proposals/dialect.ts";
import { findingsIn } from "../rewrite/adopt/adopt.ts";
import { lowered } from "../rewrite/lower/lower.ts";
import { parse } from "./parse.ts";
import { childrenOf, descendants } from "./walk.ts";

const SAMPLES = {
  operators: ["ocaml-prefix", "let ( && ) = min let r = 1 + 2 * 3 < 4 && true || not false, [1] :: []"],
  labels: ["ocaml-prefix", "let r = Option.value ~default:u'a' None, None |> Option.value ~default:0"],
  patterns: [
    "ocaml-prefix",
    "let f x = match x with Some (u'a' .. u'z' as c) | M.(C c) when p -> c | exception E -> .",
  ],
  types: [
    "ocaml-overload",
    "type a = A | B type p = { x : a } type b = A type q = { x : int } let f (v : p) = v.x = A let c : Uchar.t = 'c'",
  ],
  broken: ["ocaml-prefix", "let f x = (x +\nclass c = object end"],
  tags: ["satysfi-tagged", "let-literal @one s = 1 let-rec f | @char`a` = @one`` `` | _ = 2"],
  extractors: ["satysfi-extractor", "val match Big n = Some(n) val f x = match x with Big(1) -> [1, 2] end"],
};

const cases = Object.entries(SAMPLES).map(([name, [proposal, source]]) => ({
  name,
  lexed: lex(source, resolveDialect({ proposal })),
}));

function outline(source, nodes, indent = "") {
  const lines = nodes.map((node) => {
    const kind = [node.kind, node.form, node.namespace !== "value" && node.namespace].filter(Boolean).join(", ");
    return `${`${indent}${kind}`.padEnd(36)}${source.slice(node.from, node.to).trim()}\n${outline(source, childrenOf(node), `${indent}  `)}`;
  });
  return lines.join("");
}

const treeOf = (lexed) => outline(lexed.source, parse(lexed, lexed.dialect.proposal.host).items);

test.each(cases)("the tree of $name", async ({ name, lexed }) => {
  await expect(treeOf(lexed)).toMatchFileSnapshot(`trees/${name}.txt`);
});

test.each(cases)("resolving keeps the shape of $name, and no later pass writes to it", ({ lexed }) => {
  const program = programOf(lexed);
  expect(outline(lexed.source, program.parsed.items)).toBe(treeOf(lexed));
  for (const node of descendants(program.parsed.items)) {
    const labels = node.entries?.map(({ label }) => label) ?? [];
    for (const part of [node, ...Object.values(node), ...labels]) Object.freeze(part);
  }
  expect(() => [findingsIn(program, { dialect: lexed.dialect }), lowered(runProgram(program))]).not.toThrow();
});
