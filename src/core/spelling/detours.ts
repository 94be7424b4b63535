// Why a notation needs more than a plain literal to keep a program's meaning.

import { spellIn } from "../lexer/spell.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import { isSafeUnescaped } from "../unicode/appearance.ts";

export const DETOURS = {
  annotation: "Without this annotation, the literal would be taken for a char.",
  annotationForLower:
    "The type here comes from another file. A compiler may know it, but uchar lower needs the annotation.",
  integer: "The view and the extractor also take a string, so the annotation says that this is an integer.",
  conversion: "The value is an integer, which this notation's literal is not, so it takes a conversion.",
};

/** Explains why a character that is safe to show must be escaped in this notation. Null if that is not the case. */
export function whyEscaped(scalar: number, dialect: Dialect): string | null {
  const plain = dialect.proposal.notation && spellIn(scalar, dialect);
  if (!isSafeUnescaped(scalar) || plain === null || plain !== spellIn(scalar, dialect, "escaped")) return null;
  if (!allows(dialect, "unescaped")) return "Level 1 has only escapes.";
  return "Written as itself, this character would be read as something else, so it takes an escape.";
}
