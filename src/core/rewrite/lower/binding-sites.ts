// Lowers a pattern according to where it stands. Each place has its own way to run the pattern's steps (TEST below).
//
//   | Some u'a' -> e         | Some u1 when TEST -> e
//   fun u'a' -> e            fun u1 -> (match () with () when TEST -> (e))
//   let x, u'a' = v          let (x) = (match (v) with (x, u1) when TEST -> ((x)))

import { fail } from "../../base/attempt.ts";
import type { Span } from "../../base/span.ts";
import type { Arm, Binding, Match, Node, Pattern } from "../../syntax/tree.ts";
import { descendants, sidesOf, subpatterns } from "../../syntax/walk.ts";
import { operandOf } from "./code.ts";
import type { LineKeepingEdits } from "./edits.ts";
import { copyPattern, lowerPattern, namesBoundBy, stepForAny } from "./patterns.ts";
import type { Step } from "./steps.ts";
import { afterPattern, aroundBody, aroundGuard, conditionOf, onlyArm } from "./steps.ts";
import type { Translator } from "./translator.ts";

const isException = (side: Pattern) => side.kind === "exception";

/** `exception` must stay at the top of an arm, so an or-pattern of them cannot become one name as a whole. */
function lowerHandlers(translator: Translator, edits: LineKeepingEdits, arm: Arm): Step[] {
  const { host, fresh } = translator;
  const sides = sidesOf(arm.pattern);
  const raised = sides.flatMap((side) => (side.kind === "exception" ? side.inner : []));
  const values = sides.filter((side) => !isException(side));
  const name = fresh.next();
  const steps = [stepForAny(translator, edits, raised, name)];
  edits.replace(arm.pattern, `exception ${name}`);
  if (values.length === 0) return steps;
  // In `| u'a' | exception E -> …`, the alternatives that are not exceptions get their own arm, with a copy of the
  // body.
  const own = [stepForAny(translator, edits, values, name)];
  const guard = arm.guard
    ? aroundGuard(host, own).join(operandOf(translator, edits, arm.guard))
    : conditionOf(host, own);
  const body = operandOf(translator, edits, arm.body);
  edits.insert(arm.from, `${name} when ${guard} -> ${aroundBody(host, own)?.join(body) ?? body} | `);
  return steps;
}

export function addGuard(
  { host, program }: Translator,
  edits: LineKeepingEdits,
  { pattern, guard, arrow }: Arm,
  steps: readonly Step[],
): void {
  const isSpaced = /\s/.test(program.lexed.source.charAt(arrow.from - 1));
  edits.refuseSplit({ from: pattern.from, to: arrow.from });
  if (guard) edits.wrap(guard, aroundGuard(host, steps), pattern);
  else edits.insert(arrow.from, `${isSpaced ? "" : " "}when ${conditionOf(host, steps)} `);
}

const isRefutation = ({ body }: Arm) => body.kind === "other" && body.form === "refutation";

/**
 * Keeps an exhaustive match exhaustive for the compiler, although the `guarded` arms now have guards. A refutation arm,
 * `_ -> .`, gets an ordinary body if the compiler can no longer prove that it is unreachable.
 */
export function keepComplete(
  translator: Translator,
  edits: LineKeepingEdits,
  node: Match,
  guarded: ReadonlySet<Arm>,
): void {
  const { host, coverage } = translator;
  const { arms, keyword, form } = node;
  const patternsAmong = (some: readonly Arm[]) => ({
    lowered: some.flatMap((arm) => (!arm.guard && guarded.has(arm) ? arm.pattern : [])),
    plain: some.flatMap((arm) => (arm.guard || guarded.has(arm) ? [] : arm.pattern)),
  });
  for (const [index, arm] of arms.entries()) {
    if (!isRefutation(arm)) continue;
    const { lowered, plain } = patternsAmong(arms.slice(0, index));
    if (guarded.has(arm) || coverage.reaches(arm.pattern, lowered, plain)) edits.replace(arm.body, host.unreachable);
  }
  const { lowered, plain } = patternsAmong(arms);
  if (form === "try" || !host.wantsLastArm || !coverage.needsLastArm(keyword, [...lowered, ...plain], plain)) return;
  // The last body gets parentheses, because it may be a match itself and would then swallow the new arm.
  const last = arms.at(-1) as Arm;
  const [opener, closer] = isRefutation(last) ? ["", ""] : [" (", " )"];
  edits.wrap({ from: last.arrow.to, to: last.to }, [opener, `${closer} | _ -> ${host.unreachable}`], keyword);
}

/** Edits the pattern and the guard, and returns the steps. */
function lowerArm(translator: Translator, edits: LineKeepingEdits, arm: Arm): Step[] {
  const { pattern } = arm;
  const hasHandlers = pattern.kind === "or" && sidesOf(pattern).some(isException) && translator.host.lacks(pattern);
  const steps = hasHandlers ? lowerHandlers(translator, edits, arm) : lowerPattern(translator, edits, pattern);
  if (steps.length > 0) addGuard(translator, edits, arm, steps);
  return steps;
}

export function lowerArms(translator: Translator, edits: LineKeepingEdits, node: Match): void {
  const { arms, form } = node;
  const { host } = translator;
  const lowered = arms.map((arm) => ({ arm, steps: lowerArm(translator, edits, arm) }));
  const stepped = lowered.find(({ steps }) => steps.length > 0);
  if (!stepped) return;
  if (form === "cases")
    fail(
      "unsupported",
      stepped.arm.pattern,
      "This pattern needs a guard, which a case of a definition cannot have. Write a match.",
    );
  keepComplete(translator, edits, node, new Set(lowered.flatMap(({ arm, steps }) => (steps.length > 0 ? arm : []))));
  for (const { arm, steps } of lowered) {
    const wrapper = aroundBody(host, steps);
    if (wrapper) edits.wrap(arm.body, wrapper, arm);
  }
}

/** Lowers patterns that cannot have a guard: parameters, and a local `let` or `let*`. `code` is their names' scope. */
export function lowerUnguarded(
  translator: Translator,
  edits: LineKeepingEdits,
  patterns: readonly Pattern[],
  code: Span,
): void {
  const { host, coverage, classPatterns } = translator;
  for (const [index, pattern] of patterns.entries()) {
    const steps = lowerPattern(translator, edits, pattern);
    if (steps.length === 0) continue;
    if (classPatterns.has(pattern))
      fail("unsupported", pattern, "A class has no place for the match that this pattern needs.");
    // Steps bind these names only around `code`. A later parameter could not use them, and they would shadow its names.
    const late = new Set(steps.flatMap((step) => ("names" in step ? step.names : [])));
    const mentions = (node: Node) => (node.kind === "variable" || node.kind === "bind") && late.has(node.name);
    const clash = late.size > 0 && descendants(patterns.slice(index + 1)).find(mentions);
    if (clash)
      fail(
        "unsupported",
        clash,
        "This name is also bound by an or-pattern before it, which cannot be translated then.",
      );
    edits.wrap(code, afterPattern(host, steps, coverage.needsLastArm(pattern, [pattern], [])), pattern);
  }
}

/**
 * A top-level `let` has no body to hold the steps, and a fresh name would be exported from the module. So the value is
 * wrapped in a match that returns the pattern's names as a tuple.
 */
export function lowerTopLevel(translator: Translator, edits: LineKeepingEdits, { pattern, head, rest }: Binding): void {
  const { host, coverage } = translator;
  const hasSteps = (part: Pattern): boolean =>
    part.kind === "view" || "extractor" in part || host.lacks(part) || subpatterns(part).some(hasSteps);
  if (!hasSteps(pattern)) {
    lowerPattern(translator, edits, pattern);
    return;
  }
  const { plain, steps } = copyPattern(translator, edits, pattern, head);
  const bound = `(${namesBoundBy(translator, pattern).join(", ")})`;
  const isTotal = coverage.needsLastArm(pattern, [pattern], []);
  const arm = steps.length > 0 ? onlyArm(host, steps, isTotal).join(bound) : `-> ${bound}`;
  edits.replace(head, bound);
  edits.wrap(rest, ["(match (", `) with (${plain}) ${arm})`], head);
}
