// The editor, and what the rest of the page can ask of it. It lives outside React, so it survives a panel's crash.

import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { flushSync } from "react-dom";
import type { Edit } from "../../core/base/edit.ts";
import { LIMITS } from "../../core/base/limits.ts";
import { Lines } from "../../core/base/lines.ts";
import type { Span } from "../../core/base/span.ts";
import { megabytes } from "../../core/base/wording.ts";
import { subjectNear } from "../../core/lexer/subject.ts";
import { CUSTOM_ID } from "../../core/proposals/custom.ts";
import type { Options } from "../../core/proposals/dialect.ts";
import { documentField, setOptions } from "../../editor/document-field.ts";
import { applyEdit } from "../../editor/edits.ts";
import { valueChips } from "../../editor/highlight.ts";
import { light } from "../../editor/lit-spans.ts";
import { editorState } from "../../editor/setup.ts";
import type { SharedState } from "../../share/state.ts";
import { checkedView } from "../../share/view.ts";
import { clearOfProblems } from "./clear-of-problems.ts";
import type { Settings } from "./settings.ts";
import { storedSettings } from "./settings.ts";
import { current, notify, type State, update } from "./store.ts";

/** The code for underlines and tooltips loads after the first screen. The list of problems does not need it. */
let squiggles: typeof import("../../editor/squiggles.ts") | null = null;

export const view: EditorView = new EditorView({
  state: editorState("", { proposal: "all" }, []),
  dispatchTransactions: (transactions) =>
    squiggles ? squiggles.updateWithSquiggles(transactions, view) : view.update(transactions),
});

function publish(): void {
  const latest = view.state.field(documentField);
  if (latest.isComposing) return;
  const { proposal } = latest.options;
  const { from, to } = view.state.selection.main;
  const { analysis, lines, custom } = current();
  update({
    ...latest,
    lines: latest.analysis === analysis ? lines : new Lines(latest.analysis.source),
    selection: { from, to },
    custom: typeof proposal === "string" ? custom : proposal,
  });
}

const sizeLimit = EditorState.changeFilter.of(({ docChanged, changes }) => {
  const fits = changes.newLength <= Math.max(LIMITS.sourceSize, changes.length);
  const text = `That would make the text larger than ${megabytes(LIMITS.sourceSize)}, so it was not inserted.`;
  if (docChanged) notify("size", fits ? undefined : { severity: "error", text });
  return fits;
});

const isTyped = ({ docChanged, transactions }: ViewUpdate) =>
  docChanged && transactions.some((each) => each.isUserEvent("input.type") || each.isUserEvent("delete"));

const connection = [
  // After its plugins have run, the editor moves the selection, which lays the page out. What is drawn by then shares
  // that layout.
  ViewPlugin.define(() => ({
    update(change) {
      if (isTyped(change)) flushSync(publish);
    },
  })),
  EditorView.updateListener.of((change) => {
    const { state, startState, selectionSet } = change;
    if (!isTyped(change) && (selectionSet || state.field(documentField) !== startState.field(documentField))) publish();
  }),
];

const settingsSlot = new Compartment();

function extensionsFor({ showsValues, wrapsLines }: Settings): Extension {
  return [showsValues ? valueChips : [], wrapsLines ? EditorView.lineWrapping : []];
}

export function changeSettings(changes: Partial<Settings>): void {
  const settings = { ...current().settings, ...changes };
  update({ settings });
  storedSettings.write(settings);
  view.dispatch({ effects: settingsSlot.reconfigure(extensionsFor(settings)) });
}

const extrasSlot = new Compartment();
const extras: Extension[] = [];

function addExtra(extension: Extension): void {
  extras.push(extension);
  view.dispatch({ effects: extrasSlot.reconfigure([...extras]) });
}

/**
 * This function and the next load code that the first screen does not need. If that fails, the editor works without it.
 */
export async function loadSquiggles(): Promise<void> {
  squiggles = await import("../../editor/squiggles.ts").catch(() => null);
  if (!squiggles) return;
  addExtra(squiggles.cards);
  view.dispatch(squiggles.squigglesFor(view.state));
}

export async function loadExtras(): Promise<void> {
  addExtra((await import("../../editor/extras.ts").catch(() => null))?.extras ?? []);
}

/** Shows a document. `earlier` is an editor state that had the same text, and is reused if given. */
export function load(document: SharedState, extension: Extension = [], earlier?: EditorState): void {
  const { source, panel = current().panel, view: { selection, custom, ...panelView } = {}, ...options } = document;
  const liked = extensionsFor(current().settings);
  const state =
    earlier ??
    editorState(source, options, [
      sizeLimit,
      connection,
      clearOfProblems,
      settingsSlot.of(liked),
      extrasSlot.of([...extras]),
      extension,
    ]);
  view.setState(squiggles?.squigglesFor(state).state ?? state);
  view.scrollDOM.scrollTo(0, 0);
  update({ panel, view: panelView, respellFrom: null, custom: custom ?? current().custom });
  publish();
  if (earlier)
    view.dispatch({
      effects: [
        settingsSlot.reconfigure(liked),
        extrasSlot.reconfigure([...extras]),
        setOptions.of(options),
        light.of([]),
      ],
    });
  if (selection) select(selection);
}

/**
 * The selection to store. A cursor at the start or end of the text is omitted if the panels look the same without it.
 */
function notableSelection({ analysis, selection }: State): Span | undefined {
  const { from, to } = selection;
  const shownAt = (offset: number) => (subjectNear(analysis, offset) ?? analysis.literals[0])?.from;
  const isIdle = to === 0 || (from === analysis.source.length && shownAt(from) === shownAt(0));
  return isIdle ? undefined : selection;
}

export function snapshot(): SharedState {
  const { options, analysis, panel, custom } = current();
  const isCustomCompared = panel === "compare" && typeof options.proposal === "string";
  const shown = { ...current().view, selection: notableSelection(current()), custom: isCustomCompared && custom };
  return { ...options, panel, view: checkedView(shown), source: analysis.source };
}

const changed = (changes: Partial<Options>) => setOptions.of({ ...current().options, ...changes });

/** Turns an id from a list of proposals into a value for `Options.proposal`. */
export const proposalFor = (id: string): Options["proposal"] => (id === CUSTOM_ID && current().custom) || id;

export const choose = (changes: Partial<Options>): void => view.dispatch({ effects: changed(changes) });

/** One undoable edit, which may also switch the proposal. */
export function edit(edits: readonly Edit[], changes?: Partial<Options>): void {
  if (changes) update({ respellFrom: null });
  applyEdit(view, edits, changes && [changed(changes)]);
}

/** A span from a worker may be for a text that has since become shorter. */
export function select({ from, to }: Span): void {
  const [anchor, head] = [Math.min(from, view.state.doc.length), Math.min(to, view.state.doc.length)];
  view.dispatch({
    selection: { anchor, head },
    effects: EditorView.scrollIntoView(anchor, { y: "nearest", yMargin: 48 }),
  });
}

/** A panel may ask for this while the editor is being updated, when it takes no transaction. */
export const lightUp = (spans: readonly Span[]): void =>
  queueMicrotask(() => view.dispatch({ effects: light.of(spans) }));
