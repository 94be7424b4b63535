import { groupedBy } from "../../core/base/groups.ts";
import { HOST_NAMES, type Proposal } from "../../core/proposals/proposal.ts";
import { findProposal } from "../../core/proposals/registry.ts";
import { withStandIns } from "../../core/unicode/display.ts";

type Listed = Pick<Proposal, "id" | "title" | "host" | "variantOf">;

function groupOf({ host, variantOf }: Listed): string {
  const language = host ? HOST_NAMES[host] : "";
  return variantOf ? `${language}: other escapes for ${findProposal(variantOf)?.title}` : language;
}

/** The options of a `<select>`: each language's designs, and after them the other escapes. */
export function ProposalOptions<Each extends Listed>({
  proposals,
  labelOf = ({ title }) => title,
}: {
  proposals: readonly Each[];
  labelOf?: (proposal: Each) => string;
}) {
  return [...groupedBy(proposals, groupOf)].map(([group, own]) => (
    <optgroup key={group} label={group}>
      {own.map((proposal) => (
        <option key={proposal.id} value={proposal.id}>
          {withStandIns(labelOf(proposal))}
        </option>
      ))}
    </optgroup>
  ));
}
