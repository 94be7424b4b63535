// From changed text back to a file's own encoding, byte order mark and line ends.

import { utf8WithStrays } from "../unicode/stray-bytes.ts";
import { BOM, decodeAs, decodeTolerantly, type FileEncoding, startsWithBytes, UTF8_BOM } from "./encodings.ts";

/** How many bytes the character that starts with this byte has. */
function widthOf(lead: number, encoding: FileEncoding): number {
  if (encoding === "shift_jis") return (lead >= 0x81 && lead <= 0x9f) || lead >= 0xe0 ? 2 : 1;
  if (encoding !== "euc-jp" || lead < 0x80) return 1;
  return lead === 0x8f ? 3 : 2;
}

/** Every sequence of bytes that may be one character beyond ASCII. */
function* sequencesOf(encoding: FileEncoding): Generator<number[]> {
  for (let lead = 0x80; lead <= 0xff; lead++) {
    const width = widthOf(lead, encoding);
    if (width === 1) yield [lead];
    for (let second = 0x40; second <= 0xfe && width > 1; second++) {
      if (width === 2) yield [lead, second];
      for (let third = 0xa1; third <= 0xfe && width === 3 && second >= 0xa1; third++) yield [lead, second, third];
    }
  }
}

/**
 * `TextEncoder` has no legacy encodings, so the table is built by decoding. If a character has two byte sequences, the
 * shorter one wins, and then the one with the lower first byte.
 */
function legacyTable(encoding: FileEncoding): Map<string | null, ArrayLike<number>> {
  const sequences = [...sequencesOf(encoding)].sort(
    (a, b) => b.length - a.length || (b[0] as number) - (a[0] as number),
  );
  return new Map(sequences.map((bytes) => [decodeAs(Uint8Array.from(bytes), encoding), bytes]));
}

/** The bytes that the file uses for each character beyond ASCII. `adopt` and `lower` need no other characters. */
function spellingsIn(original: Uint8Array, decoded: string, encoding: FileEncoding): Map<string, ArrayLike<number>> {
  const known = new Map<string, ArrayLike<number>>();
  for (let at = 0, index = 0; at < original.length; index++) {
    const width = widthOf(original[at] as number, encoding);
    if ((original[at] as number) >= 0x80) known.set(decoded.charAt(index), original.subarray(at, at + width));
    at += width;
  }
  return known;
}

/** The bytes, or the first character that the encoding lacks. */
export function encodeAs(
  text: string,
  encoding: FileEncoding,
  table: () => ReadonlyMap<string | null, ArrayLike<number>> = () => legacyTable(encoding),
): Uint8Array | { lacking: string } {
  if (encoding === "utf-8") return utf8WithStrays(text);
  if (encoding.startsWith("utf-16")) return inUtf16(text, encoding === "utf-16le");
  const known = table();
  const bytes: number[] = [];
  for (const character of text) {
    const own = character < "\x80" ? [character.charCodeAt(0)] : known.get(character);
    if (!own) return { lacking: character };
    bytes.push(...Array.from(own));
  }
  return Uint8Array.from(bytes);
}

function inUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

/**
 * `text` is what `decodeFile` made of `original`, with changes that add no line. The `joined` lines have lost their ends.
 * Null if some character would not keep its bytes.
 */
export function encodeLike(
  original: Uint8Array,
  encoding: FileEncoding,
  text: string,
  joined?: ReadonlySet<number>,
): Uint8Array | null {
  const mark = original.subarray(0, startsWithBytes(original, UTF8_BOM) ? UTF8_BOM.length : 0);
  const body = original.subarray(mark.length);
  const decoded = decodeTolerantly(body, encoding) ?? "";
  const encode = (whole: string) => {
    const bytes = encodeAs(whole, encoding, () => spellingsIn(body, decoded, encoding));
    return bytes instanceof Uint8Array ? bytes : null;
  };
  // Shift_JIS has two spellings for a few characters.
  if (!encode(decoded)?.every((byte, index) => byte === body[index])) return null;

  const ends =
    decoded.match(decoded.includes("\n") ? /\r?\n/g : /\r/g)?.filter((_, index) => !joined?.has(index)) ?? [];
  let line = 0;
  const encoded = encode((decoded.startsWith(BOM) ? BOM : "") + text.replace(/\n/g, () => ends[line++] ?? "\n"));
  if (!encoded) return null;
  const bytes = new Uint8Array(mark.length + encoded.length);
  bytes.set(mark);
  bytes.set(encoded, mark.length);
  return bytes;
}
