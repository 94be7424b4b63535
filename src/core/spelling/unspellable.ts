import type { Dialect } from "../proposals/dialect.ts";
import { hex } from "../unicode/scalar.ts";

export const WOULD_NOT_SHOW =
  "Written as itself, this character would not show clearly, and the notation has no escape for it.";

export function whyUnspellable(scalar: number, { proposal: { notation } }: Dialect): string {
  if (!notation) return `There is no literal. Programs use the integer 0x${hex(scalar)}.`;
  if (notation.form === "wrapped")
    return "A backtick needs spaces between it and the fence, and a tagged string keeps them.";
  if (!notation.escape) return "It cannot stand as itself here, and the notation has no escape.";
  return "It cannot stand as itself here, and the escape has too few digits for it.";
}
