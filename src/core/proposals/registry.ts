// All built-in proposals, and the questions that are asked of the list.
import { OCAML_PROPOSALS } from "./ocaml.ts";
import { type Host, isBaseline, isQuoted, type Proposal, type QuotedProposal } from "./proposal.ts";
import { SATYSFI_PROPOSALS } from "./satysfi.ts";

export const ALL: Proposal = {
  id: "all",
  title: "All notations",
  host: null,
  notation: null,
  summary:
    "OCaml and SATySFi have no literal for a character such as λ, and the Debate is about which to add. " +
    "Paste your own code, and Compare writes it in each notation.",
  pros: [],
  cons: [],
  sources: [...new Set([...OCAML_PROPOSALS, ...SATYSFI_PROPOSALS].flatMap(({ sources }) => sources))],
};

export const PROPOSALS: readonly Proposal[] = [ALL, ...OCAML_PROPOSALS, ...SATYSFI_PROPOSALS];

export const findProposal = (id: string): Proposal | undefined => PROPOSALS.find((proposal) => proposal.id === id);

/** The proposals for one host, or with null for both. */
export const proposalsOf = (host: Host | null): Proposal[] =>
  PROPOSALS.filter((proposal) => proposal !== ALL && (host === null || proposal.host === host));

export const quotedProposalsOf = (host: Host | null): QuotedProposal[] => proposalsOf(host).filter(isQuoted);

export const baselineOf = (host: Host): Proposal => proposalsOf(host).find(isBaseline) as Proposal;

/** The proposal whose notation is written under `proposal`: `all` has none of its own. */
export const writtenUnder = (proposal: Proposal): Proposal =>
  proposal === ALL ? (findProposal("ocaml-prefix") as Proposal) : proposal;
