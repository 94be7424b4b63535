// What each level of an OCaml notation has. Everything that depends on the level asks here.

import type { Dialect } from "./dialect.ts";
import type { Level } from "./proposal.ts";

const LOWEST_LEVELS = { escaped: 1, unescaped: 2, ranges: 3 } as const;

export type Feature = keyof typeof LOWEST_LEVELS;

export const lowestLevelWith = (feature: Feature): Level => LOWEST_LEVELS[feature];

/** Levels belong to OCaml's notations, and `all` accepts whatever some proposal accepts. */
export function allows({ proposal, level }: Dialect, feature: Feature): boolean {
  const hasLevels = proposal.host === "ocaml" && proposal.notation !== null;
  return !hasLevels || level >= lowestLevelWith(feature);
}
