// Classes and objects. None runs here, so only the code inside them is kept.

import type { Cursor } from "../cursor.ts";
import { type Expression, type Item, other } from "../tree.ts";
import { expectName } from "./atoms.ts";
import { isExtension } from "./attributes.ts";
import { parseFunctionRest } from "./definitions.ts";
import { parseLet, parseSequence } from "./expressions.ts";
import { parseItem } from "./items.ts";
import { parseParameters, parseSimplePattern } from "./patterns.ts";
import { parseArguments } from "./simple.ts";
import { skipGroup } from "./skipping.ts";
import { parseAnnotation, parseType } from "./types.ts";

function skipWords(cursor: Cursor): void {
  while (["!", "virtual", "private", "mutable"].includes(cursor.peek().text)) cursor.next();
}

function skipClassType(cursor: Cursor): void {
  while (cursor.accept("let")) {
    parseItem(cursor);
    cursor.expect("in");
  }
  parseType(cursor);
}

function parseMember(cursor: Cursor): Expression[] {
  if (isExtension(cursor.peek())) return [other(cursor.next(), "extension")];
  if (cursor.accept("initializer")) return [parseSequence(cursor)];
  if (cursor.accept("constraint")) {
    cursor.separated("=", () => parseType(cursor));
    return [];
  }
  if (cursor.accept("inherit")) {
    skipWords(cursor);
    const parent = parseClass(cursor);
    if (cursor.accept("as")) expectName(cursor);
    return [parent];
  }
  if (!cursor.accept("val") && !cursor.accept("method")) cursor.unexpected("end");
  skipWords(cursor);
  expectName(cursor);
  if (cursor.at(":") && parseAnnotation(cursor) && !cursor.at("=")) return [];
  return [parseFunctionRest(cursor)];
}

export function parseObject(cursor: Cursor): Expression {
  const start = cursor.expect("object");
  const parameters = cursor.at("(") ? [parseSimplePattern(cursor)] : [];
  const members: Expression[] = [];
  while (!cursor.accept("end")) members.push(...cursor.nested(() => parseMember(cursor)));
  const span = cursor.since(start);
  return { kind: "lambda", ...span, parameters, body: other(span, "object", members) };
}

function parseSimpleClass(cursor: Cursor): Expression {
  const start = cursor.peek();
  if (cursor.at("object")) return parseObject(cursor);
  if (cursor.accept("(")) {
    const inner = parseClass(cursor);
    if (cursor.accept(":")) skipClassType(cursor);
    cursor.expect(")");
    return inner;
  }
  if (cursor.at("[")) skipGroup(cursor);
  if (isExtension(cursor.peek())) cursor.next();
  else expectName(cursor);
  return other(cursor.since(start), "class");
}

function parseClass(cursor: Cursor): Expression {
  const start = cursor.peek();
  return cursor.nested((): Expression => {
    if (cursor.accept("fun")) {
      const parameters = parseParameters(cursor);
      cursor.expect("->");
      const body = parseClass(cursor);
      return { kind: "lambda", ...cursor.since(start), parameters, body };
    }
    if (cursor.at("let")) {
      const step = parseLet(cursor);
      step.to = cursor.expect("in").to;
      const result = parseClass(cursor);
      return { kind: "block", ...cursor.since(start), steps: [step], result };
    }
    const parts = [parseSimpleClass(cursor), ...parseArguments(cursor)];
    return other(cursor.since(start), "class", parts);
  });
}

/** What follows `class`, `class type` or `and`. An interface has no `=`. */
function parseClassBinding(cursor: Cursor, isType: boolean): Expression[] {
  const start = cursor.peek();
  skipWords(cursor);
  if (cursor.at("[")) skipGroup(cursor);
  expectName(cursor);
  const parameters = parseParameters(cursor);
  if (cursor.accept(isType ? "=" : ":")) skipClassType(cursor);
  if (!cursor.accept("=")) return [];
  const body = parseClass(cursor);
  return [{ kind: "lambda", ...cursor.since(start), parameters, body }];
}

export function parseClasses(cursor: Cursor): Item {
  const start = cursor.expect("class");
  const isType = cursor.accept("type") !== null;
  const parts = cursor.separated("and", () => parseClassBinding(cursor, isType)).flat();
  return { kind: "other item", ...cursor.since(start), form: "class", names: [], parts };
}
