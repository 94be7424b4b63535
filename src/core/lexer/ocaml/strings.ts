// OCaml's strings: where they end, which escapes the compiler rejects, and the bytes they hold.

import type { Span } from "../../base/span.ts";
import { STRING_ESCAPE } from "../../proposals/ocaml.ts";
import { utf8Bytes } from "../../unicode/encodings.ts";
import { codePoints, isScalar, joinSurrogates } from "../../unicode/scalar.ts";
import { utf8WithStrays } from "../../unicode/stray-bytes.ts";
import { westernByteOf } from "../../unicode/windows-1252.ts";
import { Char, matchAt, matchEnd } from "../characters.ts";
import { byteEscapeAt, namedEscapeAt, rawPieceAt } from "../escapes.ts";
import type { Flaw, Piece } from "../lexed.ts";

const SCALAR_ESCAPE = /\\u\{([\da-fA-F]+)\}/y;
const PLAIN_TEXT = /[^"\\]+/y;
const CONTINUATION = /\\\r*\n[ \t]*/y;
const NAME = "[A-Za-z_\\x80-\\uffff][\\w'\\x80-\\uffff]*";
const DELIMITER = "[A-Za-z_\\x80-\\uffff]*";
const QUOTED_OPENER = new RegExp(
  `\\{(?:%%?${NAME}(?:\\.${NAME})*(?:[ \\t\\f]+(${DELIMITER}))?|(${DELIMITER}))\\|`,
  "y",
);

function scalarEscapeAt(source: string, from: number): Piece | null {
  const digits = matchAt(SCALAR_ESCAPE, source, from)?.[1];
  if (!digits) return null;
  const written = digits.length > STRING_ESCAPE.maxDigits ? "malformed" : "number";
  return { from, to: SCALAR_ESCAPE.lastIndex, value: Number.parseInt(digits, 16), written };
}

/** The compiler checks `\u{…}` even inside comments, but not the range of `\256`. */
function escapeFlawAt(source: string, from: number, inComment: boolean): Flaw | null {
  const scalar = scalarEscapeAt(source, from);
  const piece = scalar ?? (inComment ? null : byteEscapeAt(source, from));
  if (!piece) return null;
  const isValid = scalar ? scalar.written === "number" && isScalar(scalar.value) : piece.value <= 0xff;
  if (isValid) return null;
  // `\u{D83D}\u{DE0E}` is one mistake.
  const low = scalarEscapeAt(source, piece.to);
  const joined = low && joinSurrogates(piece.value, low.value);
  return { from, to: joined ? low.to : piece.to, reason: "string escape", value: joined ?? piece.value };
}

/** The end of the string whose quote is at `from`, or null. */
export function stringEnd(source: string, from: number, flaws: Flaw[], inComment = false): number | null {
  for (let at = from + 1; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code === Char.DoubleQuote) return at + 1;
    if (code !== Char.Backslash) continue;
    const flaw = escapeFlawAt(source, at, inComment);
    if (flaw) flaws.push(flaw);
    at = flaw ? flaw.to - 1 : at + 1;
  }
  return null;
}

/** `{|`, `{id|`, `{%ext|` or `{%%ext id|`. */
export function quotedOpenerAt(source: string, from: number): (Span & { delimiter: string }) | null {
  const match = matchAt(QUOTED_OPENER, source, from);
  return match && { from, to: QUOTED_OPENER.lastIndex, delimiter: match[1] ?? match[2] ?? "" };
}

export const isValidDelimiter = (delimiter: string): boolean =>
  /^[a-z_\xdf-\xf6\xf8-\xff\u0153\u0161\u017e]*$/.test(delimiter.normalize("NFC"));

const QUOTED_CLOSER = new RegExp(`\\|(${NAME})?\\}`, "g");

/** The end of a quoted string, or null. The compiler compares delimiters after composing their accents. */
export function quotedStringEnd(source: string, opener: Span & { delimiter: string }): number | null {
  const wanted = opener.delimiter.normalize("NFC");
  for (let match = matchAt(QUOTED_CLOSER, source, opener.to); match; match = QUOTED_CLOSER.exec(source)) {
    if ((match[1] ?? "").normalize("NFC") === wanted) return QUOTED_CLOSER.lastIndex;
  }
  return null;
}

/** An escape that the compiler rejects gives no bytes, and an unknown one keeps its backslash. */
function escapeBytes(token: string, at: number): { bytes: number[]; to: number } {
  const continued = matchEnd(CONTINUATION, token, at);
  if (continued > at) return { bytes: [], to: continued };
  const scalar = scalarEscapeAt(token, at);
  if (scalar)
    return { bytes: isScalar(scalar.value) ? utf8Bytes(String.fromCodePoint(scalar.value)) : [], to: scalar.to };
  const { value, to } = namedEscapeAt(token, at, "ocaml") ?? byteEscapeAt(token, at) ?? rawPieceAt(token, at);
  return { bytes: value <= 0xff ? [value] : [], to };
}

/** The bytes of a string token, marked or not. */
export function stringBytes(token: string, latin1: boolean): number[] {
  const encode = (raw: string) => {
    const text = raw.replaceAll("\r\n", "\n");
    const single = latin1 ? codePoints(text).map(westernByteOf) : [null];
    return single.every((byte) => byte !== null) ? single : [...utf8WithStrays(text)];
  };
  const opener = quotedOpenerAt(token, 0);
  if (opener) return encode(token.slice(opener.to, token.lastIndexOf("|")));

  const bytes: number[] = [];
  for (let at = token.indexOf('"') + 1; at < token.length && token[at] !== '"'; ) {
    const plainEnd = matchEnd(PLAIN_TEXT, token, at);
    const part = plainEnd > at ? { bytes: encode(token.slice(at, plainEnd)), to: plainEnd } : escapeBytes(token, at);
    for (const byte of part.bytes) bytes.push(byte);
    at = part.to;
  }
  return bytes;
}

/** Whether a token is a string in double quotes, marked or not. Only those have escapes. */
export const isDoubleQuoted = (token: string): boolean => /^\w?"/.test(token);
