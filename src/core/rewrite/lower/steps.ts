// Steps are the checks that remain after the part of a pattern that today's syntax allows has matched.

import type { Wrapper } from "./edits.ts";
import type { HostSyntax } from "./host.ts";

/** A condition, or a further match that may bind names. */
export type Step = { test: string } | { subject: string; pattern: string; names: string[] };

type Further = Exclude<Step, { test: string }>;

function around(host: HostSyntax, { subject, pattern, names }: Further, otherwise: string): Wrapper {
  const used = host.using(names);
  if (names.length === 1 && pattern === names[0]) return [`(let ${pattern} = ${subject} in ${used}(`, "))"];
  return [`(match ${subject} with ${pattern} -> ${used}(`, `) | _ -> ${otherwise})`];
}

/** Combines wrappers into one, with the first as the outermost. */
function nested(wrappers: readonly Wrapper[]): Wrapper {
  const closers = wrappers.map(([, after]) => after).reverse();
  return [wrappers.map(([before]) => before).join(""), closers.join("")];
}

/** Goes around an arm's own guard, which then runs only if all steps have succeeded. */
export const aroundGuard = (host: HostSyntax, steps: readonly Step[]): Wrapper =>
  nested(steps.map((step) => ("test" in step ? host.after(step.test) : around(host, step, "false"))));

/** The code for a condition that holds if all the steps succeed. */
export function conditionOf(host: HostSyntax, steps: readonly Step[]): string {
  const tests = steps.flatMap((step) => ("test" in step ? step.test : []));
  return tests.length === steps.length ? host.standard(tests.join(" && ")) : aroundGuard(host, steps).join("true");
}

/** Repeats the guard's matches around the body, to bind their names there too. Null if they bind no names. */
export function aroundBody(host: HostSyntax, steps: readonly Step[]): Wrapper | null {
  const matches = steps.filter((step) => "subject" in step);
  if (matches.every(({ names }) => names.length === 0)) return null;
  return nested(matches.map((step) => around(host, step, host.unreachable)));
}

/** The only arm of a match, from its `when` on. With `isTotal`, an unreachable last arm keeps the match exhaustive. */
export function onlyArm(host: HostSyntax, steps: readonly Step[], isTotal: boolean): Wrapper {
  const rest = isTotal ? ` | _ -> ${host.unreachable}` : "";
  return nested([[`when ${conditionOf(host, steps)} -> (`, `)${rest}`], aroundBody(host, steps) ?? ["", ""]]);
}

/** Goes around the code after a pattern that has no place for a guard. */
export const afterPattern = (host: HostSyntax, steps: readonly Step[], isTotal: boolean): Wrapper =>
  nested([["(match () with () ", ")"], onlyArm(host, steps, isTotal)]);
