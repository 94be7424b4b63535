// A whole document in another notation, as edits of its source.

import { diffArrays } from "diff";
import type { Edit } from "../base/edit.ts";
import { applyEdits, offsetBefore } from "../base/edit.ts";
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

/** Milliseconds that the search for small edits may take. After that, one edit replaces the whole text. */
const DIFF_TIME = 1000;

const tokenTexts = ({ tokens }: Lexed) => Array.from({ length: tokens.length }, (_, index) => tokens.text(index));

export function editsBetween(before: Lexed, after: Lexed): Edit[] {
  const changes = diffArrays(tokenTexts(before), tokenTexts(after), { timeout: DIFF_TIME });
  if (!changes) return [{ from: 0, to: before.source.length, insert: after.source }];
  const edits: Edit[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    const text = value.join("");
    const to = added ? at : at + text.length;
    const last = edits.at(-1);
    const gap = last ? before.source.slice(last.to, at) : "";
    if (added || removed) {
      // Changes that are separated by at most one space are merged into one edit.
      if (last && /^ ?$/.test(gap)) Object.assign(last, { to, insert: last.insert + gap + (added ? text : "") });
      else edits.push({ from: at, to, insert: added ? text : "" });
    }
    at = to;
  }
  return edits;
}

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
    const { edits } = respelling;
    const result = lex(applyEdits(lexed.source, edits), target);
    const typed = startsTypedAsScalar(result);
    const misread = result.literals
      .filter(({ from, form }) => form === "char" && !typed.has(from))
      .flatMap(({ to }) => lexed.literals[firstReaching(lexed.literals, offsetBefore(edits, to))] ?? [])
      .filter(({ from, form }) => form !== "char" && !escaped.has(from));
    if (misread.length === 0) return respelling;
    const byItem = groupedBy(misread, ({ to }) => firstReaching(items, to));
    const next = round < PATIENT_ROUNDS ? [...byItem.values()].flatMap((each) => each.slice(0, 1)) : misread;
    for (const { from } of next) escaped.add(from);
  }
}

/** Today's code for what the author meant: a literal that overloading would take for a `char` is escaped first. */
export function meantToday(lexed: Lexed): string | null {
  const typed = startsTypedAsScalar(lexed);
  const escaped = new Set([...startsMeantAsScalar(lexed)].filter((from) => !typed.has(from)));
  if (escaped.size === 0) return lowerText(lexed).code;
  const { edits } = respell(lexed, lexed.dialect, { scalars: escaped, escaped });
  return lowerText(lex(applyEdits(lexed.source, edits), lexed.dialect)).code;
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
  const today = isLowering ? meantToday(lexed) : null;
  if (today !== null) return { edits: editsBetween(lexed, lex(today, target)), skipped: [] };
  if (isBaseline(dialect.proposal) && !isBaseline(proposal) && proposal.host === dialect.proposal.host)
    return adopted(lexed, target);
  return respelledByType(lexed, target);
}
