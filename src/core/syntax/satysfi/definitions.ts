// `let`, `let-rec`, `val` and their kin, up to but not including any `in`.

import { fail } from "../../base/attempt.ts";
import type { Span } from "../../base/span.ts";
import { Kind } from "../../lexer/tokens.ts";
import {
  type Arm,
  type Binder,
  type Binding,
  binder,
  type Definition,
  type Expression,
  type Item,
  type Pattern,
  variable,
} from "../tree.ts";
import { atOperatorName } from "./atoms.ts";
import { parseExpression } from "./expressions.ts";
import { parseBinder, parseParameters, parsePattern, parseSimplePattern } from "./patterns.ts";
import type { Reader } from "./reader.ts";
import { parseAnnotation, parseStatedType } from "./types.ts";

const COMMAND_DEFINERS = new Set(["let-inline", "let-block", "let-math"]);
/** In 0.1, these words are keywords after `val`. Anywhere else they are names. */
const COMMAND_KINDS = new Set(["inline", "block", "math"]);

/** The name of a tag, an extractor or a function, if one is defined here. */
function parseHead(cursor: Reader): Binder | null {
  const start = cursor.peek();
  if (start.kind === Kind.Tag) return binder(cursor.next(), start.text, "tag");
  if (cursor.accept("match")) {
    cursor.require(start, "Extractors", "extractor");
    const { text } = cursor.expectKind(Kind.Constructor, "a capitalized name");
    return binder(cursor.since(start), text, "extractor");
  }
  if (cursor.at("persistent") && cursor.peek(1).text === "~") cursor.respell(cursor.next(), "");
  if (cursor.at("~") && cursor.peek(1).kind === Kind.Name) cursor.respell(cursor.next(), "");
  return [",", "::", "as"].includes(cursor.peek(atOperatorName(cursor) ? 3 : 1).text) ? null : parseBinder(cursor);
}

type Case = Omit<Arm, "pattern" | "guard"> & { parameters: Pattern[] };

function parseCase(cursor: Reader): Case {
  const { from } = cursor.peek();
  const parameters = parseParameters(cursor);
  const type = parseAnnotation(cursor);
  const arrow = cursor.since(cursor.expect("="));
  const body = cursor.stating(parseExpression(cursor), type);
  return { from, to: cursor.to, parameters, arrow, body };
}

/** `f | 0 y = a | x y = b` is a function that matches the tuple of its parameters. */
function byCases(name: Binder, cases: Case[], span: Span): Expression {
  const arity = cases[0]?.parameters.length ?? 0;
  const nowhere = { from: span.from, to: span.from };
  const parameters = Array.from({ length: arity }, (_, index) => binder(nowhere, `parameter ${index}`));
  const joined = <Part extends Span>(items: Part[], { from, to }: Span) =>
    arity === 1 ? (items[0] as Part) : { kind: "tuple" as const, from, to, items };
  const arms = cases.map(({ parameters: own, ...arm }) => {
    if (own.length !== arity) fail("syntax", arm, `Each case of ${name.name} needs as many parameters as the first.`);
    return { ...arm, guard: null, pattern: joined(own, { from: arm.from, to: own.at(-1)?.to ?? arm.from }) };
  });
  const subject = joined(
    parameters.map((each) => variable(each, each.name)),
    nowhere,
  );
  const keyword = { from: name.from, to: name.to };
  return {
    kind: "lambda",
    ...span,
    parameters,
    body: { kind: "match", ...span, form: "cases", subject, arms, keyword },
  };
}

function parseBinding(cursor: Reader, recursive: boolean): Binding {
  const start = cursor.peek();
  const name = parseHead(cursor);
  const pattern = name ?? parsePattern(cursor);
  const head = cursor.since(start);
  if (cursor.accept(":")) cursor.stating(pattern, parseStatedType(cursor));
  cursor.accept("|");
  const cases = recursive ? cursor.separated("|", () => parseCase(cursor)) : [parseCase(cursor)];
  const [{ from, parameters, arrow, body }] = cases as [Case];
  const span = { from, to: cursor.to };
  const rest = { from: arrow.to, to: cursor.to };
  if (name && cases.length > 1) return { pattern, value: byCases(name, cases, span), head, rest };
  return { pattern, value: parameters.length > 0 ? { kind: "lambda", ...span, parameters, body } : body, head, rest };
}

/** `let-inline ctx \cmd x = …`. The context is a parameter of its own, which no use of the command passes. */
function parseCommand(cursor: Reader): Binding {
  const context = cursor.atKind(Kind.Command) ? [] : [parseSimplePattern(cursor)];
  const name = cursor.expectKind(Kind.Command, "a command");
  const parameters: Pattern[] = [];
  // A macro marks its early parameters with `~`, and 0.1 names a formula's scripts after `with`.
  while (!cursor.at("=")) {
    if (cursor.at("with")) cursor.noteNewer(cursor.peek(), "A command that names its scripts");
    if (cursor.accept("~") ?? cursor.accept("with")) continue;
    const isMacro = name.text.endsWith("@");
    const more = isMacro ? [parseSimplePattern(cursor)] : parseParameters(cursor);
    if (more.length === 0) cursor.unexpected("=");
    for (const parameter of more) parameters.push(parameter);
  }
  cursor.next();
  const code = parseExpression(cursor);
  const rest = cursor.since(code);
  const body: Expression = { kind: "lambda", ...rest, parameters: context, body: code };
  const value: Expression = { kind: "lambda", from: name.to, to: cursor.to, parameters, body };
  return { pattern: binder(name, name.text), value, head: name, rest };
}

function parseMutable(cursor: Reader): Binding {
  const pattern = parseBinder(cursor) ?? cursor.unexpected("a name");
  cursor.expect("<-");
  const value = parseExpression(cursor);
  return { pattern, value, head: pattern, rest: value };
}

function parseDefinition(cursor: Reader): Definition {
  const keyword = cursor.next();
  const defined = (form: Definition["form"], bindings: Binding[], recursive = false): Definition => ({
    kind: "values",
    ...cursor.since(keyword),
    recursive,
    bindings,
    form,
  });
  const hasCommand = cursor.peek(1).kind === Kind.Command || cursor.peek(2).kind === Kind.Command;
  const isNewCommand = COMMAND_KINDS.has(cursor.peek().text) && hasCommand;
  if (isNewCommand) cursor.respell({ from: keyword.from, to: cursor.peek().to }, `let-${cursor.next().text}`);
  if (isNewCommand || COMMAND_DEFINERS.has(keyword.text)) return defined("command", [parseCommand(cursor)]);
  if (keyword.text === "let-mutable" || cursor.acceptKeyword("mutable")) {
    cursor.respell(cursor.since(keyword), "let-mutable");
    return defined("mutable", [parseMutable(cursor)]);
  }
  const recursive = keyword.text === "let-rec" || cursor.acceptKeyword("rec") !== null;
  cursor.respell(cursor.since(keyword), recursive ? "let-rec" : "let");
  return defined(
    "plain",
    cursor.separated("and", () => parseBinding(cursor, recursive)),
    recursive,
  );
}

/** A definition or an `open`: what may stand in front of `in`. */
export function parseDeclaration(cursor: Reader): Item {
  const start = cursor.peek();
  if (cursor.at("let") && cursor.peek(1).text === "open") cursor.respell(cursor.next(), "");
  if (!cursor.accept("open")) return parseDefinition(cursor);
  const { from, to, text: name } = cursor.expectKind(Kind.Constructor, "a module");
  return { kind: "open", ...cursor.since(start), value: { kind: "module name", from, to, name }, isInclude: false };
}
