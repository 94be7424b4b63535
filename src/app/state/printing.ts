// A page lays itself out for print without waiting for its frames, so an embed must say beforehand how tall it will be.

import { PRINT_WIDTH } from "../../embed/protocol.ts";
import { view } from "./workspace.ts";

/** The class that `printout.css` styles. A media query would not do, since the printout is also measured on screen. */
const PRINTOUT = "printout";
const LINE_HEIGHT = 26;
/** At least so many characters fit on a printed line. */
const LINE_LENGTH = 60;

export const isPrinting = (): boolean => document.body.classList.contains(PRINTOUT);

export function followPrinting(): void {
  const set = (isOn: boolean) => document.body.classList.toggle(PRINTOUT, isOn);
  addEventListener("beforeprint", () => set(true));
  addEventListener("afterprint", () => set(false));
  matchMedia("print").addEventListener("change", ({ matches }) => set(matches));
}

/** On screen, CodeMirror draws only the lines in view, and assumes that each of the others takes one row. */
function roomForUndrawnLines(): number {
  const { viewport, state } = view;
  const undrawn = `${state.sliceDoc(0, viewport.from)}\n${state.sliceDoc(viewport.to)}`;
  return LINE_HEIGHT * undrawn.split("\n").reduce((rows, { length }) => rows + Math.floor(length / LINE_LENGTH), 0);
}

/** Nothing scrolls sideways on paper, so a wide table is shrunk. */
function fitTables(root: HTMLElement, copy: HTMLElement): void {
  const originals = root.querySelectorAll<HTMLElement>(".scroller");
  for (const [index, scroller] of copy.querySelectorAll<HTMLElement>(".scroller").entries()) {
    scroller.style.removeProperty("--fit");
    const fit = String(scroller.clientWidth / scroller.scrollWidth || 1);
    for (const each of [scroller, originals[index]]) each?.style.setProperty("--fit", fit);
  }
}

export function heightInPrint(root: HTMLElement): number {
  const sheet = Object.assign(document.createElement("div"), { className: PRINTOUT });
  sheet.style.cssText = `position:fixed;visibility:hidden;width:${PRINT_WIDTH}px`;
  const copy = root.cloneNode(true) as HTMLElement;
  // A copied radio button with the same name would uncheck the original.
  for (const input of copy.querySelectorAll("input")) input.removeAttribute("name");
  sheet.append(copy);
  document.body.append(sheet);
  fitTables(root, copy);
  const { height } = sheet.getBoundingClientRect();
  sheet.remove();
  return height > 0 ? Math.ceil(height) + roomForUndrawnLines() : 0;
}
