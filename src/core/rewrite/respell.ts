// Turns a document's literals into another notation.

import type { Edit } from "../base/edit.ts";
import type { Span } from "../base/span.ts";
import { bySourceOrder } from "../base/span.ts";
import type { Lexed, Literal } from "../lexer/lexed.ts";
import { markedStringsIn } from "../lexer/ocaml/marked-strings.ts";
import { spellIn } from "../lexer/spell.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import type { Proposal } from "../proposals/proposal.ts";
import { isOverloaded, isPatternOnly, utf8MarksOf } from "../proposals/proposal.ts";
import { Fixer } from "./fixer.ts";
import { padded } from "./padding.ts";
import { whyUnspellable } from "./unspellable.ts";

export interface Respelling {
  edits: Edit[];
  /** What has no equivalent in its place. */
  skipped: (Span & { reason: string })[];
}

/** A literal in a rival's spelling, or above the level, has a clear value all the same. */
function meantBy({ scalar, rejection, pieces }: Literal): number | null {
  return rejection === "other-notation" || rejection === "needs-level" ? (pieces[0]?.value ?? null) : scalar;
}

function obstacle(
  { tokens }: Lexed,
  literal: Literal,
  scalar: number,
  target: Dialect,
  inPattern: boolean,
): string | null {
  const { proposal } = target;
  if (spellIn(scalar, target) === null) return whyUnspellable(scalar, target);
  if (inPattern && !proposal.notation) return "A call cannot stand in a pattern.";
  if (!inPattern && isPatternOnly(proposal)) return "This notation works only in patterns.";
  const neighbours = [tokens.previous(tokens.indexAt(literal.from)), tokens.next(tokens.indexAt(literal.to - 1))];
  const isBound = neighbours.some((index) => tokens.is(index, ".."));
  return isBound && (isPatternOnly(proposal) || !allows(target, "ranges")) ? "This notation has no ranges." : null;
}

/** `u"…"` takes the target's mark, or none: elsewhere its `u` would be a name. */
export function remarkedStrings(lexed: Lexed, target: Proposal): Edit[] {
  const { prefix = "", suffix = "" } = utf8MarksOf(target) ?? {};
  return markedStringsIn(lexed).flatMap(({ from, to, unmarked }) => {
    const marked = prefix + lexed.source.slice(unmarked.from, unmarked.to) + suffix;
    return marked === lexed.source.slice(from, to) ? [] : { from, to, insert: padded(lexed, { from, to }, marked) };
  });
}

/** `typedAsScalar` holds the starts of the ASCII literals that overloading makes a `Uchar.t`. */
export function respell(lexed: Lexed, target: Dialect, typedAsScalar: ReadonlySet<number>): Respelling {
  const { source, literals } = lexed;
  const { proposal } = target;
  const fixer = new Fixer({ ...lexed, dialect: target });
  const { edits, skipped }: Respelling = { edits: remarkedStrings(lexed, proposal), skipped: [] };
  for (const literal of literals) {
    const { from, to, form, pieces } = literal;
    // A `char` is another type, and every notation of OCaml leaves it as it is.
    const isLeftAsChar = isOverloaded(proposal) || !typedAsScalar.has(from);
    if (form === "char" && proposal.host === "ocaml" && isLeftAsChar) continue;
    const scalar = meantBy(literal);
    const reason = scalar === null ? null : obstacle(lexed, literal, scalar, target, fixer.inPattern(literal));
    if (scalar === null || reason !== null) {
      skipped.push({ from, to, reason: reason ?? "It has an error." });
      continue;
    }
    const wasEscaped = form !== "call" && pieces[0]?.written !== "raw" && pieces[0]?.written !== "named";
    // Under overloading, an ASCII scalar as itself would turn into a `char`.
    const needsEscape = wasEscaped || (isOverloaded(proposal) && scalar < 0x80);
    const edit =
      (needsEscape ? fixer.respell(literal, scalar, "escaped") : null) ?? fixer.respell(literal, scalar, "plain");
    if (!edit) skipped.push({ from, to, reason: "The new spelling would run into the text beside it." });
    else if (edit.insert !== source.slice(edit.from, edit.to)) edits.push(edit);
  }
  return { edits: edits.sort(bySourceOrder), skipped };
}
