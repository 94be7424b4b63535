// The long way into another notation, through today's code, and how to tell that a text needs it.

import type { Edit } from "../base/edit.ts";
import { applyEdits, placed } from "../base/edit.ts";
import { overlapsAny, type Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { programOf } from "../program/program.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { isQuoted } from "../proposals/proposal.ts";
import { baselineOf } from "../proposals/registry.ts";
import type { Respelling } from "../spelling/respell.ts";
import type { Node } from "../syntax/tree.ts";
import { descendants, integerIn } from "../syntax/walk.ts";
import { adoptIn } from "./adopt/adopt.ts";
import { Flow } from "./flow/flow.ts";
import { adopted, meantToday } from "./translate.ts";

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
