import { useState } from "react";
import type { Comparison, Misplacement } from "../../../core/compare/comparison.ts";
import { COMPARISON_TABS, COMPARISON_TITLES } from "../../../core/compare/tabs.ts";
import { HOST_NAMES } from "../../../core/proposals/proposal.ts";
import { comparisonReport } from "../../../share/comparison-report.ts";
import { localLinkWarning, postLengthWarning } from "../../../share/reports.ts";
import { Choice } from "../../parts/Choice.tsx";
import { CopyButton } from "../../parts/CopyButton.tsx";
import { Warning } from "../../parts/Warning.tsx";
import { permalink } from "../../state/permalink.ts";
import { current, updateView } from "../../state/store.ts";
import { choose, snapshot } from "../../state/workspace.ts";
import { withClaim } from "../debate/claim-report.ts";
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
      if (comparison.origin) return <SideBySide source={source} account={comparison} />;
      return (
        !comparison.misplaced && <p className="empty">{comparison.refusal} Same source shows what each makes of it.</p>
      );
    case "same-source":
      return <SameSource {...comparison} />;
    case "same-value":
      return <SameValue {...comparison} />;
    case "trade-offs":
      return <TradeOffTable {...comparison} />;
  }
}

function OtherLanguage({ proposal: { id, host }, sentence }: Misplacement) {
  return (
    <div className="toolbar start">
      <p>{sentence}</p>
      <button type="button" className="primary" onClick={() => choose({ proposal: id })}>
        Compare it as {host && HOST_NAMES[host]}
      </button>
    </div>
  );
}

export default function Compare() {
  const { tab, only, done, isFresh } = useComparison();
  const isReady = done !== null && done.result.tab === tab;
  const [warning, setWarning] = useState<string | null>(null);
  function markdown(comparison: Comparison): string {
    const { url } = permalink();
    const text = withClaim(snapshot(), comparisonReport(current().analysis, comparison, url));
    setWarning([postLengthWarning(text), localLinkWarning(url)].filter(Boolean).join(" "));
    return text;
  }
  return (
    <div className="padded comparison" aria-busy={!isFresh}>
      <div className="toolbar start spread">
        <Choice
          label="Comparison"
          values={COMPARISON_TABS}
          titles={COMPARISON_TITLES}
          value={tab}
          onChange={(comparison) => updateView({ comparison })}
        />
        {done && <Narrowing {...done.result} only={only} />}
        {isReady && <CopyButton label="Copy as Markdown" text={() => markdown(done.result)} />}
      </div>
      <Warning text={warning} />
      {isReady && done.result.misplaced && <OtherLanguage {...done.result.misplaced} />}
      {isReady ? <Result source={done.input.source} comparison={done.result} /> : <p className="empty">Comparing…</p>}
    </div>
  );
}
