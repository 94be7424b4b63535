// Arithmetic on code points that needs no table.

export const MAX_CODE_POINT = 0x10ffff;

export const isSurrogate = (value: number): boolean => value >= 0xd800 && value <= 0xdfff;

export const isScalar = (value: number): boolean =>
  Number.isInteger(value) && value >= 0 && value <= MAX_CODE_POINT && !isSurrogate(value);

/** The scalar that two UTF-16 units stand for, or null if they are not a pair. */
export function joinSurrogates(high: number, low: number): number | null {
  if (high < 0xd800 || high > 0xdbff || low < 0xdc00 || low > 0xdfff) return null;
  return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

export const hex = (value: number | bigint, digits = 4): string =>
  value.toString(16).toUpperCase().padStart(digits, "0");

export const uPlus = (value: number): string => `U+${hex(value)}`;

/** -1 past the end, so that a comparison is simply false there. */
export const codePointAt = (text: string, at: number): number => text.codePointAt(at) ?? -1;

export const utf16Length = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

export function codePoints(text: string): number[] {
  const found: number[] = [];
  for (const character of text) found.push(codePointAt(character, 0));
  return found;
}

/** Unlike `String.fromCodePoint(...values)`, this takes any number of them. */
export const textOf = (values: readonly number[]): string =>
  values.map((value) => String.fromCodePoint(value)).join("");

/** The only code point of `text`, or null if there are none or several. */
export function soleCodePoint(text: string): number | null {
  const first = codePointAt(text, 0);
  return first >= 0 && text.length === utf16Length(first) ? first : null;
}

/** The scalars that stand for themselves in any font and any direction. */
export const isPrintableAscii = (value: number): boolean => value >= 0x20 && value < 0x7f;

/** How many code points the text has. */
export function scalarsIn(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += utf16Length(codePointAt(text, at))) count++;
  return count;
}

/** At most `length` UTF-16 units from the start, without cutting a surrogate pair. */
export const startOf = (text: string, length: number): string =>
  text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, "") : text;

/** As `startOf`, with a `…` that shows the cut. */
export const shortened = (text: string, length: number): string =>
  text.length > length ? `${startOf(text, length)}…` : text;
