// Parses infix operators with the shunting-yard algorithm. It does not recurse, so a long chain does not count as
// nesting.

import { Memo } from "../base/memo.ts";
import type { Span } from "../base/span.ts";
import { Kind } from "../lexer/tokens.ts";
import type { Cursor } from "./cursor.ts";
import type { Lexeme } from "./lexemes.ts";
import { type Expression, variable } from "./tree.ts";

/** Operators that bind equally tightly. */
type Tier = { pattern: RegExp; toRight: boolean };

export const left = (pattern: RegExp): Tier => ({ pattern, toRight: false });
export const right = (pattern: RegExp): Tier => ({ pattern, toRight: true });

interface Precedence {
  tightness: number;
  toRight: boolean;
}

export type Precedences = (lexeme: Lexeme) => Precedence | null;

/** `tiers` go from the loosest to the tightest. */
export function precedences(tiers: Tier[]): Precedences {
  const known = new Memo<string, Precedence | null>(1000);
  const find = (text: string) => {
    const tightness = tiers.findIndex(({ pattern }) => pattern.test(text));
    const tier = tiers[tightness];
    return tier ? { tightness, toRight: tier.toRight } : null;
  };
  return ({ kind, text }) => {
    const mayBeInfix = kind === Kind.Operator || kind === Kind.Keyword || text === ",";
    return mayBeInfix ? known.get(text, find) : null;
  };
}

export interface OperatorGrammar<Reader extends Cursor> {
  precedenceOf: Precedences;
  parseOperand: (cursor: Reader) => Expression;
}

/** The operand's span includes its parentheses, which the node's own span leaves out. */
type Operand = Span & { node: Expression };

function combined(operator: Lexeme, { from, to }: Span, operands: Expression[]): Expression {
  const { text } = operator;
  if (text === ",") return { kind: "tuple", from, to, items: operands };
  if (text === "::") return { kind: "list", from, to, items: operands.slice(0, -1), tail: operands.at(-1) ?? null };
  return { kind: "apply", from, to, callee: variable(operator, text), operands };
}

/** The caller may have read the first operand. */
export function parseOperators<Reader extends Cursor>(
  cursor: Reader,
  grammar: OperatorGrammar<Reader>,
  read?: Expression,
): Expression {
  const { precedenceOf, parseOperand } = grammar;
  const { from } = read ?? cursor.peek();
  const first = read ?? parseOperand(cursor);
  if (!precedenceOf(cursor.peek())) return first;

  const operands: Operand[] = [{ from, to: cursor.to, node: first }];
  const waiting: { operator: Lexeme; tightness: number }[] = [];
  const reduceAbove = (lowest: number) => {
    for (let top = waiting.at(-1); top && top.tightness >= lowest; top = waiting.at(-1)) {
      const { operator } = top;
      // `a, b, c` is one tuple, and `a :: b :: c` one list.
      const joinsRun = operator.text === "," || operator.text === "::";
      let count = 1;
      while (joinsRun && waiting.at(-1 - count)?.operator.text === operator.text) count++;
      waiting.length -= count;
      const parts = operands.splice(-1 - count);
      const span = { from: (parts[0] as Operand).from, to: (parts.at(-1) as Operand).to };
      const nodes = parts.map(({ node }) => node);
      operands.push({ from: span.from, to: span.to, node: combined(operator, span, nodes) });
    }
  };
  for (let next = precedenceOf(cursor.peek()); next; next = precedenceOf(cursor.peek())) {
    reduceAbove(next.toRight ? next.tightness + 1 : next.tightness);
    waiting.push({ operator: cursor.next(), tightness: next.tightness });
    const start = cursor.peek();
    const node = parseOperand(cursor);
    operands.push({ from: start.from, to: cursor.to, node });
  }
  reduceAbove(0);
  return (operands[0] as Operand).node;
}
