// Code that lexes today, and that a proposal would read differently.

import type { Diagnostic, Fix } from "../base/diagnostic.ts";
import { diagnostic } from "../base/diagnostic.ts";
import { lex } from "../lexer/lex.ts";
import type { Contested, Lexed } from "../lexer/lexed.ts";
import { isDoubleQuoted } from "../lexer/ocaml/strings.ts";
import { utf8MarksOf } from "../proposals/proposal.ts";
import { titlesOf } from "./wording.ts";

/**
 * Offers a space between two of today's tokens, which changes nothing today, if no proposal then contests the place.
 */
function addSpace({ source, dialect, tokens }: Lexed, { from, to }: Contested): Fix | null {
  const end = Math.min(tokens.to(tokens.indexAt(to - 1)), to + 80);
  for (let index = tokens.indexAt(from); tokens.to(index) < to; index++) {
    const at = tokens.to(index);
    const { contested, flaws, literals } = lex(`${source.slice(from, at)} ${source.slice(at, end)}`, dialect);
    const helps = contested.length + flaws.length === 0 && !literals.some(({ rejection }) => rejection);
    if (helps) return { from: at, to: at, insert: " ", label: "Add a space" };
  }
  return null;
}

export const futureBreak = (lexed: Lexed, place: Contested): Diagnostic =>
  diagnostic("future-break", place, () => {
    const isString = place.proposals.every(utf8MarksOf) && isDoubleQuoted(lexed.source.slice(place.from, place.to));
    const becomes = isString ? "one UTF-8 string" : "a literal";
    const message = `This lexes today, but ${titlesOf(place.proposals)} would read it as ${becomes}, which changes the program.`;
    return { message, fixes: [addSpace(lexed, place)] };
  });
