// Connects the session to this browser and to the editor.

import { redoDepth, undoDepth } from "@codemirror/commands";
import type { EditorState } from "@codemirror/state";
import type { FileForm } from "../../core/files/file-form.ts";
import { documentField } from "../../editor/document-field.ts";
import type { SharedState } from "../../share/state.ts";
import { explained } from "./loading.ts";
import { setOpener } from "./opening.ts";
import { Session } from "./session.ts";
import { storedSettings } from "./settings.ts";
import { storedCustom } from "./storage.ts";
import { current, notify, type State, subscribe, update } from "./store.ts";
import { isExample } from "./switching.ts";
import { load, snapshot, view } from "./workspace.ts";

const KEPT_EDITORS = 5;

/** The editors left last that have something to undo. One comes back whenever its text does. */
let editors: EditorState[] = [];

function show(document: SharedState, file: FileForm | null = null): void {
  const left = undoDepth(view.state) + redoDepth(view.state) > 0 ? [view.state] : [];
  const earlier = editors.find((each) => each.field(documentField).analysis.source === document.source);
  editors = [...left, ...editors.filter((each) => each !== earlier)].slice(0, KEPT_EDITORS);
  load(document, [], earlier);
  update({ notices: {}, file });
}

export const session = new Session(
  {
    history,
    location,
    local: () => localStorage,
    session: () => sessionStorage,
    loadLinks: () => explained(import("../../share/link.ts")),
  },
  { document: snapshot, show, isExample, showOrigin: (visiting) => update({ visiting }), notify },
);

async function followAddress(): Promise<void> {
  await session.followAddress();
  if (location.hash) update({ arrivals: current().arrivals + 1 });
}

/** Whether two states would be stored alike. */
const isSame = (a: State, b: State) =>
  a.analysis === b.analysis &&
  a.panel === b.panel &&
  a.view === b.view &&
  a.selection.from === b.selection.from &&
  a.selection.to === b.selection.to;

export async function startSession(): Promise<void> {
  update({ custom: storedCustom.read(), settings: storedSettings.read() ?? current().settings });
  setOpener((document, origin, file) => session.visit(document, origin, file));
  await followAddress();
  let seen = current();
  subscribe(() => {
    if (isSame(current(), seen)) return;
    seen = current();
    session.edited();
  });
  addEventListener("popstate", followAddress);
  addEventListener("pagehide", () => session.keepElsewhere());
  // A phone may close a hidden page without a further event.
  document.addEventListener("visibilitychange", () => session.keepElsewhere());
  // The user may be going to the address bar to copy it.
  addEventListener("blur", () => session.isSaved || session.save());
  addEventListener("beforeunload", (event) => {
    session.beforeLeaving();
    if (current().notices.unsaved) event.preventDefault();
  });
}

/** The history entry keeps the text across a reload, but an unreachable site would leave no page to show it. */
export async function reloadIfReachable(): Promise<void> {
  const response = await fetch(location.pathname, { method: "HEAD", cache: "no-store" }).catch(() => null);
  if (!response?.ok) return;
  await session.save();
  if (session.keepElsewhere()) location.reload();
}
