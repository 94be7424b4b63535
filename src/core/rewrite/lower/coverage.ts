// The compiler assumes that any guard can fail. So an exhaustive match needs a last arm once its literals become
// guards.

import { attempt } from "../../base/attempt.ts";
import type { Diagnostic } from "../../base/diagnostic.ts";
import { diagnostic } from "../../base/diagnostic.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Span } from "../../base/span.ts";
import { checkingFuel } from "../../program/fuel.ts";
import type { Known, Shape } from "../../program/matching/shapes.ts";
import { ANY, declaredIn, isOpaque, shapeOf } from "../../program/matching/shapes.ts";
import { overlap, witness } from "../../program/matching/usefulness.ts";
import type { Meanings } from "../../program/meanings.ts";
import type { Pattern } from "../../syntax/tree.ts";
import { GuessedTypes } from "./guessed-types.ts";

const ASSUMED_COMPLETE =
  "This is taken to name every constructor of a type from another file, so it gets a last arm with assert false. " +
  "If one is missing, the compiler will not warn of it.";

export class Coverage {
  /** A hint for each last arm that was added because of a guess about a type. */
  readonly hints: Diagnostic[] = [];
  private readonly declared: Known;
  private readonly fuel = checkingFuel(10 * LIMITS.checkingFuel);

  constructor(meanings: Meanings) {
    this.declared = declaredIn(meanings);
  }

  /** Whether `all` the patterns match every value, but the `plain` ones alone do not. A hint is reported at `at`. */
  needsLastArm(at: Span, all: readonly Pattern[], plain: readonly Pattern[]): boolean {
    if (all.length === 0 || plain.some(({ kind }) => kind === "any" || kind === "bind")) return false;
    const known = new GuessedTypes(all, this.declared);
    const coversAll = (patterns: readonly Pattern[]) => this.covers(at, patterns, ANY, known);
    if (!coversAll(all) || coversAll(plain)) return false;
    if (known.doubt() && !coversAll(all)) this.hints.push(diagnostic("assumed-complete", at, ASSUMED_COMPLETE));
    return true;
  }

  /** Whether the arm `refuted -> .` is reached by a value of some `guarded` pattern that the `plain` ones miss. */
  reaches(refuted: Pattern, guarded: readonly Pattern[], plain: readonly Pattern[]): boolean {
    const known = new GuessedTypes([refuted, ...guarded, ...plain], this.declared);
    return guarded
      .map((pattern) => shapeOf(pattern, known))
      .some((shape) => overlap(shape, shapeOf(refuted, known)) && !this.covers(refuted, plain, shape, known));
  }

  private covers(at: Span, patterns: readonly Pattern[], wanted: Shape, known: Known): boolean {
    const rows = patterns.map((pattern) => [shapeOf(pattern, known)]).filter((row) => !row.some(isOpaque));
    this.fuel.refill(at);
    const outcome = attempt(() => witness(rows, [wanted], at, this.fuel));
    return outcome.ok && outcome.value === null;
  }
}
