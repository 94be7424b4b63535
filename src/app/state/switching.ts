// What choosing another proposal or level does to the text.

import { type Options, resolveDialect } from "../../core/proposals/dialect.ts";
import { starterProgram } from "../../core/spelling/samples.ts";
import type { SharedState } from "../../share/state.ts";
import { canOpenHere, openDocument } from "./opening.ts";
import { current, update } from "./store.ts";
import { WELCOME } from "./welcome.ts";
import { choose } from "./workspace.ts";

/** Whether the document is the starter program of its proposal. */
const isStarter = (document: SharedState) => document.source === starterProgram(resolveDialect(document));

/** Whether the text only demonstrates a notation, and so may be replaced when another notation is chosen. */
export const givesWay = (document: SharedState): boolean => isStarter(document) || document.source === WELCOME.source;

/** This set is lost on reload. An example then counts as the user's own text, which is the safe mistake. */
const openedExamples = new Set<string>();

export const isExample = (document: SharedState): boolean => givesWay(document) || openedExamples.has(document.source);

/** Returns whether this page now shows the example. */
export function openExample(document: SharedState): Promise<boolean> {
  openedExamples.add(document.source);
  return openDocument(document, { kind: "example" });
}

/**
 * A starter program is replaced by the new notation's starter. Any other text stays, and a bar offers to respell it.
 */
export function switchTo(changes: Partial<Options>): void {
  const { options, analysis, panel, view, respellFrom } = current();
  const next = { ...options, ...changes };
  const shown = { ...options, source: analysis.source };
  // Changing only the level keeps the welcome text, so that the user can see what the new level rejects.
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
