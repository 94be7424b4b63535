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
  "ocaml-overload": { origin: "Proposed by favonia, with the escape that jhw suggested.", patch: PULL_REQUEST },
  "ocaml-angle": { origin: "We know of no thread that proposes it. It is here for comparison." },
  "ocaml-uplus": { origin: "Appears in the patch, as another spelling of the escape.", patch: PULL_REQUEST },
  "ocaml-hex": { origin: "First written by favonia, who then changed to the escape of strings." },
  "ocaml-prefix": { origin: "Suggested by c-cube." },
  "ocaml-suffix": { origin: "Mentioned by dbuenzli, as what lpw25 seemed to suggest elsewhere." },
  "ocaml-brace": { origin: "Suggested by jhw." },
  "satysfi-quote": { origin: "Proposed by puripuri2100.", patch: ADD_CHAR },
  "satysfi-macro": ALTERNATIVE,
  "satysfi-tagged": ALTERNATIVE,
  "satysfi-view": ALTERNATIVE,
  "satysfi-extractor": ALTERNATIVE,
};
