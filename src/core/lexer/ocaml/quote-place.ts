// The readings of one place at which a literal may start. `quotes.ts` chooses among them.

import { isBaseline, isOverloaded, isQuoted, type QuotedProposal } from "../../proposals/proposal.ts";
import { quotedProposalsOf } from "../../proposals/registry.ts";
import { Char } from "../characters.ts";
import type { Lexed, Literal } from "../lexed.ts";
import { likeliest, readUnclosed, worthTrying } from "../quoted.ts";
import { claim, isIllegalAt, isUnlexable, readChar } from "./claims.ts";
import { validNameEnd } from "./names.ts";

export const RIVALS = quotedProposalsOf("ocaml");

export class QuotePlace {
  readonly lexed: Lexed;
  readonly source: string;
  readonly at: number;
  /** The proposal in force, unless it has no quoted notation. */
  readonly proposal: QuotedProposal | null;
  /** Today's `char`, if one stands here. */
  readonly char: Literal | null;
  /** What the proposal in force takes here, accepted or not. */
  readonly own: Literal | null;
  private readonly isTypeAt: (index: number) => boolean;
  private knownBest: Literal | null | undefined;

  constructor(lexed: Lexed, at: number, isTypeAt: (index: number) => boolean) {
    const { source, dialect } = lexed;
    this.lexed = lexed;
    this.source = source;
    this.at = at;
    this.isTypeAt = isTypeAt;
    this.proposal = isQuoted(dialect.proposal) ? dialect.proposal : null;
    this.char = readChar(source, at, dialect.latin1);
    this.own = this.proposal && claim(this, this.proposal);
  }

  /** `own`, if it has no error. */
  get accepted(): Literal | null {
    return this.own?.rejection === null ? this.own : null;
  }

  /** The likeliest reading by any notation. It is worked out on demand, since most places never need it. */
  get best(): Literal | null {
    if (this.knownBest === undefined) {
      const rivals = worthTrying(this.source, this.at, RIVALS).filter((rival) => rival !== this.proposal);
      this.knownBest = likeliest(this.source, [this.own, ...rivals.map((rival) => claim(this, rival))]);
    }
    return this.knownBest;
  }

  expectsType(): boolean {
    return this.isTypeAt(this.lexed.tokens.indexAt(this.at));
  }

  /** Whether the text of a reading is fine today: names, a name and a string, or a type variable in a type. */
  isValidToday({ from, to, pieces, proposal }: Literal): boolean {
    const { source } = this;
    if (proposal.notation?.open.endsWith('"')) return true;
    if (source.charCodeAt(from) === Char.Quote) return validNameEnd(source, from + 1) >= to && this.expectsType();
    return validNameEnd(source, from) >= to || !isUnlexable(source, pieces[0]?.from ?? to);
  }

  /** An opening delimiter with no closing one, in front of something that today's lexer would reject. */
  unclosed(): Literal | null {
    const { source, at } = this;
    const proposal = [this.proposal, ...RIVALS].find((each) => each && source.startsWith(each.notation.open, at));
    // A string's own error says more.
    if (!proposal || proposal.notation.open.endsWith('"')) return null;
    const isOwnOrQuote = proposal === this.proposal || source.charCodeAt(at) === Char.Quote;
    const isErrorAnyway = isIllegalAt(source, at + proposal.notation.open.length) || isIllegalAt(source, at);
    return isOwnOrQuote && isErrorAnyway ? readUnclosed(source, at, proposal) : null;
  }

  /** For a place that is left as it lexes today: a baseline notes the proposals that would take it. */
  noteContest(): void {
    const { dialect, contested } = this.lexed;
    if (!isBaseline(dialect.proposal)) return;
    const claims = RIVALS.filter((rival) => !(this.char && isOverloaded(rival)))
      .map((rival) => claim(this, rival))
      .filter((taken) => taken !== null)
      .filter(({ rejection }) => rejection !== "illegal-character");
    if (claims.length === 0) return;
    const to = Math.max(...claims.map((taken) => taken.to));
    contested.push({ from: this.at, to, proposals: claims.map(({ proposal }) => proposal) });
  }
}
