import type { Proposal } from "../../../core/proposals/proposal.ts";
import type { Claim } from "./claim.ts";

export const Source = ({ title, url }: Proposal["sources"][number]) => (
  <a href={url} target="_blank" rel="noreferrer">
    {title}
  </a>
);

export const Byline = ({ credit, isLinked = false }: Pick<Claim, "credit"> & { isLinked?: boolean }) =>
  credit && (
    <span className="byline">
      {credit.by}, {isLinked ? <Source {...credit.source} /> : credit.source.title}
    </span>
  );
