// What choosing another proposal or level does to the text.

import { type Options, resolveDialect } from "../../core/proposals/dialect.ts";
import { starterProgram } from "../../core/rewrite/samples.ts";
import type { SharedState } from "../../share/state.ts";
import { canOpenHere, openDocument } from "./opening.ts";
import { current, update } from "./store.ts";
import { WELCOME } from "./welcome.ts";
import { choose } from "./workspace.ts";

/** Whether it is the program that choosing its proposal brings up. */
const isStarter = (document: SharedState) => document.source === starterProgram(resolveDialect(document));

/** Whether the text is there only to show a notation, and so has no point to lose when another is chosen. */
export const givesWay = (document: SharedState): boolean => isStarter(document) || document.source === WELCOME.source;

/** After a reload, an example counts as the user's own text, which loses nothing. */
const openedExamples = new Set<string>();

export const isExample = (document: SharedState): boolean => givesWay(document) || openedExamples.has(document.source);

/** Says whether this page now shows it. */
export function openExample(document: SharedState): Promise<boolean> {
  openedExamples.add(document.source);
  return openDocument(document, { kind: "example" });
}

/** A starter gives way to one in the new notation. Any other text stays, and a bar offers to respell it. */
export function switchTo(changes: Partial<Options>): void {
  const { options, analysis, panel, view, respellFrom } = current();
  const next = { ...options, ...changes };
  const shown = { ...options, source: analysis.source };
  // Another level leaves the welcome text alone: seeing what it then rejects is the point.
  const isReplaced = changes.proposal ? givesWay(shown) : isStarter(shown);
  if (isReplaced && canOpenHere()) {
    const source = starterProgram(resolveDialect(next)) ?? WELCOME.source;
    void openDocument({ ...next, source, panel, view: { ...view, probes: undefined } }, { kind: "example" });
    return;
  }
  choose(changes);
  // After several switches, the text is still in the notation that it had before the first.
  update({ respellFrom: respellFrom ?? options });
}
