// Under a proposal that marks strings, `u"…"` is one token. In a file that defines `u`, it may have been meant as a call.

import { type Diagnostic, diagnostic } from "../base/diagnostic.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { markedStringsIn } from "../lexer/ocaml/marked-strings.ts";
import type { Tokens } from "../lexer/tokens.ts";
import { utf8MarksOf } from "../proposals/proposal.ts";

const DEFINERS = new Set(["let", "rec", "and", "external"]);

/** The token at which an OCaml file first defines the name. */
export const definitionOf = (tokens: Tokens, name: string): number | undefined =>
  tokens.find(name).find((index) => DEFINERS.has(tokens.text(tokens.previous(index))));

export function checkTakenMarks(lexed: Lexed, found: Diagnostic[]): void {
  const { dialect, tokens } = lexed;
  const { prefix = "", suffix = "" } = utf8MarksOf(dialect.proposal) ?? {};
  const name = prefix + suffix;
  if (!name || !lexed.source.includes(`${prefix}"${suffix}`)) return;
  const definition = definitionOf(tokens, name);
  if (definition === undefined) return;
  for (const span of markedStringsIn(lexed).filter(({ from }) => from > tokens.from(definition))) {
    const at = prefix ? span.unmarked.from : span.unmarked.to;
    const message = `This is one UTF-8 string here. It no longer ${prefix ? "calls" : "passes"} the ${name} that this file defines.`;
    found.push(
      diagnostic("future-break", span, { message, fixes: [{ from: at, to: at, insert: " ", label: "Add a space" }] }),
    );
  }
}
