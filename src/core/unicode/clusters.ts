// Default extended grapheme clusters (UAX #29). `Intl.Segmenter` would vary with the browser.

import { splitGraphemes } from "unicode-segmenter/grapheme";
import { isConjunctLinker, isMark, variationSelectorNumber } from "./properties.ts";
import { codePoints } from "./scalar.ts";

export const clustersOf = (text: string): string[] => [...splitGraphemes(text)];

export const firstCluster = (text: string): string => splitGraphemes(text).next().value ?? "";

export const isOneCluster = (text: string): boolean => text !== "" && firstCluster(text).length === text.length;

/**
 * How many clusters one cluster was before Unicode 15.1. That version added rule GB9c, which joins a consonant to a
 * virama that itself follows a consonant. It is the only rule that needs more than a pair to join a letter.
 */
export function clustersBeforeGb9c(cluster: string): number {
  if (!/.\p{Lo}/su.test(cluster) || !codePoints(cluster).some(isConjunctLinker)) return 1;
  const scalars = [...cluster];
  const isJoinedByGb9c = (scalar: string, index: number) =>
    index > 0 && /\p{Lo}/u.test(scalar) && !isOneCluster(scalars[index - 1] + scalar);
  return 1 + scalars.filter(isJoinedByGb9c).length;
}

const within = (low: number, high: number) => (scalar: number) => scalar >= low && scalar <= high;

const isJamo = (scalar: number) =>
  within(0x1100, 0x11ff)(scalar) || within(0xa960, 0xa97f)(scalar) || within(0xd7b0, 0xd7ff)(scalar);

export const isSelector = (scalar: number): boolean =>
  variationSelectorNumber(scalar) !== null || (within(0x180b, 0x180f)(scalar) && scalar !== 0x180e);

export const isSkinTone = within(0x1f3fb, 0x1f3ff);

/** Why several scalars are one cluster. The most specific reason wins: a keycap also has a selector. */
export function clusterKind(scalars: readonly number[]): string {
  const [first = 0] = scalars;
  const rest = scalars.slice(1);
  if (first === 0x0d) return "a CR LF line break";
  if (rest.includes(0x20e3)) return "a keycap";
  if (rest.some(within(0x1f1e6, 0x1f1ff)) || rest.includes(0xe007f)) return "a flag";
  if (rest.slice(0, -1).some(isConjunctLinker) && rest.some((scalar) => scalar !== 0x200d && !isMark(scalar))) {
    return "a conjunct";
  }
  if (rest.includes(0x200d)) return "a ZWJ sequence";
  if (rest.some(isSkinTone)) return "an emoji with a skin tone";
  if (scalars.some(isJamo)) return "a syllable of Hangul jamo";
  if (rest.every(isSelector)) return "a character with a variation selector";
  return "a combining sequence";
}
