// Lists the encodings that a source file may be in, and detects the encoding of some bytes.

import { decodeUnits } from "../unicode/encodings.ts";
import { standInFor } from "../unicode/stray-bytes.ts";
import { fromWindows1252 } from "../unicode/windows-1252.ts";

/** The keys are what `--encoding` takes. */
export const ENCODING_NAMES = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16LE",
  "utf-16be": "UTF-16BE",
  latin1: "Latin-1",
  "windows-1252": "Windows-1252",
  shift_jis: "Shift_JIS",
  "euc-jp": "EUC-JP",
};

export type FileEncoding = keyof typeof ENCODING_NAMES;

export const FILE_ENCODINGS = Object.keys(ENCODING_NAMES) as FileEncoding[];

const ALIASES: Record<string, FileEncoding> = {
  iso88591: "latin1",
  cp1252: "windows-1252",
  sjis: "shift_jis",
  cp932: "shift_jis",
};

/** Case and punctuation do not matter: `Shift-JIS`, `UTF8`. */
export function encodingNamed(name: string): FileEncoding | undefined {
  const bare = (text: string) => text.toLowerCase().replace(/[-_ ]/g, "");
  return (
    FILE_ENCODINGS.find((encoding) => bare(encoding) === bare(name)) ?? new Map(Object.entries(ALIASES)).get(bare(name))
  );
}

export const isSingleByte = (encoding: FileEncoding): boolean => encoding === "latin1" || encoding === "windows-1252";

export const BOM = "\ufeff";
export const UTF8_BOM = [0xef, 0xbb, 0xbf];

const CHUNK = 8192;
export const SNIFFED_BYTES = 4096;

/** A byte order mark is kept as the first character. Null if the bytes are not valid in the encoding. */
export function decodeAs(bytes: Uint8Array, encoding: FileEncoding): string | null {
  if (isSingleByte(encoding)) {
    let text = "";
    for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
    return encoding === "latin1" ? text : fromWindows1252(text);
  }
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Decodes any bytes as UTF-8, and counts the valid characters beyond ASCII and the ill-formed places. */
function leniently(bytes: Uint8Array): { text: string; characters: number; faults: number } {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const result = { text: "", characters: 0, faults: 0 };
  let at = 0;
  for (const { from, to, scalar } of decodeUnits(bytes, "UTF-8")) {
    if (scalar !== null) {
      if (scalar >= 0x80) result.characters++;
      continue;
    }
    result.text += decoder.decode(bytes.subarray(at, from)) + Array.from(bytes.subarray(from, to), standInFor).join("");
    result.faults++;
    at = to;
  }
  return { ...result, text: result.text + decoder.decode(bytes.subarray(at)) };
}

/**
 * Like `decodeAs`, but UTF-8 may have ill-formed places, if they do not outnumber its valid characters beyond ASCII.
 */
export function decodeTolerantly(bytes: Uint8Array, encoding: FileEncoding): string | null {
  const strict = decodeAs(bytes, encoding);
  if (strict !== null || encoding !== "utf-8") return strict;
  const { text, characters, faults } = leniently(bytes);
  return faults <= characters ? text : null;
}

export const startsWithBytes = (bytes: Uint8Array, mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** Without a byte order mark, UTF-16 is recognized by its zero bytes: each ASCII character has one. */
export function utf16Order(bytes: Uint8Array): FileEncoding | null {
  if (startsWithBytes(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWithBytes(bytes, [0xfe, 0xff])) return "utf-16be";
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(sample.length / 8, 1, 4 * Math.min(even, odd))) return null;
  return odd > even ? "utf-16le" : "utf-16be";
}

const KANA_OR_STOP = /[\u3001\u3002\u3041-\u30fc]/;
const NOT_WIDE_JAPANESE = /[\x80-\x9f\ue000-\uf8ff\uff61-\uff9f]/;
const INSIDE_LATIN_WORD = /[A-Za-z][^\0-\x7f]|[^\0-\x7f][A-Za-z]/;
/** What Western text does not have: an unassigned byte, four high bytes in a row, or a symbol beside another high byte. */
const ODD_AS_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{4}|[\x80-\xbf][\x80-\xff]|[\x80-\xff][\x80-\xbf]/;

/** For bytes that are not valid UTF-8. Other encodings make a valid sequence only by chance, Japanese ones fairly often. */
export function likeliestEncodingOf(bytes: Uint8Array): FileEncoding {
  const { characters, faults } = leniently(bytes);
  const legacy = legacyEncodingOf(bytes);
  return characters > faults || (characters === faults && isSingleByte(legacy)) ? "utf-8" : legacy;
}

/**
 * Decodes the bytes in each encoding and picks the most plausible text, since source code has too few words beyond
 * ASCII for statistics. Validity is not enough: in Shift_JIS, a Western `it’s` is valid, with a kanji for `’s`.
 */
function legacyEncodingOf(bytes: Uint8Array): FileEncoding {
  const western = decodeAs(bytes, "latin1") as string;
  const japanese = (["euc-jp", "shift_jis"] as const).map((encoding) => ({
    encoding,
    text: decodeAs(bytes, encoding),
  }));
  const hasOnlyKanji = (text: string) => !NOT_WIDE_JAPANESE.test(text) && !INSIDE_LATIN_WORD.test(text);
  const likeliest =
    japanese.find(({ text }) => text && KANA_OR_STOP.test(text)) ??
    japanese.find(({ text }) => text && hasOnlyKanji(text) && ODD_AS_WESTERN.test(western));
  // As Latin-1, these bytes would be controls that no text has.
  return likeliest?.encoding ?? (/[\x80-\x9f]/.test(western) ? "windows-1252" : "latin1");
}
