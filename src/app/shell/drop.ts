// Handles files dropped anywhere on the page. A single file is opened, and a folder or several files are surveyed.

import { messageOf } from "../../core/base/errors.ts";
import { notify, update } from "../state/store.ts";
import { explained } from "../workers/loading.ts";

const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes("Files") === true;

/** The decoders are loaded on demand, since the first screen does not need them. */
export async function receiveFile(file: File): Promise<void> {
  try {
    await (await explained(import("../state/open-file.ts"))).openFile(file);
  } catch (error) {
    notify("opened", { severity: "error", text: `${file.name} was not opened: ${messageOf(error)}` });
  }
}

async function receive({ items, files }: DataTransfer): Promise<void> {
  // Entries are only available during the event.
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const all = [...files];
  const [first] = all;
  if (first && all.length === 1 && !entries[0]?.isDirectory) return receiveFile(first);
  update({ panel: "survey" });
  const { surveyEntries, surveyFiles } = await explained(import("../panels/survey/surveying.ts"));
  if (entries.length > 0) await surveyEntries(entries);
  else await surveyFiles(all);
}

export function acceptDrops(): void {
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  // This listens in the capture phase, or the editor would insert the file's text without our decoding.
  addEventListener(
    "drop",
    (event) => {
      if (!event.dataTransfer || !hasFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      receive(event.dataTransfer).catch((error) =>
        notify("opened", { severity: "error", text: `The drop failed: ${messageOf(error)}` }),
      );
    },
    true,
  );
}
