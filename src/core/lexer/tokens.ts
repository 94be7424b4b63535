// Tokens in two flat arrays. They cover the source, so each one starts where the last one ended.
import { firstIndex } from "../base/search.ts";
import type { Span } from "../base/span.ts";

export const Kind = {
  /** Blanks and line breaks. */
  Space: 0,
  /** `(* … *)`, `% …`, and what the compiler skips like one: line directives and `#!`. */
  Comment: 1,
  /** `match` */
  Keyword: 2,
  /** `x'`, `string-sub` */
  Name: 3,
  /** `Some`, `Uchar` */
  Constructor: 4,
  /** `0x2080`, `1.5`, `12pt` */
  Number: 5,
  /** `"a"`, `{|a|}`, `` `a` `` */
  String: 6,
  /** `'a'`, `u'😎'`, also when it is rejected. */
  Literal: 7,
  /** `->`, `|>` */
  Operator: 8,
  /** `(`, `[|`, `,` */
  Punctuation: 9,
  /** `~name:` */
  Label: 10,
  /** SATySFi's `'a`; in OCaml only its quote. */
  TypeVariable: 11,
  /** `@require: stdja` */
  Header: 12,
  /** `\emph`, `+p`, `#name` */
  Command: 13,
  /** The `@char` in front of a string. */
  Tag: 14,
  /** Prose and formulas. */
  Text: 15,
  /** What the host rejects. */
  Illegal: 16,
} as const;

export type Kind = (typeof Kind)[keyof typeof Kind];

/** `TypeVariable` is `type-variable` in public. */
export const KIND_NAMES = Object.keys(Kind).map((name) => name.replace(/\B[A-Z]/, "-$&").toLowerCase());

export class Tokens {
  length = 0;
  readonly source: string;
  private readonly keywords: ReadonlySet<string>;
  private kinds: Uint8Array;
  private ends: Int32Array;

  constructor(source: string, keywords: ReadonlySet<string>) {
    this.source = source;
    this.keywords = keywords;
    this.kinds = new Uint8Array((source.length >> 2) + 8);
    this.ends = new Int32Array(this.kinds.length);
  }

  /** Returns `to`, where scanning goes on. */
  push(kind: Kind, to: number): number {
    if (this.length === this.kinds.length) this.grow();
    this.kinds[this.length] = kind;
    this.ends[this.length++] = to;
    return to;
  }

  private grow(): void {
    const { kinds, ends } = this;
    this.kinds = new Uint8Array(kinds.length * 2);
    this.ends = new Int32Array(kinds.length * 2);
    this.kinds.set(kinds);
    this.ends.set(ends);
  }

  /** As `kind`, but a keyword counts as a name. */
  scannedKind(index: number): Kind {
    return this.kinds[index] as Kind;
  }

  /** Keywords are told from names only here, since most tokens are never asked about. Null outside the source. */
  kind(index: number): Kind | null {
    if (index < 0 || index >= this.length) return null;
    const kind = this.kinds[index] as Kind;
    return kind === Kind.Name && this.keywords.has(this.text(index)) ? Kind.Keyword : kind;
  }

  from(index: number): number {
    return this.to(index - 1);
  }

  to(index: number): number {
    if (index < 0) return 0;
    return index < this.length ? (this.ends[index] as number) : this.source.length;
  }

  span(index: number): Span {
    return { from: this.from(index), to: this.to(index) };
  }

  text(index: number): string {
    return this.source.slice(this.from(index), this.to(index));
  }

  is(index: number, text: string): boolean {
    const from = this.from(index);
    return this.to(index) - from === text.length && this.source.startsWith(text, from);
  }

  /** The token that holds the character at `offset`. */
  indexAt(offset: number): number {
    return firstIndex(this.length, (index) => (this.ends[index] as number) > offset);
  }

  isTrivia(index: number): boolean {
    return index >= 0 && index < this.length && (this.kinds[index] as Kind) <= Kind.Comment;
  }

  /** The next token that is neither space nor comment. */
  next(index: number): number {
    let next = index + 1;
    while (this.isTrivia(next)) next++;
    return next;
  }

  previous(index: number): number {
    let previous = index - 1;
    while (this.isTrivia(previous)) previous--;
    return previous;
  }

  /** If the tokens from `first` on are `texts`, the index of the last of them. */
  match(first: number, texts: readonly string[]): number | null {
    let last = first - 1;
    for (const text of texts) {
      last = this.next(last);
      if (!this.is(last, text)) return null;
    }
    return last;
  }

  /** The tokens that are exactly `text`. A native search beats a walk over all tokens. */
  find(text: string): number[] {
    const found: number[] = [];
    for (let at = this.source.indexOf(text); at >= 0; ) {
      const index = this.indexAt(at);
      if (this.is(index, text)) found.push(index);
      at = this.source.indexOf(text, this.to(index));
    }
    return found;
  }
}
