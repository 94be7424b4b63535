import { createContext, type ReactNode, Suspense, useContext, useEffect, useRef } from "react";
import { onDemand } from "./on-demand.tsx";

export interface ListProps {
  label: string;
  count: number;
  /** A guess, until a row has been measured. */
  rowHeight: number;
  /** The row to keep in view. */
  current?: number;
  children: (index: number) => ReactNode;
}

/** A list of up to this many rows is drawn whole, so the first screen need not load the windowing code. */
export const LongestWholeList = createContext(20);

const Window = onDemand(() => import("./Window.tsx"));

function ShortList({ label, count, current, children }: ListProps) {
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = scroller.current;
    const row = current === undefined ? undefined : box?.querySelectorAll("li")[current];
    // Not `scrollIntoView`, which on a phone would scroll the page away from the editor.
    if (box && row)
      box.scrollTop = Math.min(
        Math.max(box.scrollTop, row.offsetTop + row.offsetHeight - box.clientHeight),
        row.offsetTop,
      );
  }, [current]);
  return (
    <div className="windowed" ref={scroller}>
      <ul aria-label={label}>
        {[...new Array(count).keys()].map((index) => (
          <li key={index}>{children(index)}</li>
        ))}
      </ul>
    </div>
  );
}

export function WindowedList(props: ListProps) {
  const longest = useContext(LongestWholeList);
  const start = <ShortList {...props} count={Math.min(props.count, longest)} />;
  return props.count <= longest ? (
    start
  ) : (
    <Suspense fallback={start}>
      <Window {...props} />
    </Suspense>
  );
}
