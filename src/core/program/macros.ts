// Runs SATySFi's proposed macros, before the program.

import { attempt } from "../base/attempt.ts";
import type { Diagnostic } from "../base/diagnostic.ts";
import type { Node, Splice } from "../syntax/tree.ts";
import type { Unit } from "./names/resolve.ts";
import type { Program } from "./program.ts";
import type { Machine } from "./runtime/machine.ts";

/** The uses of macros among some nodes, in the order in which they run: one inside another comes first. */
export function macrosAmong(nodes: readonly Node[], { staged }: Program): Splice[] {
  const splices = nodes.filter((node) => node.kind === "splice");
  return splices.filter((splice) => !staged.has(splice)).sort((a, b) => a.to - b.to);
}

/** Returns the failures. Whatever goes wrong inside a macro is an error at the place where it is used. */
export function expand(machine: Machine, macros: readonly Splice[]): Diagnostic[] {
  return macros.flatMap((macro) => {
    const outcome = attempt(() => machine.spliced.set(macro, machine.valueOf(macro.body)));
    return outcome.ok || !outcome.diagnostic ? [] : { ...outcome.diagnostic, from: macro.from, to: macro.to };
  });
}

/** The errors that keep a definition's macros from running, because the compiler would refuse the definition. */
export const refusalsOf = ({ diagnostics }: Unit, macros: readonly Splice[]): Diagnostic[] =>
  macros.length > 0 ? diagnostics.filter(({ code }) => code !== "unsupported") : [];
