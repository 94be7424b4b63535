// Loads the rest of the playground while nothing else is going on, so that an open tab goes on working when the
// connection is lost or the site is replaced. A cache would not do, since the page cannot choose its host's headers.

import { loaders } from "./parts/on-demand.tsx";
import { jobsWorker } from "./workers/client.ts";

/** Safari has no `requestIdleCallback`, so a short timer is used there. */
const idle = () =>
  new Promise((resolve) => ("requestIdleCallback" in window ? requestIdleCallback(resolve) : setTimeout(resolve, 50)));

/** Waits for a connection, since a browser remembers a failed import and may not try it again. */
const online = () => navigator.onLine || new Promise((resolve) => addEventListener("online", resolve, { once: true }));

export async function prefetch(): Promise<void> {
  const parts = [
    () => import("../share/link.ts"),
    async () => jobsWorker.get(),
    () => import("./state/save-file.ts"),
    ...loaders,
    () => import("./state/open-file.ts"),
    async () => (await import("./panels/survey/surveying.ts")).surveyWorker.get(),
    async () => (await import("../core/unicode/names.ts")).loadAllNames(),
  ];
  for (const load of parts) {
    await idle();
    await online();
    // A failure is ignored here. It is reported later, when the missing part is needed.
    await load().catch(() => {});
  }
}
