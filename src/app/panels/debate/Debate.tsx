import { useEffect } from "react";
import { FORUM, PULL_REQUEST } from "../../../core/proposals/ocaml.ts";
import { HOST_NAMES } from "../../../core/proposals/proposal.ts";
import { ADD_CHAR } from "../../../core/proposals/satysfi.ts";
import { Prose } from "../../parts/Text.tsx";
import { canOpenHere } from "../../state/opening.ts";
import { Byline, Source } from "./Byline.tsx";
import type { Claim, Question } from "./claim.ts";
import { MORE_EXAMPLES } from "./more-examples.ts";
import { OCAML_QUESTIONS } from "./ocaml-claims.ts";
import { Proposed } from "./Proposed.tsx";
import { CLAIMS, openClaim, place } from "./reading.ts";
import { SATYSFI_QUESTIONS } from "./satysfi-claims.ts";
import "./debate.css";

const LANGUAGES = [
  {
    host: "ocaml",
    threads: (
      <>
        The question began on the <Source {...FORUM} />, and is now being decided on Octachron's patch,{" "}
        <Source {...PULL_REQUEST} />.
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
        The discussion is on puripuri2100's patch, <Source {...ADD_CHAR} />.
      </>
    ),
    stakes:
      "SATySFi, a typesetting language, has no character type. A program turns a string into integers, and matches on numbers such as `0x0022`.",
    questions: SATYSFI_QUESTIONS,
  },
] as const;

const scroller = () => document.getElementById("panel");

function open(claim: Claim): Promise<void> {
  place.scroll = { panel: scroller()?.scrollTop ?? 0, page: scrollY };
  return openClaim(claim);
}

/** Puts the list back where it was, with the claim that was read last in view. */
function returnToPlace(): void {
  const button = canOpenHere() && document.getElementById(`claim-${place.claim}`);
  if (!button) return;
  scroller()?.scrollTo(0, place.scroll?.panel ?? 0);
  scrollTo(0, place.scroll?.page ?? scrollY);
  button.scrollIntoView({ block: "nearest" });
  // Someone who is moving along the tabs keeps the focus.
  if (!document.activeElement?.closest("[role=tablist]")) button.focus({ preventScroll: true });
}

const Claims = ({ claims }: Pick<Question, "claims">) => (
  <ul className="claims">
    {claims.map((claim) => (
      <li key={claim.id}>
        <button type="button" id={`claim-${claim.id}`} onClick={() => open(claim)}>
          <span>
            <Prose text={claim.line} /> <Byline credit={claim.credit} />
          </span>
        </button>
      </li>
    ))}
  </ul>
);

export default function Debate() {
  useEffect(() => {
    // The page around the list has to be laid out first.
    const frame = requestAnimationFrame(returnToPlace);
    return () => cancelAnimationFrame(frame);
  }, []);
  return (
    <div className="padded debate">
      <p>
        The OCaml and SATySFi communities are discussing how to write one Unicode character in a program. Each point
        below was made there, and opens a program that shows it.
      </p>
      <p>
        <button type="button" className="primary" onClick={() => open(CLAIMS[0] as Claim)}>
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
