// The second stage: what each literal stands for. That takes types under an overloaded notation, and evaluation for
// SATySFi's macros. This is all that `lower` needs.

import { attempt } from "../base/attempt.ts";
import type { Diagnostic } from "../base/diagnostic.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { isOverloaded } from "../proposals/proposal.ts";
import { descendants } from "../syntax/walk.ts";
import { TYPES } from "./builtins.ts";
import { CHECKING_STEPS_PER_CHARACTER, checkingFuel } from "./fuel.ts";
import { expand, macrosAmong, refusalsOf } from "./macros.ts";
import type { Meanings } from "./meanings.ts";
import { isPredefinedMacro } from "./names/resolve.ts";
import type { Program } from "./program.ts";
import { isStageZero, programOf } from "./program.ts";
import { Machine } from "./runtime/machine.ts";
import { Choices } from "./typing/choices.ts";
import { Inference } from "./typing/infer.ts";
import type { LiteralType } from "./typing/literals.ts";
import { declarationOf } from "./typing/types.ts";

export interface Settled {
  program: Program;
  meanings: Meanings;
  /** The type of each character literal, if the program has been typed. */
  literalTypes: readonly LiteralType[];
  /** The errors that leave a literal without a meaning. */
  literalErrors: readonly Diagnostic[];
}

const inferenceFor = ({ library, lexed }: Program) => new Inference(library, checkingFuel(), lexed.dialect);

function settleByTypes(program: Program, inference = inferenceFor(program)): Settled {
  const literalErrors = program.units.flatMap(({ item, isRejected }) => {
    if (isRejected) {
      for (const { from, to, ...node } of descendants([item]))
        if (node.kind === "char" && node.type === "overloaded")
          inference.literals.push({ from, to, type: "char", basis: "assumed" });
      return [];
    }
    inference.unifier.fuel.refill(item, CHECKING_STEPS_PER_CHARACTER);
    return inference.unit(item).diagnostics.filter(({ code }) => code === "needs-level");
  });
  const meanings = { choices: inference.choices, spliced: new Map() };
  return { program, meanings, literalTypes: inference.literals, literalErrors };
}

/** What a file of stage 0 defines is for SATySFi's own staging to run, so a macro that calls it stays as it is. */
function defineImports(machine: Machine, program: Program): void {
  for (const { item, isRejected } of program.imports.flatMap(({ lexed, units }) => (isStageZero(lexed) ? [] : units))) {
    machine.fuel.refill(item);
    if (!isRejected && expand(machine, macrosAmong(descendants([item]), program)).length === 0)
      attempt(() => machine.define(item));
  }
}

function settleByMacros(program: Program): Settled {
  const machine = new Machine(program, new Choices());
  const units = program.units.map((unit) => ({ unit, macros: macrosAmong(descendants([unit.item]), program) }));
  // A user's macro may need any definition above it, and the predefined one needs none.
  const last = units.findLastIndex(({ macros }) => macros.some((macro) => !isPredefinedMacro(macro, program.library)));
  if (last >= 0) defineImports(machine, program);
  const literalErrors = units.flatMap(({ unit, macros }, index) => {
    if (unit.isRejected) return refusalsOf(unit, macros);
    machine.fuel.refill(unit.item);
    const failures = expand(machine, macros);
    if (failures.length === 0 && index < last) attempt(() => machine.define(unit.item));
    return failures;
  });
  return { program, meanings: machine, literalTypes: [], literalErrors };
}

export function settle(program: Program): Settled {
  if (isOverloaded(program.lexed.dialect.proposal)) return settleByTypes(program);
  if (program.host === "satysfi") return settleByMacros(program);
  return { program, meanings: { choices: new Choices(), spliced: new Map() }, literalTypes: [], literalErrors: [] };
}

/**
 * Settles an overloaded program as if each of the `meant` literals had an annotation wherever it needs one. Returns
 * those that do. An annotation also types what follows it, so most need none.
 */
export function settleAsMeant(
  program: Program,
  meant: ReadonlySet<number>,
): { settled: Settled; untyped: Set<number> } {
  const inference = inferenceFor(program);
  inference.annotatable = meant;
  const settled = settleByTypes(program, inference);
  const untyped = new Set(meant);
  for (const from of startsOfScalars(settled.literalTypes)) untyped.delete(from);
  return { settled, untyped };
}

const startsOfScalars = (typed: readonly LiteralType[]) =>
  typed.flatMap(({ from, type }) => (type === "Uchar.t" ? from : []));

/** Under an overloaded notation, the starts of the literals that inference makes a `Uchar.t`. */
export function startsTypedAsScalar(lexed: Lexed): Set<number> {
  const program = isOverloaded(lexed.dialect.proposal) ? programOf(lexed) : null;
  return new Set(program ? startsOfScalars(settleByTypes(program).literalTypes) : []);
}

/**
 * Like `startsTypedAsScalar`, but also finds the literals that only a later use shows to be meant as a `Uchar.t`. In
 * `let y = 'e' in Uchar.to_int y`, overloading makes `'e'` a `char`, but any other notation would mark it.
 */
export function startsMeantAsScalar(lexed: Lexed): Set<number> {
  const program = isOverloaded(lexed.dialect.proposal) ? programOf(lexed) : null;
  if (!program) return new Set();
  const inference = inferenceFor(program);
  inference.undecided = [];
  const { literalTypes } = settleByTypes(program, inference);
  const decidedLater = inference.undecided.filter(({ type }) => declarationOf(type) === TYPES.uchar);
  return new Set([...startsOfScalars(literalTypes), ...decidedLater.map(({ from }) => from)]);
}
