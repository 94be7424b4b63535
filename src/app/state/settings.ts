// How the user likes the page. An embed neither reads nor writes these.

import { slot } from "./storage.ts";

export interface Settings {
  showsValues: boolean;
  wrapsLines: boolean;
  /** The editor's shares of the room, in percent. The problems may cover the rest of its height. */
  editorWidth: number;
  editorHeight: number;
}

export const DEFAULT_SETTINGS: Settings = { showsValues: true, wrapsLines: false, editorWidth: 50, editorHeight: 58 };

export const SMALLEST_SHARE = 20;
export const LARGEST_SHARE = 80;

const isShare = (value: number) => Number.isInteger(value) && value >= SMALLEST_SHARE && value <= LARGEST_SHARE;

function checkedSettings(value: unknown): Settings {
  const { showsValues, wrapsLines, editorWidth, editorHeight } = value as Settings;
  return {
    showsValues: showsValues !== false,
    wrapsLines: wrapsLines === true,
    editorWidth: isShare(editorWidth) ? editorWidth : DEFAULT_SETTINGS.editorWidth,
    editorHeight: isShare(editorHeight) ? editorHeight : DEFAULT_SETTINGS.editorHeight,
  };
}

export const storedSettings = slot(() => localStorage, "settings.v1", checkedSettings);
