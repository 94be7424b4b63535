import { useState } from "react";
import type { Comparison } from "../../../core/compare/comparison.ts";
import { COMPARISON_TABS, COMPARISON_TITLES } from "../../../core/compare/tabs.ts";
import { comparisonReport } from "../../../share/comparison-report.ts";
import { postLengthWarning } from "../../../share/reports.ts";
import { Choice } from "../../parts/Choice.tsx";
import { CopyButton } from "../../parts/CopyButton.tsx";
import { Warning } from "../../parts/Warning.tsx";
import { permalink } from "../../state/permalink.ts";
import { current, updateView } from "../../state/store.ts";
import { snapshot } from "../../state/workspace.ts";
import { withClaim } from "../debate/reading.ts";
import { Narrowing } from "./Narrowing.tsx";
import { SameSource } from "./SameSource.tsx";
import { SameValue } from "./SameValue.tsx";
import { SideBySide } from "./SideBySide.tsx";
import { TradeOffTable } from "./TradeOffs.tsx";
import { useComparison } from "./use-comparison.ts";
import "./compare.css";

function Result({ source, comparison }: { source: string; comparison: Comparison }) {
  switch (comparison.tab) {
    case "side-by-side":
      return <SideBySide source={source} {...comparison} />;
    case "same-source":
      return <SameSource {...comparison} />;
    case "same-value":
      return <SameValue {...comparison} />;
    case "trade-offs":
      return <TradeOffTable {...comparison} />;
  }
}

export default function Compare() {
  const { tab, only, done, isFresh } = useComparison();
  const isReady = done !== null && done.result.tab === tab;
  const [warning, setWarning] = useState<string | null>(null);
  function markdown(comparison: Comparison): string {
    const text = withClaim(snapshot(), comparisonReport(current().analysis, comparison, permalink().url));
    setWarning(postLengthWarning(text));
    return text;
  }
  return (
    <div className="padded" aria-busy={!isFresh}>
      <div className="toolbar start spread">
        <Choice
          label="Comparison"
          values={COMPARISON_TABS}
          titles={COMPARISON_TITLES}
          value={tab ?? "side-by-side"}
          onChange={(comparison) => updateView({ comparison })}
        />
        {done && <Narrowing {...done.result} only={only} />}
        {isReady && <CopyButton label="Copy as Markdown" text={() => markdown(done.result)} />}
      </div>
      <Warning text={warning} />
      {isReady ? <Result source={done.input.source} comparison={done.result} /> : <p className="empty">Comparing…</p>}
    </div>
  );
}
