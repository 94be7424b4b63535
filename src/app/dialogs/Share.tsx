import { useMemo, useState } from "react";
import { comparisonReport } from "../../share/comparison-report.ts";
import { localLinkWarning, postLengthWarning, report, resultTables } from "../../share/reports.ts";
import { lengthWarning } from "../../share/state.ts";
import { useComparison } from "../panels/compare/use-comparison.ts";
import { withClaim } from "../panels/debate/claim-report.ts";
import { Choice } from "../parts/Choice.tsx";
import { Warning } from "../parts/Warning.tsx";
import { permalink } from "../state/permalink.ts";
import { current, useSelected, useStore } from "../state/store.ts";
import { snapshot } from "../state/workspace.ts";
import { EmbedOffers } from "./EmbedOffers.tsx";
import { Offer } from "./Offer.tsx";

const CONTENTS = ["Snippet", "With results", "With comparison"] as const;

function Markdown({ url }: { url: string | null }) {
  const analysis = useStore("analysis");
  const problems = useStore("problems");
  const isJudged = useSelected(({ runStatus, runFailure }) => runStatus === "fresh" || runFailure !== null);
  const [content, setContent] = useState<(typeof CONTENTS)[number]>(
    current().panel === "compare" ? "With comparison" : "With results",
  );
  const comparison = useComparison(content === "With comparison").done?.result;
  const body = useMemo(() => {
    if (content === "With comparison") return comparison ? comparisonReport(analysis, comparison, url) : null;
    if (content === "Snippet") return report(analysis, [], url);
    return isJudged ? report(analysis, resultTables(analysis, problems), url) : null;
  }, [analysis, problems, isJudged, content, comparison, url]);
  const text = body && withClaim(snapshot(), body);
  return (
    <>
      <Offer name="Markdown" title="A post, in Markdown" text={text} rows={9}>
        <Choice label="Content" values={CONTENTS} value={content} onChange={setContent} />
      </Offer>
      <Warning text={text && postLengthWarning(text)} />
    </>
  );
}

export default function Share() {
  const [link] = useState(() => permalink());
  const warning = link.url === null ? link.error : lengthWarning(link.url);
  const local = localLinkWarning(link.url);
  return (
    <>
      {link.url !== null && <Offer name="Link" text={link.url} rows={2} />}
      {local && <p className="severity-warning">{local}</p>}
      <Warning text={warning} />
      <Markdown url={link.url} />
      {link.url !== null && (
        <details className="embeds">
          <summary>Embed this in a page of your own</summary>
          <div>
            <EmbedOffers />
          </div>
        </details>
      )}
    </>
  );
}
