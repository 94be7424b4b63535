// Moves the reader between the list and the claims' programs.

import { canOpenHere } from "../../state/opening.ts";
import { current, update } from "../../state/store.ts";
import { openExample } from "../../state/switching.ts";
import type { Claim } from "./claim.ts";

const scroller = () => document.getElementById("panel");

export async function openClaim({ id, document }: Claim): Promise<void> {
  const isOpened = await openExample({ panel: "literals", ...document, view: { ...document.view, claim: id } });
  if (isOpened) scrollTo(0, 0);
}

export function openFromList(claim: Claim): Promise<void> {
  update({ debateScroll: { panel: scroller()?.scrollTop ?? 0, page: scrollY } });
  return openClaim(claim);
}

/** Puts the list back where it was, with the claim that was read last in view. */
export function returnToList(): void {
  const { lastClaim, view, debateScroll } = current();
  const button = canOpenHere() && document.getElementById(`claim-${lastClaim ?? view.claim}`);
  if (!button) return;
  scroller()?.scrollTo(0, debateScroll?.panel ?? 0);
  scrollTo(0, debateScroll?.page ?? scrollY);
  button.scrollIntoView({ block: "nearest" });
  // Someone who is moving along the tabs keeps the focus.
  if (!document.activeElement?.closest("[role=tablist]")) button.focus({ preventScroll: true });
}
