import { useEffect, useState } from "react";
import { PanelContent } from "./panels/PanelContent.tsx";
import { PANELS } from "./panels/registry.ts";
import { Boundary } from "./parts/Boundary.tsx";
import { SafeText } from "./parts/Text.tsx";
import { LongestWholeList } from "./parts/WindowedList.tsx";
import { Editor } from "./shell/Editor.tsx";
import { Notices } from "./shell/Notices.tsx";
import { OpenClaim } from "./shell/OpenClaim.tsx";
import { Problems } from "./shell/Problems.tsx";
import { isEdited, reset } from "./state/frame.ts";
import { permalink } from "./state/permalink.ts";
import { subscribe, useSelected, useStore } from "./state/store.ts";
import { view } from "./state/workspace.ts";

const LINK_DELAY = 200;

/** Room for one problem with its fixes. */
const LEAST_HELD_HEIGHT = 170;
/** A list of up to this many rows is drawn whole, so that all of it is printed. */
const WHOLE_LIST_LENGTH = 200;

/** Once the reader enters the editor, the parts below it keep their heights, so that the host page does not jump. */
function holdHeights(): void {
  if (view.state.readOnly) return;
  for (const part of document.querySelectorAll<HTMLElement>(".problems, .embedded-panel")) {
    // `offsetHeight` is rounded, and holding that could move the host page by a pixel.
    const { height } = part.getBoundingClientRect();
    part.style.setProperty("--held-height", `${Math.max(height, LEAST_HELD_HEIGHT)}px`);
  }
}

view.dom.addEventListener("focusin", holdHeights, { once: true });

function OpenLink() {
  const [link, setLink] = useState(() => permalink());
  const refresh = () => setLink(permalink());
  useEffect(() => {
    let timer: number | undefined;
    return subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setLink(permalink()), LINK_DELAY);
    });
  }, []);
  if (link.url === null) return <span>{link.error}</span>;
  return (
    <a href={link.url} target="_blank" rel="noreferrer" onPointerEnter={refresh} onFocus={refresh}>
      Open in playground
    </a>
  );
}

function ChosenPanel() {
  const wanted = useStore("panel");
  const panel = PANELS.find(({ id }) => id === wanted);
  if (!panel) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <section key={panel.id} className="embedded-panel" aria-label={panel.title} tabIndex={0}>
      <PanelContent panel={panel} />
    </section>
  );
}

export function Embedded() {
  const { proposal, level } = useStore("analysis").dialect;
  const mayReset = useSelected(isEdited);
  return (
    <main className="embedded">
      <div className="bar">
        <h1>
          <SafeText text={proposal.title} />
          {level < 3 && `, level ${level}`}
        </h1>
        {mayReset && (
          <button type="button" className="link" onClick={reset}>
            Reset
          </button>
        )}
        <OpenLink />
      </div>
      <OpenClaim />
      <Notices />
      <Editor />
      <LongestWholeList value={WHOLE_LIST_LENGTH}>
        <Boundary name="The list of problems">
          <Problems />
        </Boundary>
        <ChosenPanel />
      </LongestWholeList>
    </main>
  );
}
