// Keeps the editor from falling for the tricks that it explains: nothing is invisible, and nothing reorders code.
import type { Extension } from "@codemirror/state";
import { Decoration, Direction, EditorView, WidgetType } from "@codemirror/view";
import { Kind } from "../core/lexer/tokens.ts";
import { findStandIns, RTL_RUN, type StandIn } from "../core/unicode/display.ts";
import { element } from "./dom.ts";
import { viewportDecorations } from "./viewport.ts";

class StandInWidget extends WidgetType {
  readonly standIn: StandIn;

  constructor(standIn: StandIn) {
    super();
    this.standIn = standIn;
  }

  override eq({ standIn }: StandInWidget): boolean {
    return standIn.text === this.standIn.text;
  }

  toDOM(): HTMLElement {
    return element("bdi", `text-${this.standIn.style}`, this.standIn.text);
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

const standIns = viewportDecorations(({ source, tokens }, { from, to }) =>
  findStandIns(source.slice(from, to)).flatMap((standIn) => {
    const at = from + standIn.from;
    const isLayout = source[at] === "\n" || (source[at] === "\t" && tokens.kind(tokens.indexAt(at)) !== Kind.Literal);
    return isLayout ? [] : Decoration.replace({ widget: new StandInWidget(standIn) }).range(at, from + standIn.to);
  }),
);

const ISOLATE = Decoration.mark({ attributes: { dir: "rtl" }, bidiIsolate: Direction.RTL });

const isolates = viewportDecorations(({ source }, { from, to }) =>
  [...source.slice(from, to).matchAll(RTL_RUN)].map(({ 0: run, index }) =>
    ISOLATE.range(from + index, from + index + run.length),
  ),
);

const LEFT_TO_RIGHT = Decoration.mark({ bidiIsolate: Direction.LTR });

/** CodeMirror takes digits after an isolate for part of it, and would move through `1 | _ -> 0` backwards. */
const afterIsolates = viewportDecorations(({ source }, { from, to }) => {
  const text = source.slice(from, to);
  return [...text.matchAll(RTL_RUN)].flatMap(({ 0: run, index }, count, all) => {
    const start = index + run.length;
    const stretch = text.slice(start, all[count + 1]?.index).split("\n", 1)[0] ?? "";
    return stretch === "" ? [] : LEFT_TO_RIGHT.range(from + start, from + start + stretch.length);
  });
});

export const honestText: Extension = [
  standIns.plugin,
  isolates.plugin,
  afterIsolates.plugin,
  EditorView.decorations.of(standIns.read),
  EditorView.outerDecorations.of(isolates.read),
  EditorView.bidiIsolatedRanges.of(isolates.read),
  EditorView.bidiIsolatedRanges.of(afterIsolates.read),
];
