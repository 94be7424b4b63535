// From tokens to a tree, for any file of either host.

import { attempt } from "../base/attempt.ts";
import type { Diagnostic } from "../base/diagnostic.ts";
import type { Edit } from "../base/edit.ts";
import { LIMITS } from "../base/limits.ts";
import type { Span } from "../base/span.ts";
import { joinedSpans, overlapsAny } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import type { Host } from "../proposals/proposal.ts";
import { Cursor } from "./cursor.ts";
import { type Lexeme, lexemesOf } from "./lexemes.ts";
import type { Payload } from "./ocaml/attributes.ts";
import { withoutAttributes } from "./ocaml/attributes.ts";
import { type Directive, directivesIn, laterBranches } from "./ocaml/cppo.ts";
import { extendedBy } from "./ocaml/expressions.ts";
import { parseItem, startsOcamlItem } from "./ocaml/items.ts";
import { parsePattern } from "./ocaml/patterns.ts";
import { parseItems } from "./recovery.ts";
import { startsSatysfiItem } from "./satysfi/atoms.ts";
import { parseSatysfiItem } from "./satysfi/items.ts";
import type { Unspellable } from "./satysfi/reader.ts";
import { Reader } from "./satysfi/reader.ts";
import type { Item, Lambda, Node, TypeSyntax, Variant } from "./tree.ts";
import { isSedlex } from "./walk.ts";

export interface Parsed {
  lexemes: readonly Lexeme[];
  items: Item[];
  /** The code inside OCaml's attributes and extensions, where it has a literal or is for sedlex. It never runs. */
  payloads: Item[];
  /** The lines for cppo, in source order. */
  directives: readonly Directive[];
  /** The branches of `#if` that were not parsed, in source order. */
  unreadBranches: readonly Span[];
  diagnostics: Diagnostic[];
  /** These edits, together with parentheses around the `bare` nodes, turn SATySFi 0.1 into 0.0. */
  respellings: Edit[];
  bare: ReadonlySet<Node>;
  /** What has no spelling in SATySFi 0.0, in source order. */
  beyondOldRelease: readonly Unspellable[];
  /** The names in SATySFi's types, which the tree leaves out. */
  typeNames: readonly Lexeme[];
  /** The types that SATySFi's annotations, signatures and constructors state. */
  statedTypes: ReadonlyMap<Node | Variant, TypeSyntax>;
}

const OCAML = { parseItem, startsItem: startsOcamlItem };

/** Parses `[%name? pattern]`. The pattern is stored as the parameter of a function that has the extension `name`. */
function parsePatternPayload(cursor: Cursor): Item[] {
  const start = cursor.next();
  const outcome = attempt(() => parsePattern(cursor));
  if (!outcome.ok) return [];
  const span = cursor.since(start);
  const value: Lambda = { kind: "lambda", ...span, parameters: [outcome.value], body: { kind: "hole", ...span } };
  return [{ kind: "statement", ...span, value }];
}

/** Parses a payload as code, which most are. A payload that is a type fails to parse, and that is not reported. */
function parsePayload(lexed: Lexed, { extension, lexemes: all }: Payload, depth: number): Item[] {
  const matters = all.some(
    ({ literal, text, extension }) => (literal && literal.form !== "char") || isSedlex(extension ?? text),
  );
  if (depth > LIMITS.nesting || !(matters || isSedlex(extension ?? ""))) return [];
  const { lexemes, payloads } = withoutAttributes(all);
  const cursor = new Cursor(lexed, lexemes);
  const items = extension && cursor.at("?") ? parsePatternPayload(cursor) : parseItems(cursor, OCAML).items;
  // `[%name match …]` is another way to write `match%name …`.
  if (extension) for (const item of items) extendedBy(extension, item.kind === "statement" ? item.value : item);
  return items.concat(payloads.flatMap((inner) => parsePayload(lexed, inner, depth + 1)));
}

function parseWithout(lexed: Lexed, all: readonly Lexeme[], skipped: readonly Span[]) {
  const kept = skipped.length > 0 ? all.filter((lexeme) => !overlapsAny(skipped, lexeme)) : all;
  const { lexemes, payloads } = withoutAttributes(kept);
  return {
    lexemes,
    ...parseItems(new Cursor(lexed, lexemes), OCAML),
    payloads: payloads.flatMap((payload) => parsePayload(lexed, payload, 0)),
  };
}

export function parseOcaml(lexed: Lexed): Parsed {
  const lexemes = lexemesOf(lexed);
  const directives = directivesIn(lexed);
  // The branches of an `#if` can usually be parsed one after the other. If not, as when each has a head for the same
  // definition, the parser tries again with only the first branch.
  const whole = parseWithout(lexed, lexemes, directives);
  const later = whole.diagnostics.length > 0 ? laterBranches(directives) : [];
  const first = later.length > 0 ? parseWithout(lexed, lexemes, joinedSpans([...directives, ...later])) : whole;
  const isFirstBetter = first.diagnostics.length < whole.diagnostics.length;
  return {
    ...(isFirstBetter ? first : whole),
    directives,
    unreadBranches: isFirstBetter ? later : [],
    respellings: [],
    bare: new Set(),
    beyondOldRelease: [],
    typeNames: [],
    statedTypes: new Map(),
  };
}

function parseSatysfi(lexed: Lexed): Parsed {
  const reader = new Reader(lexed);
  const parsed = parseItems(reader, { parseItem: parseSatysfiItem, startsItem: startsSatysfiItem });
  const { lexemes, respellings, bare, beyondOldRelease, typeNames, statedTypes } = reader;
  return {
    lexemes,
    ...parsed,
    payloads: [],
    directives: [],
    unreadBranches: [],
    respellings,
    bare,
    beyondOldRelease,
    typeNames,
    statedTypes,
  };
}

export const parse = (lexed: Lexed, host: Host): Parsed => (host === "ocaml" ? parseOcaml(lexed) : parseSatysfi(lexed));
