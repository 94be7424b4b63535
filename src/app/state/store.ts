// The state that the parts of the page share. The text itself lives in the editor.

import { useSyncExternalStore } from "react";
import { analyzeIn } from "../../core/analysis.ts";
import { Lines } from "../../core/base/lines.ts";
import type { Span } from "../../core/base/span.ts";
import type { FileEncoding } from "../../core/files/encodings.ts";
import type { FileForm } from "../../core/files/file-form.ts";
import type { Survey } from "../../core/files/survey.ts";
import { type Options, resolveDialect } from "../../core/proposals/dialect.ts";
import type { CustomProposal } from "../../core/proposals/proposal.ts";
import type { DocumentState } from "../../editor/document-field.ts";
import type { View } from "../../share/view.ts";
import type { Found } from "../workers/survey-protocol.ts";
import type { Settings } from "./settings.ts";
import { DEFAULT_SETTINGS } from "./settings.ts";

export type NoticeTopic = "opened" | "address" | "draft" | "unsaved" | "size" | "saved";

export interface Notice {
  severity: "error" | "warning" | "hint";
  text: string;
  /** A file that may be read again in another encoding. */
  decoded?: { file: File; encoding: FileEncoding };
}

export type Surveying =
  | { step: "running"; done: number; total: number | null }
  | { step: "stopped"; why: string }
  | { step: "done"; survey: Survey; files: Found[] };

export interface State extends DocumentState {
  /** Why the worker gave no verdict on types and matches, if it did not. */
  runFailure: string | null;
  settings: Settings;
  /** The file that the text came from. */
  file: FileForm | null;
  lines: Lines;
  selection: Span;
  panel: string;
  /** The panels' own state. Its `selection` and `custom` are filled in only for a link. */
  view: View;
  /** Counts how often a panel was opened other than by its tab, for example by the address. */
  arrivals: number;
  /** The options that the text was written for, if the user has since chosen others. */
  respellFrom: Options | null;
  /** The point of the debate that was shown last, and how far its list and the page were scrolled when it was left. */
  lastClaim?: string;
  debateScroll?: { panel: number; page: number };

  surveying: Surveying | null;
  dialog: "share" | "insert" | "adopt" | "custom" | "help" | null;
  /** The user's own proposal. It stays in the comparison while another one is chosen. */
  custom: CustomProposal | null;
  /** By topic, so that each can be replaced or withdrawn. */
  notices: Partial<Record<NoticeTopic, Notice>>;
  /** Where the text came from, while a draft of the user's is kept apart from it. */
  visiting: string | null;
  /** Whether a version of the draft from another tab is kept beside it. */
  hasOtherVersion: boolean;
}

const options = { proposal: "all" };

let state: State = {
  options,
  analysis: analyzeIn("", resolveDialect(options)),
  runDiagnostics: [],
  runStatus: "fresh",
  runFailure: null,
  problems: [],
  isComposing: false,
  settings: DEFAULT_SETTINGS,
  file: null,
  lines: new Lines(""),
  selection: { from: 0, to: 0 },
  panel: "literals",
  view: {},
  arrivals: 0,
  respellFrom: null,

  surveying: null,
  dialog: null,
  custom: null,
  notices: {},
  visiting: null,
  hasOtherVersion: false,
};

const listeners = new Set<() => void>();

export const current = (): State => state;

export function update(changes: Partial<State>): void {
  state = { ...state, ...changes };
  for (const listener of listeners) listener();
}

export const updateView = (changes: View): void => update({ view: { ...state.view, ...changes } });

/** Opens a panel, and scrolls to it where the panes stack. */
export const showPanel = (panel: string): void => update({ panel, arrivals: state.arrivals + 1 });

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** `select` must give a primitive, or something that the state holds. */
export const useSelected = <Value>(select: (state: State) => Value): Value =>
  useSyncExternalStore(subscribe, () => select(state));

export const useStore = <Key extends keyof State>(key: Key): State[Key] => useSelected((all) => all[key]);

/** Shows a notice. Without `notice`, it removes the topic's current notice. */
export function notify(topic: NoticeTopic, notice?: Notice): void {
  if (notice?.text !== state.notices[topic]?.text) update({ notices: { ...state.notices, [topic]: notice } });
}
