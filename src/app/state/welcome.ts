// The first document.
import type { SharedState } from "../../share/state.ts";

export const lines = (...texts: string[]) => `${texts.join("\n")}\n`;

export const RAINBOW_FLAG = "\u{1f3f3}\ufe0f\u200d\u{1f308}";

export const WELCOME: SharedState = {
  proposal: "all",
  panel: "literals",
  source: lines(
    "(* Rival spellings, decoded *)",
    "'\\u<2080>'",
    "u'😎'",
    "@char`a`",
    "(char -> `\\`)",
    "",
    "(* Three ways to get it wrong *)",
    `'${RAINBOW_FLAG}'`,
    "'Ø'",
    "'\\u{D800}'",
  ),
};
