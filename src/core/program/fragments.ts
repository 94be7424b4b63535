// Separates a program's real faults from those that appear only because it was cut out of a larger program.
import type { Diagnostic } from "../base/diagnostic.ts";
import { firstReaching, type Span } from "../base/span.ts";
import { isInLiteral } from "../lexer/lexed.ts";
import { Kind } from "../lexer/tokens.ts";
import { ELLIPSIS, type Lexeme } from "../syntax/lexemes.ts";
import type { Execution } from "./execute.ts";

interface Suspect {
  diagnostic: Diagnostic;
  execution: Execution;
  /** The lexemes of the top-level item that has the diagnostic, and the one at which it starts. */
  lexemes: readonly Lexeme[];
  lexeme: Lexeme | undefined;
}

const CONTINUATIONS = /^(?:and|in|then|else|with|when|end|done|->|[)\]},;])$/;
const SEPARATORS = /^(?:\.\.|[|,;])$/;

const isSyntax = ({ diagnostic }: Suspect) => diagnostic.code === "syntax";

const EXCUSES: Record<string, (suspect: Suspect) => boolean> = {
  // `let f = ...`, or a last arm `| ...`
  "code is left out": ({ lexeme }) => lexeme?.text === ELLIPSIS,

  // `u'a' u'b'`, one to a line
  "it is a list of samples": ({
    lexemes,
    execution: {
      program: { lexed },
    },
  }) =>
    lexemes.every(({ from, to, kind, text }) => {
      return isInLiteral(lexed, { from, to }) || kind === Kind.String || kind === Kind.Number || SEPARATORS.test(text);
    }),

  // `and g x = x`
  "it starts in the middle": ({ lexemes: [first], execution }) =>
    first === execution.program.parsed.lexemes[0] && CONTINUATIONS.test(first?.text ?? ""),

  // `let x = 1 in`
  "its body is cut off": (suspect) =>
    isSyntax(suspect) &&
    suspect.lexeme === suspect.execution.program.parsed.lexemes.at(-1) &&
    suspect.lexeme?.text === "in",

  // `| 'a' -> 1`, whose other arms are elsewhere, as is the opener of a `)` after it
  "arms lack their match": (suspect) =>
    suspect.lexemes[0]?.text === "|" &&
    (isSyntax(suspect) ? CONTINUATIONS.test(suspect.lexeme?.text ?? "") : suspect.lexeme === suspect.lexemes[0]) &&
    suspect.lexeme?.text !== "->",

  // `'a' .. 'z' -> 1`, or a pattern alone
  "a pattern lacks its arm": (suspect) => {
    const before = suspect.lexemes.filter(({ from }) => from < suspect.diagnostic.from);
    const isPatternSymbol = /^(?:->|\.\.|\||when|as|_)$/.test(suspect.lexeme?.text ?? "");
    return isSyntax(suspect) && isPatternSymbol && !before.some(({ kind }) => kind === Kind.Keyword);
  },

  // `match next () with 'a' -> 1 | 'é' -> 2`, where `next` may well give a `Uchar.t`
  "an unknown name may settle a literal's type": ({ diagnostic, execution, lexemes }) =>
    execution.overloadingCosts.has(diagnostic.from) && execution.program.firstUnknownAt < (lexemes.at(-1)?.to ?? 0),
};

function lexemesIn(lexemes: readonly Lexeme[], { from, to }: Span): Lexeme[] {
  return lexemes.slice(firstReaching(lexemes, from + 1), firstReaching(lexemes, to) + 1);
}

/** The problems that the program has whatever code surrounds it. Hitting one of our own limits does not count. */
export function standingDiagnostics(execution: Execution, most: number): Diagnostic[] {
  const { items, lexemes: all } = execution.program.parsed;
  const standing: Diagnostic[] = [];
  for (const diagnostic of execution.diagnostics) {
    if (diagnostic.code === "unsupported" || diagnostic.code === "out-of-fuel") continue;
    const lexemes = lexemesIn(all, items[firstReaching(items, diagnostic.from + 1)] ?? diagnostic);
    const suspect = { diagnostic, execution, lexemes, lexeme: all[firstReaching(all, diagnostic.from + 1)] };
    if (!Object.values(EXCUSES).some((excuses) => excuses(suspect))) standing.push(diagnostic);
    if (standing.length === most) break;
  }
  return standing;
}
