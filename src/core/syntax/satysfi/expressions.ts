// SATySFi's expressions, after `src/frontend/parser.mly`.

import { Kind } from "../../lexer/tokens.ts";
import { parseArms } from "../arms.ts";
import type { Lexeme } from "../lexemes.ts";
import { parseOperators } from "../operators.ts";
import { type Expression, type Item, type Match, NEGATION, type Of, other, variable } from "../tree.ts";
import { precedenceOf } from "./atoms.ts";
import { parseDeclaration } from "./definitions.ts";
import { parseParameters, parsePattern } from "./patterns.ts";
import type { Reader } from "./reader.ts";
import { parseArguments, parseSimple } from "./simple.ts";
import { commandName } from "./text.ts";

const LOCAL_DEFINERS = new Set(["let", "let-rec", "let-mutable", "let-math", "open"]);

function parseApplication(cursor: Reader): Expression {
  const start = cursor.peek();
  if (cursor.accept("command")) {
    const name = cursor.expectKind(Kind.Command, "a command");
    return variable(cursor.since(start), commandName(name.text));
  }
  const callee = parseSimple(cursor);
  const operands = parseArguments(cursor);
  const [argument] = operands;
  if (!argument) return callee;
  if (start.kind === Kind.Constructor && operands.length === 1)
    return { kind: "construct", ...cursor.since(start), name: start.text, argument };
  return { kind: "apply", ...cursor.since(start), callee, operands };
}

/** Parses an arm's guard or body. In 0.0, a `match` there needs parentheses. */
function parseBody(cursor: Reader): Expression {
  const isMatch = cursor.at("match");
  const body = parseExpression(cursor);
  if (isMatch && cursor.peek(-1).text !== "end") cursor.bare.add(body);
  return body;
}

export function parseMatchArms(cursor: Reader, start: Lexeme, subject: Expression | null): Match {
  const arms = parseArms(cursor, { parsePattern, parseBody });
  const end = cursor.matchTakesEnd && cursor.accept("end");
  if (end) {
    // Arms without their `match` cannot stand in parentheses.
    if (subject) cursor.respell(start, `(${start.text}`);
    const gap = { from: cursor.peek(-2).to, to: end.to };
    cursor.respell(/^ +end$/.test(cursor.lexed.source.slice(gap.from, gap.to)) ? gap : end, subject ? ")" : "");
  }
  const keyword = { from: start.from, to: start.to };
  return { kind: "match", ...cursor.since(start), form: subject ? "match" : "function", subject, arms, keyword };
}

function parseIf(cursor: Reader): Expression {
  const start = cursor.peek();
  const branches: Of<"if">["branches"] = [];
  while (cursor.accept("if")) {
    const condition = parseExpression(cursor);
    cursor.expect("then");
    branches.push({ condition, body: parseExpression(cursor) });
    cursor.expect("else");
  }
  const otherwise = parseExpression(cursor);
  return { kind: "if", ...cursor.since(start), branches, otherwise };
}

function parseBlock(cursor: Reader): Expression {
  const start = cursor.peek();
  const steps: Item[] = [];
  while (LOCAL_DEFINERS.has(cursor.peek().text)) {
    const step = parseDeclaration(cursor);
    step.to = cursor.expect("in").to;
    steps.push(step);
  }
  const result = parseExpression(cursor);
  return { kind: "block", ...cursor.since(start), steps, result };
}

/** An expression that starts with a keyword and reaches as far as it can, if one comes next. */
function parseOpenEnded(cursor: Reader): Expression | null {
  const start = cursor.peek();
  if (LOCAL_DEFINERS.has(start.text)) return parseBlock(cursor);
  if (start.text === "if") return parseIf(cursor);
  if (cursor.accept("match")) {
    const subject = parseExpression(cursor);
    cursor.expect("with");
    return parseMatchArms(cursor, start, subject);
  }
  if (cursor.accept("fun")) {
    const parameters = parseParameters(cursor);
    cursor.expect("->");
    const body = parseChain(cursor);
    return parameters.length > 0 ? { kind: "lambda", ...cursor.since(start), parameters, body } : body;
  }
  if (cursor.accept("while")) {
    const parts = [parseExpression(cursor), cursor.expect("do") && parseExpression(cursor)];
    return other(cursor.since(start), "loop", parts);
  }
  if (start.kind !== Kind.Name || cursor.peek(1).text !== "<-") return null;
  cursor.index += 2;
  const value = parseChain(cursor);
  return other(cursor.since(start), "assignment", [value]);
}

function parseOperand(cursor: Reader): Expression {
  const start = cursor.peek();
  const before = cursor.peek(-1);
  const openEnded = parseOpenEnded(cursor);
  if (openEnded) {
    const followsOperator = precedenceOf(before) !== null && before.text !== "before";
    const isClosed = start.text === "match" && cursor.peek(-1).text === "end";
    if (followsOperator && !isClosed) cursor.bare.add(openEnded);
    return openEnded;
  }
  // Both `-` and `not` apply to a whole application: `not f x` is `not (f x)`.
  if (!cursor.accept("-") && !cursor.accept("not")) return parseApplication(cursor);
  const operands = [cursor.nested(() => parseOperand(cursor))];
  const callee = variable(start, start.text === "-" ? NEGATION : "not");
  return { kind: "apply", ...cursor.since(start), callee, operands };
}

export function parseExpression(cursor: Reader): Expression {
  return cursor.nested(() => parseOperators(cursor, { precedenceOf, parseOperand }));
}

/** Parses the body of a `fun`. In 0.0, anything looser than an operator expression needs parentheses there. */
function parseChain(cursor: Reader): Expression {
  const { kind, text } = cursor.peek();
  const body = parseExpression(cursor);
  const isOpenEnded = kind === Kind.Keyword && (LOCAL_DEFINERS.has(text) || /^(?:if|match|fun|while)$/.test(text));
  const isClosed = text === "match" && cursor.peek(-1).text === "end";
  if (isOpenEnded && !isClosed) cursor.bare.add(body);
  return body;
}
