import { memo } from "react";
import type { Edit } from "../../../core/base/edit.ts";
import type { Agreement } from "../../../core/compare/agreement.ts";
import { agreementOf, provenanceOf } from "../../../core/compare/agreement.ts";
import type { Rival, SideBySideResult } from "../../../core/compare/comparison.ts";
import { titlesAmong } from "../../../core/compare/comparison.ts";
import type { Outcome, Verdict } from "../../../core/compare/verdict.ts";
import { OUTCOME_MARKS, verdictInWords } from "../../../core/compare/verdict.ts";
import { withStandIns } from "../../../core/unicode/display.ts";
import { Code, keyed, SafeText } from "../../parts/Text.tsx";
import { useSelected } from "../../state/store.ts";
import { edit, proposalFor, view } from "../../state/workspace.ts";
import { Listing } from "./Listing.tsx";
import "./side-by-side.css";

/** All the `rivals` write the program the same way, so editing it keeps the chosen proposal if that is among them. */
function Heading({ source, rivals, edits }: { source: string; rivals: Rival[]; edits: Edit[] }) {
  const chosen = useSelected(({ analysis }) => analysis.dialect.proposal.id);
  const { id, title } = rivals.find((rival) => rival.id === chosen) ?? (rivals[0] as Rival);
  // The edits are for the text that the worker saw.
  const isStale = useSelected(({ analysis }) => analysis.source !== source);
  const isInEditor = id === chosen && edits.length === 0;
  return (
    <div className="version-names">
      <h2>
        <SafeText text={rivals.map((rival) => rival.title).join(", ")} />
      </h2>
      {isInEditor && <span className="muted small">in the editor</span>}
      {!isInEditor && !view.state.readOnly && (
        <button
          type="button"
          className="fix"
          aria-label={`Edit this version: ${withStandIns(title)}`}
          disabled={isStale}
          onClick={() => edit(edits, { proposal: proposalFor(id) })}
        >
          Edit this version
        </button>
      )}
    </div>
  );
}

const Badge = ({ outcome, summary }: { outcome: Outcome; summary: string }) => (
  <b className="outcome" data-outcome={outcome}>
    {OUTCOME_MARKS[outcome]} {summary}
  </b>
);

function Result({ verdict, agreement }: { verdict: Verdict; agreement: Agreement }) {
  const { outcome, values, printed, caveat } = verdict;
  return (
    <div className="version-result">
      <p>
        <Badge outcome={outcome} summary={verdictInWords(verdict)} />{" "}
        {caveat && (
          <span className="muted">
            <SafeText text={caveat} />
          </span>
        )}
      </p>
      {keyed(values).map(([key, { name, shown }]) => (
        <p key={key} className={agreement.differingNames.includes(name) ? "differs" : undefined}>
          <Code text={`${name} = ${shown}`} longest={500} />
        </p>
      ))}
      {printed !== "" && (
        <p className={agreement.isPrintedAlike ? undefined : "differs"}>
          <span className="muted">Prints </span>
          {keyed(printed.trimEnd().split("\n")).map(([key, line]) => (
            <span key={key} className="printed-line">
              <Code text={line} longest={500} />
            </span>
          ))}
        </p>
      )}
    </div>
  );
}

function Overview({ agreement: { groups }, rivals }: { agreement: Agreement; rivals: Rival[] }) {
  const [only] = groups;
  if (only && groups.length === 1)
    return (
      <p>
        {rivals.length > 1 && "The result is the same in each notation: "}
        <Badge {...only} />
      </p>
    );
  return (
    <section className="disagreement" aria-label="Verdicts">
      <h2>The results differ</h2>
      {groups.map((group) => (
        <p key={group.ids[0]}>
          <Badge {...group} /> <SafeText text={titlesAmong(rivals, group.ids).join(", ")} />
        </p>
      ))}
    </section>
  );
}

export const SideBySide = memo(({ source, origin, versions, rivals }: { source: string } & SideBySideResult) => {
  if (!origin)
    return (
      <p className="empty">
        No single proposal reads this text as a program, so it has no other versions. Same source shows what each makes
        of it.
      </p>
    );
  const agreement = agreementOf(versions);
  return (
    <>
      <Overview agreement={agreement} rivals={rivals} />
      <ul className="versions" aria-label="Versions">
        {versions.map(({ ids, edits, listing, verdict }) => (
          <li key={ids[0]} data-outcome={verdict.outcome}>
            <Heading source={source} rivals={rivals.filter(({ id }) => ids.includes(id))} edits={edits} />
            <Result verdict={verdict} agreement={agreement} />
            <Listing listing={listing} />
          </li>
        ))}
      </ul>
      <p className="muted">
        <SafeText text={provenanceOf(origin)} />
      </p>
    </>
  );
});
