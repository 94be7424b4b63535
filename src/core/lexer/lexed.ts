// The result of lexing. A lexer never stops at an error: it records flaws, and the checks write their messages.
import type { Code } from "../base/diagnostic.ts";
import { bySourceOrder, firstReaching, type Span } from "../base/span.ts";
import type { Dialect } from "../proposals/dialect.ts";
import type { Proposal } from "../proposals/proposal.ts";
import { Kind, type Tokens } from "./tokens.ts";

/** The value of an escape that does not even hint at one, such as `\u{}`. */
export const UNKNOWN_VALUE = -1;

/** One code point of a literal's content. */
export interface Piece extends Span {
  /** For a malformed escape, what was probably meant, or `UNKNOWN_VALUE`. */
  value: number;
  /** `a`; `\n`; `\u{61}` or `0x61`; SATySFi's `\u97`; `\u{` */
  written: "raw" | "named" | "number" | "decimal" | "malformed";
  /** Far into a huge literal, a raw piece also holds the text after it, which spares an object for each scalar. */
  rest?: string;
}

/** The codes with which a literal can be rejected. */
export type LiteralCode = Extract<
  Code,
  | "empty-literal"
  | "grapheme-cluster"
  | "multiple-scalars"
  | "not-a-scalar"
  | "bad-escape"
  | "unterminated"
  | "illegal-character"
  | "delimiter-clash"
  | "other-notation"
  | "needs-level"
>;

export interface Literal extends Span {
  /** Null if it is rejected. */
  scalar: number | null;
  rejection: LiteralCode | null;
  /** OCaml's `'a'` of today; `Uchar.of_int 97`; or a proposed spelling. */
  form: "char" | "call" | "notation";
  /** The proposal whose spelling this is. */
  proposal: Proposal;
  pieces: Piece[];
}

export type Area = "program" | "block" | "inline" | "active" | "math";

/** What a lexer notes about a place outside any literal. `checks/flaws.ts` makes a diagnostic of it. */
export type Flaw = Span &
  (
    | { reason: "unclosed"; what: "comment" | "string" | "string in comment" | "fence" | Area }
    | { reason: "illegal"; area?: Area }
    | { reason: "string escape"; value: number }
    | { reason: "not utf-8"; fault: string }
    | { reason: "rival tag"; proposal: Proposal }
    | { reason: "proposed header" }
    | { reason: "number" | "reserved" | "label" | "raw identifier" | "string delimiter" | "directive" }
    | { reason: "header" | "stage" | "closer" | "surplus backticks" | "lower-case hex" | "curly closer" }
  );

/** Code that lexes under a baseline, and that these proposals would read differently. */
export interface Contested extends Span {
  proposals: Proposal[];
}

export interface Lexed {
  source: string;
  dialect: Dialect;
  tokens: Tokens;
  /** In source order. */
  literals: Literal[];
  flaws: Flaw[];
  contested: Contested[];
  /** The indices of the tokens that are in a formula. */
  formulas: Set<number>;
}

export function rejected({ from, to, form, proposal, pieces }: Literal, rejection: LiteralCode): Literal {
  return { from, to, scalar: null, rejection, form, proposal, pieces };
}

/** Records a literal that is one token, and returns its end. */
export function pushLiteral({ literals, tokens }: Lexed, literal: Literal): number {
  literals.push(literal);
  return tokens.push(Kind.Literal, literal.to);
}

/** Records a flaw that ends a token, and returns its end. */
export function pushIllegal({ flaws, tokens }: Lexed, flaw: Flaw): number {
  flaws.push(flaw);
  return tokens.push(Kind.Illegal, flaw.to);
}

/** The places of the lexical errors, in source order. */
export const errorSpans = ({ flaws, literals }: Lexed): Span[] =>
  [
    ...flaws.filter(({ reason }) => reason !== "proposed header"),
    ...literals.filter(({ rejection }) => rejection),
  ].sort(bySourceOrder);

/** `Uchar.of_int 0xD800` is reported as an error, but a compiler takes it: it fails only when it runs. */
export const isFailingCall = ({ form, rejection }: Literal): boolean => form === "call" && rejection !== null;

/** The places of the lexical errors that a compiler would report too, in source order. */
export const refusedSpans = (lexed: Lexed): Span[] =>
  errorSpans({ ...lexed, literals: lexed.literals.filter((literal) => !isFailingCall(literal)) });

/** The literal that holds the character at the offset. */
export function literalAt({ literals }: Pick<Lexed, "literals">, offset: number): Literal | undefined {
  const literal = literals[firstReaching(literals, offset + 1)];
  return literal && literal.from <= offset ? literal : undefined;
}

export const isInLiteral = ({ literals }: Lexed, { from, to }: Span): boolean =>
  (literals[firstReaching(literals, to)]?.from ?? to) <= from;

/** The literals in a proposed spelling, as opposed to today's `char` and conversions. */
export const proposedLiteralsIn = ({ literals }: Lexed): Literal[] =>
  literals.filter(({ form }) => form === "notation");
