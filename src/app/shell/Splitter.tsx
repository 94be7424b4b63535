import type { KeyboardEvent, PointerEvent } from "react";
import { LARGEST_SHARE, SMALLEST_SHARE } from "../state/settings.ts";
import { useStore } from "../state/store.ts";
import { changeSettings } from "../state/workspace.ts";

const STEP = 5;

export interface Props {
  label: string;
  /** The pane that it sizes is to the left of a vertical splitter, and below a horizontal one. */
  orientation: "vertical" | "horizontal";
  setting: "editorWidth" | "problemsHeight";
}

/** The edge between two panes, which the pointer and the arrow keys move. */
export default function Splitter({ label, orientation, setting }: Props) {
  const value = useStore("settings")[setting];
  const change = (wanted: number) =>
    changeSettings({ [setting]: Math.round(Math.min(Math.max(wanted, SMALLEST_SHARE), LARGEST_SHARE)) });

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>) {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, bottom, width, height } = (
      currentTarget.closest(".source, .panes") as HTMLElement
    ).getBoundingClientRect();
    change(100 * (orientation === "vertical" ? (clientX - left) / width : (bottom - clientY) / height));
  }

  function press(event: KeyboardEvent) {
    const [less, more] = orientation === "vertical" ? ["ArrowLeft", "ArrowRight"] : ["ArrowDown", "ArrowUp"];
    const wanted = { [less]: value - STEP, [more]: value + STEP, Home: SMALLEST_SHARE, End: LARGEST_SHARE }[event.key];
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
      aria-valuemin={SMALLEST_SHARE}
      aria-valuemax={LARGEST_SHARE}
      onKeyDown={press}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
    />
  );
}
