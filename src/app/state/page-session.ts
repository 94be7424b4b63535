// Connects the session to this browser and to the editor.

import { redoDepth, undoDepth } from "@codemirror/commands";
import type { EditorState } from "@codemirror/state";
import type { FileForm } from "../../core/files/file-form.ts";
import { documentField } from "../../editor/document-field.ts";
import type { SharedState } from "../../share/state.ts";
import { explained } from "../workers/loading.ts";
import { setOpener } from "./opening.ts";
import { Session } from "./session.ts";
import { storedSettings } from "./settings.ts";
import { storedCustom } from "./storage.ts";
import { current, notify, type State, subscribe, update } from "./store.ts";
import { isExample } from "./switching.ts";
import { load, snapshot, view } from "./workspace.ts";

const KEPT_EDITORS = 5;

/** The most recently left editor states that have an undo history. A state is restored when its text is shown again. */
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
  {
    document: snapshot,
    show,
    isExample,
    showOrigin: (visiting, hasOtherVersion) => update({ visiting, hasOtherVersion }),
    notify,
  },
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
  // The address is updated on blur, since the user may be about to copy it from the address bar.
  addEventListener("blur", () => session.isSaved || session.save());
  addEventListener("beforeunload", (event) => {
    session.beforeLeaving();
    if (current().notices.unsaved) event.preventDefault();
  });
}

/** Reloads only if the site answers. The history entry keeps the text, but without the site no page could show it. */
export async function reloadIfReachable(): Promise<void> {
  const response = await fetch(location.pathname, { method: "HEAD", cache: "no-store" }).catch(() => null);
  if (!response?.ok) return;
  await session.save();
  if (session.keepElsewhere()) location.reload();
}
