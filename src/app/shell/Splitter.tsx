import type { KeyboardEvent, PointerEvent } from "react";

const LEAST = 20;
const MOST = 80;
const STEP = 5;

interface Props {
  label: string;
  /** A vertical one has the editor on its left, and a horizontal one above it. */
  orientation: "vertical" | "horizontal";
  /** The editor's share of the room, in percent. */
  value: number;
  onChange: (value: number) => void;
}

/** The edge between two panes, which the pointer and the arrow keys move. */
export default function Splitter({ label, orientation, value, onChange }: Props) {
  const change = (wanted: number) => onChange(Math.round(Math.min(Math.max(wanted, LEAST), MOST)));

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = (currentTarget.parentElement as HTMLElement).getBoundingClientRect();
    change(100 * (orientation === "vertical" ? (clientX - left) / width : (clientY - top) / height));
  }

  function press(event: KeyboardEvent) {
    const [less, more] = orientation === "vertical" ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
    const wanted = { [less]: value - STEP, [more]: value + STEP, Home: LEAST, End: MOST }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    change(wanted);
  }

  return (
    <hr
      className="splitter"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={value}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      onKeyDown={press}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
    />
  );
}
