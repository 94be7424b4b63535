// `let`, `let rec` and `let*`, up to but not including any `in`.

import { Kind } from "../../lexer/tokens.ts";
import type { Cursor } from "../cursor.ts";
import { annotated, type Binding, type Definition, type Expression, variable } from "../tree.ts";
import { isBindingOperator, operatorNameLength, startsSimple } from "./atoms.ts";
import { parseSequence } from "./expressions.ts";
import { parseBinder, parseParameters, parsePattern, startsLabel } from "./patterns.ts";
import { parseAnnotation } from "./types.ts";

/** After a name, these tokens continue a pattern: `let x, y = …` does not define a function `x`. */
const CONTINUES_PATTERN = new Set([",", "::", "as", "|"]);

/** The parameters, the type and the body after a function's or a method's name. */
export function parseFunctionRest(cursor: Cursor): Expression {
  const start = cursor.peek();
  const parameters = parseParameters(cursor);
  const type = parseAnnotation(cursor);
  cursor.expect("=");
  const body = annotated(parseSequence(cursor), type);
  return parameters.length === 0 ? body : { kind: "lambda", ...cursor.since(start), parameters, body };
}

function parseBinding(cursor: Cursor, mayPun: boolean): Binding {
  const start = cursor.peek();
  const nameLength = start.kind === Kind.Name && start.text !== "_" ? 1 : operatorNameLength(cursor);
  const name = nameLength > 0 && !CONTINUES_PATTERN.has(cursor.peek(nameLength).text) ? parseBinder(cursor) : null;
  if (name && !cursor.at("=") && !cursor.at(":") && !cursor.at(":>")) {
    // `let* x in …` is `let* x = x in …`.
    const isPun = mayPun && !startsSimple(cursor.peek()) && !startsLabel(cursor.peek());
    const value = isPun ? variable(name, name.name) : parseFunctionRest(cursor);
    return { pattern: name, value, head: name, rest: value };
  }
  const pattern = annotated(name ?? parsePattern(cursor), parseAnnotation(cursor));
  const head = cursor.since(start);
  cursor.expect("=");
  const valueStart = cursor.peek();
  const value = parseSequence(cursor);
  return { pattern, value, head, rest: cursor.since(valueStart) };
}

export function parseDefinition(cursor: Cursor): Definition {
  const keyword = cursor.next();
  const { extension } = keyword;
  const isOperator = keyword.text !== "let" || extension !== null;
  const recursive = cursor.accept("rec") !== null;
  const bindings = [parseBinding(cursor, isOperator)];
  while (cursor.at("and") || isBindingOperator(cursor.peek(), "and")) {
    cursor.next();
    bindings.push(parseBinding(cursor, isOperator));
  }
  const form = isOperator ? "operator" : "plain";
  return {
    kind: "values",
    from: keyword.from,
    to: cursor.to,
    recursive,
    bindings,
    form,
    ...(extension && { extension }),
  };
}
