// Properties of one code point, from the pinned tables. `\p{…}` would vary with the browser.
import {
  ABBREVIATIONS,
  ALPHABET_RUNS,
  BLANK_RUNS,
  BLOCK_NUMBER_RUNS,
  CATEGORY_NAMES,
  CATEGORY_RUNS,
  LINKER_RUNS,
  PICTOGRAPH_RUNS,
  SCRIPT_NUMBER_RUNS,
} from "./generated/properties.ts";
import { runTable } from "./run-table.ts";

export { UNICODE_VERSION } from "./generated/properties.ts";

const categories = runTable(CATEGORY_RUNS);
const alphabets = runTable(ALPHABET_RUNS);
const scripts = runTable(SCRIPT_NUMBER_RUNS);
const blocks = runTable(BLOCK_NUMBER_RUNS);
const blanks = runTable(BLANK_RUNS);
const pictographs = runTable(PICTOGRAPH_RUNS);
const linkers = runTable(LINKER_RUNS);

/** The long name of the general category, such as `Other Symbol`. */
export const categoryOf = (codePoint: number): string => CATEGORY_NAMES[categories(codePoint) - 1] ?? "Unassigned";

export const isAssigned = (codePoint: number): boolean =>
  !["Unassigned", "Private Use", "Surrogate"].includes(categoryOf(codePoint));

export const isLetter = (codePoint: number): boolean => categoryOf(codePoint).endsWith("Letter");

export const isMark = (codePoint: number): boolean => categoryOf(codePoint).endsWith("Mark");

export const isControl = (codePoint: number): boolean => codePoint < 0x20 || (codePoint >= 0x7f && codePoint < 0xa0);

export const isDefaultIgnorable = (codePoint: number): boolean => blanks(codePoint) === 1;

/** Default-ignorable, a control, or white space other than U+0020. */
export const isInvisible = (codePoint: number): boolean =>
  isControl(codePoint) || (codePoint > 0x7f && blanks(codePoint) !== 0);

export const isPictograph = (codePoint: number): boolean => pictographs(codePoint) !== 0;

/** A virama that joins two consonants into one cluster. */
export const isConjunctLinker = (codePoint: number): boolean => linkers(codePoint) !== 0;

export const isNoncharacter = (codePoint: number): boolean =>
  (codePoint & 0xfffe) === 0xfffe || (codePoint >= 0xfdd0 && codePoint <= 0xfdef);

/** 1 to 256 for VS1 to VS256. */
export function variationSelectorNumber(codePoint: number): number | null {
  if (codePoint >= 0xfe00 && codePoint <= 0xfe0f) return codePoint - 0xfe00 + 1;
  return codePoint >= 0xe0100 && codePoint <= 0xe01ef ? codePoint - 0xe0100 + 17 : null;
}

/** The standard's short name, such as `ZWJ`. */
export function abbreviationOf(codePoint: number): string | undefined {
  const selector = variationSelectorNumber(codePoint);
  return selector ? `VS${selector}` : (ABBREVIATIONS as Record<number, string>)[codePoint];
}

const ALPHABETS = [null, "Latin", "Greek", "Cyrillic"] as const;

/** The three scripts whose letters are mistaken for each other. */
export type Alphabet = NonNullable<(typeof ALPHABETS)[number]>;

export const alphabetOf = (codePoint: number): Alphabet | null => ALPHABETS[alphabets(codePoint)] ?? null;

export const areInOneBlock = (a: number, b: number): boolean => blocks(a) === blocks(b);

/** Whether two characters are of one script, such as Cyrillic, or of one block, such as the subscripts. */
export const areKin = (a: number, b: number): boolean =>
  areInOneBlock(a, b) || (scripts(a) !== 0 && scripts(a) === scripts(b));

export const isUpper = (codePoint: number): boolean => /^(?:Upper|Title)case/.test(categoryOf(codePoint));
