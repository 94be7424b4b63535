// The debate as one sequence.

import type { SharedState } from "../../../share/state.ts";
import type { Claim, Question } from "./claim.ts";
import { MORE_EXAMPLES } from "./more-examples.ts";
import { OCAML_QUESTIONS } from "./ocaml-claims.ts";
import { SATYSFI_QUESTIONS } from "./satysfi-claims.ts";

const QUESTIONS = [...OCAML_QUESTIONS, ...SATYSFI_QUESTIONS, MORE_EXAMPLES];

export const CLAIMS: readonly Claim[] = QUESTIONS.flatMap(({ claims }) => claims);

export const findClaim = (id: string | undefined): Claim | undefined => CLAIMS.find((claim) => claim.id === id);

export const questionOf = (claim: Claim): Question =>
  QUESTIONS.find(({ claims }) => claims.includes(claim)) as Question;

/** The claim that a document shows. A link cannot put somebody's words over another program. */
export function claimOf({ view, source }: Pick<SharedState, "view" | "source">): Claim | undefined {
  const claim = findClaim(view?.claim);
  return claim?.document.source === source ? claim : undefined;
}
