import { type CSSProperties, type ReactNode, useState } from "react";
import { Boundary } from "../parts/Boundary.tsx";
import { onDemand } from "../parts/on-demand.tsx";
import { useSelected } from "../state/store.ts";

const Splitter = onDemand(() => import("./Splitter.tsx"));

/** Lays out the editor, the problems and the panels, with edges that can be moved. */
export function Panes({ children }: { children: ReactNode }) {
  const [width, setWidth] = useState(50);
  const [height, setHeight] = useState(55);
  const hasProblems = useSelected(({ problems }) => problems.length > 0);
  const shares = { "--editor-width": `${width}%`, "--problems-height": hasProblems ? `${100 - height}%` : "30px" };
  return (
    <div className="panes" style={shares as CSSProperties}>
      {children}
      <Boundary name="The edges of the panes" loading={null}>
        <Splitter label="Width of the editor" orientation="vertical" value={width} onChange={setWidth} />
        {hasProblems && (
          <Splitter label="Height of the editor" orientation="horizontal" value={height} onChange={setHeight} />
        )}
      </Boundary>
    </div>
  );
}
