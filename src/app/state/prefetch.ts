// Loads the rest of the playground while nothing else is going on, so that an open tab goes on working when the
// connection is lost or the site is replaced. A cache would not do, since the page cannot choose its host's headers.

import { loaders } from "../parts/on-demand.tsx";
import { jobsWorker } from "../workers/client.ts";

/** Safari cannot tell when it is idle. */
const idle = () =>
  new Promise((resolve) => ("requestIdleCallback" in window ? requestIdleCallback(resolve) : setTimeout(resolve, 50)));

/** A browser remembers an import that has failed, so none is tried in vain. */
const online = () => navigator.onLine || new Promise((resolve) => addEventListener("online", resolve, { once: true }));

export async function prefetch(): Promise<void> {
  const parts = [
    () => import("../../share/link.ts"),
    async () => jobsWorker.get(),
    () => import("./save-file.ts"),
    ...loaders,
    () => import("./open-file.ts"),
    async () => (await import("../panels/survey/surveying.ts")).surveyWorker.get(),
    async () => (await import("../../core/unicode/names.ts")).loadAllNames(),
  ];
  for (const load of parts) {
    await idle();
    await online();
    // Whoever needs a part that is missing will say so then.
    await load().catch(() => {});
  }
}
