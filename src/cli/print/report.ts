// Diagnostics as a terminal shows them.

import type { ExplainedDiagnostic } from "../../core/base/diagnostic.ts";
import { Lines } from "../../core/base/lines.ts";
import { nameOf } from "../../core/unicode/names.ts";
import { uPlus } from "../../core/unicode/scalar.ts";
import { excerpt } from "./excerpt.ts";

const LONGEST_INSERT = 80;

/** `write` takes one line at a time. */
export async function printDiagnostics(
  file: string,
  source: string,
  diagnostics: readonly ExplainedDiagnostic[],
  write: (line: string) => void,
): Promise<void> {
  const lines = new Lines(source);
  for (const problem of diagnostics) {
    write(`${file}:${lines.label(problem.from)}: ${problem.severity}[${problem.code}]: ${problem.message}`);
    for (const line of excerpt(source, lines, problem)) write(line);
    for (const scalar of new Set(problem.scalars)) write(`  ${uPlus(scalar)} ${await nameOf(scalar)}`);
    for (const { label, insert } of problem.fixes) {
      const isSaid = label.includes(insert.trim()) || insert.length > LONGEST_INSERT;
      write(`  fix: ${label}${isSaid ? "" : `: ${insert.trim()}`}`);
    }
    write("");
  }
}
