// Verifies each fix by applying it and lexing the text again. A check knows only its own place, but an edit can change
// how the text around it is read: an escape in `'u"'` turns a string into a literal.

import type { Diagnostic, Fix, Wording } from "../base/diagnostic.ts";
import { memoPer } from "../base/memo.ts";
import type { Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { errorSpans } from "../lexer/lexed.ts";
import { Kind } from "../lexer/tokens.ts";

/** A text up to this length is lexed whole. In a longer text, only the lines of the edit are lexed. */
const LONGEST_WHOLE = 2000;

const verdicts = memoPer<Lexed, boolean>(1000);

/** From the start of a line to the end of one, without cutting a token. Null if that is too long to be worth it. */
function linesAround({ source, tokens }: Lexed, edit: Span): Span | null {
  // Walking over the tokens of a huge line would take long, only to give up.
  const near = source.slice(Math.max(edit.from - LONGEST_WHOLE / 2, 0), edit.to + LONGEST_WHOLE / 2);
  if (!near.includes("\n")) return null;
  const isInside = (index: number) => index >= 0 && index < tokens.length;
  const breaksLine = (index: number) => tokens.kind(index) === Kind.Space && tokens.text(index).includes("\n");
  let [first, last] = [tokens.indexAt(edit.from), tokens.indexAt(edit.to - 1)];
  const length = () => tokens.to(last) - tokens.from(first);
  while (isInside(first - 1) && !breaksLine(first - 1) && length() <= LONGEST_WHOLE) first--;
  while (isInside(last + 1) && !breaksLine(last + 1) && length() <= LONGEST_WHOLE) last++;
  return length() > LONGEST_WHOLE
    ? null
    : { from: tokens.from(first), to: Math.min(tokens.to(last) + 1, source.length) };
}

function isSound(lexed: Lexed, { from, to, insert }: Fix): boolean {
  const { source, dialect, tokens } = lexed;
  const around = source.length <= LONGEST_WHOLE ? { from: 0, to: source.length } : linesAround(lexed, { from, to });
  // The partner of a bracket may be on another line, or may need the same fix.
  if (!around || /^[()[\]{}<>]$/.test(insert)) return true;
  const text = source.slice(around.from, around.to);
  const [start, end] = [from - around.from, to - around.from];
  return verdicts(lexed).get(`${start} ${end} ${insert.length} ${insert}${text}`, () => {
    const after = errorSpans(lex(text.slice(0, start) + insert + text.slice(end), dialect));
    const atEdit = after.filter((error) => error.from < start + insert.length && error.to > start);
    if (atEdit.length === 0) return true;
    const before = lex(text, dialect);
    // On its own, a line from the middle of SATySFi's prose is lexed as code, so the trial proves nothing.
    if (before.tokens.kind(before.tokens.indexAt(start)) !== tokens.kind(tokens.indexAt(from))) return true;
    // The fix is not to blame for something that was already left open in front of the place.
    const older = errorSpans(before).filter((error) => error.from < start);
    return atEdit.every((error) => older.some((each) => each.from === error.from));
  });
}

/** The diagnostic without those of its fixes that would leave an error where they write. */
export function withSoundFixes(lexed: Lexed, { from, to, severity, code, wording }: Diagnostic): Diagnostic {
  const word = (): Wording => {
    const worded = typeof wording === "function" ? wording() : wording;
    return { ...worded, fixes: worded.fixes?.filter((fix) => fix && isSound(lexed, fix)) };
  };
  return { from, to, severity, code, wording: word };
}
