// Prints JSON as `JSON.stringify(value, null, 2)` would, but piece by piece: a report can be larger than any string.

import { BIDI_MARKS, BIDI_SCOPES } from "../../core/unicode/bidi.ts";
import { hasReader, writeOut } from "./terminal.ts";

/** JSON escapes the C0 controls, but not DEL, C1, line separators or directional controls. */
const RAW_IN_JSON = new RegExp(`[\\x7f-\\x9f\\u2028\\u2029${BIDI_SCOPES}${BIDI_MARKS}]`, "g");
const BATCH = 100;

/** An array whose items are made only as they are printed. */
export class LazyList<Item> {
  readonly items: readonly Item[];
  readonly toValue: (item: Item) => unknown;

  constructor(items: readonly Item[], toValue: (item: Item) => unknown) {
    this.items = items;
    this.toValue = toValue;
  }
}

const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

const write = (text: string) => writeOut(text.replace(RAW_IN_JSON, escaped));

/** The JSON of a value, indented to `depth`. The value is wrapped in arrays so that `JSON.stringify` indents it. */
function atDepth(value: unknown, depth: number): string {
  let wrapped = value;
  for (let level = 0; level < depth; level++) wrapped = [wrapped];
  const closers = depth * (depth + 1);
  return JSON.stringify(wrapped, null, 2).slice(closers + 2 * depth, -closers || undefined);
}

function writeList({ items, toValue }: LazyList<unknown>, depth: number): void {
  const closer = `\n${"  ".repeat(depth)}]`;
  for (let at = 0; at < items.length && hasReader(); at += BATCH) {
    const batch = atDepth(items.slice(at, at + BATCH).map(toValue), depth);
    write((at === 0 ? "[" : ",") + batch.slice(1, -closer.length));
  }
  write(items.length === 0 ? "[]" : closer);
}

export const printJson = (value: unknown): void => write(`${atDepth(value, 0)}\n`);

/** Prints an array of objects, one at a time. An object's field may be a `LazyList`. */
export class JsonArrayPrinter {
  private isEmpty = true;

  add(object: Record<string, unknown>): void {
    let separator = this.isEmpty ? "[\n  {" : ",\n  {";
    this.isEmpty = false;
    for (const [key, value] of Object.entries(object)) {
      write(`${separator}\n    ${JSON.stringify(key)}: `);
      if (value instanceof LazyList) writeList(value, 2);
      else write(atDepth(value, 2));
      separator = ",";
    }
    write("\n  }");
  }

  end(): void {
    write(this.isEmpty ? "[]\n" : "\n]\n");
  }
}
