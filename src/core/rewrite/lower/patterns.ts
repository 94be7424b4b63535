// Takes what today's syntax lacks out of a pattern. A fresh name stands in its place, and steps test that name.
//
//   Some (u'a' | u'b')       Some u1, with the test that u1 is 0x61 or 0x62
//   (x, u'a') | (_, x)       u1, with a further match that gives Some (x) or None
//   (f -> [x])               u1, with a further match of f u1 against [x]

import { fail } from "../../base/attempt.ts";
import type { Span } from "../../base/span.ts";
import type { Expression, Node, Of, Pattern } from "../../syntax/tree.ts";
import { lastPart } from "../../syntax/tree.ts";
import { bindersOf, descendants, subpatterns } from "../../syntax/walk.ts";
import { hex, soleCodePoint } from "../../unicode/scalar.ts";
import { lowerCode, operandOf } from "./code.ts";
import { bounded, type LineKeepingEdits } from "./edits.ts";
import type { HostSyntax } from "./host.ts";
import { knownConstant, spellValue } from "./macro-values.ts";
import type { Step } from "./steps.ts";
import { aroundBody, conditionOf } from "./steps.ts";
import type { Translator } from "./translator.ts";

/** The lowering of one pattern, while it is under way. */
interface Work {
  translator: Translator;
  edits: LineKeepingEdits;
  steps: Step[];
  /** The modules that are open around the part that is being lowered, as in `M.(…)`. */
  opened: readonly string[];
}

const written = (number: bigint) => (number < 0n ? `(${number})` : `0x${hex(number)}`);

/** The names that a pattern binds, as lowered code spells them. */
export function namesBoundBy({ host, program }: Translator, pattern: Pattern): string[] {
  const spelled = ({ from, to }: Span) => lastPart(program.lexed.source.slice(from, to)).normalize("NFC");
  return bindersOf(pattern).map((binder) => host.names.todayOf(binder) ?? spelled(binder));
}

/** The condition for a pattern that is only scalars and ranges of them, or null for any other. */
export function testOf(host: HostSyntax, pattern: Pattern, number: string): string | null {
  if (pattern.kind === "or") {
    const tests = pattern.alternatives.map((alternative) => testOf(host, alternative, number));
    return tests.includes(null) ? null : `(${tests.join(" || ")})`;
  }
  const bounds = (pattern.kind === "range" ? [pattern.low, pattern.high] : [pattern]).map(host.numberOf);
  if (!bounds.every((bound) => bound !== null)) return null;
  const [low, high] = bounds.sort((a, b) => Number(a - b)).map(written) as [string, string?];
  return host.test(pattern, number, low, high);
}

/** Returns a lowered copy of the pattern on one line, and adds the pattern's steps to `work.steps`. */
const copyOf = (work: Work, pattern: Pattern, span: Span = pattern): string =>
  work.edits.copyOf(span, (edits) => lowerPart({ ...work, edits }, pattern));

/**
 * A step that tries the alternatives in order, and binds the names of the first match. `lead` prefixes each of them.
 */
function firstMatching(work: Work, sides: readonly Pattern[], name: string, lead = ""): Step {
  const { translator, opened } = work;
  const { host } = translator;
  const unpacked = sides.flatMap(bindersOf).find(({ namespace }) => namespace === "module");
  if (unpacked)
    fail("unsupported", unpacked, "An or-pattern with a literal cannot be translated if it binds a module.");
  const first = sides[0] as Pattern;
  const names = namesBoundBy(translator, first);
  const found = `${host.some} (${names.join(", ")})`;
  const arms = sides.map((side) => {
    const steps: Step[] = [];
    const plain = copyOf({ ...work, steps }, side);
    const pattern = `${opened.map((module) => `${module}.(`).join("")}${lead}(${plain})${")".repeat(opened.length)}`;
    if (steps.length === 0) return `${pattern} -> ${found}`;
    return `${pattern} when ${conditionOf(host, steps)} -> ${aroundBody(host, steps)?.join(found) ?? found}`;
  });
  const subject = `(${host.match} ${name} with ${arms.join(" | ")} | _ -> ${host.none})`;
  return { subject: bounded(first, subject), pattern: found, names };
}

/** Lowers a view or an extractor to a call whose result is matched. Returns the text that replaces the pattern. */
function throughFunction(work: Work, pattern: Of<"view" | "construct", Pattern>, callee: Expression): string {
  const { translator, edits, steps } = work;
  const inner = pattern.kind === "view" ? pattern.inner : pattern.argument;
  // A predefined view or extractor returns a one-scalar string unchanged, so no call is needed. The pattern becomes
  // that string, or its number if the subject is an integer.
  const isPredefined = callee.kind === "variable" && translator.program.library.find(callee.binder)?.isMechanism;
  const text = inner?.kind === "plain" && typeof inner.value === "string" ? inner.value : "";
  const scalar = isPredefined ? soleCodePoint(text) : null;
  if (scalar !== null && translator.host.matchesInteger(pattern)) return `0x${hex(scalar)}`;
  const name = translator.fresh.next();
  if (isPredefined && text === "\n") {
    steps.push({ test: `string-same ${name} (string-unexplode [0x000A])` });
    return name;
  }
  if (inner && scalar !== null) return copyOf(work, inner);

  const names = inner ? namesBoundBy(translator, inner) : [];
  // The inner pattern's own steps must come after this one.
  const step = { subject: `${operandOf(translator, edits, callee)} ${name}`, pattern: "", names };
  steps.push(step);
  const plain = inner ? copyOf(work, inner) : "_";
  // The span of a tuple leaves out its parentheses, which SATySFi needs.
  const whole = inner?.kind === "tuple" && inner.items.length > 0 ? `(${plain})` : plain;
  step.pattern = pattern.kind === "view" ? whole : `Some (${plain})`;
  return name;
}

/**
 * `M.(a | b)` and `A ({ … } | { … })` move to the further match whole: the first needs its module, and the second may
 * be an inline record, which needs its constructor. Returns their alternatives, and the prefix for each.
 */
function liftedAlternatives(host: HostSyntax, pattern: Pattern): { sides: Pattern[]; lead: string } | null {
  const [inner] = subpatterns(pattern);
  if (inner?.kind !== "or") return null;
  const sides = inner.alternatives;
  if (pattern.kind === "opened" && host.lacks(inner)) return { sides, lead: `${pattern.module}.` };
  const holdsRecords = pattern.kind === "construct" && sides.some(({ kind }) => kind === "record");
  return holdsRecords && host.lacks(inner) ? { sides, lead: `${pattern.name} ` } : null;
}

const isLazy = (node: Node) => node.kind === "other" && node.form === "lazyPattern";

/** In `(u'a', lazy x)`, the value is forced only if the literal has matched. So it must wait for the literal's step. */
const mustWait = ({ steps }: Work, pattern: Pattern): boolean =>
  steps.length > 0 && (pattern.kind === "or" ? descendants([pattern]).some(isLazy) : isLazy(pattern));

/** The text that takes the place of the whole pattern, or null if only its parts may change. */
function replacementOf(work: Work, pattern: Pattern): string | null {
  const { translator, steps } = work;
  const { host, fresh, meanings } = translator;
  if (pattern.kind === "view") return throughFunction(work, pattern, pattern.view);
  if (pattern.kind === "construct" && pattern.extractor) return throughFunction(work, pattern, pattern.extractor);
  const lifted = liftedAlternatives(host, pattern);
  if (lifted || host.lacks(pattern) || mustWait(work, pattern)) {
    const name = fresh.next();
    const test = testOf(host, pattern, host.conversions ? `${host.conversions.toInteger} ${name}` : name);
    if (lifted) steps.push(firstMatching(work, lifted.sides, name, lifted.lead));
    else if (test !== null) steps.push({ test });
    else if (pattern.kind === "or") steps.push(firstMatching(work, pattern.alternatives, name));
    else if (isLazy(pattern)) steps.push(firstMatching(work, [pattern], name));
    else fail("type-mismatch", pattern, "The bounds of a range must be chars or integers of one type.");
    return name;
  }
  if (pattern.kind !== "splice") return null;
  const spelling = spellValue(knownConstant(pattern, meanings));
  if (!spelling?.fitsPattern) fail("unsupported", pattern, "What this macro returns has no spelling as a pattern.");
  return spelling.text;
}

function lowerPart(work: Work, pattern: Pattern): void {
  const { translator, edits } = work;
  const replacement = replacementOf(work, pattern);
  if (replacement !== null) edits.replace(pattern, replacement);
  else if (pattern.kind === "bind" || pattern.kind === "char") lowerCode(translator, edits, pattern);
  else if (pattern.kind === "opened") lowerPart({ ...work, opened: [...work.opened, pattern.module] }, pattern.inner);
  else {
    for (const part of subpatterns(pattern)) lowerPart(work, part);
    if (pattern.kind === "labelled parameter" && pattern.fallback) lowerCode(translator, edits, pattern.fallback);
  }
}

const newWork = (translator: Translator, edits: LineKeepingEdits): Work => ({
  translator,
  edits,
  steps: [],
  opened: [],
});

/** Edits a whole pattern, and returns the steps that it then needs. */
export function lowerPattern(translator: Translator, edits: LineKeepingEdits, pattern: Pattern): Step[] {
  const work = newWork(translator, edits);
  translator.host.names.prepare(pattern);
  lowerPart(work, pattern);
  // The steps use every fresh name, so cppo must not be able to drop one.
  if (work.steps.length > 0) edits.refuseDirectiveIn(pattern);
  return work.steps;
}

/** Like `lowerPattern`, but edits nothing. It returns a lowered copy of `span`, which contains the pattern. */
export function copyPattern(translator: Translator, edits: LineKeepingEdits, pattern: Pattern, span: Span) {
  const work = newWork(translator, edits);
  return { plain: copyOf(work, pattern, span), steps: work.steps };
}

/** The step that matches `name` against each of some patterns in turn. */
export const stepForAny = (
  translator: Translator,
  edits: LineKeepingEdits,
  sides: readonly Pattern[],
  name: string,
): Step => firstMatching(newWork(translator, edits), sides, name);
