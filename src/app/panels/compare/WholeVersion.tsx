import { groupedBy } from "../../../core/base/groups.ts";
import type { WholeVersion as Version } from "../../../core/compare/whole-version.ts";
import { SafeText } from "../../parts/Text.tsx";
import { useSelected } from "../../state/store.ts";
import { edit, proposalFor, view } from "../../state/workspace.ts";
import { Listing, Notes } from "./Listing.tsx";

interface Props {
  source: string;
  version: Version;
  onClose: () => void;
}

export function WholeVersion({ source, version: { ids, title, edits, listing, notes, verdict }, onClose }: Props) {
  const chosen = useSelected(({ analysis }) => analysis.dialect.proposal.id);
  // All of `ids` write the program the same way, so editing it keeps the chosen proposal if that is among them.
  const id = ids.includes(chosen) ? chosen : (ids[0] as string);
  // The edits are for the text that the worker saw.
  const isStale = useSelected(({ analysis }) => analysis.source !== source);
  const canEdit = verdict.outcome !== "unwritten" && (id !== chosen || edits.length > 0) && !view.state.readOnly;
  const notesAt = groupedBy(notes, ({ line }) => line);
  return (
    <section className="sheet" aria-label="Whole version">
      <div className="version-names">
        <h2>
          <SafeText text={`${title}: ${verdict.words.toLowerCase()}`} />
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
      <Listing listing={listing} under={(line) => <Notes notes={notesAt.get(line) ?? []} />} />
    </section>
  );
}
