// OCaml's expressions, after `parsing/parser.mly` of 5.3, with the labelled tuples of 5.4 and the local items of 5.5.

import type { Span } from "../../base/span.ts";
import { parseArms } from "../arms.ts";
import { wrapped } from "../atoms.ts";
import type { Cursor } from "../cursor.ts";
import type { Lexeme } from "../lexemes.ts";
import { parseOperators } from "../operators.ts";
import type { Node } from "../tree.ts";
import { type Expression, type Item, type Match, type Of, other, variable } from "../tree.ts";
import { isBindingOperator, precedenceOf } from "./atoms.ts";
import { isItemExtension } from "./attributes.ts";
import { parseDefinition } from "./definitions.ts";
import { parseItem } from "./items.ts";
import { parseLambda } from "./lambdas.ts";
import { parsePattern, startsTupleLabel } from "./patterns.ts";
import { parseArguments, parseSimple, startsArgument } from "./simple.ts";

const KEYWORD_STARTS = new Set("let match try function fun if while for assert lazy - -. + +.".split(" "));

const LOCAL_ITEMS = new Set(["open", "module", "exception", "type", "external", "class"]);

const startsLet = (lexeme: Lexeme) => lexeme.text === "let" || isBindingOperator(lexeme, "let");

const startsExpression = (lexeme: Lexeme) =>
  startsArgument(lexeme) || KEYWORD_STARTS.has(lexeme.text) || startsLet(lexeme) || startsTupleLabel(lexeme);

function parseAssignment(cursor: Cursor, start: Span, target: Expression): Expression {
  const value = parseExpression(cursor);
  if (target.kind !== "field") return other(cursor.since(start), "otherAssignment", [target, value]);
  return { kind: "assign", ...cursor.since(start), record: target.record, label: target.label, value };
}

function parseApplication(cursor: Cursor): Expression {
  const start = cursor.peek();
  const { from } = start;
  const callee = parseSimple(cursor);
  if (cursor.accept("<-")) return parseAssignment(cursor, start, callee);
  const operands = parseArguments(cursor);
  const [argument] = operands;
  if (!argument) return callee;
  if (callee.kind === "construct" && callee.from === from && operands.length === 1)
    return { kind: "construct", from, to: cursor.to, name: callee.name, argument };
  return { kind: "apply", from, to: cursor.to, callee, operands };
}

function parseBody(cursor: Cursor): Expression {
  return cursor.at(".") ? other(cursor.next(), "refutation") : parseSequence(cursor);
}

export function parseMatchArms(cursor: Cursor, start: Span, form: Match["form"], subject: Expression | null): Match {
  const arms = parseArms(cursor, { parsePattern, parseBody });
  const keyword = { from: start.from, to: start.to };
  return { kind: "match", from: start.from, to: cursor.to, form, subject, arms, keyword };
}

function parseMatch(cursor: Cursor, form: "match" | "try"): Expression {
  const start = cursor.next();
  const subject = parseSequence(cursor);
  cursor.expect("with");
  return parseMatchArms(cursor, start, form, subject);
}

/** The `~x:1`, `~x` or `~(x : int)` of a labelled tuple. */
function parseLabelledPart(cursor: Cursor): Expression {
  const start = cursor.next();
  const value = parseSimple(cursor);
  return other(cursor.since(start), "labelledTuple", [value]);
}

function parseIf(cursor: Cursor): Expression {
  const { from } = cursor.peek();
  const branches: Of<"if">["branches"] = [];
  let hasElse: boolean;
  do {
    cursor.next();
    const condition = parseSequence(cursor);
    cursor.expect("then");
    branches.push({ condition, body: parseExpression(cursor) });
    hasElse = cursor.accept("else") !== null;
  } while (hasElse && cursor.at("if") && !cursor.peek().extension);
  const otherwise = hasElse ? parseExpression(cursor) : null;
  return { kind: "if", from, to: cursor.to, branches, otherwise };
}

function parseLoopBody(cursor: Cursor): Expression {
  cursor.expect("do");
  const body = parseSequence(cursor);
  cursor.expect("done");
  return body;
}

function parseFor(cursor: Cursor): Expression {
  const start = cursor.next();
  const index = parsePattern(cursor);
  cursor.expect("=");
  const first = parseSequence(cursor);
  const step = (cursor.accept("downto") ?? cursor.expect("to")).text === "to" ? 1n : -1n;
  const last = parseSequence(cursor);
  const body = parseLoopBody(cursor);
  return { kind: "for", ...cursor.since(start), index, first, last, step, body };
}

function parseSign(cursor: Cursor): Expression {
  const sign = cursor.next();
  const operand = cursor.nested(() => parseOperand(cursor));
  // `-1` is a constant, whatever `( ~- )` has been defined as.
  if (sign.text.length === 1 && operand.kind === "plain" && typeof operand.value === "bigint") {
    const value = sign.text === "-" ? wrapped(-operand.value) : operand.value;
    return { kind: "plain", ...cursor.since(sign), value };
  }
  if (operand.kind === "other") return other(cursor.since(sign), operand.form, operand.parts);
  return { kind: "apply", ...cursor.since(sign), callee: variable(sign, `~${sign.text}`), operands: [operand] };
}

function parseUnextended(cursor: Cursor): Expression {
  const start = cursor.peek();
  if (startsLet(start)) return parseSequence(cursor);
  if (startsTupleLabel(start)) return parseLabelledPart(cursor);
  switch (start.text) {
    case "match":
    case "try":
      return parseMatch(cursor, start.text);
    case "function":
      return parseMatchArms(cursor, cursor.next(), "function", null);
    case "fun":
      return parseLambda(cursor);
    case "if":
      return parseIf(cursor);
    case "for":
      return parseFor(cursor);
    case "while": {
      cursor.next();
      const condition = parseSequence(cursor);
      const body = parseLoopBody(cursor);
      return { kind: "while", ...cursor.since(start), condition, body };
    }
    case "assert":
    case "lazy": {
      cursor.next();
      const operand = parseSimple(cursor);
      if (start.text === "lazy") return other(cursor.since(start), "lazyValue", [operand]);
      return { kind: "assert", ...cursor.since(start), condition: operand };
    }
    case "-":
    case "+":
    case "-.":
    case "+.":
      return parseSign(cursor);
    default:
      return parseApplication(cursor);
  }
}

export function extendedBy<Part extends Node>(extension: string, node: Part): Part {
  if (node.kind === "match" || node.kind === "lambda" || node.kind === "values") node.extension ??= extension;
  return node;
}

function parseOperand(cursor: Cursor): Expression {
  const start = cursor.peek();
  const operand = parseUnextended(cursor);
  if (start.extension === null) return operand;
  return other(cursor.since(start), "extension", [extendedBy(start.extension, operand)]);
}

const OPERATORS = { precedenceOf, parseOperand };

/** An expression that ends at a `;`. */
export function parseExpression(cursor: Cursor): Expression {
  cursor.deepen();
  const expression = parseOperators(cursor, OPERATORS);
  cursor.depth--;
  return expression;
}

/** What `let` defines, up to but not including any `in`. */
export function parseLet(cursor: Cursor): Item {
  const after = cursor.peek(1);
  // `let [@@@warning "-32"] in` has lost its attribute by now.
  if (after.text === "in")
    return { kind: "other item", ...cursor.since(cursor.next()), form: "extension", names: [], parts: [] };
  if (!LOCAL_ITEMS.has(after.text) && !isItemExtension(after)) return parseDefinition(cursor);
  const { from } = cursor.next();
  return { ...parseItem(cursor), from };
}

/** A chain of `;` and `let … in`. The caller may have read its first `let`. */
export function parseSequence(cursor: Cursor, first?: Item): Expression {
  const { from } = first ?? cursor.peek();
  let steps: Item[] = [];
  const pushLet = (step: Item) => {
    step.to = cursor.expect("in").to;
    steps.push(step);
  };
  if (first) pushLet(first);
  for (;;) {
    while (startsLet(cursor.peek())) pushLet(cursor.nested(() => parseLet(cursor)));
    const start = cursor.peek();
    let value = parseExpression(cursor);
    // A trailing `;` ends a `let`, so in `let x = a in b; |> f` the whole `let` is the left operand of `|>`.
    if (steps.length > 0 && cursor.at(";") && precedenceOf(cursor.peek(1)) && !startsExpression(cursor.peek(1))) {
      const block: Expression = { kind: "block", from, to: cursor.to, steps, result: value };
      cursor.next();
      value = parseOperators(cursor, OPERATORS, block);
      steps = [];
    }
    const { to } = cursor;
    if (!cursor.accept(";") || !startsExpression(cursor.peek()))
      return steps.length === 0 ? value : { kind: "block", from, to, steps, result: value };
    steps.push({ kind: "statement", from: Math.min(start.from, value.from), to: cursor.to, value });
  }
}
