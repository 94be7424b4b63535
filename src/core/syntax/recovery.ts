// The top level of either host. An item that cannot be read is skipped, and reading resumes at the next.

import { attempt } from "../base/attempt.ts";
import type { Diagnostic } from "../base/diagnostic.ts";
import { Kind } from "../lexer/tokens.ts";
import type { Cursor } from "./cursor.ts";
import type { Lexeme } from "./lexemes.ts";
import { BLOCK_OPENERS } from "./lexemes.ts";
import { type Binder, binder, type Item } from "./tree.ts";

const DEFINERS = new Set(["let", "let-rec", "val", "let-literal"]);
const LEAST_REREADABLE = 10_000;

export interface ItemGrammar<Reader extends Cursor> {
  parseItem: (cursor: Reader) => Item;
  startsItem: (lexeme: Lexeme) => boolean;
}

const endsExpression = ({ kind, text }: Lexeme) =>
  kind === Kind.Keyword ? /^(?:end|done|true|false)$/.test(text) : kind !== Kind.Operator && !/[([{,;]$/.test(text);

/** The index of the next item after a broken one. In invalid code, brackets may not pair, so layout decides too. */
function resumeIndex({ lexemes, lexed }: Cursor, first: number, startsItem: (lexeme: Lexeme) => boolean): number {
  let blocks = 0;
  for (let index = first + 1; index < lexemes.length; index++) {
    const previous = lexemes[index - 1] as Lexeme;
    const lexeme = lexemes[index] as Lexeme;
    if (BLOCK_OPENERS.has(previous.text)) blocks++;
    if (previous.text === "end") blocks = Math.max(blocks - 1, 0);
    if (!startsItem(lexeme)) continue;
    if (blocks === 0 && (lexeme.text === ";;" || endsExpression(previous))) return index;
    // Many files do not indent what is inside a module.
    const isInModule = blocks > 0 && lexemes[first]?.text === "module";
    if (lexed.source[lexeme.from - 1] === "\n" && previous.text !== "in" && !isInModule) return index;
  }
  return lexemes.length;
}

/** Whatever a broken item may have defined: the names between `let` or `and` and the `=`. */
function brokenNames(lexemes: readonly Lexeme[]): Binder[] {
  const [first, second] = lexemes;
  if (first?.text === "module" && second) return [binder(second, second.text, "module")];
  if (!first || !DEFINERS.has(first.text)) return [];
  const names = new Map<string, Binder>();
  let inHead = true;
  for (const [index, lexeme] of lexemes.entries()) {
    const { kind, text } = lexeme;
    const previous = lexemes[index - 1]?.text ?? "";
    const next = lexemes[index + 1]?.text;
    const isOperator = kind === Kind.Operator && previous === "(" && next === ")";
    const isExtractor = kind === Kind.Constructor && previous === "match";
    if (inHead && index > 0 && (kind === Kind.Name || kind === Kind.Tag || isOperator || isExtractor)) {
      if (isExtractor) names.set(text, binder(lexeme, text, "extractor"));
      else if (text !== "_") names.set(text, binder(lexeme, text, kind === Kind.Tag ? "tag" : "value"));
      inHead = (!isOperator && /^[(,]$/.test(previous)) || next === ",";
    } else if (text === "=" || text === ":" || text === "and") inHead = text === "and";
  }
  return [...names.values()];
}

export function parseItems<Reader extends Cursor>(
  cursor: Reader,
  { parseItem, startsItem }: ItemGrammar<Reader>,
): { items: Item[]; diagnostics: Diagnostic[] } {
  const { lexemes } = cursor;
  const items: Item[] = [];
  const diagnostics: Diagnostic[] = [];
  // The items that a broken item swallowed are read again. This budget keeps the rereading from taking quadratic time.
  let rereadable = lexemes.length + LEAST_REREADABLE;
  while (cursor.index < lexemes.length) {
    if (cursor.accept(";;")) continue;
    const first = cursor.index;
    const start = cursor.peek();
    cursor.depth = 0;
    const outcome = attempt(() => {
      const item = parseItem(cursor);
      const isEnded = cursor.atKind(null) || startsItem(cursor.peek()) || cursor.peek(-1).text === "in";
      return isEnded ? item : cursor.unexpected("the next definition");
    });
    if (outcome.ok) {
      items.push(outcome.value);
      continue;
    }
    if (outcome.diagnostic) diagnostics.push(outcome.diagnostic);
    const failedAt = cursor.index;
    cursor.index = resumeIndex(cursor, rereadable > 0 ? first : Math.max(first, failedAt - 1), startsItem);
    rereadable -= Math.max(failedAt - cursor.index, 0);
    const names = brokenNames(lexemes.slice(first, cursor.index));
    items.push({ kind: "broken item", ...cursor.since(start), names });
  }
  return { items, diagnostics };
}
