// A whole document in another notation, as edits of its source.

import type { Edit } from "../base/edit.ts";
import { applyEdits, byEditOrder, composed, placed } from "../base/edit.ts";
import { groupedBy } from "../base/groups.ts";
import { bySourceOrder, firstReaching, joinedSpans, overlapsAny, type Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { spellChar } from "../lexer/spell.ts";
import { programOf } from "../program/program.ts";
import { startsMeantAsScalar, startsTypedAsScalar } from "../program/settle.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import { isBaseline, isOverloaded, isQuoted } from "../proposals/proposal.ts";
import { baselineOf } from "../proposals/registry.ts";
import { needsEscape } from "../spelling/detours.ts";
import { type Respelling, respell } from "../spelling/respell.ts";
import type { Node } from "../syntax/tree.ts";
import { descendants, integerIn } from "../syntax/walk.ts";
import { adoptIn } from "./adopt/adopt.ts";
import { readBack, withAnnotations } from "./annotate.ts";
import { Flow } from "./flow/flow.ts";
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
function meantToday(lexed: Lexed): Edit[] | undefined {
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
  const numbers = nodes.filter((node) => integerIn(node) !== null);
  const isLiteral = (node: Node) => overlapsAny(today.characters, node);
  const [flow, marked] = [new Flow(nodes, program), new Flow(nodes, program)];
  for (const node of numbers.filter(isLiteral)) marked.markAsText(node);
  // A number beside the literals, such as the `0x0A` of another arm, is an integer that they meet too.
  return numbers.some((node) =>
    isLiteral(node) ? flow.staysInteger(node) : marked.isText(node) && !flow.isText(node),
  );
}

/** The numbers of a text that are characters, and for which its notation has no literal. */
export function unspellableIn({ source, dialect, literals }: Lexed): Respelling["skipped"] {
  const { notation } = dialect.proposal;
  if (!notation || (notation.form === "quoted" && notation.escape)) return [];
  return adoptIn(source, dialect, { isForReading: true, characters: literals }).left.filter(
    ({ isUnspellable }) => isUnspellable,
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
