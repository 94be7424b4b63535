import type { KeyboardEvent } from "react";
import { useEffect, useRef } from "react";
import type { Analysis } from "../../core/analysis.ts";
import { hasReferences } from "../../core/files/references.ts";
import { current, update, useSelected, useStore } from "../state/store.ts";
import { PanelContent } from "./PanelContent.tsx";
import { PANELS, type Panel } from "./registry.ts";

const TABS_HEIGHT = 38;

const searched = new WeakMap<Analysis, boolean>();

function namesFiles(analysis: Analysis): boolean {
  if (!searched.has(analysis)) searched.set(analysis, hasReferences(analysis));
  return searched.get(analysis) === true;
}

export function Panels() {
  const wanted = useStore("panel");
  const hasDependencies = useSelected(({ analysis }) => namesFiles(analysis));
  const panels = PANELS.filter(({ id, inMenu }) =>
    id === "dependencies" ? hasDependencies : !inMenu || id === wanted,
  );
  const index = Math.max(
    panels.findIndex(({ id }) => id === wanted),
    0,
  );
  const open = panels[index] as Panel;
  const { id } = open;

  // Where the panes stack, the panel that a link names is below the fold. Every link names Literals unless told otherwise.
  const content = useRef<HTMLDivElement>(null);
  const arrivals = useStore("arrivals");
  useEffect(() => {
    if (arrivals > 0 && current().panel !== "literals") content.current?.scrollIntoView();
  }, [arrivals]);

  /** There, the tabs also stay at the foot of the screen while their panel is out of view. */
  function choose(panel: string): void {
    const box = content.current?.getBoundingClientRect();
    if (box && box.top > innerHeight / 2) scrollBy(0, box.top - TABS_HEIGHT);
    update({ panel });
  }

  function move(event: KeyboardEvent<HTMLElement>) {
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % panels.length, Home: 0, End: -1 }[event.key];
    const next = target === undefined ? undefined : panels.at(target);
    if (!next) return;
    event.preventDefault();
    update({ panel: next.id });
    document.getElementById(`tab-${next.id}`)?.focus();
  }

  return (
    <section className="panels" aria-label="Results">
      <div role="tablist" aria-label="Panels" onKeyDown={move}>
        {panels.map((panel) => (
          <button
            key={panel.id}
            id={`tab-${panel.id}`}
            type="button"
            role="tab"
            aria-selected={panel.id === id}
            aria-controls="panel"
            tabIndex={panel.id === id ? 0 : -1}
            onClick={() => choose(panel.id)}
          >
            {panel.title}
          </button>
        ))}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <div key={id} ref={content} id="panel" role="tabpanel" aria-labelledby={`tab-${id}`} tabIndex={0}>
        <PanelContent panel={open} />
      </div>
    </section>
  );
}
