// Compiles and runs today's programs with OCaml 5.3, and again once they have been adopted and lowered. Both must print
// the same, and the second must have no warning that the first has not.
// Usage: npm run conformance:adopting

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { adopt, lower, proposals } from "../../src/index.ts";
import { todaysOcaml } from "../../src/testing/todays-programs.ts";
import { requireReferenceOcaml } from "../ocaml-sources.ts";
import { ocamlInContexts } from "./contexts.ts";

const PROGRAMS_OF_EACH_KIND = 100;
const PRINTING = "\nlet () = List.iter (fun n -> print_int n; print_char ' ') r\n";
/** Those that dune turns on. */
const WARNINGS = "-a+1..3+5..28+30..39+43+46..47+49..57+61..62+67+69";

requireReferenceOcaml();
const cwd = mkdtempSync(join(tmpdir(), "uchar-"));

/** `printed` is null if the code does not compile. */
function outcomeOf(code: string): { printed: string | null; warnings: string[]; messages: string } {
  writeFileSync(join(cwd, "main.ml"), code + PRINTING);
  const options = { cwd, encoding: "utf8" } as const;
  const { status, stderr } = spawnSync("ocamlc", ["-w", WARNINGS, "main.ml", "-o", "main"], options);
  const printed = status === 0 ? spawnSync(join(cwd, "main"), options).stdout : null;
  return { printed, warnings: stderr.match(/^Warning \d+/gm) ?? [], messages: stderr };
}

const counts = { total: 0, changed: 0, differing: 0 };
for (const [seed, { id }] of proposals.filter(({ host, id }) => host === "ocaml" && id !== "ocaml-today").entries()) {
  for (const source of [todaysOcaml, ocamlInContexts].flatMap((kind) =>
    fc.sample(kind, { numRuns: PROGRAMS_OF_EACH_KIND, seed }),
  )) {
    const { code } = adopt(source, { proposal: id });
    counts.total++;
    if (code === source) continue;
    counts.changed++;
    const [before, after] = [outcomeOf(source), outcomeOf(lower(code, { proposal: id }).code ?? "")];
    const hasNewWarning = after.warnings.some((warning) => !before.warnings.includes(warning));
    if (before.printed && before.printed === after.printed && !hasNewWarning) continue;
    counts.differing++;
    console.log(`Under ${id}:\n${source}\nbecomes:\n${code}`, { before, after });
  }
}
rmSync(cwd, { recursive: true });
console.log(`${counts.total} programs, ${counts.changed} of them changed: ${counts.differing} differ`);
process.exitCode = counts.differing > 0 ? 1 : 0;
