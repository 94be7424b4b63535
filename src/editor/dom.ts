// Builds the editor's own small pieces of DOM. Text only ever becomes text nodes.
import { glyphOf, type Segment, segmentsOf } from "../core/unicode/display.ts";
import { uPlus } from "../core/unicode/scalar.ts";

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  node.className = className;
  if (tag === "code" || tag === "bdi") node.translate = false;
  node.append(...children);
  return node;
}

const segmentNode = ({ style, text }: Segment): Node | string =>
  style === "plain" ? text : element("bdi", `text-${style}`, text);

export const safeText = (text: string): HTMLElement => element("span", "", ...segmentsOf(text).map(segmentNode));

export const glyphNode = (codePoint: number): HTMLElement => element("bdi", "glyph", segmentNode(glyphOf(codePoint)));

/** A glyph, its U+ value and, once it has loaded, its name. */
export function scalarLine(scalar: number): HTMLElement {
  const name = element("span", "muted");
  import("../core/unicode/names.ts")
    .then(({ nameOf }) => nameOf(scalar))
    .then(
      (text) => name.append(text),
      () => name.append("the name did not load"),
    );
  return element("div", "scalar-line", glyphNode(scalar), element("code", "", uPlus(scalar)), name);
}
