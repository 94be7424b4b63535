// What stands at a place in the source and has a value to look at: a literal, a string or a hex number.

import { LIMITS } from "../base/limits.ts";
import type { Span } from "../base/span.ts";
import { firstUtf8Fault } from "../unicode/encodings.ts";
import { isScalar } from "../unicode/scalar.ts";
import { integerAt } from "./conversions.ts";
import { type Lexed, type Literal, literalAt } from "./lexed.ts";
import { stringBytes } from "./ocaml/strings.ts";
import { fencedValue } from "./satysfi/strings.ts";
import { Kind } from "./tokens.ts";

export type Subject = Span &
  (
    | { kind: "literal"; literal: Literal; scalar: number | null }
    | { kind: "number"; scalar: number }
    /** `fault` says why an OCaml string's bytes are not UTF-8. A very long string gives only its start. */
    | { kind: "string"; text: string; fault: string | null; scalar?: undefined }
  );

export const literalSubject = (literal: Literal): Subject => ({
  kind: "literal",
  from: literal.from,
  to: literal.to,
  literal,
  scalar: literal.scalar,
});

function stringSubject({ tokens, dialect }: Lexed, index: number): Subject {
  const token = tokens.text(index).slice(0, 8 * LIMITS.inspectedText);
  const common = { kind: "string", ...tokens.span(index) } as const;
  if (/^[#@]?`/.test(token))
    return { ...common, text: fencedValue(token, tokens.kind(index - 1) === Kind.Tag), fault: null };
  const bytes = Uint8Array.from(stringBytes(token, dialect.latin1));
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return { ...common, text, fault: text.includes("\ufffd") ? (firstUtf8Fault(bytes)?.fault ?? null) : null };
}

/** The subject that has the character at `offset`. */
export function subjectAt(lexed: Lexed, offset: number): Subject | null {
  const { tokens } = lexed;
  const literal = literalAt(lexed, offset);
  if (literal) return literalSubject(literal);
  const index = tokens.indexAt(offset);
  if (offset >= 0 && tokens.kind(index) === Kind.String) return stringSubject(lexed, index);
  const scalar = offset >= 0 && /^0x/i.test(tokens.text(index)) ? integerAt(tokens, index) : null;
  return scalar !== null && isScalar(scalar) ? { kind: "number", ...tokens.span(index), scalar } : null;
}

/** A cursor also touches what ends in front of it. */
export const subjectNear = (lexed: Lexed, offset: number): Subject | null =>
  subjectAt(lexed, offset) ?? subjectAt(lexed, offset - 1);
