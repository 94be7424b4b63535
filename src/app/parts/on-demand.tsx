// Components whose code loads when they are first shown. Unlike React's `lazy`, they can try again after a failure.

import { type ComponentType, lazy } from "react";
import { explained } from "../workers/loading.ts";

/** Each loads one component's code. */
export const loaders: (() => Promise<unknown>)[] = [];

const failed = new Set<() => void>();

/** What to do when an import has failed twice. A browser may remember a failure until the page is reloaded. */
let lastResort = async (): Promise<void> => {};

export function setLastResort(action: () => Promise<void>): void {
  lastResort = action;
}

export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  loaders.push(load);
  let failures = 0;
  const attempt = () =>
    lazy(() =>
      explained(load()).catch(async (error) => {
        if (failures++ > 0) await lastResort();
        failed.add(() => {
          Loaded = attempt();
        });
        throw error;
      }),
    );
  let Loaded = attempt();
  return (props) => <Loaded {...props} />;
}

export function forgetFailures(): void {
  for (const reset of failed) reset();
  failed.clear();
}
