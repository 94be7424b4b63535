import type { ReactNode } from "react";
import { useEffect, useRef, useState } from "react";
import { counted } from "../../core/base/wording.ts";
import { Scroller } from "./Scroller.tsx";

/** Scrolls a table sideways, and says how many of its columns are out of sight, since a phone shows no scrollbar. */
export function WideTable({ label, children }: { label: string; children: ReactNode }) {
  const frame = useRef<HTMLDivElement>(null);
  const [hidden, setHidden] = useState(0);
  useEffect(() => {
    const scroller = frame.current?.querySelector(".scroller");
    if (!scroller) return;
    const count = () => {
      const edge = scroller.getBoundingClientRect().right + 1;
      const headings = [...scroller.querySelectorAll("thead th")];
      setHidden(headings.filter((heading) => heading.getBoundingClientRect().right > edge).length);
    };
    const observer = new ResizeObserver(count);
    for (const element of [scroller, ...scroller.children]) observer.observe(element);
    scroller.addEventListener("scroll", count);
    return () => {
      observer.disconnect();
      scroller.removeEventListener("scroll", count);
    };
  }, []);
  function scrollOn() {
    const scroller = frame.current?.querySelector(".scroller");
    scroller?.scrollBy({ left: scroller.clientWidth / 2, behavior: "smooth" });
  }
  return (
    <div ref={frame} className="wide-table">
      <button type="button" className="link" disabled={hidden === 0} onClick={scrollOn}>
        {counted(hidden, "more column")} →
      </button>
      <Scroller label={label}>{children}</Scroller>
    </div>
  );
}
