// From tokens to a tree, for any file of either host.

import type { Diagnostic } from "../base/diagnostic.ts";
import type { Edit } from "../base/edit.ts";
import { LIMITS } from "../base/limits.ts";
import type { Lexed } from "../lexer/lexed.ts";
import type { Host } from "../proposals/proposal.ts";
import { Cursor } from "./cursor.ts";
import { type Lexeme, lexemesOf } from "./lexemes.ts";
import { withoutAttributes } from "./ocaml/attributes.ts";
import { parseItem, startsOcamlItem } from "./ocaml/items.ts";
import { parseItems } from "./recovery.ts";
import { startsSatysfiItem } from "./satysfi/atoms.ts";
import { parseSatysfiItem } from "./satysfi/items.ts";
import type { Unspellable } from "./satysfi/reader.ts";
import { Reader } from "./satysfi/reader.ts";
import type { Item, Node } from "./tree.ts";

export interface Parsed {
  lexemes: readonly Lexeme[];
  items: Item[];
  /** The code inside OCaml's attributes and extensions, where it has a literal. It never runs. */
  payloads: Item[];
  diagnostics: Diagnostic[];
  /** With `bare`, what turns SATySFi 0.1 into 0.0. */
  respellings: Edit[];
  bare: ReadonlySet<Node>;
  /** What has no spelling in SATySFi 0.0, in source order. */
  beyondOldRelease: readonly Unspellable[];
  /** The names in SATySFi's types, which the tree leaves out. */
  typeNames: readonly Lexeme[];
}

const OCAML = { parseItem, startsItem: startsOcamlItem };

/** Most payloads are code. One that is a type or a pattern fails here, which is no error. */
function parsePayload(lexed: Lexed, payload: readonly Lexeme[], depth: number): Item[] {
  if (depth > LIMITS.nesting || !payload.some(({ literal }) => literal && literal.form !== "char")) return [];
  const { lexemes, payloads } = withoutAttributes(payload);
  const { items } = parseItems(new Cursor(lexed, lexemes), OCAML);
  return items.concat(payloads.flatMap((inner) => parsePayload(lexed, inner, depth + 1)));
}

function parseOcaml(lexed: Lexed): Parsed {
  const { lexemes, payloads } = withoutAttributes(lexemesOf(lexed));
  return {
    lexemes,
    ...parseItems(new Cursor(lexed, lexemes), OCAML),
    payloads: payloads.flatMap((payload) => parsePayload(lexed, payload, 0)),
    respellings: [],
    bare: new Set(),
    beyondOldRelease: [],
    typeNames: [],
  };
}

function parseSatysfi(lexed: Lexed): Parsed {
  const reader = new Reader(lexed);
  const parsed = parseItems(reader, { parseItem: parseSatysfiItem, startsItem: startsSatysfiItem });
  const { lexemes, respellings, bare, beyondOldRelease, typeNames } = reader;
  return { lexemes, ...parsed, payloads: [], respellings, bare, beyondOldRelease, typeNames };
}

export const parse = (lexed: Lexed, host: Host): Parsed => (host === "ocaml" ? parseOcaml(lexed) : parseSatysfi(lexed));
