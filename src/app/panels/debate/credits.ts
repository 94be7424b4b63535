// Who proposed what. It says only what the proposal's sources show, and names people as they are named there.

import { PULL_REQUEST } from "../../../core/proposals/ocaml.ts";
import type { Proposal } from "../../../core/proposals/proposal.ts";
import { ADD_CHAR } from "../../../core/proposals/satysfi.ts";

export interface Credit {
  /** A sentence. The links are the proposal's `sources`. */
  origin: string;
  patch?: Proposal["sources"][number];
}

const ALTERNATIVE: Credit = { origin: "Suggested by na4zagin3 in place of the patch." };

export const CREDITS: Record<string, Credit> = {
  "ocaml-overload": {
    origin: "Proposed by favonia, with the escape that jhw suggested. Octachron wrote the patch.",
    patch: PULL_REQUEST,
  },
  "ocaml-prefix": { origin: "Suggested by c-cube. v-gb likes its look best." },
  "ocaml-suffix": { origin: "Mentioned by dbuenzli, as what lpw25 seemed to suggest elsewhere, and by v-gb." },
  "ocaml-doubled": { origin: "In favonia's table of notations." },
  "ocaml-uc": { origin: "Mentioned by gasche." },
  "ocaml-brace": { origin: "Suggested by jhw." },
  "ocaml-uplus": { origin: "The escape of Octachron's patch.", patch: PULL_REQUEST },
  "ocaml-hex": {
    origin: "First written by favonia, who then changed to the escape of strings. Nobody supports it now.",
  },
  "ocaml-angle": { origin: "We know of no thread that proposes it. It is here for comparison." },
  "satysfi-quote": { origin: "Proposed by puripuri2100.", patch: ADD_CHAR },
  "satysfi-macro": ALTERNATIVE,
  "satysfi-tagged": ALTERNATIVE,
  "satysfi-view": ALTERNATIVE,
  "satysfi-extractor": ALTERNATIVE,
};
