import { memo, useEffect, useMemo } from "react";
import type { Diagnostic } from "../../../core/base/diagnostic.ts";
import { counted } from "../../../core/base/wording.ts";
import { CodeBlock } from "../../parts/CodeBlock.tsx";
import { CopyButton } from "../../parts/CopyButton.tsx";
import { GoTo } from "../../parts/GoTo.tsx";
import { More } from "../../parts/More.tsx";
import { ProblemRow } from "../../parts/ProblemRow.tsx";
import { Code, keyed, SafeText } from "../../parts/Text.tsx";
import { current, updateView, useStore } from "../../state/store.ts";
import { lightUp } from "../../state/workspace.ts";
import type { RunReport } from "../../workers/run-report.ts";
import { useJob } from "../../workers/use-job.ts";
import { MatchCard } from "./MatchCard.tsx";
import "./run.css";

const NO_PROBES: readonly string[] = [];
/** A longer list of unsupported places is folded away. A real file has many, and they are not errors in the file. */
const FEW_UNSUPPORTED = 2;

function Values({ results: { items, count } }: Pick<RunReport, "results">) {
  if (count === 0) return <p className="muted">Nothing is defined at the top level.</p>;
  return (
    <>
      <ul className="lines values" aria-label="Values">
        {items.map(({ from, name, type, shown }) => (
          <li key={`${from} ${name}`}>
            <b>
              <Code text={name} />
            </b>
            {type && <code className="muted"> : {type}</code>}
            {shown === null ? (
              <span className="muted"> has no value</span>
            ) : (
              <>
                <code> = </code>
                <Code text={shown} longest={2000} />
              </>
            )}
          </li>
        ))}
      </ul>
      <More shown={items.length} count={count} />
    </>
  );
}

function Printed({ text, dropped }: RunReport["printed"]) {
  if (text === "") return null;
  return (
    <>
      <h2>Printed</h2>
      <CodeBlock label="What the program printed" text={text} />
      {dropped > 0 && <p className="muted">And {counted(dropped, "more byte")}.</p>}
    </>
  );
}

function LiteralTypes({
  source,
  literalTypes: { items, count },
}: { source: string } & Pick<RunReport, "literalTypes">) {
  if (count === 0) return null;
  return (
    <>
      <h2>Types of the literals</h2>
      <ul className="lines" aria-label="Types of the literals">
        {items.map((literal) => (
          <li key={literal.from}>
            <GoTo span={literal} /> <Code text={source.slice(literal.from, literal.to)} /> <code>: {literal.type}</code>{" "}
            <span className="muted">· {literal.reason}</span>
          </li>
        ))}
      </ul>
      <More shown={items.length} count={count} />
    </>
  );
}

const Rows = ({ problems }: { problems: Diagnostic[] }) =>
  keyed(problems).map(([key, problem]) => <ProblemRow key={key} problem={problem} />);

function Diagnostics({ diagnostics, unsupported }: Pick<RunReport, "diagnostics" | "unsupported">) {
  return (
    <div className="run-problems">
      <Rows problems={diagnostics.items} />
      <More shown={diagnostics.items.length} count={diagnostics.count} />
      {unsupported.count > 0 && (
        <details open={unsupported.count <= FEW_UNSUPPORTED}>
          <summary className="muted">
            {counted(unsupported.count, "place is", "places are")} outside the subset that runs here
          </summary>
          <Rows problems={unsupported.items} />
          <More shown={unsupported.items.length} count={unsupported.count} />
        </details>
      )}
    </div>
  );
}

interface ReportProps {
  source: string;
  report: RunReport;
  probes: readonly string[];
}

const Report = memo(({ source, report, probes }: ReportProps) => {
  const { matches, today } = report;
  return (
    <div className="padded">
      {report.readAs && (
        <p className="muted">
          Read as <SafeText text={report.readAs} />, which fits this text best.
        </p>
      )}
      <h2>Values</h2>
      <Values results={report.results} />
      {report.missingNames && (
        <p className="muted">
          <SafeText text={report.missingNames} />
        </p>
      )}
      <Printed {...report.printed} />
      <Diagnostics {...report} />
      {keyed(matches.items).map(([index, match]) => (
        <MatchCard
          key={index}
          source={source}
          match={match}
          probe={probes[index] ?? ""}
          onProbe={(text) =>
            updateView({ probes: matches.items.map((_, each) => (each === index ? text : (probes[each] ?? ""))) })
          }
        />
      ))}
      <More shown={matches.items.length} count={matches.count} />
      <LiteralTypes source={source} literalTypes={report.literalTypes} />
      <div className="toolbar">
        <h2>Today</h2>
        {today?.trim() && <CopyButton label="Copy" text={() => today} />}
      </div>
      {today === null ? (
        <p className="muted">The same program in today's syntax appears here once it has no lexical or syntax error.</p>
      ) : (
        <CodeBlock label="The same program in today's syntax" text={today} />
      )}
    </div>
  );
});

export default function Run() {
  const { source } = useStore("analysis");
  const options = useStore("options");
  const custom = useStore("custom");
  const { probes = NO_PROBES } = useStore("view");
  const input = useMemo(() => ({ source, options, custom, probes }), [source, options, custom, probes]);
  const done = useJob("run", input);
  const fresh = done?.input === input ? done.result : null;
  useEffect(() => {
    if (fresh && source === current().analysis.source) lightUp(fresh.lit);
  }, [fresh, source]);
  useEffect(() => () => lightUp([]), []);
  if (!done) return <p className="empty">Running…</p>;
  if (!done.result)
    return <p className="empty">This text is no program in any one notation. Choose a proposal to run it.</p>;
  return <Report source={done.input.source} report={done.result} probes={probes} />;
}
