// The list of problems may lie over the foot of the editor, and must not cover the line that is being typed.

import { EditorView } from "@codemirror/view";

/** Pixels between the cursor and the list. The line is somewhat taller than the cursor. */
const GAP = 8;

let list: HTMLElement | null = null;

/** Makes the editor stop short of the list whenever it scrolls to the cursor. */
export const clearOfProblems = EditorView.scrollMargins.of(({ scrollDOM }) =>
  list ? { bottom: Math.max(scrollDOM.getBoundingClientRect().bottom - list.getBoundingClientRect().top, 0) } : null,
);

/** The list also grows later, when a name, a font or a verdict arrives. Returns a function that stops the watch. */
export function watchProblems(view: EditorView, element: HTMLElement): () => void {
  let lastHeight = 0;
  const observer = new ResizeObserver(() => {
    const { top, height } = element.getBoundingClientRect();
    const cursor = view.hasFocus ? view.coordsAtPos(view.state.selection.main.head) : null;
    // A cursor that was out of sight before has been scrolled away from on purpose.
    const wasInSight = cursor && cursor.top < top + height - lastHeight;
    if (wasInSight && cursor.bottom + GAP > top) view.scrollDOM.scrollTop += cursor.bottom + GAP - top;
    lastHeight = height;
  });
  list = element;
  observer.observe(element);
  return () => {
    list = null;
    observer.disconnect();
  };
}
