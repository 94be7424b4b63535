// Analyses each edit once. Every other extension, and the page, reads this field.
import { invertedEffects } from "@codemirror/commands";
import { type ChangeSet, Facet, StateEffect, StateField } from "@codemirror/state";
import { type Analysis, analyzeIn } from "../core/analysis.ts";
import type { Diagnostic } from "../core/base/diagnostic.ts";
import { bySourceOrder } from "../core/base/span.ts";
import { type Options, resolveDialect } from "../core/proposals/dialect.ts";

export interface DocumentState {
  options: Options;
  analysis: Analysis;
  /** From running the program, which takes longer than an edit. */
  runDiagnostics: readonly Diagnostic[];
  /** Whether `runDiagnostics` are for the current text, are left from before the last edit, or have not arrived yet. */
  runStatus: "fresh" | "stale" | "awaited";
  /** The diagnostics of the analysis and of the run together, in source order. */
  problems: readonly Diagnostic[];
  /** While an input method is composing, the text is not yet what the user means, and `problems` are the earlier ones. */
  isComposing: boolean;
}

export const initialOptions = Facet.define<Options, Options>({
  combine: ([options]) => options ?? { proposal: "all" },
});
export const setOptions = StateEffect.define<Options>();
export const setRunDiagnostics = StateEffect.define<readonly Diagnostic[]>();
export const endComposition = StateEffect.define<null>();

/** Faster than `doc.toString()`. It uses `join`, since `+` would make a rope of strings, which a lexer reads slowly. */
function edited(source: string, changes: ChangeSet): string {
  const parts: string[] = [];
  let at = 0;
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    parts.push(source.slice(at, from), inserted.toString());
    at = to;
  });
  return [...parts, source.slice(at)].join("");
}

const moved = (diagnostics: readonly Diagnostic[], changes: ChangeSet) =>
  diagnostics.map((each) => ({ ...each, from: changes.mapPos(each.from), to: changes.mapPos(each.to) }));

function documentState(given: Omit<DocumentState, "problems" | "isComposing">): DocumentState {
  const { analysis, runDiagnostics } = given;
  const parts = { ...given, isComposing: false };
  const problems =
    runDiagnostics.length > 0 ? analysis.diagnostics.concat(runDiagnostics).sort(bySourceOrder) : analysis.diagnostics;
  // Only a program is run, so there is no run to wait for under `all` or for blank text.
  const isProgram = analysis.dialect.proposal.host !== null && /\S/.test(analysis.source);
  return isProgram
    ? { ...parts, problems }
    : { ...parts, runDiagnostics: [], runStatus: "fresh", problems: analysis.diagnostics };
}

export const documentField = StateField.define<DocumentState>({
  create(state) {
    const options = state.facet(initialOptions);
    const analysis = analyzeIn(state.doc.toString(), resolveDialect(options));
    return documentState({ options, analysis, runDiagnostics: [], runStatus: "awaited" });
  },
  update(before, transaction) {
    const { effects, docChanged, changes } = transaction;
    let { options, analysis, runDiagnostics, runStatus } = before;
    if (docChanged) {
      // Kept until the next run, so that they do not flicker with each key.
      runDiagnostics = moved(runDiagnostics, changes);
      if (runStatus === "fresh") runStatus = "stale";
    }
    for (const effect of effects) {
      if (effect.is(setOptions)) [options, runDiagnostics, runStatus] = [effect.value, [], "awaited"];
      if (effect.is(setRunDiagnostics)) [runDiagnostics, runStatus] = [effect.value, "fresh"];
    }
    if (docChanged || options !== before.options)
      analysis = analyzeIn(edited(analysis.source, changes), resolveDialect(options));
    const isComposing = docChanged
      ? transaction.isUserEvent("input.type.compose")
      : before.isComposing && !effects.some((effect) => effect.is(endComposition));
    if (analysis === before.analysis && runDiagnostics === before.runDiagnostics && isComposing === before.isComposing)
      return before;
    const now = documentState({ options, analysis, runDiagnostics, runStatus });
    return isComposing ? { ...now, isComposing, problems: moved(before.problems, changes) } : now;
  },
  // Undoing an edit that also switched the proposal switches it back.
  provide: (field) =>
    invertedEffects.of(({ docChanged, effects, startState }) =>
      docChanged && effects.some((effect) => effect.is(setOptions))
        ? [setOptions.of(startState.field(field).options)]
        : [],
    ),
});
