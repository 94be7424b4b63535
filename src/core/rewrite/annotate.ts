// Under overloading, an ASCII literal is a `char` unless a `Uchar.t` is expected. Its supporter would say so once.
//
//   let brace = '{'              let brace : Uchar.t = '{'
//   match u with 'a' -> …        match (u : Uchar.t) with 'a' -> …
//   u = 'a' || u = 'b'           u = ('a' : Uchar.t) || u = 'b'

import { applyEdits, byEditOrder, type Edit, mapOffset, placed } from "../base/edit.ts";
import { groupedBy } from "../base/groups.ts";
import { firstReaching, joinedSpans, overlapsAny } from "../base/span.ts";
import { withParentheses } from "../lexer/context.ts";
import { lex } from "../lexer/lex.ts";
import { type Program, programOf } from "../program/program.ts";
import { type Settled, settle, settleAsMeant } from "../program/settle.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { isOverloaded } from "../proposals/proposal.ts";
import type { Detour } from "../spelling/detours.ts";
import type { Node } from "../syntax/tree.ts";
import { descendants, extensionOf, isSedlex, patternsOf } from "../syntax/walk.ts";
import { mayRefineType, Surroundings, ucharModuleAmong } from "./surroundings.ts";

/** Edited text, read back under its proposal. */
export interface ReadBack {
  settled: Settled;
  /** The starts of the new literals that are taken for a `char`. */
  untyped: ReadonlySet<number>;
}

/** `edits` are in source order. */
export function readBack(source: string, edits: readonly Edit[], dialect: Dialect): ReadBack {
  const program = programOf(lex(applyEdits(source, edits), dialect)) as Program;
  if (!isOverloaded(dialect.proposal)) return { settled: settle(program), untyped: new Set() };
  const { lexed, parsed } = program;
  const written = placed(edits).map(({ after }) => after);
  // Sedlex reads both types alike.
  const nodes = lexed.source.includes("sedlex") ? descendants([...parsed.items, ...parsed.payloads]) : [];
  const regular = joinedSpans(nodes.flatMap((node) => (isSedlex(extensionOf(node)) ? patternsOf(node) : [])));
  const meant = lexed.literals.filter(
    (each) => each.form === "char" && overlapsAny(written, each) && !overlapsAny(regular, each),
  );
  return settleAsMeant(program, new Set(meant.map(({ from }) => from)));
}

/** The name, the matched value or the pattern whose annotation gives the literal its type. */
function bearerOf(around: Surroundings, literal: Node): Node {
  let whole = literal;
  let parent = around.parentOf(whole);
  while (parent?.kind === "range" || parent?.kind === "or" || parent?.kind === "alias")
    [whole, parent] = [parent, around.parentOf(parent)];
  const name = parent?.kind === "values" && parent.bindings.find(({ value }) => value === whole)?.pattern;
  if (name && name.kind === "bind" && parent?.kind === "values" && parent.form === "plain") return name;

  const row = parent?.kind === "tuple" ? parent : null;
  const match = row ? around.parentOf(row) : parent;
  if (match?.kind !== "match" || match.form !== "match" || !match.subject) return whole;
  if (match.arms[firstReaching(match.arms, whole.to)]?.pattern !== (row ?? whole)) return whole;
  const column = row && match.subject.kind === "tuple" && match.subject.items[(row.items as Node[]).indexOf(whole)];
  const value = row ? column : match.subject;
  const mayRefine = () => descendants(patternsOf(match)).some(mayRefineType);
  // The span of `(k :> t)` is only that of `k`.
  return !value || value.kind === "annotated" || (row && mayRefine()) ? whole : value;
}

/** The insertions into the text that was read back. Each annotation has one that is its `detour`. */
function annotationsFor({ settled: { program, literalTypes }, untyped }: ReadBack): (Edit & { detour?: Detour })[] {
  const around = new Surroundings(program);
  const type = ` : ${ucharModuleAmong(around.nodes)}.t`;
  const literals = around.nodes.filter(({ kind, from }) => kind === "char" && untyped.has(from));
  const at = (offset: number, insert: string) => ({ from: offset, to: offset, insert });
  const assumed = new Set(literalTypes.flatMap(({ from, basis }) => (basis === "assumed" ? from : [])));
  // Arms that were pasted without their `match` do not show the type of the matched value.
  const { items } = program.parsed;
  const isInLoneArms = (offset: number) =>
    program.lexed.source[items[firstReaching(items, offset)]?.from ?? -1] === "|";
  return [...groupedBy(literals, (literal) => bearerOf(around, literal))].flatMap(([node, [{ from }]]) => {
    const detour: Detour = assumed.has(from) || isInLoneArms(from) ? "precaution" : "annotation";
    const isBare = node.kind !== "bind" && withParentheses(program.lexed.tokens, node).from === node.from;
    const closer = { ...at(node.to, isBare ? `${type})` : type), detour };
    return isBare ? [at(node.from, "("), closer] : closer;
  });
}

/** The edits with the annotations that their literals need. One that touches no edit becomes an edit like `blank`. */
export function withAnnotations<Each extends Edit & { detour?: Detour }>(
  edits: readonly Each[],
  reread: ReadBack,
  blank: Each,
): { edits: Each[]; annotations: number } {
  const moved = placed(edits);
  const written = moved.map(({ after }) => after);
  const { source } = reread.settled.program.lexed;
  const insertions = annotationsFor(reread);
  const result = [...edits];
  const ownerOf = ({ from }: Edit) => {
    const index = firstReaching(written, from);
    return (written[index]?.from ?? Number.POSITIVE_INFINITY) <= from ? index : -1;
  };
  for (const [index, own] of groupedBy(insertions, ownerOf)) {
    const [edit, after] = [edits[index], written[index]];
    if (edit && after) {
      const detour = own.find((each) => each.detour)?.detour ?? edit.detour;
      result[index] = { ...edit, insert: applyEdits(source, own, after), detour };
      continue;
    }
    for (const insertion of own) {
      const from = mapOffset(moved, insertion.from, "before");
      result.push({ ...blank, ...insertion, from, to: from });
    }
  }
  return { edits: result.sort(byEditOrder), annotations: insertions.filter(({ detour }) => detour).length };
}
