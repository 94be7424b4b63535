// What the Adopt dialog shows.

import type { Edit } from "../../core/base/edit.ts";
import { joinedLines, linesByResult } from "../../core/base/edit.ts";
import { Lines } from "../../core/base/lines.ts";
import { type Options, resolveDialect } from "../../core/proposals/dialect.ts";
import { adoptIn } from "../../core/rewrite/adopt/adopt.ts";

export interface AdoptionPreview {
  edits: Edit[];
  /** How many places get literals. */
  count: number;
  changes: { line: number; before: string; after: string }[];
  left: { line: number; reason: string }[];
}

export function previewAdoption({ source, options }: { source: string; options: Options }): AdoptionPreview {
  const { code, edits, left } = adoptIn(source, resolveDialect(options));
  const lines = new Lines(source);
  const adopted = code.split("\n");
  return {
    edits: edits.map(({ from, to, insert }) => ({ from, to, insert })),
    count: edits.filter(({ gain }) => gain).length,
    changes: linesByResult([...source.split("\n").entries()], joinedLines(source, edits)).flatMap((old, index) => {
      const before = old.map(([, text]) => text.trim()).join(" ");
      const after = adopted[index]?.trim() ?? "";
      return before === after ? [] : { line: (old[0]?.[0] ?? 0) + 1, before, after };
    }),
    left: left.map(({ from, reason }) => ({ line: lines.positionAt(from).line, reason })),
  };
}
