// The proposals for one language: the designs at a glance, and on request who proposed what.

import { Fragment } from "react";
import { spellingsOf } from "../../../core/compare/same-value.ts";
import { rivalsOf } from "../../../core/proposals/custom.ts";
import { resolveDialect } from "../../../core/proposals/dialect.ts";
import { type Host, isBaseline, type Proposal } from "../../../core/proposals/proposal.ts";
import { Code, Prose } from "../../parts/Text.tsx";
import { CREDITS, type Credit } from "./credits.ts";
import { Source } from "./Point.tsx";
import * as speakers from "./speakers.ts";

// lpw25 is only spoken of in the thread.
const PEOPLE = new RegExp(
  `\\b(lpw25|${Object.values(speakers)
    .flatMap(({ name }) => name ?? [])
    .join("|")})\\b`,
);

const SAMPLE = 0x3bb;

const spellings = ({ id }: Proposal) => spellingsOf(SAMPLE, resolveDialect({ proposal: id }));

function Credited({ proposal: { id, title, sources } }: { proposal: Proposal }) {
  const { origin, patch } = CREDITS[id] as Credit;
  return (
    <li>
      <b>{title}.</b> <Prose text={origin} names={PEOPLE} />{" "}
      {sources.map(
        (source) =>
          source !== patch && (
            <Fragment key={source.url}>
              <Source {...source} />{" "}
            </Fragment>
          ),
      )}
      {patch && (
        <span className="nowrap">
          Patch: <Source {...patch} />
        </span>
      )}
    </li>
  );
}

export function Proposed({ host }: { host: Host }) {
  const proposals = rivalsOf(host, null).filter((each) => !isBaseline(each));
  const escapesOf = (design: Proposal) => proposals.filter(({ variantOf }) => variantOf === design.id);
  return (
    <>
      <ul className="proposed" aria-label="The designs, each writing λ">
        {proposals
          .filter(({ variantOf }) => !variantOf)
          .map((design) => (
            <li key={design.id}>
              <span>{design.title}</span>
              <span className="spellings">
                <Code text={spellings(design).plain ?? ""} />
                {escapesOf(design).length > 0 && <span className="muted">with one of the escapes </span>}
                {[design, ...escapesOf(design)].map(
                  (each) => spellings(each).escaped && <Code key={each.id} text={spellings(each).escaped ?? ""} />,
                )}
              </span>
            </li>
          ))}
      </ul>
      <details className="credits">
        <summary>Who proposed what</summary>
        <ul>
          {proposals.map((proposal) => (
            <Credited key={proposal.id} proposal={proposal} />
          ))}
        </ul>
      </details>
    </>
  );
}
