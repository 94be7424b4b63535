// The embed's side of the messages with its host page: it receives settings, and reports its height.

import { EditorState } from "@codemirror/state";
import { resolveProposal } from "../../core/proposals/dialect.ts";
import { HEIGHT_MESSAGE, SETTINGS_MESSAGE, type Settings } from "../../embed/protocol.ts";
import { decodeLink } from "../../share/link.ts";
import type { SharedState } from "../../share/state.ts";
import { heightInPrint, isPrinting } from "./printing.ts";
import type { State } from "./store.ts";
import { current, notify, update } from "./store.ts";
import { edit, load, view } from "./workspace.ts";

/** Measuring the print height takes a separate layout, which is too slow to do for every keystroke. */
const PRINT_MEASURING_DELAY = 300;

const NOTHING: SharedState = { proposal: "all", source: "" };

/** The origin of the host page, as the element gives it. Messages are exchanged with this origin only. */
const host = new URLSearchParams(location.search).get("host");

/** What the author last asked for. The reader may have edited it since. */
let given: { fragment: string; state: SharedState; isReadOnly: boolean } | null = null;

export const isEdited = ({ analysis }: State): boolean =>
  given !== null &&
  (analysis.source !== given.state.source || analysis.dialect.proposal.id !== resolveProposal(given.state.proposal).id);

/** Restores the author's text as an ordinary edit, so Undo brings the reader's text back. */
export function reset(): void {
  if (!given) return;
  const { source, proposal, level } = given.state;
  edit(view.state.readOnly ? [] : [{ from: 0, to: view.state.doc.length, insert: source }], { proposal, level });
}

function apply({ query, fragment }: Settings): void {
  const flags = new URLSearchParams(query);
  const link = decodeLink(fragment || "proposal=all");
  const state = link.ok ? link.state : NOTHING;
  const isReadOnly = flags.has("readonly");
  const panel = flags.get("panel") ?? state.panel ?? "";
  document.documentElement.dataset.theme = flags.get("theme") ?? "auto";
  if (fragment !== given?.fragment || isReadOnly !== given.isReadOnly) {
    // If the author's text has not changed, as when only the proposal has, the reader's edits are kept.
    const source = state.source === given?.state.source ? current().analysis.source : state.source;
    load({ ...state, source }, EditorState.readOnly.of(isReadOnly));
    notify("opened", link.ok ? undefined : { severity: "error", text: link.error });
  }
  given = { fragment, state, isReadOnly };
  update({ panel });
}

export function followHost(): void {
  const applyAddress = () => apply({ query: location.search, fragment: location.hash.slice(1) });
  applyAddress();
  addEventListener("hashchange", applyAddress);
  addEventListener("message", ({ origin, source, data }) => {
    const isFromHost = source === parent && (host === origin || host === "*");
    if (isFromHost && data?.type === SETTINGS_MESSAGE) apply(data.settings);
  });
}

export function reportHeight(root: HTMLElement): void {
  if (!host) return;
  let reported = { height: 0, printHeight: 0 };
  let timer: number | undefined;
  function send(printHeight: number): void {
    const height = Math.ceil(root.getBoundingClientRect().height);
    if (isPrinting() || height === 0 || (height === reported.height && printHeight === reported.printHeight)) return;
    reported = { height, printHeight };
    parent.postMessage({ type: HEIGHT_MESSAGE, ...reported }, host as string);
  }
  function report(): void {
    send(reported.printHeight || heightInPrint(root));
    clearTimeout(timer);
    timer = window.setTimeout(() => send(heightInPrint(root)), PRINT_MEASURING_DELAY);
  }
  new ResizeObserver(report).observe(root);
  // Chromium runs no ResizeObserver in a frame of another site while that is hidden or out of view.
  new MutationObserver(report).observe(root, { childList: true, subtree: true });
  addEventListener("resize", report);
}
