import { expect, test } from "vitest";
import { analyze, proposals, run } from "../index.ts";
import { resolveDialect } from "../proposals/dialect.ts";
import { PRESETS } from "../proposals/presets.ts";
import { starterProgram, typicalSpelling } from "./samples.ts";

const singles = [...proposals.filter(({ host }) => host).map(({ id }) => id), ...PRESETS];
const everyDialect = singles.flatMap((proposal) => [1, 2, 3].map((level) => ({ proposal, level })));

test.each(everyDialect)("the starter and the hint have no problem under %j", (options) => {
  const source = starterProgram(resolveDialect(options));
  const { values, diagnostics } = run(source, options);
  const hint = analyze(typicalSpelling(resolveDialect(options)), options);
  expect([...diagnostics, ...analyze(source, options).diagnostics, ...hint.diagnostics]).toEqual([]);
  expect(values.at(-1).shown).toMatch(/^\[.lambda.; .*; .other.\]$/);
});

test("no two proposals of a host have the same typical spelling", () => {
  const spellings = proposals.slice(1).map(({ id }) => typicalSpelling(resolveDialect({ proposal: id })));
  expect(new Set(spellings).size).toBe(spellings.length);
});
