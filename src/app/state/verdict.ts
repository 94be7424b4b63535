// Has the worker judge each version of the document, so that Problems says the same whichever panel is open.

import type { Analysis } from "../../core/analysis.ts";
import type { Diagnostic } from "../../core/base/diagnostic.ts";
import { documentField, setRunDiagnostics } from "../../editor/document-field.ts";
import { requestJob } from "../workers/client.ts";
import { current, subscribe, update } from "./store.ts";
import { view } from "./workspace.ts";

/** The page is not told of IME input until the composition ends, so a verdict may arrive for an outdated text. */
function show(diagnostics: Diagnostic[]): void {
  const { isComposing, runStatus } = view.state.field(documentField);
  // The list of problems may grow over the line that has just been typed.
  const scrollIntoView = runStatus === "stale" && diagnostics.length > 0 && view.hasFocus;
  if (!isComposing) view.dispatch({ effects: setRunDiagnostics.of(diagnostics), scrollIntoView });
}

export function followVerdict(): void {
  let seen: Analysis | null = null;
  let withdraw = () => {};
  function request(): void {
    const { analysis, options, runStatus, runFailure } = current();
    if (runStatus === "fresh" && runFailure !== null) update({ runFailure: null });
    if (analysis === seen) return;
    seen = analysis;
    withdraw();
    if (runStatus === "fresh") return;
    withdraw = requestJob("judge", { source: analysis.source, options }, show, ({ message }) =>
      update({ runFailure: message }),
    );
  }
  subscribe(request);
  request();
}
