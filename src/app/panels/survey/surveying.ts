// Gathers the files of a survey and runs it in a worker. The survey continues while another panel is open.

import { isSkipped, isSurveyed, RECORD_FILE } from "../../../core/files/names.ts";
import { current, type Surveying, update } from "../../state/store.ts";
import { NOT_LOADED } from "../../workers/loading.ts";
import { Standby } from "../../workers/standby.ts";
import type { Found, SurveyReply, SurveyRequest } from "../../workers/survey-protocol.ts";

/** A browser cannot tell a link from a folder, so only a limit on the depth stops a loop of links. */
const DEEPEST_FOLDER = 32;

export const surveyWorker = new Standby(
  () => new Worker(new URL("../../workers/survey.worker.ts", import.meta.url), { type: "module" }),
);

let running: AbortController | null = null;

export function cancelSurvey(): void {
  running?.abort();
  update({ surveying: { step: "stopped", why: "The survey was cancelled." } });
}

async function survey(gather: (signal: AbortSignal) => Promise<Found[]>): Promise<void> {
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  update({ surveying: { step: "running", done: 0, total: null } });
  const files = (await gather(signal)).sort((a, b) => (a.path < b.path ? -1 : 1));
  if (signal.aborted) return;

  const worker = surveyWorker.get();
  const stop = () => surveyWorker.stop();
  const finish = (surveying: Surveying) => {
    signal.removeEventListener("abort", stop);
    update({ surveying });
  };
  signal.addEventListener("abort", stop);
  worker.onerror = ({ message }) => finish({ step: "stopped", why: `The survey failed. ${message ?? NOT_LOADED}` });
  worker.onmessage = ({ data }: MessageEvent<SurveyReply>) => {
    if ("survey" in data) finish({ step: "done", survey: data.survey, files });
    else if (!signal.aborted) update({ surveying: { step: "running", done: data.done, total: files.length } });
  };
  worker.postMessage({ files, custom: current().custom } satisfies SurveyRequest);
}

/** From a folder picker. The chosen folder itself is never skipped. */
export function surveyFiles(files: readonly File[]): Promise<void> {
  const all = files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
  const records = all.filter(({ path }) => path.endsWith(`/${RECORD_FILE}`));
  const copies = records.map(({ path }) => path.slice(0, -RECORD_FILE.length));
  const innerCopies = copies.filter((folder) => folder.split("/").length > 2);
  const isWanted = ({ path }: Found) =>
    isSurveyed(path) && !path.split("/").slice(1).some(isSkipped) && !innerCopies.some((copy) => path.startsWith(copy));
  return survey(async () => all.filter(isWanted));
}

const isCopy = (folder: FileSystemDirectoryEntry) =>
  new Promise<boolean>((done) =>
    folder.getFile(
      RECORD_FILE,
      {},
      () => done(true),
      () => done(false),
    ),
  );

async function* walk(entry: FileSystemEntry, depth: number): AsyncGenerator<Found> {
  const path = entry.fullPath.slice(1);
  try {
    if (entry.isFile) {
      if (isSurveyed(path))
        yield { path, file: await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail)) };
      return;
    }
    if (depth > DEEPEST_FOLDER) throw new RangeError("Too deep");
    const folder = entry as FileSystemDirectoryEntry;
    if (depth > 0 && (await isCopy(folder))) return;
    const reader = folder.createReader();
    const read = () => new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    for (let batch = await read(); batch.length > 0; batch = await read()) {
      for (const child of batch) if (!isSkipped(child.name)) yield* walk(child, depth + 1);
    }
  } catch {
    yield { path, file: null };
  }
}

/** From a drop. */
export const surveyEntries = (entries: readonly FileSystemEntry[]): Promise<void> =>
  survey(async (signal) => {
    const files: Found[] = [];
    for (const entry of entries) {
      for await (const found of walk(entry, 0)) {
        if (signal.aborted) return [];
        files.push(found);
      }
    }
    return files;
  });
