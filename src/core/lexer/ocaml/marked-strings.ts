// Strings that a proposal marks as UTF-8: `u"…"` and `"…"u`.

import type { Span } from "../../base/span.ts";
import { isBaseline, type Proposal, utf8MarksOf } from "../../proposals/proposal.ts";
import { proposalsOf } from "../../proposals/registry.ts";
import { firstUtf8Fault } from "../../unicode/encodings.ts";
import { STRAY_BYTE } from "../../unicode/stray-bytes.ts";
import type { Lexed } from "../lexed.ts";
import { Kind } from "../tokens.ts";
import { nameEnd } from "./names.ts";
import { stringBytes } from "./strings.ts";

const MARKING = proposalsOf("ocaml").filter(utf8MarksOf);

/** The string with its mark, if it has the one of `proposal`. A mark is a whole identifier. */
function withMark({ source, tokens }: Lexed, { from, to }: Span, proposal: Proposal): Span | null {
  const marks = utf8MarksOf(proposal);
  if (!marks) return null;
  const { prefix, suffix } = marks;
  if (prefix && !tokens.is(tokens.length - 1, prefix)) return null;
  if (suffix && !(source.startsWith(suffix, to) && nameEnd(source, to) === to + suffix.length)) return null;
  return { from: from - prefix.length, to: to + suffix.length };
}

/** Records a closed string, and returns the end of its token. */
export function pushString(lexed: Lexed, string: Span): number {
  const { source, dialect, tokens, flaws, contested } = lexed;
  for (const proposal of isBaseline(dialect.proposal) ? MARKING : []) {
    const span = withMark(lexed, string, proposal);
    if (span) contested.push({ ...span, proposals: [proposal] });
  }
  const marked = withMark(lexed, string, dialect.proposal);
  if (!marked) return tokens.push(Kind.String, string.to);

  // The `u` in front has become a token already.
  if (marked.from < string.from) tokens.length--;
  const hasFlaw = (flaws.at(-1)?.from ?? -1) > string.from;
  const token = source.slice(string.from, string.to);
  // Only escapes, stray bytes or a Latin-1 file can make a string ill-formed. Other text is UTF-8 already.
  const mayBeIllFormed = !hasFlaw && (dialect.latin1 || token.includes("\\") || STRAY_BYTE.test(token));
  const illFormed = mayBeIllFormed && firstUtf8Fault(stringBytes(token, dialect.latin1));
  if (illFormed) flaws.push({ ...marked, reason: "not utf-8", fault: illFormed.fault });
  return tokens.push(Kind.String, marked.to);
}

/** The strings that have the mark of the proposal in force. `unmarked` is the part in quotes. */
export function markedStringsIn({ source, dialect, tokens }: Lexed): (Span & { unmarked: Span })[] {
  const marks = utf8MarksOf(dialect.proposal);
  if (!marks || !source.includes(`${marks.prefix}"${marks.suffix}`)) return [];
  const { prefix, suffix } = marks;
  const found = [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens.scannedKind(index) !== Kind.String) continue;
    const { from, to } = tokens.span(index);
    const isMarked = source.startsWith(`${prefix}"`, from) && source.endsWith(`"${suffix}`, to);
    if (isMarked) found.push({ from, to, unmarked: { from: from + prefix.length, to: to - suffix.length } });
  }
  return found;
}
