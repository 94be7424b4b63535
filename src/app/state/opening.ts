// Opens another document. An embed has no history or draft of its own, so from there it opens in the playground.
import type { FileForm } from "../../core/files/file-form.ts";
import type { SharedState } from "../../share/state.ts";
import type { Origin } from "./entry.ts";

/** Says whether this page now shows the document. */
type Opener = (document: SharedState, origin: Origin, file?: FileForm) => Promise<boolean>;

let opener: Opener | null = null;

export function setOpener(chosen: Opener): void {
  opener = chosen;
}

export const canOpenHere = (): boolean => opener !== null;

export const openDocument: Opener = async (document, origin, file) => {
  if (opener) return opener(document, origin, file);
  const { url } = (await import("./permalink.ts")).permalink(document);
  if (url) open(url, "_blank", "noreferrer");
  return false;
};
