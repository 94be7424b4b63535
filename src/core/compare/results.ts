// What the versions of a program compute and print. Equal results stand once.

import { groupedBy } from "../base/groups.ts";
import { counted } from "../base/wording.ts";
import { isQuoted } from "../proposals/proposal.ts";
import { startOf } from "../unicode/scalar.ts";
import { code, listed, type Phrase, say } from "./phrase.ts";
import { type Rival, scopeOf } from "./rivals.ts";
import type { Verdict } from "./verdict.ts";
import type { Version } from "./versions.ts";

const MOST_VALUES = 12;
const LONGEST_SHOWN = 400;

type Ran = Pick<Version, "ids"> & Pick<Verdict, "values" | "printed"> & { hasChars: boolean };

/** SATySFi's `char` U+0061 is shown as the integer 97, so that the two count as the same result. */
const asIntegers = (shown: string) =>
  shown.replace(/(?<=^|[ ([])U\+([\dA-F]{4,6})(?=$|[ ,;)\]])/g, (_, digits) => String(Number.parseInt(digits, 16)));

function runsOf(versions: readonly Version[]): Ran[] {
  return versions.flatMap(({ ids, verdict, lexed: { dialect } }) => {
    if (!verdict || verdict.outcome === "rejected") return [];
    const { proposal } = dialect;
    const hasCharType = proposal.host === "satysfi" && isQuoted(proposal);
    const values = verdict.values.map(({ name, shown }) => ({ name, shown: hasCharType ? asIntegers(shown) : shown }));
    const hasChars = values.some(({ shown }, index) => shown !== verdict.values[index]?.shown);
    return { ids, values, printed: verdict.printed, hasChars };
  });
}

/** A name that only some versions have is no difference: a version may lose a helper, or stop before it is defined. */
function differingNames(runs: readonly Ran[]): Set<string> {
  const all = runs.flatMap(({ values }) => [...groupedBy(values, ({ name }) => name)]);
  const differing = [...groupedBy(all, ([name]) => name)].filter(
    ([, ofName]) => new Set(ofName.map(([, values]) => JSON.stringify(values))).size > 1,
  );
  return new Set(differing.map(([name]) => name));
}

export function doResultsDiffer(versions: readonly Version[]): boolean {
  const runs = runsOf(versions);
  return differingNames(runs).size > 0 || new Set(runs.map(({ printed }) => JSON.stringify(printed))).size > 1;
}

/** The output as a string, so that its spaces and line feeds show. */
function outputOf({ text, dropped }: Verdict["printed"]): Phrase {
  const start = startOf(text, LONGEST_SHOWN);
  const rest = new TextEncoder().encode(text.slice(start.length)).length + dropped;
  return say`the output ${code(JSON.stringify(start))}${rest > 0 ? say` with ${counted(rest, "more byte")}` : []}`;
}

/** If there are many values, the last ones are shown, and before all those on which the versions differ. */
function itemsOf({ values, printed }: Ran, differing: ReadonlySet<string>): Phrase[] {
  const byInterest = values.toSorted((a, b) => Number(differing.has(a.name)) - Number(differing.has(b.name)));
  const shown = new Set(byInterest.slice(-MOST_VALUES));
  return [
    ...values.filter((value) => shown.has(value)).map(({ name, shown }) => code(`${name} = ${shown}`, LONGEST_SHOWN)),
    ...(values.length > shown.size ? [[counted(values.length - shown.size, "more value")]] : []),
    ...(printed.text === "" ? [] : [outputOf(printed)]),
  ];
}

export function resultsOf(versions: readonly Version[], rivals: readonly Rival[]): Phrase[] {
  const runs = runsOf(versions).filter(({ values, printed }) => values.length > 0 || printed.text !== "");
  const differing = differingNames(runs);
  const scopeOfAll = (some: readonly Ran[]) =>
    scopeOf(
      rivals,
      some.flatMap(({ ids }) => ids),
    );
  return [...groupedBy(runs, ({ values, printed }) => JSON.stringify([values, printed])).values()].map((alike) => {
    const withChars = alike.filter(({ hasChars }) => hasChars);
    const remark =
      withChars.length > 0 ? say` Each ${code("char")} ${scopeOfAll(withChars)} is shown as its number.` : [];
    return say`Result ${scopeOfAll(alike)}: ${listed(itemsOf(alike[0], differing))}.${remark}`;
  });
}
