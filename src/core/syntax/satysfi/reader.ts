// A cursor for SATySFi. It reads 0.0 and 0.1 as one language, and notes what must be written differently for 0.0.

import { fail } from "../../base/attempt.ts";
import type { Edit } from "../../base/edit.ts";
import { Lines } from "../../base/lines.ts";
import type { Span } from "../../base/span.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { Kind } from "../../lexer/tokens.ts";
import { mechanismOf, type Proposal, type WrappedNotation } from "../../proposals/proposal.ts";
import { proposalsOf } from "../../proposals/registry.ts";
import { Cursor } from "../cursor.ts";
import { type Lexeme, lexemesOf } from "../lexemes.ts";
import type { Node, TypeSyntax, Variant } from "../tree.ts";

/** Some words are keywords in 0.1 and names in 0.0. The lexemes around such a word decide which it is. */
function isNameHere(lexemes: readonly Lexeme[], index: number, source: string, usesRecAsName: boolean): boolean {
  const { from, text } = lexemes[index] as Lexeme;
  const [before, next, second, third] = [-1, 1, 2, 3].map((offset) => lexemes[index + offset]);
  switch (text) {
    case "rec": {
      if (before?.text === "val") return next?.text === ":";
      // In 0.0, `let rec x = x` defines a function `rec`.
      const definesFunction = next?.text !== "=" && (second?.text !== "=" || third?.text === "fun");
      return before?.text !== "let" || usesRecAsName || !definesFunction;
    }
    case "mutable":
      return second?.text !== "<-";
    case "signature":
      return next?.kind !== Kind.Constructor || second?.text !== "=";
    case "include":
      return (
        next?.kind !== Kind.Constructor || !/(?:^|\n|struct)[ \t]*$/.test(source.slice(Math.max(from - 200, 0), from))
      );
    default:
      return false;
  }
}

function withNamesOfOldRelease({ source }: Lexed, lexemes: Lexeme[]): Lexeme[] {
  const usesRecAsName = lexemes.some(
    ({ text }, index) => text === "rec" && !/^(?:let|val)$/.test(lexemes[index - 1]?.text ?? ""),
  );
  return lexemes.map((lexeme, index) =>
    lexeme.kind === Kind.Keyword && isNameHere(lexemes, index, source, usesRecAsName)
      ? { ...lexeme, kind: Kind.Name }
      : lexeme,
  );
}

export interface Unspellable extends Span {
  /** The subject of a sentence: "A functor". */
  what: string;
}

export class Reader extends Cursor {
  readonly lines: Lines;
  /** The edits that turn the lexemes read so far into those of 0.0. */
  readonly respellings: Edit[] = [];
  /** The expressions that 0.0 takes only in parentheses, and that have none: the `if` of `fun x -> if …`. */
  readonly bare = new Set<Node>();
  readonly beyondOldRelease: Unspellable[] = [];
  readonly typeNames: Lexeme[] = [];
  readonly statedTypes = new Map<Node | Variant, TypeSyntax>();
  /** In 0.1, `end` closes a `match`. In a `struct` of 0.0, it closes the module. */
  matchTakesEnd = true;

  constructor(lexed: Lexed) {
    super(lexed, withNamesOfOldRelease(lexed, lexemesOf(lexed)));
    this.lines = new Lines(lexed.source);
  }

  acceptKeyword(text: string): Lexeme | null {
    return this.atKind(Kind.Keyword) ? this.accept(text) : null;
  }

  respell({ from, to }: Span, insert: string): void {
    this.respellings.push({ from, to, insert });
  }

  /** Returns `owner`, and notes its type if there is one. */
  stating<Owner extends Node | Variant>(owner: Owner, type: TypeSyntax | undefined): Owner {
    if (type) this.statedTypes.set(owner, type);
    return owner;
  }

  /** Records a form of 0.1 that cannot be respelled for 0.0. */
  noteNewer({ from, to }: Span, what: string): void {
    this.beyondOldRelease.push({ from, to, what });
  }

  /** 0.1 separates the parts of lists and records with commas. */
  protected override acceptSeparator(): boolean {
    if (!this.at(",")) return super.acceptSeparator();
    this.respell(this.next(), ";");
    return true;
  }

  /** Fails unless the proposal has one of these mechanisms. */
  require(span: Span, what: string, ...mechanisms: WrappedNotation["mechanism"][]): void {
    const has = (proposal: Proposal) => mechanisms.some((each) => each === mechanismOf(proposal));
    if (has(this.lexed.dialect.proposal)) return;
    const titles = proposalsOf("satysfi").flatMap((proposal) => (has(proposal) ? proposal.title : []));
    fail("syntax", span, `${what} exist only under ${titles.join(" and ")}.`);
  }
}
