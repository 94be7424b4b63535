import { withStandIns } from "../../core/unicode/display.ts";
import { current, subscribe } from "./store.ts";

/** Puts the proposal in the page's title, so that tabs, bookmarks and history entries can be told apart. */
export function showProposalInTitle(): void {
  function show(): void {
    const { file, analysis } = current();
    const title = withStandIns(`${file ? `${file.name} · ` : ""}${analysis.dialect.proposal.title} · Uchar Playground`);
    if (document.title !== title) document.title = title;
  }
  subscribe(show);
  show();
}
