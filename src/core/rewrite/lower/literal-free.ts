// Tells from the tokens alone that an OCaml file has nothing to lower, as is true of most files in a project.

import type { Lexed, Literal } from "../../lexer/lexed.ts";
import { markedStringsIn } from "../../lexer/ocaml/marked-strings.ts";
import { isOverloaded } from "../../proposals/proposal.ts";

export function isLiteralFree(lexed: Lexed): boolean {
  const { proposal } = lexed.dialect;
  // Under overloading, only types can tell that `'a'` stays as it is.
  const mayChange = ({ form }: Literal) => form === "notation" || (form === "char" && isOverloaded(proposal));
  return !lexed.literals.some(mayChange) && markedStringsIn(lexed).length === 0;
}
