import { type ReactNode, useMemo } from "react";
import type { Diagnostic } from "../../core/base/diagnostic.ts";
import { counted } from "../../core/base/wording.ts";
import { UNICODE_VERSION } from "../../core/unicode/properties.ts";
import { ProblemRow } from "../parts/ProblemRow.tsx";
import { SafeText } from "../parts/Text.tsx";
import { WindowedList } from "../parts/WindowedList.tsx";
import { watchProblems } from "../state/clear-of-problems.ts";
import { useSelected, useStore } from "../state/store.ts";
import { view } from "../state/workspace.ts";

const watch = (list: HTMLElement) => watchProblems(view, list);

function summarize(problems: readonly Diagnostic[], isWhole: boolean): string {
  const counts = { error: 0, warning: 0, hint: 0 };
  for (const { severity } of problems) counts[severity]++;
  const parts = Object.entries(counts).flatMap(([severity, count]) => (count > 0 ? counted(count, severity) : []));
  return parts.join(", ") || (isWhole ? "No problems" : "No lexical problems");
}

/** `children` stand above the list, while there is one. */
export function Problems({ children }: { children?: ReactNode }) {
  const file = useStore("file");
  const problems = useStore("problems");
  const isAwaited = useSelected(({ runStatus }) => runStatus === "awaited");
  const failure = useStore("runFailure");
  const isWhole = !isAwaited && failure === null;
  const summary = useMemo(() => summarize(problems, isWhole), [problems, isWhole]);
  return (
    <section className="problems" aria-label="Problems" ref={watch}>
      {problems.length > 0 && children}
      <div className="bar">
        <span role="status">{summary}</span>
        {failure !== null && <span className="severity-warning">Types and matches were not checked. {failure}</span>}
        <span className="version">
          {file && <SafeText text={`${file.name} · `} />}Unicode {UNICODE_VERSION}
        </span>
      </div>
      {problems.length > 0 && (
        <WindowedList label="Problems" count={problems.length} rowHeight={64}>
          {(index) => <ProblemRow problem={problems[index] as Diagnostic} />}
        </WindowedList>
      )}
    </section>
  );
}
