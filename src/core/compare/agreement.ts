// Finds whether the versions of a program have the same result, and if not, where they differ.

import { groupedBy } from "../base/groups.ts";
import type { Proposal } from "../proposals/proposal.ts";
import type { Version } from "./side-by-side.ts";
import type { Verdict } from "./verdict.ts";
import { comparable, verdictInWords } from "./verdict.ts";

export interface Agreement {
  /** The proposals, grouped by result. One group means that all agree. */
  groups: { verdict: Verdict; ids: string[] }[];
  /** The names whose values are not the same in all the versions that have them. */
  differingNames: string[];
  isPrintedAlike: boolean;
}

export function agreementOf(versions: readonly Version[]): Agreement {
  const ran = versions.map(({ verdict }) => verdict).filter(({ outcome }) => outcome !== "rejected");
  const valuesOf = ({ values }: Verdict, wanted: string) =>
    JSON.stringify(values.flatMap(({ name, shown }) => (name === wanted ? comparable(shown) : [])));
  const names = new Set(ran.flatMap(({ values }) => values.map(({ name }) => name)));
  // A name that only some versions have is not a difference: today's version may lose a name or gain a helper.
  const differingNames = [...names].filter(
    (name) => new Set(ran.map((verdict) => valuesOf(verdict, name)).filter((each) => each !== "[]")).size > 1,
  );
  const resultOf = ({ verdict }: Version) =>
    JSON.stringify([verdictInWords(verdict), verdict.printed, differingNames.map((name) => valuesOf(verdict, name))]);
  const groups = [...groupedBy(versions, resultOf).values()].map((alike) => ({
    verdict: alike[0].verdict,
    ids: alike.flatMap(({ ids }) => ids),
  }));
  return { groups, differingNames, isPrintedAlike: new Set(ran.map(({ printed }) => printed)).size <= 1 };
}

/** A note that says which version a person wrote, and how much the verdicts have checked. */
export const provenanceOf = ({ title, host }: Pick<Proposal, "title" | "host">): string =>
  `The program was written in the notation of ${title}, and the other versions are made from it.` +
  (host === "satysfi" ? " SATySFi's types are checked here only as far as the program runs." : "");
