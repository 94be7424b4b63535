// Reads adopted code back, and finds the edits that do not do what they were written for.

import { explain, isError } from "../../base/diagnostic.ts";
import { mapOffset, placed } from "../../base/edit.ts";
import { firstReaching, type Span } from "../../base/span.ts";
import type { ReadBack } from "../annotate.ts";
import { lowered } from "../lower/lower.ts";
import type { Spelled } from "./spelling.ts";

/** The starts of the edits whose literals are not read back as the intended scalar values. */
export function misreadAmong(edits: readonly Spelled[], { settled, untyped }: ReadBack): Set<number> {
  const read = settled.program.lexed.literals;
  const misread = placed(edits).filter(({ literals, after }) => {
    const first = firstReaching(read, after.from + 1);
    return literals.some(({ scalar }, index) => {
      const found = read[first + index];
      return found?.scalar !== scalar || found.from < after.from || after.to < found.to || untyped.has(found.from);
    });
  });
  return new Set(misread.map(({ from }) => from));
}

/** Where `lower` refuses the result, as a place in the old source, and why. */
export function refusalOf(edits: readonly Spelled[], { settled }: ReadBack): (Span & { message: string }) | null {
  const error = lowered(settled).diagnostics.find(isError);
  if (!error) return null;
  const [from, to] = [error.from, error.to].map((at) => mapOffset(placed(edits), at, "before")) as [number, number];
  return { from, to, message: explain(error).message };
}
