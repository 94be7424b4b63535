// Completes a character by its name, after `\u{` or after a literal's opening quote.

import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { typeContext } from "../core/lexer/context.ts";
import type { Lexed } from "../core/lexer/lexed.ts";
import { isDoubleQuoted } from "../core/lexer/ocaml/strings.ts";
import { escapeText, spellIn } from "../core/lexer/spell.ts";
import { Kind } from "../core/lexer/tokens.ts";
import type { Dialect } from "../core/proposals/dialect.ts";
import { STRING_ESCAPE } from "../core/proposals/ocaml.ts";
import { proposalsOf } from "../core/proposals/registry.ts";
import { withStandIns } from "../core/unicode/display.ts";
import { textOf, uPlus } from "../core/unicode/scalar.ts";
import { documentField } from "./document-field.ts";

const LISTED = 30;
/** Completion does not open by itself for a shorter name, since `'a` is far more likely a type variable. */
const SHORTEST_UNASKED = 2;
/** With a closing quote, `'ab'` is more likely a typo than a name, and the list would hide the code below. */
const SHORTEST_UNASKED_WHEN_CLOSED = 3;
const NAME_BEFORE_CURSOR = /[A-Za-z][A-Za-z\d -]{0,60}$/;

/** Where a character is being written, and how. */
interface Slot {
  open: string;
  /** What may already follow the cursor, and is replaced too. */
  close: string;
  write: (scalar: number) => string | null;
}

const IN_STRING: Slot = {
  open: STRING_ESCAPE.prefix,
  close: STRING_ESCAPE.suffix,
  write: (scalar) => escapeText(scalar, STRING_ESCAPE),
};

function slotsOf(dialect: Dialect): Slot[] {
  const { notation } = dialect.proposal;
  const write = (scalar: number) => spellIn(scalar, dialect);
  if (!notation) return [];
  if (notation.form === "wrapped") return [{ open: `${notation.open}\``, close: `\`${notation.close}`, write }];
  const { open, close, escape: numeric } = notation;
  // `\u{` is what people type first, whatever the notation's own escape is.
  const escapes = [numeric ?? STRING_ESCAPE, STRING_ESCAPE].map(({ prefix, suffix }) => ({
    open: open + prefix,
    close: suffix + close,
    write: (scalar: number) => spellIn(scalar, dialect, "escaped") ?? write(scalar),
  }));
  return [...escapes, { open, close, write }];
}

/** The slot whose opener ends at `at`. */
function slotBefore({ source, tokens, dialect }: Lexed, at: number): Slot | undefined {
  const index = tokens.indexAt(at - 1);
  if (tokens.kind(index) === Kind.String && isDoubleQuoted(tokens.text(index)) && source.endsWith(IN_STRING.open, at)) {
    return IN_STRING;
  }
  const proposals = dialect.proposal.host ? [dialect.proposal] : proposalsOf(null);
  const slots = proposals.flatMap((proposal) => slotsOf({ ...dialect, proposal }));
  return slots.find(({ open }) => {
    const first = tokens.indexAt(at - open.length);
    // The quote of `x'y`, or one that closes a literal, is inside a token.
    const startsToken = source.endsWith(open, at) && tokens.from(first) === at - open.length;
    return startsToken && !(open === "'" && typeContext(tokens)(first));
  });
}

export async function completeCharacter({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
  const { analysis } = state.field(documentField);
  const { source } = analysis;
  const query = NAME_BEFORE_CURSOR.exec(source.slice(Math.max(pos - 80, 0), pos))?.[0] ?? "";
  const start = pos - query.length;
  const slot = query.length >= (explicit ? 1 : SHORTEST_UNASKED) ? slotBefore(analysis, start) : undefined;
  if (!slot || (!explicit && query.length < SHORTEST_UNASKED_WHEN_CLOSED && source.startsWith(slot.close, pos)))
    return null;

  const { findScalars } = await import("../core/unicode/names.ts");
  const options = (await findScalars(query, LISTED)).flatMap(({ scalar, name }): Completion[] => {
    const text = slot.write(scalar);
    return text === null
      ? []
      : [{ label: name, detail: `${withStandIns(textOf([scalar]))} ${uPlus(scalar)}`, apply: text }];
  });
  const typedCloser = [slot.close, slot.close.slice(1), slot.close.slice(0, 1)].find((text) =>
    source.startsWith(text, pos),
  );
  return { from: start - slot.open.length, to: pos + (typedCloser?.length ?? 0), options, filter: false };
}
