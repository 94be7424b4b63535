// The tokens that matter to a parser, with what the lexer decoded.

import { firstReaching, overlapsAny, type Span } from "../base/span.ts";
import { type Lexed, type Literal, refusedSpans } from "../lexer/lexed.ts";
import { Kind, type Tokens } from "../lexer/tokens.ts";

export interface Lexeme extends Span {
  /** Null at the end of the source. */
  kind: Kind | null;
  text: string;
  literal: Literal | undefined;
  /** The lexeme has a lexical error, which the parser need not report again. */
  flawed: boolean;
  /** The name after an OCaml keyword and a `%`, such as the `test` of `let%test`. */
  extension: string | null;
}

/** Stands for code that a snippet leaves out. */
export const ELLIPSIS = "...";

/** In OCaml, `Uchar.of_int` is three tokens and one name. Returns the last token of the path at `index`. */
function pathEnd(tokens: Tokens, index: number): number {
  let last = index;
  while (tokens.kind(last) === Kind.Constructor && tokens.is(tokens.next(last), ".")) {
    const part = tokens.next(tokens.next(last));
    if (tokens.kind(part) !== Kind.Name && tokens.kind(part) !== Kind.Constructor) break;
    last = part;
  }
  return last;
}

function textBetween(tokens: Tokens, first: number, last: number): string {
  let text = tokens.text(first);
  for (let index = tokens.next(first); index <= last; index = tokens.next(index)) text += tokens.text(index);
  return text;
}

/** Headers and prose are left out. */
export function lexemesOf(lexed: Lexed): Lexeme[] {
  const { tokens, literals } = lexed;
  const errors = refusedSpans(lexed);
  const hasAccents = /[\u0300-\u036f]/.test(lexed.source);
  const lexemes: Lexeme[] = [];
  for (let index = tokens.next(-1); index < tokens.length; index = tokens.next(index)) {
    const first = index;
    const scanned = tokens.scannedKind(first);
    if (scanned === Kind.Header || scanned === Kind.Text) continue;
    if (scanned === Kind.Constructor) index = pathEnd(tokens, first);
    else if (scanned === Kind.Operator && tokens.is(first, "..") && tokens.is(first + 1, ".")) index++;
    const from = tokens.from(first);
    const to = tokens.to(index);
    const written = first === index ? tokens.text(first) : textBetween(tokens, first, index);
    // OCaml treats two names as the same if they are equal in NFC.
    const isName = scanned === Kind.Name || scanned === Kind.Constructor || scanned === Kind.Label;
    const text = hasAccents && isName ? written.normalize("NFC") : written;
    if (text === ELLIPSIS || text === "\u2026") {
      lexemes.push({
        from,
        to,
        kind: Kind.Punctuation,
        text: ELLIPSIS,
        literal: undefined,
        flawed: false,
        extension: null,
      });
      continue;
    }
    // Today `let-literal` is an ordinary name, so it is a keyword only in front of a tag.
    const definesTag = text === "let-literal" && tokens.kind(tokens.next(index)) === Kind.Tag;
    const kind = definesTag ? Kind.Keyword : tokens.kind(index);
    const literal = kind === Kind.Literal ? literals[firstReaching(literals, to)] : undefined;
    const flawed = errors.length > 0 && overlapsAny(errors, { from, to });
    lexemes.push({ from, to, kind, text, literal, flawed, extension: null });
  }
  return lexemes;
}

/** 1 for a bracket that opens, -1 for one that closes, and 0 for anything else. */
export function bracketStep({ kind, text }: Lexeme): number {
  if (kind !== Kind.Punctuation) return 0;
  if (/[([{<]/.test(text)) return 1;
  return /[)\]}>]/.test(text) ? -1 : 0;
}

/** The keywords that `end` closes. */
export const BLOCK_OPENERS: ReadonlySet<string> = new Set(["struct", "sig", "object", "begin"]);
