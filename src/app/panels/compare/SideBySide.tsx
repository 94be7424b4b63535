import { memo, useState } from "react";
import { agreementOf, provenanceOf } from "../../../core/compare/agreement.ts";
import { type SideBySideResult, titlesAmong } from "../../../core/compare/comparison.ts";
import { findingOf } from "../../../core/compare/finding.ts";
import { OUTCOME_MARKS, verdictInWords } from "../../../core/compare/verdict.ts";
import { withStandIns } from "../../../core/unicode/display.ts";
import { SafeText } from "../../parts/Text.tsx";
import { Aligned } from "./Aligned.tsx";
import { Results, WholeVersion } from "./WholeVersion.tsx";
import "./side-by-side.css";

/** The values and the output, once for all the versions that agree on them. */
function SharedResults({ versions, rivals }: SideBySideResult) {
  const { groups } = agreementOf(versions.filter(({ verdict }) => verdict.values.length > 0 || verdict.printed !== ""));
  const [caveat] = versions.flatMap(({ verdict }) => verdict.caveat ?? []);
  return (
    <>
      {groups.map(({ ids, verdict }) => (
        <Results
          key={ids[0]}
          verdict={verdict}
          label={groups.length > 1 ? titlesAmong(rivals, ids).join(", ") : "Result"}
        />
      ))}
      {caveat && (
        <p className="muted">
          <SafeText text={caveat} />
        </p>
      )}
    </>
  );
}

export const SideBySide = memo(({ source, ...result }: { source: string } & SideBySideResult) => {
  const { origin, versions, rivals } = result;
  const [openedId, setOpenedId] = useState<string | null>(null);
  if (!origin)
    return (
      <p className="empty">
        No single proposal reads this text as a program, so it has no other versions. Same source shows what each makes
        of it.
      </p>
    );
  const opened = versions.find(({ ids }) => ids.some((id) => id === openedId));
  return (
    <>
      <p className="finding">
        <SafeText text={findingOf(result)} />
      </p>
      <ul className="verdicts" aria-label="Versions">
        {versions.map((version) => (
          <li key={version.ids[0]}>
            <button
              type="button"
              data-outcome={version.verdict.outcome}
              title={`${verdictInWords(version.verdict)}. Press to see the whole version.`}
              aria-label={`${withStandIns(titlesAmong(rivals, version.ids).join(", "))}: ${verdictInWords(version.verdict)}`}
              aria-pressed={version === opened}
              onClick={() => setOpenedId(version === opened ? null : (version.ids[0] ?? null))}
            >
              <b>{OUTCOME_MARKS[version.verdict.outcome]}</b>{" "}
              <SafeText text={titlesAmong(rivals, version.ids).join(", ")} />
            </button>
          </li>
        ))}
      </ul>
      {opened ? (
        <WholeVersion source={source} version={opened} rivals={rivals} onClose={() => setOpenedId(null)} />
      ) : (
        <>
          <Aligned result={result} />
          <SharedResults {...result} />
        </>
      )}
      <p className="muted">
        <SafeText text={provenanceOf(origin)} /> Choose a notation above to see its whole version.
      </p>
    </>
  );
});
