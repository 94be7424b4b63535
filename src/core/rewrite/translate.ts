// A whole document in another notation, as edits of its source.

import type { Edit } from "../base/edit.ts";
import { applyEdits, byEditOrder, composed, placed } from "../base/edit.ts";
import { groupedBy } from "../base/groups.ts";
import { bySourceOrder, firstReaching, joinedSpans, overlapsAny, type Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { spellChar } from "../lexer/spell.ts";
import { startsMeantAsScalar, startsTypedAsScalar } from "../program/settle.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import { isBaseline, isOverloaded } from "../proposals/proposal.ts";
import { needsEscape } from "../spelling/detours.ts";
import { type Respelling, respell } from "../spelling/respell.ts";
import { adoptIn } from "./adopt/adopt.ts";
import { readBack, withAnnotations } from "./annotate.ts";
import { readableLowering } from "./readable.ts";

/** The starts of the literals that are meant as a `Uchar.t`, but that overloading takes for a `char`. */
function startsMistakenForChar(lexed: Lexed): Set<number> {
  const typed = startsTypedAsScalar(lexed);
  return new Set([...startsMeantAsScalar(lexed)].filter((from) => !typed.has(from)));
}

function respelled(lexed: Lexed, target: Dialect, keepsCalls = false): Respelling {
  const scalars = isOverloaded(target.proposal) ? startsMistakenForChar(lexed) : startsMeantAsScalar(lexed);
  return respell(lexed, target, { scalars, keepsCalls });
}

/** Scalar in braces has no braces for the letter a, but it reads `'a'` as a `Uchar.t` where one is expected. */
function withoutNeedlessEscapes(source: string, edits: Respelling["edits"], target: Dialect): Respelling["edits"] {
  const moved = placed(edits);
  const written = moved.map(({ after }) => after);
  const { literals, source: text } = lex(applyEdits(source, edits), target);
  const chars = literals.flatMap(({ from, to, scalar }) => {
    const isForced =
      scalar !== null &&
      scalar < 0x80 &&
      !spellChar(scalar).includes("\\x") &&
      needsEscape(scalar, target) &&
      overlapsAny(written, { from, to });
    return isForced ? { from, to, insert: spellChar(scalar) } : [];
  });
  if (chars.length === 0 || !allows(target, "unescaped")) return edits;
  const { untyped } = readBack(text, chars, target);
  const typed = placed(chars).filter(({ after }) => !untyped.has(after.from));
  const byEdit = groupedBy(typed, ({ to }) => firstReaching(written, to));
  return moved.map(({ after, ...edit }, index) => ({
    ...edit,
    insert: applyEdits(text, byEdit.get(index) ?? [], after),
  }));
}

/** Under an overloaded target, annotates the new literals that would otherwise be taken for a `char`. */
function annotated({ source }: Lexed, target: Dialect, { edits: spelled, skipped }: Respelling): Respelling {
  if (!isOverloaded(target.proposal)) return { edits: spelled, skipped };
  const edits = withoutNeedlessEscapes(source, spelled, target);
  const reread = readBack(source, edits, target);
  if (reread.untyped.size === 0) return { edits, skipped };
  return { edits: withAnnotations(edits, reread, { from: 0, to: 0, insert: "" }).edits, skipped };
}

/** The edits to today's code for what the author meant: a literal that overloading would take for a `char` is escaped first. */
export function meantToday(lexed: Lexed): Edit[] | undefined {
  const escaped = startsMistakenForChar(lexed);
  if (escaped.size === 0) return readableLowering(lexed);
  const { edits } = respell(lexed, lexed.dialect, { scalars: escaped, escaped, keepsCalls: true });
  const lowered = readableLowering(lex(applyEdits(lexed.source, edits), lexed.dialect));
  return lowered && composed(lexed.source, edits, lowered);
}

/**
 * Runs `adopt`, and also respells the conversions that only the lexer recognizes, such as `~: 97`. `adopt` leaves those
 * alone because of their operator.
 */
export function adopted(lexed: Lexed, target: Dialect, characters?: readonly Span[]): Respelling {
  const { edits, left } = adoptIn(lexed.source, target, { characters, isForReading: true });
  const taken = joinedSpans([...edits, ...left]);
  const isFree = (span: Span) => !overlapsAny(taken, span);
  const rest = respelled(lexed, target);
  const plain: Respelling["edits"] = edits.map(({ from, to, insert, detour, assumed }) => ({
    from,
    to,
    insert,
    detour,
    assumed,
  }));
  // Code that cannot be read has an error of its own.
  const skipped: Respelling["skipped"] = left.filter(({ isUnread }) => !isUnread);
  return annotated(lexed, target, {
    edits: plain.concat(rest.edits.filter(isFree)).sort(byEditOrder),
    skipped: skipped.concat(rest.skipped.filter(isFree)).sort(bySourceOrder),
  });
}

export function translate(lexed: Lexed, target: Dialect, { keepsCalls = false } = {}): Respelling {
  const { proposal } = target;
  const { dialect } = lexed;
  // Today's syntax has no literal that works in a pattern, so the text must be lowered and not just respelled.
  const isLowering = isBaseline(proposal) && proposal.host === dialect.proposal.host && !isBaseline(dialect.proposal);
  const today = isLowering && meantToday(lexed);
  if (today) return { edits: today, skipped: [] };
  if (isBaseline(dialect.proposal) && !isBaseline(proposal) && proposal.host === dialect.proposal.host)
    return adopted(lexed, target);
  return annotated(lexed, target, respelled(lexed, target, keepsCalls));
}
