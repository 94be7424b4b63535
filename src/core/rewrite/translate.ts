// A whole document in another notation, as edits of its source.

import type { Edit } from "../base/edit.ts";
import { applyEdits, byEditOrder, composed, placed } from "../base/edit.ts";
import { bySourceOrder, joinedSpans, overlapsAny, type Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { programOf } from "../program/program.ts";
import { startsMeantAsScalar, startsTypedAsScalar } from "../program/settle.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { isBaseline, isOverloaded, isQuoted } from "../proposals/proposal.ts";
import { baselineOf } from "../proposals/registry.ts";
import { type Respelling, respell } from "../spelling/respell.ts";
import { descendants, integerIn } from "../syntax/walk.ts";
import { adoptIn } from "./adopt/adopt.ts";
import { readBack, withAnnotations } from "./annotate.ts";
import { Flow } from "./flow/flow.ts";
import { readableLowering } from "./readable.ts";

const respelled = (lexed: Lexed, target: Dialect, keepsCalls = false) =>
  respell(lexed, target, { scalars: startsMeantAsScalar(lexed), keepsCalls });

/** Under an overloaded target, annotates the new literals that would otherwise be taken for a `char`. */
function annotated({ source }: Lexed, target: Dialect, { edits, skipped }: Respelling): Respelling {
  const reread = isOverloaded(target.proposal) && readBack(source, edits, target);
  if (!reread || reread.untyped.size === 0) return { edits, skipped };
  return { edits: withAnnotations(edits, reread, { from: 0, to: 0, insert: "" }).edits, skipped };
}

/** The edits to today's code for what the author meant: a literal that overloading would take for a `char` is escaped first. */
function meantToday(lexed: Lexed): Edit[] | undefined {
  const typed = startsTypedAsScalar(lexed);
  const escaped = new Set([...startsMeantAsScalar(lexed)].filter((from) => !typed.has(from)));
  if (escaped.size === 0) return readableLowering(lexed);
  const { edits } = respell(lexed, lexed.dialect, { scalars: escaped, escaped, keepsCalls: true });
  const lowered = readableLowering(lex(applyEdits(lexed.source, edits), lexed.dialect));
  return lowered && composed(lexed.source, edits, lowered);
}

/**
 * Runs `adopt`, and also respells the conversions that only the lexer recognizes, such as `~: 97`. `adopt` leaves those
 * alone because of their operator.
 */
function adopted(lexed: Lexed, target: Dialect, characters?: readonly Span[]): Respelling {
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

/** The text in today's syntax, with the places where its literals have become numbers. */
function inTodaysCode(lexed: Lexed): { edits: Edit[]; lexed: Lexed; characters: Span[] } | null {
  const { source, dialect } = lexed;
  const edits = meantToday(lexed);
  if (!edits || !dialect.proposal.host) return null;
  const today = lex(applyEdits(source, edits), { ...dialect, proposal: baselineOf(dialect.proposal.host) });
  return { edits, lexed: today, characters: placed(edits).map(({ after }) => after) };
}

/**
 * Lowers the program and then adopts it, as a person would where respelling is not enough. SATySFi's quotes make a
 * `char` where a tag's literal matched an integer, so they need a conversion, and a tag needs a number for a backtick.
 * The offsets of `adoption` are in the text that `lowering` makes.
 */
export function byWayOfToday(lexed: Lexed, target: Dialect): { lowering: Edit[]; adoption: Respelling } | null {
  const today = inTodaysCode(lexed);
  return today && { lowering: today.edits, adoption: adopted(today.lexed, target, today.characters) };
}

/**
 * Whether the target's literals are a `char` where the text's literals meet integers. Running does not always show that,
 * since SATySFi's types are checked only as far as the program runs.
 */
export function needsConversions(lexed: Lexed, { proposal }: Dialect): boolean {
  const isToChars = proposal.host === "satysfi" && isQuoted(proposal) && !isQuoted(lexed.dialect.proposal);
  const today = isToChars && inTodaysCode(lexed);
  const program = today && programOf(today.lexed);
  if (!program) return false;
  const nodes = descendants(program.parsed.items);
  const flow = new Flow(nodes, program);
  return nodes.some(
    (node) => integerIn(node) !== null && overlapsAny(today.characters, node) && flow.staysInteger(node),
  );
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
