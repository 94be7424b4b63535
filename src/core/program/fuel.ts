// Keeps every pass short, whatever the program does.

import { fail } from "../base/attempt.ts";
import { LIMITS } from "../base/limits.ts";
import type { Span } from "../base/span.ts";

/** What a definition gets even when those before it have burnt everything. */
const RESERVE = 500;

/**
 * Each definition may use half of the remaining fuel. So several endless definitions together stay within the tank, and
 * the definitions after them still run.
 */
export class Fuel {
  private tank: number;
  private allowance = 0;
  private readonly exhausted: string;

  constructor(tank: number, exhausted: string) {
    this.tank = tank;
    this.exhausted = exhausted;
  }

  /** Starts the next definition. Its allowance grows with its length, so that size alone exhausts nothing. */
  refill({ from, to }: Span, stepsPerCharacter = 1): void {
    this.tank += Math.max(this.allowance, 0);
    const share = Math.floor(this.tank / 2);
    this.tank -= share;
    this.allowance = share + RESERVE + (to - from) * stepsPerCharacter;
  }

  spend(at: Span, steps = 1): void {
    this.allowance -= steps;
    if (this.allowance < 0) fail("out-of-fuel", at, this.exhausted);
  }

  /** One step of a recursion that runs on JavaScript's own stack, so going too deep burns all that is left. */
  descend(at: Span, depth: number): void {
    this.spend(at, depth > 2 * LIMITS.nesting ? Number.POSITIVE_INFINITY : 1);
  }
}

/** Typing takes several steps for each character of an ordinary program. */
export const CHECKING_STEPS_PER_CHARACTER = 20;

export const checkingFuel = (tank: number = LIMITS.checkingFuel): Fuel => new Fuel(tank, "This is too large to check.");
