// Valid OCaml that was probably meant as a literal, since it uses a name that the file does not define.
//
//   | u''' -> …       a name, as `u''` is, which matches everything
//   uc"λ"             a call, unless that is the chosen notation

import { type Diagnostic, diagnostic } from "../base/diagnostic.ts";
import type { Lexed, Literal } from "../lexer/lexed.ts";
import { RIVALS } from "../lexer/ocaml/quote-place.ts";
import { readQuoted } from "../lexer/quoted.ts";
import { isQuoted } from "../proposals/proposal.ts";
import type { Fixer } from "../spelling/fixer.ts";
import { soleCodePoint, uPlus } from "../unicode/scalar.ts";
import { definitionOf } from "./taken-mark.ts";

/** What may stand between the quotes of a prefix and still leave a name. */
const PRIMED_NAMES = [
  ["'", "A quote in a literal needs a backslash."],
  ["", "A literal needs a character between its quotes."],
] as const;

const MARKED_STRINGS = RIVALS.filter(({ notation }) => notation.open.endsWith('"'));

export function checkLikelyLiterals(
  { source, tokens, dialect: { proposal } }: Lexed,
  fixer: Fixer,
  found: Diagnostic[],
): void {
  if (proposal.host !== "ocaml" || !isQuoted(proposal)) return;
  const undefinedUses = (name: string) => (definitionOf(tokens, name) === undefined ? tokens.find(name) : []);
  function warn(literal: Literal, scalar: number | null, message: string): void {
    const word = () =>
      scalar === null ? { message } : { message, scalars: [scalar], fixes: [fixer.respell(literal, scalar, "plain")] };
    found.push(diagnostic("likely-literal", literal, word));
  }

  const { open, close } = proposal.notation;
  for (const [content, advice] of PRIMED_NAMES) {
    const name = open + content + close;
    // Beside the name with one prime less, it is just the next of the primed names.
    if (!/^\w+'+$/.test(name) || !source.includes(name) || tokens.find(name.slice(0, -1)).length > 0) continue;
    const uses = undefinedUses(name).map((index) => tokens.span(index));
    // A name that a pattern binds and other code uses is meant as a name.
    if (new Set(uses.map(fixer.inPattern)).size > 1) continue;
    for (const use of uses) {
      const attempt: Literal = { ...use, scalar: null, rejection: null, form: "notation", proposal, pieces: [] };
      warn(attempt, soleCodePoint(content), `${name} is a name, so as a pattern it matches everything. ${advice}`);
    }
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
