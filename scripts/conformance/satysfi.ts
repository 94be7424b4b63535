// Runs lowered programs with SATySFi 0.0, which must give what they give here, in each of its five notations.
// Usage: npm run conformance:satysfi, with `satysfi` on PATH

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { adopt, lower, type Options, proposals, run, spell } from "../../src/index.ts";
import { oneOf, random, several, type Text } from "../../src/testing/templates.ts";
import { todaysSatysfi } from "../../src/testing/todays-programs.ts";

const PROGRAMS_OF_EACH_KIND = 30;
const SCALARS = [0x22, 0x2d, 0x41, 0x7a, 0xe9, 0x3042, 0x1f60e];

/** Programs that are written in the notation from the start. Each ends with `r`, a list of integers. */
function programsFor(options: Options): Text {
  const literal = oneOf(...SCALARS.map((scalar) => spell(scalar, options) ?? ""));
  const isPatternOnly = run(`let a = ${spell(0x41, options)}`, options).values.length === 0;
  const set = oneOf(
    literal,
    random`(${several(literal, " | ")})`,
    "_",
    isPatternOnly ? literal : random`${literal} .. ${literal}`,
  );
  const pattern = oneOf(random`(${set}, _)`, random`(_, [${set}])`, random`(${set}, ${set} :: _)`);
  const arm = random`\n  | ${pattern}${oneOf("", " when n > 0x41")} -> ${oneOf("1", "2", "n")}`;
  const value = oneOf(options.proposal === "satysfi-quote" ? "char-of-unicode-point n" : "n");
  const inputs = oneOf(String.fromCodePoint(...SCALARS, 0x42));
  return random`${oneOf("let", "val")} f n = let c = ${value} in match (c, [c]) with${several(arm, "")}\n  | (${literal}, _) -> 3 | _ -> 0 end
let r = List.map f (string-explode \`${inputs}\`)`;
}

const SHOW = "`[` ^ (List.fold-lefti (fun i s n -> s ^ (if i == 0 then ` ` else #`; `#) ^ arabic n) ` ` r) ^ `]`";

function resultInSatysfi(folder: string, code: string): string {
  const [input, output] = [join(folder, "a.saty"), join(folder, "a.txt")];
  writeFileSync(input, `@require: list\n${code}\nin ${SHOW}\n`);
  const { status, stdout, error } = spawnSync("satysfi", ["--text-mode", "txt", input, "-o", output], {
    encoding: "utf8",
  });
  if (error) throw new Error("This needs SATySFi 0.0 on PATH.");
  return status === 0 ? readFileSync(output, "utf8") : stdout;
}

const folder = mkdtempSync(join(tmpdir(), "uchar-"));
let total = 0;
let differing = 0;
for (const [seed, { id }] of proposals
  .filter(({ host, id }) => host === "satysfi" && id !== "satysfi-today")
  .entries()) {
  const options = { proposal: id };
  const sample = (programs: Text) => fc.sample(programs, { numRuns: PROGRAMS_OF_EACH_KIND, seed });
  const adopted = sample(todaysSatysfi).map((source) => adopt(source, options).code);
  for (const source of [...adopted, ...sample(programsFor(options))]) {
    const ours = run(source, options).values.at(-1)?.shown;
    const theirs = resultInSatysfi(folder, lower(source, options).code ?? "");
    total++;
    if (ours === theirs) continue;
    differing++;
    console.log(`Under ${id}:\n${source}\nhere:\n${ours}\nsatysfi:\n${theirs}`);
  }
}
rmSync(folder, { recursive: true });
console.log(`${total} programs: ${differing} differ`);
process.exitCode = differing > 0 ? 1 : 0;
