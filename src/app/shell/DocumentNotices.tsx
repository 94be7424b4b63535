// What stays true of the open document, and so cannot be dismissed.

import { Boundary } from "../parts/Boundary.tsx";
import { onDemand } from "../parts/on-demand.tsx";
import { SafeText } from "../parts/Text.tsx";
import { session } from "../state/page-session.ts";
import { useStore } from "../state/store.ts";
import { choose, view } from "../state/workspace.ts";

/** Each of these buttons goes away when it is used, and would take the focus along. */
function Action({ label, act }: { label: string; act: () => unknown }) {
  async function click() {
    await act();
    view.focus();
  }
  return (
    <button type="button" onClick={click}>
      {label}
    </button>
  );
}

const RespellBar = onDemand(() => import("./RespellBar.tsx"));

export function RespellOffer() {
  const from = useStore("respellFrom");
  return (
    from && (
      <Boundary name="The offer to respell" loading={null}>
        <RespellBar from={from} />
      </Boundary>
    )
  );
}

export function DocumentNotices() {
  const visiting = useStore("visiting");
  const hasOtherVersion = useStore("hasOtherVersion");
  const { latin1 } = useStore("options");
  const isJustOpened = useStore("notices").opened !== undefined;
  return (
    <div className="foot-bars">
      {hasOtherVersion && visiting === null && (
        <div className="notice">
          <p>Your draft was also edited in another tab. That version is kept too.</p>
          <Action label="Open it" act={() => session.openOtherVersion()} />
          <Action label="Discard it" act={() => session.discardOtherVersion()} />
        </div>
      )}
      {visiting !== null && (
        <div className="notice">
          <p>
            This is <SafeText text={visiting} />. Your own draft is kept.
          </p>
          <Action label="Back to my draft" act={() => session.returnToDraft()} />
          <Action label="Replace my draft with this" act={() => session.keepAsDraft()} />
        </div>
      )}
      {latin1 && !isJustOpened && (
        <div className="notice">
          <p>
            This text is read as Latin-1 or Windows-1252, in which <code>'é'</code> is one byte.
          </p>
          <Action label="Read as UTF-8" act={() => choose({ latin1: false })} />
        </div>
      )}
    </div>
  );
}
