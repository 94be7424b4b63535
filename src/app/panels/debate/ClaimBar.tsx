// The open claim under its question, with the way to the one before it and the one after.

import { useEffect, useRef } from "react";
import { canOpenHere } from "../../state/opening.ts";
import { current, showPanel, update, updateView, useSelected } from "../../state/store.ts";
import type { Claim } from "./claim.ts";
import { CLAIMS, claimOf, findClaim, questionOf } from "./claims.ts";
import { Point } from "./Point.tsx";
import { openClaim } from "./tour.ts";
import "./debate.css";

function Steps({ claim }: { claim: Claim }) {
  const index = CLAIMS.indexOf(claim);
  const next = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const { debateScroll, panel } = current();
    // The claim's button in the list had the focus, and has gone with the list.
    if (debateScroll && document.activeElement === document.body) next.current?.focus({ preventScroll: true });
    // Back may show the list beside an earlier claim's program.
    if (panel !== "debate") update({ lastClaim: claim.id });
  }, [claim]);
  const go = (target: Claim | undefined) => (target ? openClaim(target) : showPanel("debate"));
  return (
    <nav className="steps" aria-label="Points of the debate">
      <button type="button" onClick={() => go(CLAIMS[index - 1])}>
        {index > 0 ? "Previous" : "The list"}
      </button>
      <span className="muted">{`${index + 1} of ${CLAIMS.length}`}</span>
      <button type="button" ref={next} className="primary" onClick={() => go(CLAIMS[index + 1])}>
        {index + 1 < CLAIMS.length ? "Next" : "The list"}
      </button>
    </nav>
  );
}

export default function ClaimBar() {
  const claim = useSelected(({ view }) => findClaim(view.claim));
  const isUnedited = useSelected(({ view, analysis }) => claimOf({ view, source: analysis.source }) !== undefined);
  if (!claim || (!isUnedited && !canOpenHere())) return null;
  return (
    <div className="notice claim">
      <h2>{questionOf(claim).title}</h2>
      {canOpenHere() && <Steps claim={claim} />}
      {/* After an edit the point keeps its room, so that the line that is being typed does not move. */}
      <div className="statement" aria-live="polite">
        <p className={isUnedited ? undefined : "withdrawn"}>
          <Point key={claim.id} claim={claim} standsAlone />
        </p>
        {!isUnedited && (
          <p className="muted">
            You have changed this point's program.{" "}
            <button type="button" className="link" onClick={() => updateView({ claim: undefined })}>
              Leave the debate
            </button>
          </p>
        )}
      </div>
    </div>
  );
}
