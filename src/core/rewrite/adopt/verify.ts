// Reads adopted code back, and finds the edits that do not do what they were written for.

import { explain, isError } from "../../base/diagnostic.ts";
import { applyEdits, mapOffset, type Placed, placed } from "../../base/edit.ts";
import type { Span } from "../../base/span.ts";
import { lex } from "../../lexer/lex.ts";
import type { Program } from "../../program/program.ts";
import { programOf } from "../../program/program.ts";
import { settle } from "../../program/settle.ts";
import type { Dialect } from "../../proposals/dialect.ts";
import { lowered } from "../lower/lower.ts";
import type { Spelled } from "./spelling.ts";

export interface Faults {
  /** The edits whose literals are not read back as the intended scalar values. */
  misread: ReadonlySet<Spelled>;
  /** Where `lower` refuses the result, as a place in the old source, and why. */
  refusal: (Span & { message: string }) | null;
}

/** `edits` are in source order. */
export function faultsOf(source: string, edits: readonly Spelled[], dialect: Dialect): Faults {
  const lexed = lex(applyEdits(source, edits), dialect);
  const settled = settle(programOf(lexed) as Program);
  const typedAsScalar = new Set(settled.literalTypes.flatMap(({ from, type }) => (type === "Uchar.t" ? from : [])));
  const scalars = new Map<number, number | null>();
  for (const { from, form, scalar } of lexed.literals)
    if (form !== "char" || typedAsScalar.has(from)) scalars.set(from, scalar);
  const moved = placed(edits);
  const misread = new Set(
    edits.filter(({ literals }, index) =>
      literals.some(({ offset, scalar }) => scalars.get((moved[index] as Placed).after.from + offset) !== scalar),
    ),
  );
  const error = misread.size === 0 ? lowered(settled).diagnostics.find(isError) : undefined;
  if (!error) return { misread, refusal: null };
  const span = { from: mapOffset(moved, error.from, "before"), to: mapOffset(moved, error.to, "before") };
  return { misread, refusal: { ...span, message: explain(error).message } };
}
