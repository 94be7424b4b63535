import { counted } from "../../../core/base/wording.ts";
import { GoTo } from "../../parts/GoTo.tsx";
import { More } from "../../parts/More.tsx";
import { Chip } from "../../parts/Scalars.tsx";
import { Code, keyed } from "../../parts/Text.tsx";
import type { ProbedMatch } from "../../workers/run-report.ts";
import { NumberLine } from "./NumberLine.tsx";

const COVERAGE = {
  complete: "covers every value",
  partial: "misses some values",
  undecidable: "coverage is not decidable",
};

interface Props {
  source: string;
  match: ProbedMatch;
  probe: string;
  onProbe: (text: string) => void;
}

export function MatchCard({ source, match, probe, onProbe }: Props) {
  const { arms, armCount, ranges, routes, coverage } = match;
  return (
    <div className="match">
      <div className="toolbar">
        <h2>
          Match at <GoTo span={match} />
        </h2>
        <span className={coverage === "partial" ? "severity-warning" : "muted"}>{COVERAGE[coverage]}</span>
      </div>
      <NumberLine source={source} match={match} />
      <More shown={arms.length} count={armCount} />
      <input
        type="text"
        aria-label="Text to match"
        placeholder="Type text to see which arms it takes"
        spellCheck={false}
        value={probe}
        onChange={({ target }) => onProbe(target.value)}
      />
      <ul className="routes" aria-label="Arms taken">
        {keyed(routes).map(([key, { scalar, route }]) => (
          <li key={key}>
            <Chip scalar={scalar} /> → {typeof route === "number" ? <b>arm {route + 1}</b> : route}
          </li>
        ))}
      </ul>
      {ranges.map(({ from, to, cases }) => (
        <p key={from} className="cost">
          <Code text={source.slice(from, to)} /> <strong>{counted(cases, "case")}</strong> if expanded as OCaml expands
          ranges, where 2 comparisons would do
        </p>
      ))}
    </div>
  );
}
