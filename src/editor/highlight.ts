// Colours from the core's tokens, and each literal's value beside it.

import type { Extension, Range } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import type { Span } from "../core/base/span.ts";
import { firstReaching } from "../core/base/span.ts";
import type { Literal } from "../core/lexer/lexed.ts";
import { KIND_NAMES, Kind } from "../core/lexer/tokens.ts";
import { glyphOf } from "../core/unicode/display.ts";
import { hex, uPlus } from "../core/unicode/scalar.ts";
import { element, glyphNode } from "./dom.ts";
import { type Decorate, viewportDecorations } from "./viewport.ts";

const UNCOLOURED = new Set<Kind>([Kind.Space, Kind.Name, Kind.Punctuation, Kind.Text, Kind.Literal]);
const TOKEN_MARKS = KIND_NAMES.map((name) => Decoration.mark({ class: `token-${name}` }));
const LITERAL_MARK = Decoration.mark({ class: "token-literal" });

class ValueWidget extends WidgetType {
  readonly scalar: number;
  readonly withGlyph: boolean;

  constructor(scalar: number, withGlyph: boolean) {
    super();
    this.scalar = scalar;
    this.withGlyph = withGlyph;
  }

  override eq({ scalar, withGlyph }: ValueWidget): boolean {
    return scalar === this.scalar && withGlyph === this.withGlyph;
  }

  toDOM(): HTMLElement {
    const node = element(
      "span",
      "inline-value",
      ...(this.withGlyph ? [glyphNode(this.scalar), " "] : []),
      uPlus(this.scalar),
    );
    // It is not part of the text, and the Literals panel says the same.
    node.ariaHidden = "true";
    return node;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

const literalsIn = (literals: readonly Literal[], { from, to }: Span) =>
  literals.slice(firstReaching(literals, from), firstReaching(literals, to) + 1);

const colours: Decorate = ({ tokens, literals }, { from, to }) => {
  const ranges: Range<Decoration>[] = [];
  for (let index = tokens.indexAt(from); index < tokens.length && tokens.from(index) < to; index++) {
    const kind = tokens.kind(index) ?? Kind.Space;
    const mark = !UNCOLOURED.has(kind) && TOKEN_MARKS[kind];
    if (mark) ranges.push(mark.range(tokens.from(index), tokens.to(index)));
  }
  for (const literal of literalsIn(literals, { from, to })) ranges.push(LITERAL_MARK.range(literal.from, literal.to));
  return ranges;
};

const values: Decorate = ({ literals }, visible) =>
  literalsIn(literals, visible).flatMap(({ scalar, pieces, to }) => {
    if (scalar === null) return [];
    const withGlyph = pieces[0]?.written !== "raw" && glyphOf(scalar).text !== hex(scalar);
    return Decoration.widget({ widget: new ValueWidget(scalar, withGlyph), side: 1 }).range(to);
  });

function extensionFor(decorate: Decorate): Extension {
  const { plugin, read } = viewportDecorations(decorate);
  return [plugin, EditorView.decorations.of(read)];
}

export const highlight = extensionFor(colours);
export const valueChips = extensionFor(values);
