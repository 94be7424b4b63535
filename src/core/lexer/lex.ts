// Source and dialect in, tokens and literals out.

import { bySourceOrder } from "../base/span.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import { conversionLiterals } from "./conversions.ts";
import { type Lexed, type Literal, rejected } from "./lexed.ts";
import { MixedScanner } from "./mixed.ts";
import { mayHaveCurlyString } from "./ocaml/curly-quotes.ts";
import { OCAML_KEYWORDS } from "./ocaml/names.ts";
import { scanOcaml } from "./ocaml/scanner.ts";
import { SATYSFI_KEYWORDS, SatysfiScanner } from "./satysfi/scanner.ts";
import { wrappedLiterals } from "./satysfi/wrapped.ts";
import { Tokens } from "./tokens.ts";

const HOSTS = {
  ocaml: { keywords: OCAML_KEYWORDS, scan: scanOcaml },
  satysfi: { keywords: SATYSFI_KEYWORDS, scan: (lexed: Lexed) => new SatysfiScanner(lexed).scan() },
  mixed: {
    keywords: new Set([...OCAML_KEYWORDS, ...SATYSFI_KEYWORDS]),
    scan: (lexed: Lexed) => new MixedScanner(lexed).scan(),
  },
};

const isUnescaped = ({ form, rejection, pieces }: Literal) =>
  form === "notation" && rejection === null && pieces[0]?.written === "raw";

function scanned(source: string, dialect: Dialect, scan: (lexed: Lexed) => void): Lexed {
  const tokens = new Tokens(source, HOSTS[dialect.proposal.host ?? "mixed"].keywords);
  const lexed: Lexed = { source, dialect, tokens, literals: [], flaws: [], contested: [], formulas: new Set() };
  scan(lexed);
  return lexed;
}

/** A file that the compiler rejects anyway may be better explained by a curly quote at the end of a string. */
function reconsidered(lexed: Lexed): Lexed {
  if (!mayHaveCurlyString(lexed)) return lexed;
  const other = scanned(lexed.source, lexed.dialect, (each) => scanOcaml(each, true));
  const unexplained = ({ flaws }: Lexed) => flaws.filter(({ reason }) => reason !== "curly closer").length;
  return unexplained(other) < unexplained(lexed) ? other : lexed;
}

export function lex(source: string, dialect: Dialect): Lexed {
  const { host } = dialect.proposal;
  const first = scanned(source, dialect, HOSTS[host ?? "mixed"].scan);
  const lexed = host === "ocaml" ? reconsidered(first) : first;
  const compound = conversionLiterals(lexed).concat(host === "ocaml" ? [] : wrappedLiterals(lexed));
  if (compound.length > 0) lexed.literals = lexed.literals.concat(compound).sort(bySourceOrder);
  if (!allows(dialect, "unescaped")) {
    lexed.literals = lexed.literals.map((literal) =>
      isUnescaped(literal) ? rejected(literal, "needs-level") : literal,
    );
  }
  return lexed;
}
