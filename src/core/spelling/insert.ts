// Writes a scalar at the cursor, as that place and the proposal want it.

import type { Edit } from "../base/edit.ts";
import type { Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { isDoubleQuoted } from "../lexer/ocaml/strings.ts";
import { escapeText, spellIn } from "../lexer/spell.ts";
import { subjectAt } from "../lexer/subject.ts";
import { Kind } from "../lexer/tokens.ts";
import { STRING_ESCAPE } from "../proposals/ocaml.ts";
import { isSafeUnescaped } from "../unicode/appearance.ts";
import { hex } from "../unicode/scalar.ts";
import { padded } from "./padding.ts";

/** In a string or a comment it is the character; in a literal, the whole literal anew. Null if it cannot be spelled. */
export function insertionAt(lexed: Lexed, selection: Span, scalar: number): Edit | null {
  const { tokens, dialect } = lexed;
  const index = tokens.indexAt(selection.from);
  const subject = subjectAt(lexed, selection.from);
  const isInside = ({ from, to }: Span) => from < selection.from && selection.to < to;
  const span = subject?.kind === "literal" && isInside(subject) ? subject : selection;
  const kind = tokens.kind(index);
  if (span === selection && (kind === Kind.String || kind === Kind.Comment) && isInside(tokens.span(index))) {
    const character = String.fromCodePoint(scalar);
    const needsEscape = isDoubleQuoted(tokens.text(index)) && (!isSafeUnescaped(scalar) || '"\\'.includes(character));
    return { ...selection, insert: needsEscape ? escapeText(scalar, STRING_ESCAPE) : character };
  }
  const text = spellIn(scalar, dialect) ?? (dialect.proposal.notation ? null : `0x${hex(scalar)}`);
  if (text === null) return null;
  return { from: span.from, to: span.to, insert: padded(lexed, span, text) };
}
