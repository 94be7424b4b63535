import { expect, test } from "vitest";
import { lex } from "../../../lexer/lex.ts";
import { programOf } from "../../../program/program.ts";
import { resolveDialect } from "../../../proposals/dialect.ts";
import { integerIn } from "../../../syntax/walk.ts";
import { intervalsOf } from "./intervals.ts";

const LAST = 0x10ffff;
const VALUES = [0, 1, 2, 3, 4, 5, LAST - 1, LAST];
const OPERATORS = {
  "=": (a, b) => a === b,
  "==": (a, b) => a === b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

function boundsIn(guard) {
  const { parsed, library } = programOf(lex(guard, resolveDialect({ proposal: "ocaml-today" })));
  return intervalsOf(parsed.items[0].value, ({ name }, other) => (name === "n" ? integerIn(other) : null), library);
}

const comparisons = Object.entries(OPERATORS).flatMap(([operator, holds]) =>
  [0, 2, 3, LAST].flatMap((bound) => [
    { text: `n ${operator} ${bound}`, holds: (n) => holds(n, bound) },
    { text: `${bound} ${operator} n`, holds: (n) => holds(bound, n) },
  ]),
);
const joined = (lefts, rights) =>
  lefts.flatMap((left) =>
    rights.flatMap((right) => [
      { text: `(${left.text}) && ${right.text}`, holds: (n) => left.holds(n) && right.holds(n) },
      { text: `(${left.text}) || ${right.text}`, holds: (n) => left.holds(n) || right.holds(n) },
    ]),
  );

test("the intervals hold just the values that the guard lets through, for every guard of one or two comparisons", () => {
  const pairs = joined(comparisons, comparisons);
  const triples = joined(
    pairs.filter((_, index) => index % 97 === 0),
    comparisons,
  );
  const wrong = [...comparisons, ...pairs, ...triples].filter(({ text, holds }) => {
    const intervals = boundsIn(text);
    return VALUES.some((n) => intervals.some(([low, high]) => low <= n && n <= high) !== holds(n));
  });
  expect(wrong.map(({ text }) => text)).toEqual([]);
});

test.each([
  "n <> 1",
  "m < 1",
  "1 < m",
  "n < m",
  "n + 1 < 2",
  "n < 1 && p",
  "p || n < 1",
  "not (n < 1)",
  "( < ) n 1 2",
  "n",
])("%s is no bound", (guard) => expect(boundsIn(guard)).toBeNull());
