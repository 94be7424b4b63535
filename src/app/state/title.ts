import { withStandIns } from "../../core/unicode/display.ts";
import { current, subscribe } from "./store.ts";

/** Tabs, bookmarks and the history's list then tell one proposal's page from another's. */
export function showProposalInTitle(): void {
  function show(): void {
    const { file, analysis } = current();
    const title = withStandIns(`${file ? `${file.name} · ` : ""}${analysis.dialect.proposal.title} · Uchar Playground`);
    if (document.title !== title) document.title = title;
  }
  subscribe(show);
  show();
}
