// A claim in words: what people argued, each with a byline, and apart from that what we add.

import type { Proposal } from "../../../core/proposals/proposal.ts";
import { keyed, Prose } from "../../parts/Text.tsx";
import type { Claim, Speaker } from "./claim.ts";

export const Source = ({ title, url }: Proposal["sources"][number]) => (
  <a href={url} target="_blank" rel="noreferrer">
    {title}
  </a>
);

interface Props {
  /** Set outside the list. The list says once for all that its points are paraphrases, and a button can hold no link. */
  standsAlone?: boolean;
}

const Byline = ({ name, source, standsAlone }: Speaker & Props) => (
  <span className="byline">
    {standsAlone && "paraphrased from "}
    {name ? (
      <>
        <span translate="no">{name}</span>,{" "}
      </>
    ) : (
      "a post on the "
    )}
    {standsAlone ? <Source {...source} /> : source.title}
  </span>
);

export const Point = ({ claim: { argued, remark }, standsAlone }: { claim: Claim } & Props) => (
  <span className="point">
    {keyed(argued).map(([key, { speaker, paraphrase }]) => (
      <span key={key}>
        <Prose text={paraphrase} /> <Byline {...speaker} standsAlone={standsAlone} />
      </span>
    ))}
    {remark && (
      <span className={argued.length > 0 ? "our-note" : undefined}>
        {argued.length > 0 && <b>Our note: </b>}
        <Prose text={remark} />
      </span>
    )}
  </span>
);
