// The sentence of the open claim, with the way to the one before it and the one after.

import { useEffect, useRef } from "react";
import { Prose } from "../../parts/Text.tsx";
import { canOpenHere } from "../../state/opening.ts";
import { current, showPanel, useSelected } from "../../state/store.ts";
import { Byline } from "./Byline.tsx";
import type { Claim } from "./claim.ts";
import { CLAIMS, claimOf, openClaim, place } from "./reading.ts";
import "./debate.css";

function Steps({ claim }: { claim: Claim }) {
  const index = CLAIMS.indexOf(claim);
  const next = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    // The claim's button in the list had the focus, and has gone with the list.
    if (place.scroll && document.activeElement === document.body) next.current?.focus({ preventScroll: true });
    // Back may show the list beside an earlier claim's program.
    if (current().panel !== "debate") place.claim = claim.id;
  }, [claim]);
  const go = (target: Claim | undefined) => (target ? openClaim(target) : showPanel("debate"));
  return (
    <nav className="steps" aria-label="Points of the debate">
      <button type="button" onClick={() => go(CLAIMS[index - 1])}>
        {index > 0 ? "Previous" : "The list"}
      </button>
      <span className="muted">
        {index + 1} of {CLAIMS.length}
      </span>
      <button type="button" ref={next} className="primary" onClick={() => go(CLAIMS[index + 1])}>
        {index + 1 < CLAIMS.length ? "Next" : "The list"}
      </button>
    </nav>
  );
}

export default function ClaimBar() {
  const claim = useSelected(({ view, analysis }) => claimOf({ view, source: analysis.source }));
  if (!claim) return null;
  return (
    <div className="notice claim">
      <p aria-live="polite">
        <Prose text={claim.line} /> <Byline credit={claim.credit} isLinked />
      </p>
      {canOpenHere() && <Steps claim={claim} />}
    </div>
  );
}
