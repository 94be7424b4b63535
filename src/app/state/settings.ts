// How the user likes the page. An embed neither reads nor writes these.

import { slot } from "./storage.ts";

export interface Settings {
  showsValues: boolean;
  wrapsLines: boolean;
  /** In percent: the editor's share of the page's width, and how much of its height the problems may cover. */
  editorWidth: number;
  problemsHeight: number;
}

/** The stored form has the share of the height that the problems leave. */
type Stored = Omit<Settings, "problemsHeight"> & { editorHeight: number };

export const DEFAULT_SETTINGS: Settings = { showsValues: true, wrapsLines: false, editorWidth: 50, problemsHeight: 42 };

export const SMALLEST_SHARE = 20;
export const LARGEST_SHARE = 80;

const isShare = (value: number) => Number.isInteger(value) && value >= SMALLEST_SHARE && value <= LARGEST_SHARE;

function checkedSettings(value: unknown): Settings {
  const { showsValues, wrapsLines, editorWidth, editorHeight } = value as Stored;
  return {
    showsValues: showsValues !== false,
    wrapsLines: wrapsLines === true,
    editorWidth: isShare(editorWidth) ? editorWidth : DEFAULT_SETTINGS.editorWidth,
    problemsHeight: isShare(editorHeight) ? 100 - editorHeight : DEFAULT_SETTINGS.problemsHeight,
  };
}

const stored = slot(() => localStorage, "settings.v1", checkedSettings);

export const storedSettings = {
  read: stored.read,
  write: ({ problemsHeight, ...others }: Settings) =>
    stored.write({ ...others, editorHeight: 100 - problemsHeight } satisfies Stored),
};
