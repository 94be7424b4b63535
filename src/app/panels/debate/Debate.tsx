import { useEffect } from "react";
import { FORUM, ISSUE, PULL_REQUEST } from "../../../core/proposals/ocaml.ts";
import { HOST_NAMES } from "../../../core/proposals/proposal.ts";
import { ADD_CHAR } from "../../../core/proposals/satysfi.ts";
import { Prose } from "../../parts/Text.tsx";
import { useSelected } from "../../state/store.ts";
import type { Claim, Question } from "./claim.ts";
import { CLAIMS } from "./claims.ts";
import { MORE_EXAMPLES } from "./more-examples.ts";
import { OCAML_QUESTIONS } from "./ocaml-claims.ts";
import { Point, Source } from "./Point.tsx";
import { Proposed } from "./Proposed.tsx";
import { SATYSFI_QUESTIONS } from "./satysfi-claims.ts";
import { openFromList, returnToList } from "./tour.ts";
import "./debate.css";

const LANGUAGES = [
  {
    host: "ocaml",
    threads: (
      <>
        The syntax was discussed upstream, and later on the <Source {...FORUM} />. <span translate="no">favonia</span>{" "}
        opened the feature request <Source {...ISSUE} /> in October 2023, and <span translate="no">Octachron</span> the
        patch <Source {...PULL_REQUEST} /> in April 2025. We have read only parts of those two, and the last comment
        that we saw is of 24 April 2025.
      </>
    ),
    stakes:
      "OCaml has a type for Unicode scalar values, `Uchar.t`, but no literal for one. A program writes `Uchar.of_int 0x03BB` for λ, and cannot put that in a pattern.",
    questions: OCAML_QUESTIONS,
  },
  {
    host: "satysfi",
    threads: (
      <>
        <span translate="no">puripuri2100</span> opened the patch <Source {...ADD_CHAR} /> in September 2021. The last
        comment that we saw there is of April 2022.
      </>
    ),
    stakes:
      "SATySFi, a typesetting language, has no character type. A program turns a string into integers, and matches on numbers such as `0x0022`.",
    questions: SATYSFI_QUESTIONS,
  },
] as const;

function Claims({ claims }: Pick<Question, "claims">) {
  const last = useSelected(({ lastClaim, view }) => lastClaim ?? view.claim);
  return (
    <ul className="claims">
      {claims.map((claim) => (
        <li key={claim.id}>
          <button
            type="button"
            id={`claim-${claim.id}`}
            aria-current={claim.id === last}
            onClick={() => openFromList(claim)}
          >
            <Point claim={claim} />
          </button>
        </li>
      ))}
    </ul>
  );
}

export default function Debate() {
  useEffect(() => {
    // The page around the list has to be laid out first.
    const frame = requestAnimationFrame(returnToList);
    return () => cancelAnimationFrame(frame);
  }, []);
  return (
    <div className="padded debate">
      <p>
        The OCaml and SATySFi communities have discussed how to write one Unicode character in a program. The points
        below are our paraphrases of what was said, and not quotations. Each opens a program that shows it, which we
        wrote or adapted from the discussion.
      </p>
      <p>
        <button type="button" className="primary" onClick={() => openFromList(CLAIMS[0] as Claim)}>
          Read the points in turn
        </button>
      </p>
      {LANGUAGES.map(({ host, threads, stakes, questions }) => (
        <section key={host} aria-labelledby={`debate-${host}`}>
          <h2 id={`debate-${host}`}>{HOST_NAMES[host]}</h2>
          <p>
            <Prose text={stakes} /> {threads}
          </p>
          <Proposed host={host} />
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
