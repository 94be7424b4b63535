// Decides which bounds stay numbers. In `n < 0x800`, nobody means the Samaritan letter, and its glyph would hide an error
// by one. Outside ASCII, a bound is shown as itself only if a comment shows it, or if its range is one of characters.

import type { Lexed } from "../../lexer/lexed.ts";
import { logicIn } from "../../program/names/calls.ts";
import type { Library } from "../../program/names/library.ts";
import type { Node } from "../../syntax/tree.ts";
import { hasGlyph } from "../../unicode/appearance.ts";
import { areInOneBlock } from "../../unicode/properties.ts";
import { isScalar } from "../../unicode/scalar.ts";
import type { Surroundings } from "../surroundings.ts";
import { showsCharacter } from "./comments.ts";

export interface BoundsContext {
  lexed: Lexed;
  library: Library;
  around: Surroundings;
}

const ORDERINGS = new Set(["<", "<=", ">", ">=", "Uchar.compare"]);

/** The ends of a range that stay numbers. A comment may show an end after any of the nodes that it was `written` in. */
export function plainEnds(lexed: Lexed, [low, high]: readonly [bigint, bigint], written: readonly Node[]): number[] {
  const ends = [Number(low), Number(high)] as const;
  if (ends.every((end) => isScalar(end) && hasGlyph(end)) && areInOneBlock(...ends)) return [];
  return ends.filter((end) => end >= 0x80 && !written.some(({ to }) => showsCharacter(lexed, to, end)));
}

/** The tests on both sides of this one, in a chain of `&&` or of `||`. Both operators group to the right. */
function neighboursOf({ around, library }: BoundsContext, test: Node): (Node | undefined)[] {
  const linkAt = (node: Node | undefined) => (node?.kind === "apply" ? logicIn(node, library) : null);
  const parent = around.parentOf(test);
  const link = linkAt(parent);
  if (!parent || !link) return [];
  if (link.right === test) return [link.left];
  const [after, before] = [linkAt(link.right), linkAt(around.parentOf(parent))];
  return [
    after?.operator === link.operator ? after.left : link.right,
    before?.operator === link.operator && before.right === parent ? before.left : undefined,
  ];
}

/** Has the value of `number` if that is a bound that stays a number. `constantIn` reads the host's constants. */
export function plainBounds(context: BoundsContext, number: Node, constantIn: (node: Node) => bigint | null): number[] {
  const { lexed, library, around } = context;

  /** The bound of an ordering, what it bounds as that is written, and on which side of that it lies. */
  function boundIn(test: Node | undefined) {
    const operator = test?.kind === "apply" ? (library.nameOf(test.callee) ?? "") : "";
    if (test?.kind !== "apply" || !ORDERINGS.has(operator)) return null;
    const index = test.operands.findIndex((operand) => constantIn(operand) !== null);
    const [bound, subject] = [test.operands[index], test.operands[1 - index]];
    if (!bound || !subject) return null;
    const isAbove = !operator.startsWith(">") === (index === 1);
    return { value: constantIn(bound) as bigint, subject: lexed.source.slice(subject.from, subject.to), isAbove };
  }

  const test = around.parentOf(number);
  const own = boundIn(test);
  if (!test || !own || own.value < 0x80n) return [];
  const others = neighboursOf(context, test).map(boundIn);
  const otherEnds = others.flatMap((each) =>
    each?.subject === own.subject && each.isAbove !== own.isAbove ? each.value : [],
  );
  const isPlainBeside = (end: bigint) => plainEnds(lexed, [own.value, end], [number]).includes(Number(own.value));
  // An open range is like one that ends in U+0000, which has no glyph.
  return [0n, ...otherEnds].every(isPlainBeside) ? [Number(own.value)] : [];
}
