// The last stage: takes a program through every pass, one top-level definition at a time, so that a bad one stops no other.

import { attempt } from "../base/attempt.ts";
import type { Diagnostic } from "../base/diagnostic.ts";
import type { Span } from "../base/span.ts";
import { bySourceOrder, firstReaching } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { isFailingCall } from "../lexer/lexed.ts";
import type { Item, Node } from "../syntax/tree.ts";
import { EXPRESSION_NAME } from "../syntax/tree.ts";
import { descendants } from "../syntax/walk.ts";
import { CHECKING_STEPS_PER_CHARACTER, checkingFuel } from "./fuel.ts";
import { expand, macrosAmong, refusalsOf } from "./macros.ts";
import type { CheckedMatch } from "./matching/check-all.ts";
import { checkMatches } from "./matching/check-all.ts";
import type { MatchContext } from "./matching/check-match.ts";
import { declaredIn } from "./matching/shapes.ts";
import type { Unit } from "./names/resolve.ts";
import type { Program } from "./program.ts";
import { programOf } from "./program.ts";
import type { Result } from "./results.ts";
import { ResultList, valuesDefinedBy } from "./results.ts";
import { Machine } from "./runtime/machine.ts";
import type { Value } from "./runtime/values.ts";
import type { Settled } from "./settle.ts";
import { Choices } from "./typing/choices.ts";
import { Inference } from "./typing/infer.ts";
import type { Type } from "./typing/types.ts";
import type { TypedUnit } from "./typing/units.ts";
import { typeUnit } from "./typing/units.ts";

export interface Execution extends Settled {
  /** The machine holds the values and the output, and can still run a match on new input. */
  machine: Machine;
  results: Result[];
  matches: CheckedMatch[];
  /** In source order, without the lexical ones. */
  diagnostics: Diagnostic[];
  /** The start offsets of the type mismatches that an overloaded literal may have caused. */
  overloadingCosts: ReadonlySet<number>;
}

/** What the passes keep from one definition to the next. */
interface Passes {
  /** Null for SATySFi, which is checked as it runs. */
  inference: Inference | null;
  machine: Machine;
  matching: MatchContext;
}

interface UnitOutcome {
  diagnostics: Diagnostic[];
  literalErrors: Diagnostic[];
  matches: CheckedMatch[];
  /** The value of a bare expression. */
  value?: Value;
  type?: Type;
}

/** SATySFi's commands and a document's body are about typesetting, so they are skipped without a diagnostic. */
const isTypesetting = (item: Item, nodes: readonly Node[]) =>
  (item.kind === "values" && item.form === "command") ||
  (item.kind === "statement" && nodes.some(({ kind }) => kind === "text"));

/** `Uchar.of_int 0xD800` has its diagnostic from the lexer, and needs no second one when it fails. */
function isAtFailingCall({ literals }: Lexed, { from, to }: Span): boolean {
  const literal = literals[firstReaching(literals, to)];
  return literal?.from === from && isFailingCall(literal);
}

function runUnit(program: Program, passes: Passes, unit: Unit, nodes: readonly Node[]): UnitOutcome {
  const { inference, machine, matching } = passes;
  const { item } = unit;
  const isSkipped = isTypesetting(item, nodes);
  const ofNames = unit.diagnostics.filter(({ code }) => !isSkipped || code !== "unsupported");
  const macros = macrosAmong(nodes, program);
  if (unit.isRejected) return { diagnostics: ofNames, literalErrors: refusalsOf(unit, macros), matches: [] };

  matching.fuel.refill(item, CHECKING_STEPS_PER_CHARACTER);
  const typed: TypedUnit = inference ? typeUnit(inference, unit, program.openedAt) : { diagnostics: [], mayRun: true };
  machine.fuel.refill(item);
  const ofMacros = expand(machine, macros);
  const diagnostics = [...ofNames, ...typed.diagnostics, ...ofMacros];
  const literalErrors = typed.diagnostics.filter(({ code }) => code === "needs-level").concat(ofMacros);
  if (!typed.mayRun) return { diagnostics, literalErrors, matches: [] };

  const { matches, warnings, failure } = checkMatches(nodes, matching, inference?.subjects);
  const outcome = isSkipped || ofMacros.length > 0 ? null : attempt(() => machine.define(item));
  const failures = [failure, outcome?.ok === false ? outcome.diagnostic : null]
    .filter((each) => each !== null)
    .filter((each) => !isAtFailingCall(program.lexed, each));
  return {
    // Warnings must be certain, so they are dropped if a constructor may belong to another type.
    diagnostics: diagnostics.concat(inference?.hasGuessed ? [] : warnings, failures),
    literalErrors,
    matches,
    value: outcome?.ok ? outcome.value : undefined,
    type: typed.type,
  };
}

function passesFor(program: Program): Passes {
  const { lexed, host, library } = program;
  const fuel = checkingFuel();
  const inference = host === "ocaml" ? new Inference(library, fuel, lexed.dialect) : null;
  const machine = new Machine(program, inference?.choices ?? new Choices());
  const matching = { source: lexed.source, host, fuel, spareFuel: checkingFuel(), known: declaredIn(machine) };
  return { inference, machine, matching };
}

export function runProgram(program: Program): Execution {
  const passes = passesFor(program);
  const { inference, machine } = passes;
  const list = new ResultList(program.host);
  const outcomes = program.units.map((unit) => {
    const { item, path } = unit;
    const nodes = descendants([item]);
    const outcome = runUnit(program, passes, unit, nodes);
    if (isTypesetting(item, nodes)) return outcome;
    // Each value is shown at once, since a later definition may change it.
    if (item.kind === "statement")
      list.add({ from: item.from, to: item.from }, EXPRESSION_NAME, outcome.value, outcome.type);
    for (const name of valuesDefinedBy(item))
      list.add(name, path + name.name, machine.globals.get(name), inference?.types.get(name));
    return outcome;
  });
  return {
    program,
    meanings: machine,
    literalTypes: inference?.literals ?? [],
    literalErrors: outcomes.flatMap(({ literalErrors }) => literalErrors),
    machine,
    results: list.results,
    matches: outcomes.flatMap(({ matches }) => matches),
    diagnostics: program.parsed.diagnostics
      .concat(outcomes.flatMap(({ diagnostics }) => diagnostics))
      .sort(bySourceOrder),
    overloadingCosts: inference?.overloadingCosts ?? new Set(),
  };
}

/** Runs all the stages. Null under `all`, which has no host language. */
export function execute(lexed: Lexed): Execution | null {
  const program = programOf(lexed);
  return program && runProgram(program);
}
