// The browser draws the caret and the selection, since a drawn caret costs a further layout for each key. But it shows
// no selection in an editor that lacks the focus, as after opening a link, so that one is drawn here.

import { layer, RectangleMarker } from "@codemirror/view";

export const idleSelection = layer({
  above: false,
  markers(view) {
    const range = view.state.selection.main;
    return view.hasFocus || range.empty ? [] : RectangleMarker.forRange(view, "idle-selection", range);
  },
  update: ({ view, focusChanged, selectionSet, viewportChanged }) =>
    focusChanged || (!view.hasFocus && (selectionSet || viewportChanged)),
});
