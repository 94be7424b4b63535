// The debate as one sequence, and the reader's place in it.

import type { SharedState } from "../../../share/state.ts";
import { openExample } from "../../state/switching.ts";
import type { Claim } from "./claim.ts";
import { MORE_EXAMPLES } from "./more-examples.ts";
import { OCAML_QUESTIONS } from "./ocaml-claims.ts";
import { SATYSFI_QUESTIONS } from "./satysfi-claims.ts";

export const CLAIMS: readonly Claim[] = [...OCAML_QUESTIONS, ...SATYSFI_QUESTIONS, MORE_EXAMPLES].flatMap(
  ({ claims }) => claims,
);

/** The claim that a document shows. A link cannot put somebody's words over another program. */
export const claimOf = ({ view, source }: Pick<SharedState, "view" | "source">): Claim | undefined =>
  CLAIMS.find(({ id, document }) => id === view?.claim && document.source === source);

/** The claim as a quotation, in front of the Markdown for its program. Its line is our own text, and is Markdown. */
export function withClaim(state: SharedState, markdown: string): string {
  const { line, credit } = claimOf(state) ?? {};
  const byline = credit ? ` — ${credit.by}, [${credit.source.title}](${credit.source.url})` : "";
  return line ? `> ${line}${byline}\n\n${markdown}` : markdown;
}

/** The claim that was shown last, and how far the list and the page were scrolled when the reader left the list. */
export const place: { claim?: string; scroll?: { panel: number; page: number } } = {};

export async function openClaim({ id, document }: Claim): Promise<void> {
  const isOpened = await openExample({ panel: "literals", ...document, view: { ...document.view, claim: id } });
  if (isOpened) scrollTo(0, 0);
}
