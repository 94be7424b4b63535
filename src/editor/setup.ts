// The editor's state, with all its extensions.

import { history } from "@codemirror/commands";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, lineNumbers } from "@codemirror/view";
import type { Options } from "../core/proposals/dialect.ts";
import { documentField, endComposition, initialOptions } from "./document-field.ts";
import { highlight } from "./highlight.ts";
import { hint } from "./hint.ts";
import { honestText } from "./honest-text.ts";
import { idleSelection } from "./idle-selection.ts";
import { keys } from "./keys.ts";
import { litSpans } from "./lit-spans.ts";
import { keepsLineBreaksWhole } from "./stepping.ts";

/** A browser inserts text line by line, with a layout for each. Dictation and automation send thousands at once. */
const insertsLinesAtOnce = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== "insertText" || !data?.includes("\n")) return false;
    view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true, userEvent: "input" });
    return true;
  },
});

/** CodeMirror may read the last change of a composition some 50 ms after the browser has ended it. */
const LAST_CHANGE_DELAY = 80;

const noticesEndOfComposition = EditorView.domEventObservers({
  compositionend(_, view) {
    setTimeout(() => view.composing || view.dispatch({ effects: endComposition.of(null) }), LAST_CHANGE_DELAY);
  },
});

export const editorState = (source: string, options: Options, more: Extension): EditorState =>
  EditorState.create({
    doc: source,
    extensions: [
      // Without this, CodeMirror would turn CR LF into LF.
      EditorState.lineSeparator.of("\n"),
      EditorView.contentAttributes.of({ "aria-label": "Source code", tabindex: "0" }),
      // Not every command checks `readOnly` itself.
      EditorState.changeFilter.of(({ startState }) => !startState.readOnly),
      initialOptions.of(options),
      documentField,
      [
        lineNumbers(),
        highlightActiveLineGutter(),
        idleSelection,
        history(),
        keys,
        insertsLinesAtOnce,
        noticesEndOfComposition,
        keepsLineBreaksWhole,
      ],
      hint(options),
      [honestText, highlight, litSpans],
      more,
    ],
  });
