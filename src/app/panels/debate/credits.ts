// Who proposed what. It says only what the proposal's sources show, and `speakers.ts` says how we know who wrote a post.

import { PULL_REQUEST } from "../../../core/proposals/ocaml.ts";
import type { Proposal } from "../../../core/proposals/proposal.ts";
import { ADD_CHAR } from "../../../core/proposals/satysfi.ts";

export interface Credit {
  /** Backticks mark code. The links are the proposal's `sources`. */
  origin: string;
  patch?: Proposal["sources"][number];
}

const ALTERNATIVE: Credit = { origin: "Suggested by na4zagin3, as an alternative to the literal of the patch." };

export const CREDITS: Record<string, Credit> = {
  "ocaml-overload": {
    origin:
      "A post on the forum offers it as an option. jhw suggested only the escape, as a compromise that keeps the character itself out of the literal. Octachron wrote a patch that overloads the quotes, with the escape of U+ notation.",
    patch: PULL_REQUEST,
  },
  "ocaml-prefix": {
    origin:
      "A post on the forum suggests it. v-gb likes its look best, but calls it a blocker that a space would no longer separate `u'` from `'a'`, while allowing that others may accept this. hyphenrf is against prefixes and suffixes.",
  },
  "ocaml-suffix": {
    origin:
      "A post on the forum mentions it, as what lpw25 seemed to suggest upstream. v-gb finds it as easy to implement as the prefix. hyphenrf is against both.",
  },
  "ocaml-doubled": { origin: "One row of favonia's table of notations." },
  "ocaml-uc": { origin: "Mentioned by gasche, in an argument whose end we have not seen." },
  "ocaml-brace": {
    origin:
      "jhw offered it in case unescaped literals are wanted, while doubting that they should be. It is also a row of favonia's table.",
  },
  "ocaml-uplus": {
    origin: "The escape of Octachron's patch, though its author expects that people will prefer the escape of strings.",
    patch: PULL_REQUEST,
  },
  "ocaml-hex": { origin: "Written early in the forum thread, by someone who then changed to the escape of strings." },
  "ocaml-angle": { origin: "We know of no thread that proposes it. It is here for comparison." },
  "satysfi-quote": { origin: "Proposed by puripuri2100.", patch: ADD_CHAR },
  "satysfi-macro": ALTERNATIVE,
  "satysfi-tagged": ALTERNATIVE,
  "satysfi-view": ALTERNATIVE,
  "satysfi-extractor": ALTERNATIVE,
};
