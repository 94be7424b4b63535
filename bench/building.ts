// What `lower` adds to a build. With UCHAR_BENCH_PROJECT set to a dune project of today, and dune on PATH, that is built too.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { median, rounded, timed } from "./statistics.ts";

const START_ROUNDS = 41;
const BUILD_ROUNDS = 3;
const PROPOSAL = ["--proposal", "ocaml-prefix"];
const COMMAND = resolve("dist/lib/cli.js");

/** Node loads these certificates at every start, which would hide the difference that is measured. */
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

function succeed(command: string, args: string[]): string {
  const { status, stdout, stderr } = spawnSync(command, args, { env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} failed:\n${stderr}`);
  return stdout;
}

/** The seconds of processor time that a command and its children take. */
function processorTime(command: string[]): number {
  const children =
    succeed("sh", ["-c", '"$@" >&2 && times', "sh", ...command])
      .trim()
      .split("\n")
      .at(-1) ?? "";
  return [...children.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds),
    0,
  );
}

function row(rounds: number, peer: () => number, own: () => number) {
  const pairs = Array.from({ length: rounds }, () => [peer(), own()] as const);
  const [without, withIt] = [median(pairs.map(([each]) => each)), median(pairs.map(([, each]) => each))];
  return { without: rounded(without), "with lower": rounded(withIt), ratio: (withIt / without).toFixed(2) };
}

function projectRow(project: string, folder: string) {
  const [original, adopted, out] = ["original", "adopted", "out"].map((name) => join(folder, name)) as [
    string,
    string,
    string,
  ];
  for (const copy of [original, adopted]) cpSync(project, copy, { recursive: true });
  succeed(process.execPath, [COMMAND, "adopt", adopted, "--write", ...PROPOSAL]);
  const build = (root: string) => {
    rmSync(join(root, "_build"), { recursive: true, force: true });
    return processorTime(["dune", "build", "--root", root, "--cache=disabled"]);
  };
  const lowerAndBuild = () => {
    rmSync(out, { recursive: true, force: true });
    return processorTime([process.execPath, COMMAND, "lower", adopted, "--out", out, ...PROPOSAL]) + build(out);
  };
  return row(BUILD_ROUNDS, () => build(original), lowerAndBuild);
}

export function building(): void {
  const folder = mkdtempSync(join(tmpdir(), "uchar-bench-"));
  try {
    const file = join(folder, "small.ml");
    writeFileSync(file, 'let greet = function "" -> "Hello" | name -> "Hello, " ^ name (* or not *)\n'.repeat(20));
    const node = (...args: string[]) => timed(() => succeed(process.execPath, args));
    const project = process.env.UCHAR_BENCH_PROJECT;
    console.log("Building; medians, measured in turns");
    console.table({
      "a small file without literals against a bare Node, ms": row(
        START_ROUNDS,
        () => node("-e", ""),
        () => node(COMMAND, "lower", file, ...PROPOSAL),
      ),
      ...(project && { "a project through --out, seconds of CPU": projectRow(project, folder) }),
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
