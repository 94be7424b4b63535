// What a comparison has found: who accepts the program, and what it costs each notation.

import { groupedBy } from "../base/groups.ts";
import { counted, joined } from "../base/wording.ts";
import type { Cost } from "./listing.ts";
import { doResultsDiffer } from "./results.ts";
import { notationsAmong, type Rival, scopeOf, titlesAmong } from "./rivals.ts";
import { type Outcome, type Verdict, warningsIn } from "./verdict.ts";
import type { Version } from "./versions.ts";

/** For one subject, and for several. */
const VERBS: Record<Outcome, [string, string]> = {
  rejected: ["rejects", "reject"],
  fails: ["gets a run-time error from", "get a run-time error from"],
  unchecked: ["finds no error in", "find no error in"],
  accepted: ["accepts", "accept"],
};

/** For one place, and for several. */
const NEEDS: Record<Cost, [string, string]> = {
  annotation: ["a type annotation", "type annotations"],
  escape: ["an escape", "escapes"],
  conversion: ["a conversion", "conversions"],
  number: ["a number in place of a literal", "numbers in place of literals"],
};

/** More titles than this are counted. */
const MOST_NAMED = 3;

/** One rival, with the version that we wrote for it. */
type Entry = Rival & { version: Version; verdict: Verdict };

const titlesOf = (entries: readonly Entry[]) => joined(entries.map(({ title }) => title));

/** `total` is the number of notations. A count is used only where the entries are all of them. */
function verdictsOf(entries: readonly Entry[], total: number): string {
  const groups = [...groupedBy(entries, ({ verdict }) => verdict.outcome)].sort(([, a], [, b]) => a.length - b.length);
  function subjectOf(group: readonly Entry[], isLast: boolean): string {
    if (entries.length !== total || !isLast || group.length === 1) return titlesOf(group);
    if (group.length === total) return total === 2 ? "Both notations" : `All ${total} notations`;
    return group.length > MOST_NAMED ? `the other ${group.length} notations` : titlesOf(group);
  }
  const clauses = groups.map(([outcome, group], index) => {
    const verb = VERBS[outcome][Number(group.length > 1)];
    return `${subjectOf(group, index === groups.length - 1)} ${verb} ${index === 0 ? "this program" : "it"}`;
  });
  return clauses.join(", and ");
}

/** What sets the versions apart, though they are not rejected. */
function reservationOf(versions: readonly Version[], notations: readonly Entry[]): string {
  if (doResultsDiffer(versions)) return ", but the results differ";
  const standing = notations.filter(({ verdict }) => verdict.outcome !== "rejected");
  const warnings = new Set(standing.map(({ verdict }) => `${warningsIn(verdict).map(({ code }) => code)}`));
  return warnings.size > 1 ? ", but the warnings differ" : "";
}

function entriesOf(versions: readonly Version[], rivals: readonly Rival[]): Entry[] {
  return rivals.flatMap((rival) => {
    const version = versions.find(({ ids }) => ids.includes(rival.id));
    return version?.verdict ? { ...rival, version, verdict: version.verdict } : [];
  });
}

/** The verdicts. Today's syntax is named only if some notation has another verdict, or if it is alone. */
export function findingOf(versions: readonly Version[], rivals: readonly Rival[]): string {
  const entries = entriesOf(versions, rivals);
  const notations = entries.filter(({ isToday }) => !isToday);
  const today = entries.find(({ isToday }) => isToday);
  const main = notations.length > 0 ? verdictsOf(notations, notationsAmong(rivals).length) : verdictsOf(entries, 1);
  const sentences = main ? [`${main}${reservationOf(versions, notations)}.`] : [];
  if (today && notations.some(({ verdict }) => verdict.outcome !== today.verdict.outcome))
    sentences.push(
      `${today.title} ${VERBS[today.verdict.outcome][0]} ${today.version.edits.length > 0 ? "its own version" : "it"}.`,
    );
  const unwritten = titlesAmong(
    rivals,
    versions.flatMap(({ ids, verdict }) => (verdict ? [] : ids)),
  );
  if (unwritten.length > 0)
    sentences.push(`The playground could not rewrite the program for ${joined(unwritten, "or")}.`);
  return sentences.join(" ");
}

function needsOf({ version: { marks } }: Entry): string {
  const costs = groupedBy(
    marks.flatMap(({ cost }) => cost ?? []),
    (cost) => cost,
  );
  return joined(
    (Object.keys(NEEDS) as Cost[]).flatMap((cost) => {
      const count = costs.get(cost)?.length ?? 0;
      return count === 0 ? [] : (NEEDS[cost][Number(count > 1)] as string);
    }),
  );
}

/** How much would change, what each notation needs beyond its literals, and whether that takes ranges. */
export function summaryOf(versions: readonly Version[], rivals: readonly Rival[], changedLines: number): string {
  const entries = entriesOf(versions, rivals);
  const hasNoPlace = versions.every(({ marks }) => marks.length === 0) && notationsAmong(rivals).length > 0;
  const why = hasNoPlace ? ", since the playground found no number that is clearly a character" : "";
  const sentences = [
    changedLines > 0 ? `${counted(changedLines, "line")} would change.` : `No line was rewritten${why}.`,
  ];
  for (const [needs, group] of groupedBy(entries, needsOf))
    if (needs) sentences.push(`${titlesOf(group)} ${group.length > 1 ? "need" : "needs"} ${needs}.`);
  const partial = entries.flatMap(({ id, version }) => (version.marks.some(({ isLeft }) => isLeft) ? id : []));
  if (partial.length > 0) sentences.push(`The playground left some code without literals ${scopeOf(rivals, partial)}.`);
  const ranging = versions.flatMap(({ ids, usesRanges }) => (usesRanges ? ids : []));
  if (ranging.length > 0) {
    const standing = rivals[0]?.host === "satysfi" ? "SATySFi has none" : "they are still disputed";
    sentences.push(`Range patterns are used ${scopeOf(rivals, ranging)}, though ${standing}.`);
  }
  return sentences.join(" ");
}
