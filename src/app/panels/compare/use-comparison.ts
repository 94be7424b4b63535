// Computes what the Compare panel shows. The Share dialog uses this too, so that it exports the open view.

import { useMemo } from "react";
import { useSubject } from "../../parts/use-subject.ts";
import { useStore } from "../../state/store.ts";
import { useJob } from "../../workers/use-job.ts";

const ALL_OFFERED: readonly string[] = [];

export function useComparison(isWanted = true) {
  const { source } = useStore("analysis");
  const options = useStore("options");
  const custom = useStore("custom");
  const { comparison: tab, rivals: only = ALL_OFFERED } = useStore("view");
  const atCursor = useSubject()?.scalar;
  const scalar = tab === "same-value" ? (atCursor ?? null) : null;
  const input = useMemo(
    () => ({ tab, source, options, custom, only, scalar }),
    [tab, source, options, custom, only, scalar],
  );
  const done = useJob("compare", isWanted ? input : null);
  return {
    tab: tab ?? done?.result.tab,
    only,
    /** The last result stays while the next is worked out. */
    done,
    isFresh: done?.input === input,
  };
}
