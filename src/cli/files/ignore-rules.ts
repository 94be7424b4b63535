// Patterns as `.gitignore` has them.

import ignore, { type Ignore } from "ignore";
import { pathInside } from "../paths.ts";

/** The patterns for the paths inside one folder. */
export interface Rules {
  folder: string;
  patterns: Ignore;
}

export const rulesOf = (folder: string, lines: string | readonly string[]): Rules => ({
  folder,
  patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(lines),
});

/** As in git, a later pattern, such as one from a deeper folder, overrules an earlier one. */
export function isMatched(rules: readonly Rules[], path: string, isFolder: boolean): boolean {
  const verdicts = rules.flatMap(({ folder, patterns }) => {
    const way = pathInside(folder, path);
    return way ? patterns.test(isFolder ? `${way}/` : way) : [];
  });
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}
