// Sentences as data, so that the page and a post can each draw the same words in their own way.

import { shortened } from "../unicode/scalar.ts";

/** A plain string is our own fixed words. The other pieces may hold anything, and must be drawn safely. */
export type Piece = string | { text: string } | { code: string } | { strong: string };

export type Phrase = Piece[];

/** In ``say`Under ${title}: ${code(name)}` ``, a value that is a string counts as text that may hold anything. */
export function say(words: TemplateStringsArray, ...values: (string | Phrase)[]): Phrase {
  return words.flatMap((fixed, index) => {
    const value = values[index] ?? [];
    return [fixed, ...(typeof value === "string" ? [{ text: value }] : value)].filter((piece) => piece !== "");
  });
}

/** Code that is longer than `longest` ends in `…`. */
export const code = (text: string, longest = Number.POSITIVE_INFINITY): Phrase => [{ code: shortened(text, longest) }];

export const strong = (text: string): Phrase => [{ strong: text }];

export const separated = (items: readonly Phrase[], separator: string): Phrase =>
  items.flatMap((item, index) => (index === 0 ? item : [separator, ...item]));

/** `a, b and c` */
export const listed = (items: readonly Phrase[], conjunction = "and"): Phrase =>
  separated(
    [separated(items.slice(0, -1), ", "), ...items.slice(-1)].filter(({ length }) => length > 0),
    ` ${conjunction} `,
  );

export const plainText = (phrase: Phrase): string =>
  phrase.map((piece) => (typeof piece === "string" ? piece : Object.values(piece).join(""))).join("");
