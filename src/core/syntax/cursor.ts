// A parser's place in the lexemes, and how it fails.

import { fail, failQuietly } from "../base/attempt.ts";
import { LIMITS } from "../base/limits.ts";
import type { Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import type { Kind } from "../lexer/tokens.ts";
import type { Lexeme } from "./lexemes.ts";

const SHOWN_LENGTH = 20;

export class Cursor {
  index = 0;
  depth = 0;
  readonly lexed: Lexed;
  readonly lexemes: readonly Lexeme[];
  private readonly end: Lexeme;

  constructor(lexed: Lexed, lexemes: readonly Lexeme[]) {
    this.lexed = lexed;
    this.lexemes = lexemes;
    const { from = 0, to = 0 } = lexemes.at(-1) ?? {};
    this.end = { from, to, kind: null, text: "", literal: undefined, flawed: false, extension: null };
  }

  peek(ahead = 0): Lexeme {
    return this.lexemes[this.index + ahead] ?? this.end;
  }

  at(text: string): boolean {
    return this.peek().text === text;
  }

  atKind(kind: Kind | null): boolean {
    return this.peek().kind === kind;
  }

  next(): Lexeme {
    const lexeme = this.peek();
    if (lexeme.flawed) failQuietly();
    this.index++;
    return lexeme;
  }

  accept(text: string): Lexeme | null {
    return this.at(text) ? this.next() : null;
  }

  expect(text: string): Lexeme {
    return this.accept(text) ?? this.unexpected(text);
  }

  expectKind(kind: Kind, expected: string): Lexeme {
    return this.atKind(kind) ? this.next() : this.unexpected(expected);
  }

  /** The end of the last lexeme that was read. */
  get to(): number {
    return this.peek(-1).to;
  }

  since({ from }: Span): Span {
    return { from, to: this.to };
  }

  separated<Part>(separator: string, parse: () => Part): Part[] {
    const parts = [parse()];
    while (this.accept(separator)) parts.push(parse());
    return parts;
  }

  /** The parts up to `closer`, which is read too. The last may have a separator after it. */
  listed<Part>(closer: string, parse: () => Part): Part[] {
    const parts: Part[] = [];
    while (!this.accept(closer)) {
      parts.push(parse());
      if (!this.at(closer) && !this.acceptSeparator()) this.unexpected(closer);
    }
    return parts;
  }

  protected acceptSeparator(): boolean {
    return this.accept(";") !== null;
  }

  /** Counts one level of nesting, so that no pass can overflow the stack. */
  deepen(): void {
    if (++this.depth > LIMITS.nesting)
      fail("out-of-fuel", this.peek(), `This is nested more than ${LIMITS.nesting} levels deep.`);
  }

  nested<Part>(parse: () => Part): Part {
    const { depth } = this;
    this.deepen();
    const part = parse();
    this.depth = depth;
    return part;
  }

  unexpected(expected: string): never {
    const lexeme = this.peek();
    if (lexeme.flawed) failQuietly();
    const found = lexeme.kind === null ? "the text ends" : `found ${lexeme.text.slice(0, SHOWN_LENGTH)}`;
    return fail("syntax", lexeme, `Expected ${expected}, but ${found}.`);
  }
}
