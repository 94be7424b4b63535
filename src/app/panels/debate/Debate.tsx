import { spellingsOf } from "../../../core/compare/same-value.ts";
import { resolveDialect } from "../../../core/proposals/dialect.ts";
import { FORUM } from "../../../core/proposals/ocaml.ts";
import type { Host, Proposal } from "../../../core/proposals/proposal.ts";
import { HOST_NAMES, isBaseline } from "../../../core/proposals/proposal.ts";
import { proposalsOf } from "../../../core/proposals/registry.ts";
import { ADD_CHAR } from "../../../core/proposals/satysfi.ts";
import { Code, Prose } from "../../parts/Text.tsx";
import { notify, showPanel } from "../../state/store.ts";
import { openExample } from "../../state/switching.ts";
import type { Claim, Question } from "./claim.ts";
import type { Credit } from "./credits.ts";
import { CREDITS } from "./credits.ts";
import { MORE_EXAMPLES } from "./more-examples.ts";
import { OCAML_QUESTIONS } from "./ocaml-claims.ts";
import { SATYSFI_QUESTIONS } from "./satysfi-claims.ts";
import "./debate.css";

const LANGUAGES = [
  {
    host: "ocaml",
    thread: FORUM,
    stakes:
      "OCaml has a type for Unicode scalar values, `Uchar.t`, but no literal for one. A program writes `Uchar.of_int 0x03BB` for λ, and cannot put that in a pattern.",
    questions: OCAML_QUESTIONS,
  },
  {
    host: "satysfi",
    thread: ADD_CHAR,
    stakes:
      "SATySFi, a typesetting language, has no character type. A program turns a string into integers, and matches on numbers such as `0x0022`.",
    questions: SATYSFI_QUESTIONS,
  },
] as const;

const SAMPLE = 0x3bb;

const Source = ({ title, url }: Proposal["sources"][number]) => (
  <a href={url} target="_blank" rel="noreferrer">
    {title}
  </a>
);

function ProposalRow({ proposal }: { proposal: Proposal }) {
  const { id, title, sources } = proposal;
  const { origin, patch } = CREDITS[id] as Credit;
  const spellings = Object.values(spellingsOf(SAMPLE, resolveDialect({ proposal: id })));
  return (
    <li>
      <b>{title}</b>
      <span className="spellings">{spellings.map((text) => text && <Code key={text} text={text} />)}</span>
      <p>
        {origin} {sources.map((source) => source !== patch && <Source key={source.url} {...source} />)}
        {patch ? (
          <span className="nowrap">
            Patch: <Source {...patch} />
          </span>
        ) : (
          <span className="muted nowrap">No patch known.</span>
        )}
      </p>
    </li>
  );
}

async function openClaim({ line, document }: Claim): Promise<void> {
  if (!(await openExample({ panel: "literals", ...document }))) return;
  notify("opened", { severity: "hint", text: line.replaceAll("`", "") });
  // Without this, the browser would scroll back to the claim as soon as the page is long enough again.
  scrollTo(0, 0);
  if (document.panel) showPanel(document.panel);
}

const Claims = ({ claims }: Pick<Question, "claims">) => (
  <ul className="claims">
    {claims.map((claim) => (
      <li key={claim.id}>
        <button type="button" onClick={() => openClaim(claim)}>
          <span>
            <Prose text={claim.line} />
          </span>
        </button>
      </li>
    ))}
  </ul>
);

export default function Debate() {
  const goTo = (host: Host) => document.getElementById(`debate-${host}`)?.scrollIntoView();
  return (
    <div className="padded debate">
      <p>
        Two communities are discussing how to write one Unicode character in a program:{" "}
        <button type="button" className="link" onClick={() => goTo("ocaml")}>
          OCaml
        </button>{" "}
        and{" "}
        <button type="button" className="link" onClick={() => goTo("satysfi")}>
          SATySFi
        </button>
        . Each line under a question is a point that someone made. Choose it to open a program that shows it.
      </p>
      {LANGUAGES.map(({ host, thread, stakes, questions }) => (
        <section key={host} aria-labelledby={`debate-${host}`}>
          <h2 id={`debate-${host}`}>{HOST_NAMES[host]}</h2>
          <p>
            <Prose text={stakes} /> The discussion: <Source {...thread} />.
          </p>
          <h3>The proposals, each writing λ</h3>
          <ul className="proposed">
            {proposalsOf(host).map((each) => !isBaseline(each) && <ProposalRow key={each.id} proposal={each} />)}
          </ul>
          {questions.map(({ title, claims }) => (
            <div key={title}>
              <h3>{title}</h3>
              <Claims claims={claims} />
            </div>
          ))}
        </section>
      ))}
      <section>
        <h2>{MORE_EXAMPLES.title}</h2>
        <Claims claims={MORE_EXAMPLES.claims} />
      </section>
    </div>
  );
}
