// Attributes may stand almost anywhere and never change how the rest is read, so the parser never sees them.
import { Kind } from "../../lexer/tokens.ts";
import { bracketStep, type Lexeme } from "../lexemes.ts";

/** After these, a `%` is an operator. */
const ENDS_EXPRESSION = new Set(["true", "false", "end", "done"]);

/** The index after a name such as `ocaml.warning`. */
function afterName(lexemes: readonly Lexeme[], first: number): number {
  let last = first;
  while (lexemes[last + 1]?.text === ".") last += 2;
  return last + 1;
}

function closerOf(lexemes: readonly Lexeme[], opener: number): number | null {
  for (let index = opener, depth = 0; index < lexemes.length; index++) {
    depth += bracketStep(lexemes[index] as Lexeme);
    if (depth === 0) return index;
  }
  return null;
}

function nameBetween(lexemes: readonly Lexeme[], first: number, end: number): string {
  return lexemes
    .slice(first, end)
    .map(({ text }) => text)
    .join("");
}

/** What an attribute or an extension holds. */
export interface Payload {
  /** Null for an attribute. */
  extension: string | null;
  lexemes: Lexeme[];
}

/** Takes out `[@…]`, the `%name` of `let%name`, and what is inside `[%…]`. */
export function withoutAttributes(all: readonly Lexeme[]): { lexemes: Lexeme[]; payloads: Payload[] } {
  const lexemes: Lexeme[] = [];
  const payloads: Payload[] = [];
  let hasUnclosed = false;
  for (let index = 0; index < all.length; index++) {
    const lexeme = all[index] as Lexeme;
    const { kind, text } = lexeme;
    if (kind === Kind.Punctuation && !hasUnclosed && (text.startsWith("[@") || text.startsWith("[%"))) {
      const closer = closerOf(all, index);
      hasUnclosed = closer === null;
      if (closer !== null) {
        // In `let f () = a; [@@inline] let g = …`, the attribute is what ends the sequence.
        if (text.startsWith("[@@") && lexemes.at(-1)?.text === ";") lexemes.pop();
        const start = afterName(all, index + 1);
        const extension = text.startsWith("[%") ? nameBetween(all, index + 1, start) : null;
        payloads.push({ extension, lexemes: all.slice(start, closer) });
        if (extension !== null) lexemes.push({ ...lexeme, to: (all[closer] as Lexeme).to });
        index = closer;
        continue;
      }
    }
    const takesName = (kind === Kind.Keyword && !ENDS_EXPRESSION.has(text)) || text === ";";
    if (takesName && all[index + 1]?.text === "%") {
      const end = afterName(all, index + 2);
      lexemes.push({ ...lexeme, extension: nameBetween(all, index + 2, end) });
      index = end - 1;
    } else lexemes.push(lexeme);
  }
  return { lexemes, payloads };
}

/** `[%name …]` or `{%name|…|}`, each of which is one lexeme by now. */
export const isExtension = ({ text }: Lexeme): boolean => text.startsWith("[%") || text.startsWith("{%");

export const isItemExtension = ({ text }: Lexeme): boolean => text.startsWith("[%%") || text.startsWith("{%%");
