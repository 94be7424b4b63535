// From a file's bytes to text. The page and the command both read files through here.

import { LIMITS } from "../base/limits.ts";
import { grouped, megabytes } from "../base/wording.ts";
import { lex } from "../lexer/lex.ts";
import { Kind } from "../lexer/tokens.ts";
import { HOST_NAMES, type Host } from "../proposals/proposal.ts";
import { baselineOf } from "../proposals/registry.ts";
import { firstUtf8Fault } from "../unicode/encodings.ts";
import { hex } from "../unicode/scalar.ts";
import { STRAY_BYTE } from "../unicode/stray-bytes.ts";
import {
  BOM,
  decodeAs,
  decodeTolerantly,
  ENCODING_NAMES,
  type FileEncoding,
  isSingleByte,
  likeliestEncodingOf,
  SNIFFED_BYTES,
  startsWithBytes,
  UTF8_BOM,
  utf16Order,
} from "./encodings.ts";

export interface SourceFile {
  source: string;
  encoding: FileEncoding;
  /** Each character was one byte. */
  latin1: boolean;
  /** Completes a sentence that starts with the file's name, if the file is not plain UTF-8. */
  notice: string | null;
}

/** `error` completes a sentence that starts with the file's name. */
type DecodedFile = ({ ok: true } & SourceFile) | { ok: false; error: string };

export const TOO_LARGE = `is larger than ${megabytes(LIMITS.sourceSize)}`;

const lexedToday = (source: string, host: Host, latin1: boolean) =>
  lex(source, { proposal: baselineOf(host), level: 3, latin1 });

/** Whether a NUL stands where the compilers reject it. Both accept a NUL inside a string, a literal or a comment. */
function hasStrayNul(text: string, host: Host): boolean {
  if (!text.includes("\0")) return false;
  const { tokens, flaws } = lexedToday(text, host, true);
  const isQuoted = (at: number) =>
    [Kind.String, Kind.Literal, Kind.Comment].some((kind) => kind === tokens.kind(tokens.indexAt(at)));
  return (
    flaws.some(({ reason }) => reason === "unclosed") || [...text.matchAll(/\0/g)].some(({ index }) => !isQuoted(index))
  );
}

function whyBinary(text: string, host: Host): string | null {
  if (hasStrayNul(text, host)) return "is a binary file: it has NUL bytes";
  const sample = text.slice(0, SNIFFED_BYTES);
  const controls = sample.replace(/[\0\t-\r -\uffff]/g, "").length;
  return controls > Math.max(sample.length / 16, 8) ? "is a binary file: it is full of control bytes" : null;
}

function detect(bytes: Uint8Array, host: Host): FileEncoding {
  const utf8 = decodeAs(bytes, "utf-8");
  // UTF-8 is tried first, since a short file with `"a\0b\0"` has enough zero bytes to look like UTF-16.
  if (utf8 !== null && !hasStrayNul(utf8, host)) return "utf-8";
  return utf16Order(bytes) ?? (utf8 === null ? likeliestEncodingOf(bytes) : "utf-8");
}

/** OCaml 5.3 takes any byte in a string, but names must be UTF-8. */
export function hasLatin1Name(source: string): boolean {
  const { tokens } = lexedToday(source, "ocaml", true);
  const isName = (at: number) =>
    [Kind.Name, Kind.Constructor, Kind.Label].some((kind) => kind === tokens.kind(tokens.indexAt(at)));
  return [...source.matchAll(/[^\0-\x7f]/g)].some(({ index }) => isName(index));
}

/** What the real compiler makes of a file in another encoding than UTF-8. */
function compilersView(source: string, encoding: FileEncoding, host: Host): string {
  if (host === "satysfi" || encoding.startsWith("utf-16"))
    return `; ${HOST_NAMES[host]} would not read it until it is saved as UTF-8`;
  if (!isSingleByte(encoding)) return "; OCaml would see its bytes, and not these characters";
  return hasLatin1Name(source) ? "; OCaml 5.3 would reject the names in it that are not ASCII" : "";
}

function whyNotUtf8(bytes: Uint8Array): string {
  const bad = firstUtf8Fault(bytes);
  return bad ? `is not valid UTF-8 (byte ${hex(bytes[bad.from] ?? 0, 2)} at offset ${grouped(bad.from)})` : "";
}

/** Without `chosen`, the encoding is detected from the bytes. */
export function decodeFile(bytes: Uint8Array, host: Host = "ocaml", chosen?: FileEncoding): DecodedFile {
  const refuse = (error: string) => ({ ok: false, error }) as const;
  if (bytes.length > LIMITS.sourceSize) return refuse(TOO_LARGE);
  if (startsWithBytes(bytes, [0xff, 0xfe, 0, 0]) || startsWithBytes(bytes, [0, 0, 0xfe, 0xff]))
    return refuse("is in UTF-32; save it as UTF-8");

  // An editor may have put a UTF-8 byte order mark in front of bytes that are not UTF-8.
  const hasUtf8Mark = startsWithBytes(bytes, UTF8_BOM);
  const body = bytes.subarray(hasUtf8Mark ? UTF8_BOM.length : 0);
  const encoding = chosen ?? detect(body, host);
  const name = ENCODING_NAMES[encoding];
  const text = decodeTolerantly(body, encoding)?.replace(new RegExp(`^${BOM}`), "") ?? null;
  if (text === null && !chosen) return refuse("is binary, or UTF-16 that is cut off or has a lone surrogate");
  if (text === null) return refuse(encoding === "utf-8" ? whyNotUtf8(bytes) : `is not valid ${name}`);
  const binary = whyBinary(text, host);
  if (binary) return refuse(binary);

  const endsLinesWithCr = !text.includes("\n") && /\r[^\r]+\r/.test(text);
  const source = text.replaceAll(endsLinesWithCr ? "\r" : "\r\n", "\n");
  const reading =
    chosen || encoding.startsWith("utf") ? `is read as ${name}` : `${whyNotUtf8(bytes)}, so it is read as ${name}`;
  const notices = [
    hasUtf8Mark && `starts with a byte order mark, which ${HOST_NAMES[host]} rejects`,
    encoding === "utf-8" &&
      STRAY_BYTE.test(source) &&
      `${whyNotUtf8(bytes)}, but is read as UTF-8, with each such byte kept as it is`,
    encoding !== "utf-8" && reading + compilersView(source, encoding, host),
    endsLinesWithCr && "ends its lines with CR alone, which is read as LF though OCaml rejects it",
  ];
  return {
    ok: true,
    source,
    encoding,
    latin1: isSingleByte(encoding),
    notice: notices.filter(Boolean).join(", and ") || null,
  };
}
