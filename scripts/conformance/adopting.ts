// Runs today's programs with OCaml 5.3, and again once they have been adopted and lowered. Both must print the same.
// Usage: npm run conformance:adopting

import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { adopt, lower, proposals } from "../../src/index.ts";
import { todaysOcaml } from "../../src/testing/todays-programs.ts";
import { requireReferenceOcaml } from "../ocaml-sources.ts";

const PROGRAMS_PER_NOTATION = 100;
const PRINTING = "\nlet () = List.iter (fun n -> print_int n; print_char ' ') r\n";

/** A match that has become partial is an error. */
function printedBy(code: string): string {
  const { stdout, stderr } = spawnSync("ocaml", ["-w", "-a@8", "-stdin"], { input: code + PRINTING, encoding: "utf8" });
  return stdout || `failed: ${stderr}`;
}

requireReferenceOcaml();
const counts = { total: 0, changed: 0, differing: 0 };
for (const [seed, { id }] of proposals.filter(({ host, id }) => host === "ocaml" && id !== "ocaml-today").entries()) {
  for (const source of fc.sample(todaysOcaml, { numRuns: PROGRAMS_PER_NOTATION, seed })) {
    const { code } = adopt(source, { proposal: id });
    counts.total++;
    if (code === source) continue;
    counts.changed++;
    const [before, after] = [source, lower(code, { proposal: id }).code ?? ""].map(printedBy);
    if (before === after && !before?.startsWith("failed")) continue;
    counts.differing++;
    console.log(`Under ${id}:\n${source}\nbecomes:\n${code}\nbefore: ${before}\nafter: ${after}`);
  }
}
console.log(`${counts.total} programs, ${counts.changed} of them changed: ${counts.differing} differ`);
process.exitCode = counts.differing > 0 ? 1 : 0;
