import type { CSSProperties, ReactNode } from "react";
import { Boundary } from "../parts/Boundary.tsx";
import { onDemand } from "../parts/on-demand.tsx";
import { useStore } from "../state/store.ts";

const Splitter = onDemand(() => import("./Splitter.tsx"));

/** Lays out the editor, the problems and the panels, with edges that can be moved. */
export function Panes({ children }: { children: ReactNode }) {
  const { editorWidth, editorHeight } = useStore("settings");
  const shares = { "--editor-width": `${editorWidth}%`, "--editor-height": `${editorHeight}%` };
  return (
    <div className="panes" style={shares as CSSProperties}>
      {children}
      <Boundary name="The edges of the panes" loading={null}>
        <Splitter label="Width of the editor" orientation="vertical" setting="editorWidth" />
        <Splitter label="Height of the editor" orientation="horizontal" setting="editorHeight" />
      </Boundary>
    </div>
  );
}
