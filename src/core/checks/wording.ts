// Phrases that several messages share.
import { grouped, joined } from "../base/wording.ts";
import { type Proposal, withoutVariants } from "../proposals/proposal.ts";
import { uPlus } from "../unicode/scalar.ts";

/** A diagnostic lists no more scalars than this, however large the cluster. */
export const LISTED_SCALARS = 16;

const NUMBER_WORDS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

export const inWords = (count: number): string => NUMBER_WORDS[count] ?? grouped(count);

export const uPluses = (scalars: readonly number[]): string =>
  scalars.slice(0, LISTED_SCALARS).map(uPlus).join(" ") + (scalars.length > LISTED_SCALARS ? " …" : "");

/** By the names that the menu shows. */
export const titlesOf = (proposals: readonly Proposal[]): string =>
  joined(withoutVariants(proposals).map(({ title }) => title));

/** Names an ASCII text for a message. A space is named in words, since it would not be visible. */
export const asciiName = (text: string): string => (text === " " ? "a space" : `ASCII ${text}`);
