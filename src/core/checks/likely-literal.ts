// Valid OCaml that was probably meant as a literal, since it uses a name that the file does not define.
//
//   | u''' -> …       a name, which matches everything
//   uc"λ"             a call, unless that is the chosen notation

import { type Diagnostic, diagnostic } from "../base/diagnostic.ts";
import type { Lexed, Literal } from "../lexer/lexed.ts";
import { RIVALS } from "../lexer/ocaml/quote-place.ts";
import { readQuoted } from "../lexer/quoted.ts";
import { isQuoted } from "../proposals/proposal.ts";
import type { Fixer } from "../spelling/fixer.ts";
import { uPlus } from "../unicode/scalar.ts";
import { definitionOf } from "./taken-mark.ts";

const QUOTE = 0x27;

const MARKED_STRINGS = RIVALS.filter(({ notation }) => notation.open.endsWith('"'));

export function checkLikelyLiterals(
  { source, tokens, dialect: { proposal } }: Lexed,
  fixer: Fixer,
  found: Diagnostic[],
): void {
  if (proposal.host !== "ocaml" || !isQuoted(proposal)) return;
  const undefinedUses = (name: string) => (definitionOf(tokens, name) === undefined ? tokens.find(name) : []);
  function warn(literal: Literal, scalar: number, message: string): void {
    const word = () => ({ message, scalars: [scalar], fixes: [fixer.respell(literal, scalar, "plain")] });
    found.push(diagnostic("likely-literal", literal, word));
  }

  const { open, close } = proposal.notation;
  const name = `${open}'${close}`;
  // Beside `u''`, it is just the next of the primed names.
  const isSuspect = /^\w+'+$/.test(name) && source.includes(name) && tokens.find(open + close).length === 0;
  for (const index of isSuspect ? undefinedUses(name) : []) {
    const attempt: Literal = {
      ...tokens.span(index),
      scalar: null,
      rejection: null,
      form: "notation",
      proposal,
      pieces: [],
    };
    warn(
      attempt,
      QUOTE,
      `${name} is a name, so as a pattern it matches everything. A quote in a literal needs a backslash.`,
    );
  }

  for (const rival of MARKED_STRINGS.filter(
    ({ notation }) => notation.open !== open && source.includes(notation.open),
  )) {
    const mark = rival.notation.open.slice(0, -1);
    for (const index of undefinedUses(mark)) {
      const literal = tokens.is(tokens.previous(index), ".") ? null : readQuoted(source, tokens.from(index), rival);
      if (!literal || literal.scalar === null) continue;
      warn(
        literal,
        literal.scalar,
        `This calls a function ${mark} here. Under ${rival.title} it would be ${uPlus(literal.scalar)}.`,
      );
    }
  }
}
