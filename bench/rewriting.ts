// What ten times the input costs `adopt` and `lower`, whether the file grows by definitions or inside one.
import { adopt, lower } from "./library.ts";
import { median, rounded, timed } from "./statistics.ts";

const SMALL = 1000;
const ROUNDS = 7;

const lines = (count: number, line: (number: string, index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(`0x${(0x4e00 + index).toString(16).toUpperCase()}`, index)).join(
    "\n",
  );

const definitions = (count: number) =>
  lines(count, (number, index) => `let f${index} u = match Uchar.to_int u with ${number} | 0x41 -> 1 | _ -> 0`);

const INPUTS: Record<string, [proposal: string, source: (count: number) => string]> = {
  "many definitions": ["ocaml-prefix", definitions],
  "the same, overloaded": ["ocaml-overload", definitions],
  "one long match": [
    "ocaml-suffix",
    (count) => `let f u = match Uchar.to_int u with\n${lines(count, (number) => `| ${number} -> 1`)}\n| _ -> 0`,
  ],
  "one chain of let": [
    "ocaml-prefix",
    (count) => `let f () =\n${lines(count, (number) => `let u = Uchar.of_int ${number} in`)} u`,
  ],
  "constructors in one match": [
    "ocaml-prefix",
    (count) =>
      `type t = ${lines(count, (_, index) => `| C${index}`)}\nlet f t u = match t, Uchar.to_int u with\n` +
      `| C0, 0x41 -> 0\n${lines(count, (_, index) => `| C${index}, _ -> 1`)}`,
  ],
  SATySFi: [
    "satysfi-tagged",
    (count) => lines(count, (number, index) => `let s${index} = string-unexplode [${number}]`),
  ],
};

function costs(rewrite: (source: string) => unknown, [small = "", large = ""]: string[]) {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    // Ten small runs give the collector as much work as one large run.
    small: timed(() => Array.from({ length: 10 }, () => rewrite(small))) / 10,
    large: timed(() => rewrite(large)),
  }));
  const ms = median(rounds.map(({ large }) => large));
  return { ratio: rounded(ms / median(rounds.map(({ small }) => small))), ms: rounded(ms) };
}

export function rewriting(): void {
  const rows = Object.entries(INPUTS).map(([name, [proposal, source]]) => {
    const todays = [source(SMALL), source(10 * SMALL)];
    const adopted = todays.map((each) => adopt(each, { proposal }).code);
    if (adopted[0] === todays[0] || lower(adopted[1] ?? "", { proposal }).code === null)
      throw new Error(`Nothing is rewritten in ${name}.`);
    const adopting = costs((each) => adopt(each, { proposal }), todays);
    const lowering = costs((each) => lower(each, { proposal }), adopted);
    return [
      name,
      { "adopt ×": adopting.ratio, "adopt, ms": adopting.ms, "lower ×": lowering.ratio, "lower, ms": lowering.ms },
    ];
  });
  console.log(`Rewriting, from ${SMALL} to ${10 * SMALL} lines; median of ${ROUNDS} rounds`);
  console.table(Object.fromEntries(rows));
}
