// Where a notation needs more than a plain literal to keep a program's meaning.

import { spellIn } from "../lexer/spell.ts";
import type { Dialect } from "../proposals/dialect.ts";

/** A `precaution` is an annotation that we write because we do not know the expected type. A compiler may know it. */
export type Detour = "annotation" | "precaution" | "conversion";

/** Whether the notation can write the scalar only by its number, at any level. */
export function needsEscape(scalar: number, dialect: Dialect): boolean {
  const fullest: Dialect = { ...dialect, level: 3 };
  const plain = dialect.proposal.notation && spellIn(scalar, fullest);
  return plain !== null && plain === spellIn(scalar, fullest, "escaped");
}
