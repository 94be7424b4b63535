// A whole document in another notation, as edits of its source.

import type { Edit } from "../base/edit.ts";
import { applyEdits, byEditOrder, composed } from "../base/edit.ts";
import { bySourceOrder, overlapsAny, type Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { startsMeantAsScalar, startsTypedAsScalar } from "../program/settle.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { isBaseline, isOverloaded } from "../proposals/proposal.ts";
import { whyEscaped } from "../spelling/detours.ts";
import { type Respelling, respell } from "../spelling/respell.ts";
import { adoptIn } from "./adopt/adopt.ts";
import { readBack, withAnnotations } from "./annotate.ts";
import { lowerText } from "./lower/lower.ts";

const respelled = (lexed: Lexed, target: Dialect) => respell(lexed, target, { scalars: startsMeantAsScalar(lexed) });

/** Under an overloaded target, annotates the new literals that would otherwise be taken for a `char`. */
function annotated({ source }: Lexed, target: Dialect, { edits, skipped }: Respelling): Respelling {
  const reread = isOverloaded(target.proposal) && readBack(source, edits, target);
  if (!reread || reread.untyped.size === 0) return { edits, skipped };
  return { edits: withAnnotations(edits, reread, { from: 0, to: 0, insert: "" }).edits, skipped };
}

/** The edits to today's code for what the author meant: a literal that overloading would take for a `char` is escaped first. */
export function meantToday(lexed: Lexed): Edit[] | undefined {
  const typed = startsTypedAsScalar(lexed);
  const escaped = new Set([...startsMeantAsScalar(lexed)].filter((from) => !typed.has(from)));
  if (escaped.size === 0) return lowerText(lexed).edits;
  const { edits } = respell(lexed, lexed.dialect, { scalars: escaped, escaped });
  const lowering = lowerText(lex(applyEdits(lexed.source, edits), lexed.dialect)).edits;
  return lowering && composed(lexed.source, edits, lowering);
}

/**
 * Runs `adopt`, and also respells the conversions that only the lexer recognizes, such as `~: 97`. `adopt` leaves those
 * alone because of their operator.
 */
export function adopted(lexed: Lexed, target: Dialect, characters?: ReadonlySet<number>): Respelling {
  const { edits, left } = adoptIn(lexed.source, target, { characters });
  const taken = [...edits, ...left].sort(bySourceOrder);
  const isFree = (span: Span) => !overlapsAny(taken, span);
  const rest = respelled(lexed, target);
  const plain: Respelling["edits"] = edits.map(({ from, to, insert, literals, detour, assumed }) => {
    const escapes = literals.flatMap(({ scalar }) => whyEscaped(scalar, target) ?? []);
    return { from, to, insert, detour: [detour ?? escapes[0], assumed].filter(Boolean).join(" ") || undefined };
  });
  return annotated(lexed, target, {
    edits: plain.concat(rest.edits.filter(isFree)).sort(byEditOrder),
    skipped: left.concat(rest.skipped.filter(isFree)).sort(bySourceOrder),
  });
}

export function translate(lexed: Lexed, target: Dialect): Respelling {
  const { proposal } = target;
  const { dialect } = lexed;
  // Today's syntax has no literal that works in a pattern, so the text must be lowered and not just respelled.
  const isLowering = isBaseline(proposal) && proposal.host === dialect.proposal.host && !isBaseline(dialect.proposal);
  const today = isLowering && meantToday(lexed);
  if (today) return { edits: today, skipped: [] };
  if (isBaseline(dialect.proposal) && !isBaseline(proposal) && proposal.host === dialect.proposal.host)
    return adopted(lexed, target);
  return annotated(lexed, target, respelled(lexed, target));
}
