// A post has no line numbers, so a note quotes the places that it is about.

import { groupedBy } from "../base/groups.ts";
import type { Lines } from "../base/lines.ts";
import type { Span } from "../base/span.ts";
import { counted } from "../base/wording.ts";
import { type Lexed, literalAt } from "../lexer/lexed.ts";
import { shortened, startOf } from "../unicode/scalar.ts";
import { code, listed, type Phrase, say } from "./phrase.ts";

const MOST_QUOTES = 3;
const LONGEST_PLACE = 40;
/** A longer line is quoted only this far on each side of a place. */
const LONGEST_LINE = 70;
const REACH = 20;

/** The line around a place. A long one is cut between tokens, and never inside a literal. */
function contextOf(program: Lexed, lines: Lines, place: Span): string {
  const { source, tokens } = program;
  const whole = (offset: number) => literalAt(program, offset) ?? tokens.span(tokens.indexAt(offset));
  const line = lines.spanAt(place.from);
  const reach = line.to - line.from > LONGEST_LINE ? REACH : LONGEST_LINE;
  const start = Math.max(place.from - reach, line.from);
  const end = Math.min(place.to + reach, line.to);
  const [from, to] = [whole(start).from, whole(Math.max(end - 1, start)).to];
  const text = shortened(source.slice(from, to).trim(), 2 * LONGEST_LINE);
  return `${source.slice(line.from, from).trim() && "… "}${text}${source.slice(to, line.to).trim() && " …"}`;
}

/** A place that could be taken for another gets its line too. So does an insertion, which has no text. */
function inContext(program: Lexed, lines: Lines, place: Span, text: string): Phrase {
  if (text.length > LONGEST_PLACE) return code(`${startOf(text.split("\n", 1)[0] ?? "", LONGEST_PLACE).trim()} …`);
  const context = contextOf(program, lines, place);
  if (context === "") return say`the end of the text`;
  return text === "" || text === context ? code(context) : say`${code(text)} in ${code(context)}`;
}

/** Such as "`u'a'`, each `u'b'` and 4 more places". */
export function quotedPlaces(program: Lexed, lines: Lines, places: readonly Span[]): Phrase {
  const { source } = program;
  const quotes: Phrase[] = [];
  let rest = places.length;
  for (const [text, alike] of groupedBy(places, ({ from, to }) => source.slice(from, to).trim())) {
    if (quotes.length === MOST_QUOTES) break;
    const isEach = text !== "" && text.length <= LONGEST_PLACE && source.split(text).length - 1 === alike.length;
    // Several places with their lines would be hard to tell apart in one sentence.
    const needsLine = !isEach && text !== "";
    if (needsLine && quotes.length > 0) continue;
    if (isEach) quotes.push(alike.length > 1 ? say`each ${code(text)}` : code(text));
    else quotes.push(inContext(program, lines, alike[0], text));
    rest -= isEach ? alike.length : 1;
    if (needsLine) break;
  }
  return listed(rest > 0 ? [...quotes, [counted(rest, "more place")]] : quotes);
}
