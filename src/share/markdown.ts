// Markdown in which a user's text stays text: no markup, no mention, no link and no change of direction.
import type { Phrase, Piece } from "../core/compare/phrase.ts";
import { withStandIns } from "../core/unicode/display.ts";

export const fenceFor = (text: string, shortest: number) =>
  "`".repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));

export const htmlEscaped = (text: string, special = /[&<>"]/g): string =>
  text.replace(special, (character) => `&#${character.codePointAt(0)};`);

export function code(text: string): string {
  const visible = withStandIns(text);
  if (visible === "") return "";
  // In a table, parsers disagree on what a backslash before an escaped pipe means.
  if (visible.includes("\\|")) return `<code>${htmlEscaped(visible, /[!-/:-@[-`{-~]/g)}</code>`;
  const padding = /^[` ]|[` ]$/.test(visible) && visible.trim() !== "" ? " " : "";
  const fence = fenceFor(visible, 1);
  return fence + padding + visible + padding + fence;
}

/** A word with a digit could be a reference, as `GH-12` and the commit `3062eb9` are on GitHub. So could `defaced`. */
const HARMLESS_WORD =
  /^\(?(?![a-f]{7,}\b)(?:U\+[\dA-F]*|UTF-\d+|Latin-1|\d{1,6}(?:[.,:]\d+)*|[A-Za-z]+(?:['-][A-Za-z]+)*|…)\)?[,.;:]?$/;

/** A string that a message quotes is one word, whatever it holds. So is a literal for a space, such as `u' '`. */
const WORD = /(?<=^|[ (])"(?:[^"\\]|\\.)*"\S*|(?:(?<=['"`{]) (?=['"`}])|[^ ])+/g;

/** In `Uchar.t,` the comma belongs to the sentence. In `'a'..` and `','` nothing does. */
const LAST_PUNCTUATION = /(?<=[^,;:])[,;:]$|(?<=[^,.;:])\.$/;

function codeInSentence(word: string): string {
  const punctuation = LAST_PUNCTUATION.exec(word)?.[0] ?? "";
  return code(word.slice(0, word.length - punctuation.length)) + punctuation;
}

/** Running text. A word that could mean anything to a renderer becomes code. */
export const prose = (text: string): string =>
  text.replace(WORD, (word) => (HARMLESS_WORD.test(word) ? word : codeInSentence(word)));

function pieceOf(piece: Piece): string {
  if (typeof piece === "string") return piece;
  if ("code" in piece) return code(piece.code);
  return "strong" in piece ? `**${prose(piece.strong)}**` : prose(piece.text);
}

export const sentence = (phrase: Phrase): string => phrase.map(pieceOf).join("");

export const details = (summary: string, blocks: readonly string[]): string =>
  [`<details><summary>${htmlEscaped(summary)}</summary>`, ...blocks, "</details>"].join("\n\n");

export function codeBlock(source: string, language: string): string {
  const visible = source.replace(/[^\n\t]+/g, withStandIns);
  const fence = fenceFor(visible, 3);
  const note =
    visible === source ? "" : "\n\nCharacters that would not show are marked here; the link has the exact text.";
  return `${fence}${language}\n${visible}${visible.endsWith("\n") ? "" : "\n"}${fence}${note}`;
}

/** The cells must come from `code` or `prose`. A pipe is escaped here, since outside a table its backslash would show. */
export const table = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
