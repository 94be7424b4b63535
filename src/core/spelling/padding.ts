// Decides where new text needs spaces around it, and which parts of the replaced text are kept.

import type { Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { Kind } from "../lexer/tokens.ts";
import type { Host } from "../proposals/proposal.ts";

/** The characters that would merge into one token with a name, a number, a quote or a fence beside them. */
const GLUES = /[\w'"`#@\x80-\uffff]/;
const SATYSFI_SYMBOL = /[-+*/^&|!=<>:~'.?]/;

function wouldFuse(left: string, right: string, host: Host | null): boolean {
  // `when'é'` must not become `whenUchar.of_int 0xE9`, nor `'a'..` the float `0x61.`
  if (GLUES.test(left) && GLUES.test(right)) return true;
  if (/\w/.test(left) && right === ".") return true;
  if (host !== "satysfi") return false;
  // SATySFi's operators can contain `'` and `~`, so `x='a'` has the operator `='`. And `b-0x61` has the number `-0`.
  return (
    (SATYSFI_SYMBOL.test(left) && /['~]/.test(right)) ||
    (left === "-" && /\d/.test(right)) ||
    (/\w/.test(left) && right === "-")
  );
}

/** `text`, fit to replace the span: with a space on each side where it would fuse with its neighbour. */
export function padded(
  { source, dialect }: Pick<Lexed, "source" | "dialect">,
  { from, to }: Span,
  text: string,
): string {
  const { host } = dialect.proposal;
  const old = source.slice(from, to);
  if (text === "") return old !== "" && wouldFuse(source.charAt(from - 1), source.charAt(to), host) ? " " : "";
  const [first, last] = [text.slice(0, 1), text.slice(-1)];
  // If the first or last character is unchanged, it already stood beside its neighbour and needs no space.
  const before = first !== old.slice(0, 1) && wouldFuse(source.charAt(from - 1), first, host) ? " " : "";
  const after = last !== old.slice(-1) && wouldFuse(last, source.charAt(to), host) ? " " : "";
  return before + text + after;
}

/** The comments and line breaks inside a span, which stay when its code goes. */
export function remainsOf({ tokens, source }: Lexed, { from, to }: Span): string {
  if (!/[\r\n%]|\(\*/.test(source.slice(from, to))) return "";
  let remains = "";
  for (let index = tokens.indexAt(from); tokens.from(index) < to; index++) {
    const text = tokens.text(index);
    if (tokens.kind(index) === Kind.Comment) remains += /\s$/.test(remains) ? text : ` ${text}`;
    else if (tokens.kind(index) === Kind.Space) remains += text.includes("\n") ? text : "";
    else remains += text.match(/\r?\n/g)?.join("") ?? "";
  }
  return remains;
}
