// A stray byte is a byte that is not part of any character, in a file that is otherwise UTF-8. In the text it becomes a
// lone surrogate from U+DC80 to U+DCFF, which no decoder produces, so it can be written back.

const FIRST_STAND_IN = 0xdc00;

/** The `u` flag keeps it from matching half of a pair. */
export const STRAY_BYTE = /([\udc80-\udcff])/u;

export const standInFor = (byte: number): string => String.fromCharCode(FIRST_STAND_IN + byte);

export const strayByteOf = (unit: number): number | null =>
  unit >= 0xdc80 && unit <= 0xdcff ? unit - FIRST_STAND_IN : null;

/** The UTF-8 of a text, with each stray byte as it was. */
export function utf8WithStrays(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  for (const [index, part] of text.split(STRAY_BYTE).entries()) {
    if (index % 2 === 1) bytes[length++] = part.charCodeAt(0) - FIRST_STAND_IN;
    else length += encoder.encodeInto(part, bytes.subarray(length)).written;
  }
  return bytes.subarray(0, length);
}
