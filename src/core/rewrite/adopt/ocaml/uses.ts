// Follows the result of `Uchar.to_int` to its uses, and finds the changes that each use needs to accept a `Uchar.t`.

import type { Span } from "../../../base/span.ts";
import type { Application, Binder, Match, Node } from "../../../syntax/tree.ts";
import type { Candidate, Rewrite } from "../candidate.ts";
import { candidate, together } from "../candidate.ts";
import { conditionAround } from "../conditions.ts";
import { adoptComparison } from "./comparison.ts";
import type { Facts } from "./facts.ts";
import { adoptMatch } from "./match.ts";

export interface Use {
  /** The comparison or the match. */
  taker: Application | Match;
  rewrite: Rewrite;
}

/** The `function` of `value |> function …`. */
function pipedInto({ library }: Facts, { callee, operands }: Application, value: Node): Match | null {
  const [left, right] = operands;
  const isPiped = library.nameOf(callee) === "|>" && left === value;
  return isPiped && right?.kind === "match" && right.form === "function" ? right : null;
}

/** Null if the place needs an integer, or has no number that a literal would replace. */
export function adoptUse(facts: Facts, value: Node): Use | null {
  const parent = facts.around.parentOf(value);
  const use = (taker: Use["taker"], rewrite: Rewrite | null) => rewrite && { taker, rewrite };
  if (parent?.kind === "apply") {
    const piped = pipedInto(facts, parent, value);
    return piped ? use(piped, adoptMatch(facts, piped, null)) : use(parent, adoptComparison(facts, parent, value));
  }
  const subject = parent?.kind === "tuple" ? parent : value;
  const match = facts.around.parentOf(subject);
  if (match?.kind !== "match" || match.form !== "match" || match.subject !== subject) return null;
  const column = parent?.kind === "tuple" ? (parent.items as Node[]).indexOf(value) : null;
  return use(match, adoptMatch(facts, match, column));
}

/** What all the uses of a name in `scope` need once it is a `Uchar.t`. Null if one of them needs the integer. */
export function adoptUses(facts: Facts, name: Binder, scope: Span): Rewrite | null {
  if (facts.around.mayHideUse(name, scope) || facts.mayHaveShadowedUse(name)) return null;
  const uses = facts.around.usesOf(name).map((use) => adoptUse(facts, use));
  return uses.every((use) => use !== null) ? together(uses.map(({ rewrite }) => rewrite)) : null;
}

/** The candidate for one use. `source` turns `value` into a `Uchar.t`. */
export function candidateFor(
  { around, library }: Facts,
  { taker, rewrite }: Use,
  value: Span,
  source: Rewrite,
): Candidate | null {
  if (Array.isArray(rewrite) && rewrite.length === 0) return null;
  const whole = together([source, rewrite]);
  if (taker.kind === "apply") return { ...candidate(taker, whole), condition: conditionAround(around, library, taker) };
  const head = { from: Math.min(taker.from, value.from), to: value.to };
  const extent = taker.arms.map(({ from, arrow }) => ({ from, to: arrow.from }));
  // The columns of a match on a tuple are converted together or not at all.
  return { ...candidate(head, whole), extent, condition: taker };
}
