// Hands jobs to the worker, one at a time. A job that is withdrawn before it starts never runs.

import type { Jobs } from "./jobs.ts";
import { NOT_LOADED } from "./loading.ts";
import { Standby } from "./standby.ts";

export type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
export type Output<Name extends keyof Jobs> = ReturnType<Jobs[Name]>;

/** Waits for a burst of keystrokes to end. A longer text slows the editor more, so it waits for a longer pause. */
const delayFor = ({ source }: { source: string }) => 60 + Math.min(source.length / 250, 500);

export const jobsWorker = new Standby(
  () => new Worker(new URL("./jobs.worker.ts", import.meta.url), { type: "module" }),
);

let longestIdle: number | null = null;
let idleTimer: number | undefined;

/** A worker takes some 15 MB, which adds up on a page with many embeds. */
export function stopWorkerWhenIdle(milliseconds: number): void {
  longestIdle = milliseconds;
}

let queue: Promise<unknown> = Promise.resolve();

function send<Name extends keyof Jobs>(name: Name, input: Input<Name>): Promise<Output<Name>> {
  return new Promise((resolve, reject) => {
    clearTimeout(idleTimer);
    const worker = jobsWorker.get();
    function rest(): void {
      if (longestIdle !== null) idleTimer = window.setTimeout(() => jobsWorker.stop(), longestIdle);
    }
    worker.onmessage = ({ data }) => {
      rest();
      resolve(data);
    };
    worker.onerror = ({ message }) => {
      rest();
      reject(new Error(message ?? NOT_LOADED));
    };
    worker.postMessage({ name, input });
  });
}

/** Returns a function that withdraws the job. */
export function requestJob<Name extends keyof Jobs>(
  name: Name,
  input: Input<Name>,
  onResult: (result: Output<Name>) => void,
  onFailure: (error: Error) => void,
): () => void {
  let isWanted = true;
  async function start() {
    if (!isWanted) return;
    const result = await send(name, input);
    if (isWanted) onResult(result);
  }
  const timer = setTimeout(() => {
    queue = queue.then(start).catch(onFailure);
  }, delayFor(input));
  return () => {
    isWanted = false;
    clearTimeout(timer);
  };
}
