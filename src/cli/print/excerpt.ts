// A source line with carets that line up under it.

import type { Lines } from "../../core/base/lines.ts";
import type { Span } from "../../core/base/span.ts";
import { withStandIns } from "../../core/unicode/display.ts";
import { isSurrogate } from "../../core/unicode/scalar.ts";
import { inspectText } from "../../core/unicode/text.ts";

/** UTF-16 units that are shown on each side, and of the span itself. */
const CONTEXT = 80;

export function excerpt(source: string, lines: Lines, span: Span): string[] {
  const line = lines.spanAt(span.from);
  const splitsPair = (at: number) =>
    at > line.from && isSurrogate(source.charCodeAt(at)) && source.charCodeAt(at) >= 0xdc00;
  const whole = (at: number) => (splitsPair(at) ? at - 1 : at);
  const start = whole(Math.max(line.from, span.from - CONTEXT));
  const marked = whole(Math.min(line.to, span.to, span.from + CONTEXT));
  const end = whole(Math.min(line.to, marked + CONTEXT));
  // Each part is made visible apart, so that its width is known.
  const visible = (from: number, to: number) => withStandIns(source.slice(from, to).replaceAll("\t", "    "));
  const before = (start > line.from ? "…" : "") + visible(start, span.from);
  const inside = visible(span.from, marked);
  const number = String(lines.positionAt(span.from).line);
  return [
    ` ${number} | ${before}${inside}${visible(marked, end)}${end < line.to ? "…" : ""}`,
    ` ${" ".repeat(number.length)} | ${" ".repeat(inspectText(before).width)}${"^".repeat(Math.max(inspectText(inside).width, 1))}`,
  ];
}
