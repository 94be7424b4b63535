// Lets OCaml 5.3 judge overloading. The proposal treats a literal as a constructor that two types share, with `char`
// as the default, so each program is translated to just that. Usage: npm run conformance:overloading [-- COUNT]

import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { isError } from "../../src/core/base/diagnostic.ts";
import { lex } from "../../src/core/lexer/lex.ts";
import { execute } from "../../src/core/program/execute.ts";
import { resolveDialect } from "../../src/core/proposals/dialect.ts";
import { requireReferenceOcaml } from "../ocaml-sources.ts";
import { DECLARATIONS, overloadedPrograms } from "./overloaded-programs.ts";

/** A toplevel gets slower with each module that it keeps. */
const BATCH = 500;

const MODEL = `type uchar = A | B | E
type char = A | B
module Uchar = struct
  type t = uchar
  let min : t = A
  let succ (u : t) : t = u
  let is_char (_ : t) = true
  let equal (a : t) (b : t) = a = b
end
`;

const translated = (source: string) =>
  source
    .replace(/('.') \.\. ('.')/gu, "($1 | $2)")
    .replace(/'([abé])'/gu, (_, letter) => (letter === "é" ? "E" : letter.toUpperCase()));

/** What the toplevel answers to each program. */
function answers(programs: readonly string[], flags: string[]): string[] {
  // After an error, the toplevel drops the input that it has read ahead. So each program is given to it as a string.
  const phraseOf = (program: string) =>
    `let _ : bool = Toploop.use_input Format.std_formatter (String {p|module P = struct ${translated(program)} end|p})`;
  const phrases = [`${MODEL}${DECLARATIONS}`, ...programs.map(phraseOf)];
  const input = phrases.map((phrase) => `${phrase};;\nlet () = print_string "@@@";;\n`).join("");
  const { stdout } = spawnSync("ocaml", ["-I", "+compiler-libs", "-noprompt", "-noinit", "-w", "-a+18", ...flags], {
    input,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  const all = stdout.split("@@@").slice(1, -1);
  if (all.length !== programs.length)
    throw new Error(`OCaml gave ${all.length} answers to ${programs.length} programs.`);
  return all;
}

/** With each type variable named by its first appearance. */
function normalized(type: string): string {
  const names: string[] = [];
  const numbered = (name: string) => `'${names.includes(name) ? names.indexOf(name) : names.push(name) - 1}`;
  return type.replace(/\s+/g, " ").trim().replaceAll("uchar", "Uchar.t").replace(/'\w+/g, numbered);
}

function ours(program: string): { verdict: string; restsOnOrder: boolean } {
  const execution = execute(lex(DECLARATIONS + program, resolveDialect({ proposal: "ocaml-overload" })));
  const errors = execution?.diagnostics.filter(isError).map(({ code }) => code) ?? [];
  const type = normalized(execution?.results.at(-1)?.type ?? "");
  const verdict = errors.length === 0 ? type : errors.join().replace("type-mismatch", "rejected");
  return { verdict, restsOnOrder: execution?.literalTypes.some(({ basis }) => basis === "order") ?? false };
}

function theirs(answer: string): string {
  if (/Syntax error|Unbound/.test(answer)) return answer;
  return answer.includes("Error:") ? "rejected" : normalized(/val f :(.*?)\send/s.exec(answer)?.[1] ?? answer);
}

requireReferenceOcaml();
const programs = fc.sample(overloadedPrograms, { numRuns: Number(process.argv[2] ?? 10_000), seed: 1 });
const batches = Array.from({ length: Math.ceil(programs.length / BATCH) }, (_, index) =>
  programs.slice(index * BATCH, (index + 1) * BATCH),
);
const plain = batches.flatMap((batch) => answers(batch, []));
const principal = batches.flatMap((batch) => answers(batch, ["-principal"]));
const counts = {
  "OCaml crashed": 0,
  accepted: 0,
  rejected: 0,
  "verdict or type differs": 0,
  "-principal objects": 0,
  "note on order differs": 0,
};
for (const [index, program] of programs.entries()) {
  const { verdict, restsOnOrder } = ours(program);
  // OCaml's pattern-match compiler crashes on a few programs, after they have been typed.
  if (plain[index]?.includes("Fatal_error")) {
    counts["OCaml crashed"]++;
    continue;
  }
  const expected = theirs(plain[index] ?? "");
  const objects = /Error:|Warning 18/.test(principal[index] ?? "") || theirs(principal[index] ?? "") !== expected;
  counts[expected === "rejected" ? "rejected" : "accepted"]++;
  if (expected !== "rejected" && objects) counts["-principal objects"]++;
  if (verdict !== expected) {
    counts["verdict or type differs"]++;
    console.log(`${program}\n  here: ${verdict}; OCaml: ${expected}`);
  } else if (expected !== "rejected" && objects !== restsOnOrder) {
    counts["note on order differs"]++;
    console.log(
      `${program}\n  -principal ${objects ? "objects, without a note here" : "does not object, despite the note here"}`,
    );
  }
}
console.table(counts);
// The note only approximates the compiler's levels, so its misses are counted but do not fail the run.
process.exitCode = counts["verdict or type differs"] > 0 ? 1 : 0;
