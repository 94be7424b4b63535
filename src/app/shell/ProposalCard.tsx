import { useMemo } from "react";
import { spellingsOf } from "../../core/compare/same-value.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import { Code, Prose } from "../parts/Text.tsx";
import { useStore } from "../state/store.ts";

const SAMPLE = 0x2080;

function Points({ title, points }: { title: string; points: readonly string[] }) {
  if (points.length === 0) return null;
  return (
    <div>
      <h2>{title}</h2>
      <ul>
        {points.map((point) => (
          <li key={point}>
            <Prose text={point} />
          </li>
        ))}
      </ul>
    </div>
  );
}

/** What the chosen proposal is, and behind a click what is said for and against it. */
export function ProposalCard() {
  const options = useStore("options");
  const { proposal, spellings } = useMemo(() => {
    const dialect = resolveDialect(options);
    const found = dialect.proposal.host ? Object.values(spellingsOf(SAMPLE, dialect)) : [];
    return { proposal: dialect.proposal, spellings: found.filter((text) => text !== null) };
  }, [options]);
  return (
    <details className="proposal">
      <summary>
        <span>
          {spellings.map((text) => (
            <Code key={text} text={text} />
          ))}
          <Prose text={proposal.summary} />
        </span>
        <span className="disclosure">{proposal.pros.length > 0 ? "For and against" : "Sources"}</span>
      </summary>
      <div className="arguments">
        <Points title="For" points={proposal.pros} />
        <Points title="Against" points={proposal.cons} />
        <p>
          <code>{proposal.id}</code>
          {proposal.sources.map(({ title, url }) => (
            <a key={url} href={url} target="_blank" rel="noreferrer">
              {title}
            </a>
          ))}
        </p>
      </div>
    </details>
  );
}
