// Two backticks that were meant as SATySFi's empty string. They open a string, which runs to the next two.

import { type Diagnostic, diagnostic } from "../base/diagnostic.ts";
import { counted } from "../base/wording.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { Kind } from "../lexer/tokens.ts";
import { leavesNoError } from "../spelling/trial.ts";

const EMPTY = "` `";
/** The first pair stands where an expression may end, and the second after code, where one may start. */
const OPENS_IN_CODE = /^``[\s)\];,]/;
const CLOSES_IN_CODE = /(?:->|[=^([;,]|::|\b(?:then|else|in)) *``$|[\w)] ``$/;

export function checkLongFences(lexed: Lexed, found: Diagnostic[]): void {
  const { source, tokens, dialect } = lexed;
  if (dialect.proposal.host !== "satysfi") return;
  for (let at = source.indexOf("``"); at >= 0; ) {
    const index = tokens.indexAt(at);
    const text = tokens.kind(index) === Kind.String ? tokens.text(index) : "";
    const lastLine = text.slice(text.lastIndexOf("\n"));
    if (text.includes("\n") && OPENS_IN_CODE.test(text) && CLOSES_IN_CODE.test(lastLine.slice(-80))) {
      const edit = { ...tokens.span(index), insert: EMPTY + text.slice(2, -2) + EMPTY };
      const message = `Two backticks open a string, which here takes in ${counted(text.split("\n").length - 1, "more line")} up to the next two. The empty string is backtick, space, backtick.`;
      const fixes = () => [leavesNoError(lexed, edit) ? { ...edit, label: "Write two empty strings" } : null];
      found.push(diagnostic("long-fence", { from: at, to: at + 2 }, () => ({ message, fixes: fixes() })));
    }
    at = source.indexOf("``", tokens.to(index));
  }
}
