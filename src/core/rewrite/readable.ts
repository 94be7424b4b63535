// Today's code as a person would write it. What `lower` adds for a compiler's sake is no cost of today's syntax.
//
//   match char-of-unicode-point c with          match c with        and not a function that checks the number
//   char-same c 'a'                             c == 0x0061
//   val x = 'a'                                 val x = 0x0061      and not `let`, as SATySFi 0.0 has it

import { applyEdits, byEditOrder, composed, type Edit } from "../base/edit.ts";
import { overlapsAny, type Span } from "../base/span.ts";
import { withParentheses } from "../lexer/context.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { Kind, type Tokens } from "../lexer/tokens.ts";
import { type Program, programOf } from "../program/program.ts";
import { settle } from "../program/settle.ts";
import type { Arm, Pattern } from "../syntax/tree.ts";
import { descendants } from "../syntax/walk.ts";
import { lowered } from "./lower/lower.ts";

/** A longer body is not written twice. */
const LONGEST_REPEATED = 60;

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

function tidyLowering(program: Program): Edit[] | undefined {
  const { lexed } = program;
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

/** The bars between an arm's alternatives. One inside brackets, as in `(A | B : t)`, does not count. */
function barsOf(tokens: Tokens, { from, arrow }: Arm): number[] {
  const bars: number[] = [];
  let depth = 0;
  for (let index = tokens.indexAt(from); tokens.from(index) < arrow.from; index = tokens.next(index)) {
    const text = tokens.kind(index) === Kind.Punctuation ? tokens.text(index) : "";
    depth += Number(/[([{]/.test(text)) - Number(/[)\]}]/.test(text));
    if (depth === 0 && tokens.is(index, "|") && tokens.from(index) > from) bars.push(index);
  }
  return bars;
}

/** Gives each alternative of `None | Some u'a' -> 1` an arm of its own, since only a whole arm can have a guard. */
function splitArms({ lexed: { tokens, source }, parsed }: Program, lowering: readonly Edit[]): Edit[] {
  const needsGuard = (side: Pattern) => side.kind !== "char" && side.kind !== "range" && overlapsAny(lowering, side);
  const arms = descendants(parsed.items).flatMap((node) => (node.kind === "match" ? node.arms : []));
  return arms.flatMap((arm) => {
    const { pattern, guard, arrow, body } = arm;
    if (guard || pattern.kind !== "or" || !pattern.alternatives.some(needsGuard)) return [];
    const text = source.slice(arrow.from, arm.to);
    if (
      text.length > LONGEST_REPEATED ||
      text.includes("\n") ||
      descendants([body]).some(({ kind }) => kind === "match")
    )
      return [];
    return barsOf(tokens, arm).map((bar) => {
      const end = tokens.to(tokens.previous(bar));
      return { from: end, to: end, insert: ` ${text}` };
    });
  });
}

/** In source order. Undefined if `lower` refuses the text. */
export function readableLowering(lexed: Lexed): Edit[] | undefined {
  const program = programOf(lexed);
  const edits = program && tidyLowering(program);
  const splits = edits && program.host === "ocaml" ? splitArms(program, edits).sort(byEditOrder) : [];
  if (splits.length === 0) return edits ?? undefined;
  const ofSplit = tidyLowering(programOf(lex(applyEdits(lexed.source, splits), lexed.dialect)) as Program);
  return ofSplit ? composed(lexed.source, splits, ofSplit) : (edits ?? undefined);
}
