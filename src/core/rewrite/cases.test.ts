// `adopted` and `lowered` are texts that must be written, and `absent` ones that must not. The `values` hold at each stage.
// `unlisted` texts must not be places, and `then` is added after adopting, as a caller in another file would be.
import { expect, test } from "vitest";
import { casesIn } from "../../testing/helpers.ts";
import { adopt, lower, run } from "../index.ts";

const valuesOf = (source, options) =>
  Object.fromEntries(run(source, options).values.map(({ name, shown }) => [name, shown]));

function expectLowering(source, options, { lowered = [], values = {} }) {
  const { code } = lower(source, options);
  if (lowered === null) return expect(code).toBeNull();
  for (const text of lowered) expect(code).toContain(text);
  expect(valuesOf(source, options)).toMatchObject(values);
  expect(valuesOf(code, { proposal: options.proposal.replace(/-.*/, "-today") })).toMatchObject(values);
  return code;
}

const cases = ["adopting", "lowering", "postable"]
  .flatMap(casesIn)
  .concat(casesIn("notations").filter(({ adopted }) => adopted))
  .concat(casesIn("careful").filter(({ adopted, lowered }) => adopted || lowered));

test.each(cases.filter(({ adopted }) => adopted))(
  "$proposal adopts $source",
  ({ proposal, level, source, adopted, absent = [], unlisted = [], then = "", values }) => {
    const { code, places } = adopt(source, { proposal, level });
    expect(places).not.toEqual([]);
    for (const text of adopted) expect(code).toContain(text);
    for (const text of absent) expect(code).not.toContain(text);
    for (const { from, to } of places) expect(unlisted).not.toContain(source.slice(from, to));
    expectLowering(code + then, { proposal, level }, { values });
  },
);

test.each(cases.filter(({ adopted }) => !adopted))(
  "$proposal lowers $source",
  ({ proposal, level, source, absent = [], ...expected }) => {
    const code = expectLowering(source, { proposal, level }, expected);
    for (const text of absent) expect(code).not.toContain(text);
  },
);
