// Checks every match and every refutable pattern of one definition.

import { attempt } from "../../base/attempt.ts";
import type { Diagnostic } from "../../base/diagnostic.ts";
import type { Match, Node } from "../../syntax/tree.ts";
import { extensionOf } from "../../syntax/walk.ts";
import { TYPES } from "../builtins.ts";
import type { Type } from "../typing/types.ts";
import { declarationOf } from "../typing/types.ts";
import type { MatchContext, MatchReport } from "./check-match.ts";
import { checkMatch, checkRefutable } from "./check-match.ts";

export interface CheckedMatch {
  match: Match;
  report: MatchReport;
}

/** If the definition is too large to check, the result has what was found until then, and a `failure`. */
export function checkMatches(nodes: readonly Node[], context: MatchContext, subjectTypes?: ReadonlyMap<Match, Type>) {
  const matches: CheckedMatch[] = [];
  const warnings: Diagnostic[] = [];
  const outcome = attempt(() => {
    for (const node of nodes) {
      if (extensionOf(node)) continue;
      if (node.kind === "lambda") for (const each of node.parameters) checkRefutable(each, context, warnings);
      if (node.kind === "values") for (const { pattern } of node.bindings) checkRefutable(pattern, context, warnings);
      if (node.kind !== "match") continue;
      context.spareFuel.refill(node);
      const report = checkMatch(node, context, warnings);
      const type = subjectTypes?.get(node);
      if (type && declarationOf(type) === TYPES.uchar) report.subject ??= "scalar";
      if (type && declarationOf(type) === TYPES.char) report.subject ??= "byte";
      matches.push({ match: node, report });
    }
  });
  return { matches, warnings, failure: outcome.ok ? null : outcome.diagnostic };
}
