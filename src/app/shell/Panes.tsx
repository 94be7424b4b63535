import type { ComponentProps, CSSProperties, ReactNode } from "react";
import { Boundary } from "../parts/Boundary.tsx";
import { onDemand } from "../parts/on-demand.tsx";
import { useStore } from "../state/store.ts";

const Splitter = onDemand(() => import("./Splitter.tsx"));

export const Edge = (props: ComponentProps<typeof Splitter>) => (
  <Boundary name="The edge of the pane" loading={null}>
    <Splitter {...props} />
  </Boundary>
);

/** Lays out the editor and the panels, with an edge that can be moved. */
export function Panes({ children }: { children: ReactNode }) {
  const { editorWidth, problemsHeight } = useStore("settings");
  const shares = { "--editor-width": `${editorWidth}%`, "--problems-share": problemsHeight };
  return (
    <div className="panes" style={shares as CSSProperties}>
      {children}
      <Edge label="Width of the editor" orientation="vertical" setting="editorWidth" />
    </div>
  );
}
