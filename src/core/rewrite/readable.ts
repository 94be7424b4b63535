// Today's code as a person would write it. What `lower` adds for a compiler's sake is no cost of today's syntax.
//
//   match char-of-unicode-point c with          match c with        and not a function that checks the number
//   char-same c 'a'                             c == 0x0061
//   val x = 'a'                                 val x = 0x0061      and not `let`, as SATySFi 0.0 has it

import { byEditOrder, type Edit } from "../base/edit.ts";
import type { Span } from "../base/span.ts";
import { withParentheses } from "../lexer/context.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { type Program, programOf } from "../program/program.ts";
import { settle } from "../program/settle.ts";
import { descendants } from "../syntax/walk.ts";
import { lowered } from "./lower/lower.ts";

const keyOf = ({ from, to }: Span) => `${from} ${to}`;

/** For each function on a `char`, the text in front of its first operand, and after each operand. */
const CALLS = new Map([
  ["char-of-unicode-point", ["", ""]],
  ["char-to-unicode-point", ["", ""]],
  ["char-of-unicode-scalar-value", ["", ""]],
  ["char-to-unicode-scalar-value", ["", ""]],
  ["char-same", ["", " ==", ""]],
  ["char-equal", ["", " ==", ""]],
  ["char-to-string", ["string-unexplode [", "]"]],
]);

/** By the span of each such function's name, the edits that do without the function. */
function callsIn({ lexed: { tokens, source }, parsed, library }: Program): Map<string, Edit[]> {
  const edits = new Map<string, Edit[]>();
  for (const call of descendants(parsed.items).filter((node) => node.kind === "apply")) {
    const isMapping = library.nameOf(call.callee) === "List.map";
    const [name, ...operands] = isMapping ? call.operands : [call.callee, ...call.operands];
    const [opener, ...closers] = (name && CALLS.get(library.nameOf(name) ?? "")) || [];
    const isIdentity = opener === "" && closers.length === 1;
    const spans = operands.map((operand) => withParentheses(tokens, operand));
    const [first, last] = [spans[0], spans.at(-1)];
    if (!name || !first || !last || opener === undefined || closers.length !== spans.length) continue;
    const isPlain = call.callee.from === call.from && withParentheses(tokens, name).from === name.from;
    if (!isPlain || (isMapping && !isIdentity) || tokens.is(tokens.previous(tokens.indexAt(call.from)), "not"))
      continue;
    // An operand needs no parentheses of its own: `f (char-of-unicode-point c)` becomes `f c`.
    const cut = isIdentity && source.startsWith(" (", call.from - 2) && source[last.to] === ")" ? 1 : 0;
    edits.set(keyOf(name), [
      { from: call.from - cut, to: first.from, insert: opener },
      ...spans.map(({ to }, index) => ({ from: to, to: to + cut, insert: closers[index] ?? "" })),
    ]);
  }
  return edits;
}

/** In source order. Undefined if `lower` refuses the text. */
export function readableLowering(lexed: Lexed): Edit[] | undefined {
  const program = programOf(lexed);
  if (!program) return undefined;
  const { edits } = lowered(settle({ ...program, parsed: { ...program.parsed, respellings: [] } }));
  if (!edits) return undefined;
  const calls = program.host === "satysfi" ? callsIn(program) : null;
  const literals = new Set(lexed.literals.map(keyOf));
  // `lower` keeps the number of lines, so it writes a line feed after a literal that held one.
  const plain = edits.map((edit) =>
    literals.has(keyOf(edit)) ? { ...edit, insert: edit.insert.replace(/\n+$/, "") } : edit,
  );
  const tidy = plain
    .flatMap((edit) => calls?.get(keyOf(edit)) ?? edit)
    .filter(({ from, to, insert }) => from < to || insert);
  const overlaps = tidy.sort(byEditOrder).some((edit, index) => edit.from < (tidy[index - 1]?.to ?? 0));
  return overlaps ? plain.sort(byEditOrder) : tidy;
}
