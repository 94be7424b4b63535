//   | c when Uchar.to_int c >= 0x61 && Uchar.to_int c <= 0x7A -> f c       | u'a' .. u'z' as c -> f c
//   | `Key c when Uchar.equal c (Uchar.of_char 'q') && is_idle -> …        | `Key u'q' when is_idle -> …

import { overlapsAny, type Span } from "../../../base/span.ts";
import { withParentheses } from "../../../lexer/context.ts";
import type { Interval } from "../../../program/matching/shapes.ts";
import { logicIn } from "../../../program/names/calls.ts";
import { remainsOf } from "../../../spelling/padding.ts";
import {
  type Arm,
  type Binder,
  type Expression,
  lastPart,
  type Match,
  type Node,
  type Pattern,
} from "../../../syntax/tree.ts";
import { bindersOf, descendants, subpatterns } from "../../../syntax/walk.ts";
import { mayRefineType } from "../../surroundings.ts";
import { type Candidate, type Change, candidate, change, deletion, whyNoScalar } from "../candidate.ts";
import { COMPARISONS } from "../characters.ts";
import { plainEnds } from "../plain-bounds.ts";
import { constantIn, libraryCallIn, numberIn } from "./calls.ts";
import type { Facts } from "./facts.ts";
import { type ConstantBeside, intersection, intervalsOf } from "./intervals.ts";
import { relationOf } from "./overlap.ts";

/** One of the tests that `&&` joins in a guard. Its span has its parentheses. */
type Test = Span & { node: Expression };

function testsOf({ library, lexed: { tokens } }: Facts, guard: Expression): Test[] {
  const tests: Test[] = [];
  let rest: Test = { ...withParentheses(tokens, guard), node: guard };
  for (;;) {
    const { from, to, node } = rest;
    const logic = node.from === from ? logicIn(node, library) : null;
    if (logic?.operator !== "&&" || node.kind !== "apply") return [...tests, rest];
    const operator = tokens.indexAt(node.callee.from);
    tests.push({ from, to: tokens.to(tokens.previous(operator)), node: logic.left });
    rest = { from: tokens.from(tokens.next(operator)), to, node: logic.right };
  }
}

const WITHOUT_EFFECT = new Set([...COMPARISONS, ..."&& || not ! Uchar.equal Uchar.to_int Uchar.of_char".split(" ")]);
const PLAIN_VALUES = new Set<Node["kind"]>(["variable", "plain", "char", "field", "construct", "tuple", "list"]);

/** A later test may move into the pattern only if skipping this one changes nothing. */
const hasNoEffect = ({ library }: Facts, { node }: Test) =>
  descendants([node]).every((each) =>
    each.kind === "apply" ? WITHOUT_EFFECT.has(library.nameOf(each.callee) ?? "") : PLAIN_VALUES.has(each.kind),
  );

/** The names that a pattern could stand for. In an or-pattern, a name stands in several places. */
function replaceableIn(pattern: Pattern): Binder[] {
  if (pattern.kind === "bind") return [pattern];
  if (pattern.kind === "alias") return replaceableIn(pattern.inner);
  // An annotated name may be a field too, as in `{ code : t }`.
  if (pattern.kind === "annotated" && pattern.inner.kind === "bind") return [];
  return pattern.kind === "or" || pattern.kind === "other" ? [] : subpatterns(pattern).flatMap(replaceableIn);
}

/** Null if no pattern says what the intervals do, or says it as plainly. */
function patternFor(facts: Facts, arm: Arm, name: Binder, intervals: Interval[], isUsed: boolean): Change | null {
  const { lexed, around } = facts;
  const ranges = intervals.filter(([low, high]) => low !== high);
  if (intervals.length === 0 || intervals.flat().some(whyNoScalar) || (ranges.length > 0 && !facts.hasRanges))
    return null;
  const pieces = intervals.flatMap(([low, high], index) => [
    ...(index > 0 ? [" | "] : []),
    ...(low === high ? [Number(low)] : [Number(low), " .. ", Number(high)]),
  ]);
  const written = lexed.source.slice(name.from, name.to);
  if (isUsed) pieces.push(` as ${lastPart(written)}`);
  const isEnclosed = name === arm.pattern || withParentheses(lexed.tokens, name).from < name.from;
  const [opener, closer] = pieces.length === 1 || isEnclosed ? ["", ""] : ["(", ")"];
  const numbers = descendants([arm.guard as Expression]).filter((node) => numberIn(facts, node) !== null);
  return {
    ...change(
      name,
      ranges.length > 0 ? "range" : "pattern",
      around.isPun(name) ? `${written} = ` : "",
      opener,
      ...pieces,
      closer,
    ),
    bounds: ranges.flatMap((range) => plainEnds(lexed, range, numbers)),
  };
}

/** Removes the `gone` tests from the guard, with their `&&`. If none is left, the `when` goes too. */
function removalsOf({ lexed: { tokens } }: Facts, arm: Arm, tests: readonly Test[], gone: ReadonlySet<Test>): Change[] {
  const last = tests.findLast((test) => !gone.has(test));
  if (!last) {
    let keyword = tokens.indexAt(arm.pattern.to);
    while (!tokens.is(keyword, "when")) keyword++;
    const to = tokens.to(tokens.previous(tokens.indexAt(arm.arrow.from)));
    return [deletion({ from: tokens.to(tokens.previous(keyword)), to })];
  }
  return tests.flatMap((test, index) => {
    if (!gone.has(test)) return [];
    const [before = test, after = test] = [tests[index - 1], tests[index + 1]];
    return deletion(test.from < last.from ? { from: test.from, to: after.from } : { from: before.to, to: test.to });
  });
}

export interface Moved {
  changes: Change[];
  /** The tests that the pattern now makes, in source order. */
  gone: Span[];
}

type Compare = (name: Binder) => ConstantBeside;

/** Each pair of arms is compared, so the guards of a longer match stay tests. */
const MOST_ARMS = 300;

/**
 * Whether the arm's tests mean the same as patterns, and get no warning. A `lazy` is forced before a guard runs, a GADT's
 * constructor tells the type only of what follows it, and a value must not be named again after an arm that takes it.
 */
function mayMove(facts: Facts, arm: Arm, name: Binder, compare: Compare): boolean {
  const { arms } = facts.around.parentOf(arm.pattern) as Match;
  if (arms.length > MOST_ARMS || facts.isUnderUnknownOpen(arm.pattern)) return false;
  // A record's fields are typed in the order of their declaration, so any of them may come after the name.
  const records = descendants([arm.pattern]).filter((node) => node.kind === "record" && overlapsAny([node], name));
  const typedLaterFrom = Math.min(name.to, ...records.map(({ from }) => from));
  const isUnclear = (node: Node) =>
    (node.kind === "other" && node.form !== "array") ||
    (mayRefineType(node) && typedLaterFrom <= node.from && !overlapsAny([node], name) && node.to <= arm.to);
  if (descendants(arms.map(({ pattern }) => pattern)).some(isUnclear)) return false;

  const valuesOf = (test: Test, each: Binder) => intervalsOf(test.node, compare(each), facts.library);
  const testsIn = ({ guard }: Arm) => (guard ? testsOf(facts, guard) : []);
  const takesAll = (each: Arm) =>
    testsIn(each).every((test) => bindersOf(each.pattern).some((bound) => valuesOf(test, bound)));
  return arms.every((other) => {
    const guarded = (bound: Binder) => {
      const sets = [arm, other]
        .flatMap(testsIn)
        .map((test) => valuesOf(test, bound))
        .filter((set) => set !== null);
      const values = sets.length > 0 ? sets.reduce(intersection) : null;
      // A one-sided test stays in its guard.
      return values?.flat().some(whyNoScalar) ? null : values;
    };
    return (
      other === arm ||
      relationOf(arm.pattern, other.pattern, guarded) !== "shared" ||
      !takesAll(other.from < arm.from ? other : arm)
    );
  });
}

/**
 * Moves the tests that only compare one of the names with constants into the pattern. The tests that stay may still be
 * adopted one by one.
 */
export function moveTests(facts: Facts, arm: Arm, names: readonly Binder[], compare: Compare): Moved {
  const { around, library, lexed } = facts;
  const tests = arm.guard ? testsOf(facts, arm.guard) : [];
  const intervalsIn = (test: Test, name: Binder) => intervalsOf(test.node, compare(name), library);
  const barrier = tests.findIndex(
    (test) => !names.some((name) => intervalsIn(test, name)) && !hasNoEffect(facts, test),
  );
  const movable = barrier < 0 ? tests : tests.slice(0, barrier);
  const head = { from: arm.pattern.to, to: arm.arrow.from };
  const hasComment = remainsOf(lexed, head).trim() !== "";
  const gone = new Set<Test>();
  const patterns = names.flatMap((name) => {
    const own = movable.filter((test) => intervalsIn(test, name));
    if (own.length === 0 || !mayMove(facts, arm, name, compare)) return [];
    const intervals = own.map((test) => intervalsIn(test, name) as Interval[]).reduce(intersection);
    // A comment could not stay with its alternative, or on its line.
    if (hasComment && (intervals.length > 1 || lexed.source.slice(head.from, head.to).includes("\n"))) return [];
    if (intervals.some((each, index) => intersection([each], intervals.slice(0, index)).length > 0)) return [];
    const isUsed = around.usesOf(name).some((use) => !overlapsAny(own, use)) || around.mayHideUse(name, arm);
    const pattern = patternFor(facts, arm, name, intervals, isUsed);
    for (const test of pattern ? own : []) gone.add(test);
    return pattern ?? [];
  });
  const changes = gone.size > 0 ? [...patterns, ...removalsOf(facts, arm, tests, gone)] : [];
  return { changes, gone: tests.filter((test) => gone.has(test)) };
}

export const isUseOf = (name: Binder, node: Node | undefined): boolean =>
  node?.kind === "variable" && node.binder === name;

/** For the names of an arm that are a `Uchar.t` already. */
export function adoptGuard(facts: Facts, arm: Arm): Candidate | null {
  if (!arm.guard) return null;
  const { changes } = moveTests(facts, arm, replaceableIn(arm.pattern), (name) => (one, other) => {
    if (isUseOf(name, one)) return constantIn(facts, other);
    const call = libraryCallIn(facts, one);
    const isCode = call?.name === "Uchar.to_int" && !call.isShadowed && isUseOf(name, call.argument);
    return isCode ? numberIn(facts, other) : null;
  });
  return changes.length > 0 ? candidate({ from: arm.from, to: arm.guard.to }, changes) : null;
}
