import type { Rival } from "../../../core/compare/comparison.ts";
import type { Version } from "../../../core/compare/side-by-side.ts";
import { type Verdict, verdictInWords } from "../../../core/compare/verdict.ts";
import { Code, keyed, SafeText } from "../../parts/Text.tsx";
import { useSelected } from "../../state/store.ts";
import { edit, proposalFor, view } from "../../state/workspace.ts";
import { Listing } from "./Listing.tsx";

export function Results({ verdict: { values, printed }, label }: { verdict: Verdict; label: string }) {
  const lines = [
    ...values.map(({ name, shown }) => `${name} = ${shown}`),
    ...(printed === ""
      ? []
      : printed
          .trimEnd()
          .split("\n")
          .map((line) => `prints ${line}`)),
  ];
  return (
    lines.length > 0 && (
      <div className="results">
        <span className="muted">
          <SafeText text={label} />
        </span>
        {keyed(lines).map(([key, line]) => (
          <Code key={key} text={line} longest={500} />
        ))}
      </div>
    )
  );
}

interface Props {
  source: string;
  version: Version;
  rivals: Rival[];
  onClose: () => void;
}

export function WholeVersion({ source, version: { ids, edits, listing, verdict }, rivals, onClose }: Props) {
  const chosen = useSelected(({ analysis }) => analysis.dialect.proposal.id);
  // All of `ids` write the program the same way, so editing it keeps the chosen proposal if that is among them.
  const { id, title } = rivals.find((rival) => rival.id === (ids.includes(chosen) ? chosen : ids[0])) as Rival;
  // The edits are for the text that the worker saw.
  const isStale = useSelected(({ analysis }) => analysis.source !== source);
  const canEdit = (id !== chosen || edits.length > 0) && !view.state.readOnly;
  return (
    <>
      <section className="sheet" aria-label="Whole version">
        <div className="version-names">
          <h2>
            <SafeText text={`${title}: ${verdictInWords(verdict).toLowerCase()}`} />
          </h2>
          {canEdit && (
            <button
              type="button"
              className="fix"
              disabled={isStale}
              onClick={() => edit(edits, { proposal: proposalFor(id) })}
            >
              Edit this version
            </button>
          )}
          <button type="button" className="fix" onClick={onClose}>
            Show the differences
          </button>
        </div>
        <Listing listing={listing} />
      </section>
      <Results verdict={verdict} label="Result" />
    </>
  );
}
