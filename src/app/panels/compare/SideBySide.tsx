import { memo, useState } from "react";
import type { SideBySide as Account } from "../../../core/compare/side-by-side.ts";
import { withStandIns } from "../../../core/unicode/display.ts";
import { SafeText } from "../../parts/Text.tsx";
import { Aligned } from "./Aligned.tsx";
import { Paragraphs, Sentence } from "./Sentence.tsx";
import { WholeVersion } from "./WholeVersion.tsx";
import "./side-by-side.css";

export const SideBySide = memo(({ source, account }: { source: string; account: Account }) => {
  const { finding, summary, introduction, versions, results, caveats } = account;
  const [openedId, setOpenedId] = useState<string | null>(null);
  const opened = versions.find(({ ids }) => ids.some((id) => id === openedId));
  return (
    <>
      <p className="finding">
        <strong>
          <SafeText text={finding} />
        </strong>{" "}
        <SafeText text={summary} />
      </p>
      <ul className="verdicts" aria-label="Versions">
        {versions.map((version) => (
          <li key={version.ids[0]}>
            <button
              type="button"
              data-outcome={version.verdict.outcome}
              title={`${version.verdict.words}. Press to see the whole version.`}
              aria-label={`${withStandIns(version.title)}: ${version.verdict.words}`}
              aria-pressed={version === opened}
              onClick={() => setOpenedId(version === opened ? null : (version.ids[0] ?? null))}
            >
              <b>{version.verdict.sign}</b> <SafeText text={version.title} />
            </button>
          </li>
        ))}
      </ul>
      {opened ? (
        <WholeVersion source={source} version={opened} onClose={() => setOpenedId(null)} />
      ) : (
        <Aligned {...account} />
      )}
      <Paragraphs phrases={opened?.results ?? results} className="result" />
      <Paragraphs phrases={caveats} className="muted" />
      <p className="muted">
        <Sentence phrase={introduction} /> Choose a notation above to see its whole version.
      </p>
    </>
  );
});
