// What a comparison has found, in one sentence.

import { groupedBy } from "../base/groups.ts";
import { counted, joined } from "../base/wording.ts";
import { agreementOf } from "./agreement.ts";
import { type SideBySideResult, titlesAmong } from "./comparison.ts";
import type { Outcome } from "./verdict.ts";

/** For one subject, and for several. */
const VERBS: Record<Outcome, [string, string]> = {
  rejected: ["rejects", "reject"],
  fails: ["gets a run-time error from", "get a run-time error from"],
  unchecked: ["finds no error in", "find no error in"],
  accepted: ["accepts", "accept"],
};

/** More titles than this are counted. */
const MOST_NAMED = 3;

function verdicts({ versions, rivals }: SideBySideResult): string {
  const groups = [...groupedBy(versions, ({ verdict }) => verdict.outcome)]
    .map(([outcome, alike]) => ({ outcome, ids: alike.flatMap(({ ids }) => ids) }))
    .sort((a, b) => a.ids.length - b.ids.length);
  const clauses = groups.map(({ outcome, ids }, index) => {
    const isCounted = index === groups.length - 1 && ids.length > (index === 0 ? 1 : MOST_NAMED);
    const subject = isCounted
      ? index === 0
        ? `${ids.length === 2 ? "Both" : `All ${ids.length}`} notations`
        : `the other ${ids.length}`
      : joined(titlesAmong(rivals, ids));
    return `${subject} ${VERBS[outcome][Number(ids.length > 1)]} ${index === 0 ? "this program" : "it"}`;
  });
  return clauses.join(", and ");
}

/** What sets the versions apart, if their verdicts do not. */
function differences(result: SideBySideResult): string {
  const { versions, rivals, alignment } = result;
  const { groups, differingNames, isPrintedAlike } = agreementOf(versions);
  if (differingNames.length > 0 || !isPrintedAlike) return ", but the results differ";
  if (groups.length > 1) return ", but the warnings differ";
  const count = alignment.places.reduce((sum, { first, last }) => sum + last - first + 1, alignment.unlisted);
  if (count === 0) return rivals.length > 1 ? ", and none would write it differently" : "";
  const needy = alignment.notes.flatMap(({ kind, ids }) => (kind === "detour" ? ids : []));
  const titles = titlesAmong(rivals, needy);
  const changes = `${counted(count, "line")} would change`;
  if (titles.length === 0 || titles.length > MOST_NAMED) return `, and ${changes}`;
  return `; ${changes}, and the literals of ${joined(titles)} need an annotation, escape or conversion`;
}

export function findingOf(result: SideBySideResult): string {
  const isUnanimous = new Set(result.versions.map(({ verdict }) => verdict.outcome)).size === 1;
  return `${verdicts(result)}${isUnanimous ? differences(result) : ""}.`;
}
