// Today's code as a person would write it. What `lower` adds for a compiler's sake is no cost of today's syntax.
//
//   match char-of-unicode-point c with          match c with        and not a function that checks the number
//   val x = 'a'                                 val x = 0x0061      and not `let`, as SATySFi 0.0 has it

import { byEditOrder, type Edit } from "../base/edit.ts";
import type { Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { type Program, programOf } from "../program/program.ts";
import { settle } from "../program/settle.ts";
import type { Node } from "../syntax/tree.ts";
import { descendants } from "../syntax/walk.ts";
import { CHAR_AS_INTEGER } from "./adopt/satysfi/numbers.ts";
import { lowered } from "./lower/lower.ts";

const keyOf = ({ from, to }: Span) => `${from} ${to}`;

/** By the span of each conversion between a `char` and an integer, the edit that does without it. */
function conversionsIn({ lexed: { tokens, dialect }, parsed, library }: Program): Map<string, Edit> {
  const names = [dialect.proposal.conversion, CHAR_AS_INTEGER];
  const isConversion = (node: Node | undefined): node is Node => !!node && names.includes(library.nameOf(node) ?? "");
  const endOf = (node: Node) => tokens.from(tokens.next(tokens.indexAt(node.to - 1)));
  const edits = new Map<string, Edit>();
  const nodes = descendants(parsed.items);
  for (const node of nodes)
    if (isConversion(node)) edits.set(keyOf(node), { from: node.from, to: node.to, insert: "(fun n -> n)" });
  for (const { callee, operands, from } of nodes.filter((node) => node.kind === "apply")) {
    const isMapping = operands.length === 2 && library.nameOf(callee) === "List.map";
    const conversion = isMapping ? operands[0] : callee;
    // In `(char-of-unicode-point) c`, a parenthesis would be left over.
    if (!isConversion(conversion) || callee.from !== from || tokens.is(tokens.indexAt(endOf(conversion)), ")"))
      continue;
    edits.set(keyOf(conversion), { from, to: endOf(conversion), insert: "" });
  }
  return edits;
}

/** In source order. Undefined if `lower` refuses the text. */
export function readableLowering(lexed: Lexed): Edit[] | undefined {
  const program = programOf(lexed);
  if (!program) return undefined;
  const { edits } = lowered(settle({ ...program, parsed: { ...program.parsed, respellings: [] } }));
  const conversions = program.host === "satysfi" ? conversionsIn(program) : null;
  const literals = new Set(lexed.literals.map(keyOf));
  return edits
    ?.map((edit) => {
      // `lower` keeps the number of lines, so it writes a line feed after a literal that held one.
      if (literals.has(keyOf(edit))) return { ...edit, insert: edit.insert.replace(/\n+$/, "") };
      return conversions?.get(keyOf(edit)) ?? edit;
    })
    .sort(byEditOrder);
}
