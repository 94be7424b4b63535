// A whole document in another notation, as edits of its source.

import type { Edit } from "../base/edit.ts";
import { applyEdits, composed, mapOffset, placed } from "../base/edit.ts";
import { groupedBy } from "../base/groups.ts";
import { bySourceOrder, firstReaching, overlapsAny, type Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { programOf } from "../program/program.ts";
import { startsMeantAsScalar, startsTypedAsScalar } from "../program/settle.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { isBaseline, isOverloaded } from "../proposals/proposal.ts";
import { whyEscaped } from "../spelling/detours.ts";
import { type Respelling, respell } from "../spelling/respell.ts";
import { adoptIn } from "./adopt/adopt.ts";
import { lowerText } from "./lower/lower.ts";

/** For this many rounds, only one literal per definition is escaped, since that often fixes the type of the others. */
const PATIENT_ROUNDS = 6;

/** Respells, and under an overloaded target escapes the ASCII literals that would otherwise turn into a `char`. */
function respelledByType(lexed: Lexed, target: Dialect): Respelling {
  const scalars = startsMeantAsScalar(lexed);
  const escaped = new Set<number>();
  const items = isOverloaded(target.proposal) ? (programOf(lexed)?.parsed.items ?? []) : [];
  for (let round = 0; ; round++) {
    const respelling = respell(lexed, target, { scalars, escaped });
    if (!isOverloaded(target.proposal) || round > PATIENT_ROUNDS) return respelling;
    const edits = placed(respelling.edits);
    const result = lex(applyEdits(lexed.source, edits), target);
    const typed = startsTypedAsScalar(result);
    const misread = result.literals
      .filter(({ from, form }) => form === "char" && !typed.has(from))
      .flatMap(({ to }) => lexed.literals[firstReaching(lexed.literals, mapOffset(edits, to, "before"))] ?? [])
      .filter(({ from, form }) => form !== "char" && !escaped.has(from));
    if (misread.length === 0) return respelling;
    const byItem = groupedBy(misread, ({ to }) => firstReaching(items, to));
    const next = round < PATIENT_ROUNDS ? [...byItem.values()].flatMap((each) => each.slice(0, 1)) : misread;
    for (const { from } of next) escaped.add(from);
  }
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
  const rest = respelledByType(lexed, target);
  const plain: Respelling["edits"] = edits.map(({ from, to, insert, literals, detour }) => {
    const escapes = literals.flatMap(({ scalar }) => whyEscaped(scalar, target) ?? []);
    return { from, to, insert, detour: detour ?? escapes[0] };
  });
  return {
    edits: plain.concat(rest.edits.filter(isFree)).sort(bySourceOrder),
    skipped: left.concat(rest.skipped.filter(isFree)).sort(bySourceOrder),
  };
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
  return respelledByType(lexed, target);
}
