// Hands the problems to CodeMirror's lint extension, which underlines them and shows their cards.

import {
  type Action,
  type Diagnostic as LintDiagnostic,
  nextDiagnostic,
  previousDiagnostic,
  setDiagnostics,
} from "@codemirror/lint";
import type { EditorState, Extension, Transaction } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { keymap } from "@codemirror/view";
import { type Diagnostic, explain, shownDiagnostics } from "../core/base/diagnostic.ts";
import { documentField } from "./document-field.ts";
import { element, safeText, scalarLine } from "./dom.ts";
import { applyEdit } from "./edits.ts";
import { valueHover } from "./hover.ts";

const LISTED_SCALARS = 8;

/** With getters, since a problem is worded only when its card opens. */
class Squiggle implements LintDiagnostic {
  readonly from: number;
  readonly to: number;
  readonly severity: Diagnostic["severity"];
  private readonly problem: Diagnostic;
  private readonly isFixable: boolean;

  constructor(problem: Diagnostic, isFixable: boolean) {
    this.from = problem.from;
    this.to = problem.to;
    this.severity = problem.severity;
    this.problem = problem;
    this.isFixable = isFixable;
  }

  get message(): string {
    return explain(this.problem).message;
  }

  get actions(): Action[] {
    return this.isFixable
      ? explain(this.problem).fixes.map((fix) => ({ name: fix.label, apply: (view) => applyEdit(view, [fix]) }))
      : [];
  }

  renderMessage(): HTMLElement {
    const { severity, code, message, scalars } = explain(this.problem);
    const heading = element("div", `card-heading severity-${severity}`, `${severity} · ${code}`);
    return element("div", "card-body", heading, safeText(message), ...scalars.slice(0, LISTED_SCALARS).map(scalarLine));
  }
}

/** The underlines come with the first `squigglesFor`. */
export const cards: Extension = [
  valueHover,
  keymap.of([{ key: "F8", run: nextDiagnostic, shift: previousDiagnostic }]),
];

/** The transaction that brings the squiggles up to date. */
export function squigglesFor(state: EditorState): Transaction {
  const squiggles = shownDiagnostics(state.field(documentField).problems).map(
    (problem) => new Squiggle(problem, !state.readOnly),
  );
  return state.update(setDiagnostics(state, squiggles));
}

/** For `dispatchTransactions`: an edit and its squiggles are drawn in one update. */
export function updateWithSquiggles(transactions: readonly Transaction[], view: EditorView): void {
  const state = transactions.at(-1)?.state ?? view.state;
  const { problems: now, isComposing } = state.field(documentField);
  const before = view.state.field(documentField).problems;
  const isOutdated = !isComposing && now !== before && now.length + before.length > 0;
  view.update(isOutdated ? [...transactions, squigglesFor(state)] : transactions);
}
