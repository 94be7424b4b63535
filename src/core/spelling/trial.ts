// Tries an edit on the text around it. Only lexing can tell whether a new quote pairs up with an old one.
import type { Edit } from "../base/edit.ts";
import { LIMITS } from "../base/limits.ts";
import { memoPer } from "../base/memo.ts";
import type { Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Flaw, Lexed } from "../lexer/lexed.ts";
import { Kind } from "../lexer/tokens.ts";

/** The longest attempted literal, with room for its two delimiters. */
const REACH = LIMITS.quotedLength + 16;

/** A file with very many errors mostly has the same few. */
const verdicts = memoPer<Lexed, boolean>(1000);

/** Where lexing can start afresh a little in front of `offset`: at a token on its line, and not inside SATySFi's text. */
function restartBefore({ source, tokens, dialect }: Lexed, offset: number): number {
  const nearest = Math.max(offset - REACH, 0);
  // A literal may hold one line feed, right in front of its closing quote.
  const lineStart = nearest + source.slice(nearest, Math.max(offset - 2, 0)).lastIndexOf("\n") + 1;
  const last = tokens.indexAt(offset);
  let first = Math.min(lineStart > 0 ? tokens.indexAt(lineStart - 1) + 1 : 0, last);
  for (let index = last - 1; index >= first && dialect.proposal.host === "satysfi"; index--) {
    const kind = tokens.scannedKind(index);
    if (kind === Kind.Text || (kind === Kind.Punctuation && "{}<>".includes(source.charAt(tokens.to(index) - 1))))
      first = index + 1;
  }
  return Math.max(tokens.from(first), nearest);
}

/** The stretch that is tried may hold only half of a pair of brackets, which is no fault of the edit's. */
const isAboutBrackets = (flaw: Flaw) =>
  flaw.reason === "closer" || (flaw.reason === "unclosed" && flaw.what === "program");

/** Whether the edit, made in code and not in prose, leaves no error in what it writes. */
export function leavesNoError(lexed: Lexed, { from, to, insert }: Edit): boolean {
  const { source, tokens, dialect } = lexed;
  // A string that touches the edit is tried whole, however long: a new backtick or `#` would join its closing fence.
  const neighbour = tokens.indexAt(from - 1);
  const followsString = tokens.kind(neighbour) === Kind.String && tokens.to(neighbour) === from;
  const start = Math.min(restartBefore(lexed, from), followsString ? tokens.from(neighbour) : from);
  const before = source.slice(start, from);
  const ahead = source.slice(to, to + REACH);
  const text = before + insert + ahead.slice(0, ahead.includes("\n") ? ahead.indexOf("\n") + 2 : undefined);
  return verdicts(lexed).get(`${followsString} ${before.length} ${insert.length} ${text}`, () => {
    const { flaws, literals, tokens: tried } = lex(text, dialect);
    if (followsString && tried.to(tried.indexAt(before.length - 1)) !== before.length) return false;
    const isAtEdit = (span: Span) => span.to > before.length && span.from < before.length + Math.max(insert.length, 1);
    return (
      !flaws.some((flaw) => isAtEdit(flaw) && (flaw.from < before.length || !isAboutBrackets(flaw))) &&
      !literals.some((each) => each.rejection && isAtEdit(each))
    );
  });
}
