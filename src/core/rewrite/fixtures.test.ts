// Each file in `fixtures/adopt` and `fixtures/lower` has its result beside it, as `NAME.out.ml`. Its first line names
// the proposal, and maybe a level. After a change that is meant, run `npx vitest run -u` and read the difference.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Lines } from "../base/lines.ts";
import { adopt, lower, run } from "../index.ts";

function fixturesIn(folder) {
  const path = `${import.meta.dirname}/fixtures/${folder}`;
  return readdirSync(path)
    .filter((name) => !name.includes(".out."))
    .map((name) => {
      const source = readFileSync(`${path}/${name}`, "utf8");
      const [, proposal, host, level = 3] = /((ocaml|satysfi)-\w+)(?:, level (\d))?/.exec(source);
      const options = { proposal, level: Number(level) };
      return {
        name,
        source,
        options,
        today: { proposal: `${host}-today` },
        out: `${path}/${name.replace(".", ".out.")}`,
      };
    });
}

function withNotes(source, code, notes) {
  const lines = new Lines(source);
  const listed = notes.map(({ from, text }) => `${lines.label(from)} ${text}\n`).join("");
  return listed ? `${code}\n----\n${listed}` : code;
}

/** Rewriting may add a function or take one away, and every other value must stay. */
const valuesOf = (source, options) => run(source, options).values.filter(({ shown }) => shown !== "<fun>");

test.each(fixturesIn("adopt"))("adopt: $name", async ({ source, options, today, out }) => {
  const { code, places } = adopt(source, options);
  const left = places.flatMap(({ from, reason }) => (reason ? { from, text: `left: ${reason}` } : []));
  await expect(withNotes(source, code, left)).toMatchFileSnapshot(out);
  expect(valuesOf(lower(code, options).code, today)).toEqual(valuesOf(source, today));
});

test.each(fixturesIn("lower"))("lower: $name", async ({ source, options, today, out }) => {
  const { code, diagnostics } = lower(source, options);
  const notes = diagnostics.map(({ from, code, message }) => ({ from, text: `${code}: ${message}` }));
  await expect(withNotes(source, code, notes)).toMatchFileSnapshot(out);
  const result = (text, under) => run(text, under).values.findLast(({ name }) => name === "r");
  expect(result(source, options)).toBeDefined();
  expect(result(code, today)).toEqual(result(source, options));
  expect(code.split("\n").length).toBe(source.split("\n").length);
});
