// Takes what today's syntax lacks out of a pattern. A fresh name stands in its place, and steps test that name.

import { fail } from "../../base/attempt.ts";
import type { Span } from "../../base/span.ts";
import type { Expression, Node, Of, Pattern } from "../../syntax/tree.ts";
import { bindersOf, descendants, subpatterns } from "../../syntax/walk.ts";
import { hex, soleCodePoint } from "../../unicode/scalar.ts";
import { bounded } from "./edits.ts";
import type { Lowering } from "./lowering.ts";
import type { Step } from "./steps.ts";

const written = (number: bigint) => (number < 0n ? `(${number})` : `0x${hex(number)}`);

export class PatternLowering {
  private readonly lowering: Lowering;
  /** The modules that are open around the part that is being lowered, as in `M.(…)`. */
  private readonly opened: string[] = [];

  constructor(lowering: Lowering) {
    this.lowering = lowering;
  }

  /** The number of a scalar, and in SATySFi also of an integer. */
  private numberOf(pattern: Pattern): bigint | null {
    const { isOcaml } = this.lowering;
    if (pattern.kind !== "plain" && pattern.kind !== "char" && pattern.kind !== "splice") return null;
    const value = this.lowering.constantOf(pattern);
    if (typeof value === "bigint") return isOcaml ? null : value;
    return typeof value === "object" && value.kind === "char" && value.type !== "byte" ? BigInt(value.code) : null;
  }

  /** The condition for a pattern that is only scalars and ranges of them, or null for any other. */
  private testOf(pattern: Pattern, name: string): string | null {
    const { isOcaml, names } = this.lowering;
    if (pattern.kind === "or") {
      const tests = pattern.alternatives.map((alternative) => this.testOf(alternative, name));
      return tests.includes(null) ? null : `(${tests.join(" || ")})`;
    }
    const bounds = (pattern.kind === "range" ? [pattern.low, pattern.high] : [pattern]).map((each) =>
      this.numberOf(each),
    );
    if (!bounds.every((bound) => bound !== null)) return null;
    const [low, high] = bounds.sort((a, b) => Number(a - b)).map(written) as [string, string?];
    names.relyOn(pattern, "&& ||");
    const subject = isOcaml ? `${names.uchar}.to_int ${name}` : name;
    if (!high) return names.compared(pattern, subject, isOcaml ? "=" : "==", low);
    return `${names.compared(pattern, low, "<=", subject)} && ${names.compared(pattern, subject, "<=", high)}`;
  }

  /** SATySFi has integer patterns, but no negative ones, no ranges and no or-patterns. */
  needsSteps(pattern: Pattern): boolean {
    if (!this.lowering.isOcaml)
      return pattern.kind === "range" || pattern.kind === "or" || (this.numberOf(pattern) ?? 0n) < 0n;
    const isScalar = (node: Node) => node.kind === "char" && node.type === "scalar";
    return pattern.kind === "or" || pattern.kind === "range"
      ? descendants([pattern]).some(isScalar)
      : isScalar(pattern);
  }

  /** The pattern as one line that can be copied. */
  lineOf(pattern: Pattern, steps: Step[], span: Span = pattern): string {
    return this.lowering.lineOf(span, () => this.lower(pattern, steps));
  }

  /** The first alternative that matches gives the names, as an option. `lead` goes in front of each. */
  alternatives(sides: readonly Pattern[], name: string, lead = ""): Step {
    const { writer, isOcaml, names } = this.lowering;
    const bound = sides.slice(0, 1).flatMap((side) => names.boundBy(side));
    const unpacked = sides.flatMap(bindersOf).find((each) => each.namespace === "module");
    if (unpacked)
      fail("unsupported", unpacked, "An or-pattern with a literal cannot be translated if it binds a module.");
    const context = this.opened.map((module) => `${module}.(`).join("") + lead;
    const inContext = (plain: string) => `${context}(${plain})${")".repeat(this.opened.length)}`;
    const found = `${names.some} (${bound.join(", ")})`;
    const arms = sides.map((side) => {
      const steps: Step[] = [];
      const plain = this.lineOf(side, steps);
      if (steps.length === 0) return `${inContext(plain)} -> ${found}`;
      return `${inContext(plain)} when ${writer.condition(steps)} -> ${writer.aroundBody(steps)?.join(found) ?? found}`;
    });
    // The last arm is unused if the others take everything, and so may an open be. The compiler need not hear of it.
    const keyword = isOcaml ? 'match[@warning "-11-33"]' : "match";
    const subject = `(${keyword} ${name} with ${arms.join(" | ")} | _ -> ${names.none})`;
    return { subject: bounded(sides[0] as Pattern, subject), pattern: found, names: bound };
  }

  /** A view or an extractor: a call, whose result is matched. */
  private through(pattern: Of<"view" | "construct", Pattern>, callee: Expression, steps: Step[]): string {
    const { lowering } = this;
    const inner = pattern.kind === "view" ? pattern.inner : pattern.argument;
    // The predefined ones keep a one-scalar string, so the string itself is the pattern.
    const isPredefined = callee.kind === "variable" && lowering.execution.library.find(callee.binder)?.isMechanism;
    const text = inner?.kind === "plain" && typeof inner.value === "string" ? inner.value : "";
    const name = lowering.names.fresh();
    if (isPredefined && text === "\n") {
      steps.push({ test: `string-same ${name} (string-unexplode [0x000A])` });
      return name;
    }
    if (isPredefined && inner && soleCodePoint(text) !== null) return this.lineOf(inner, steps);

    const names = inner ? lowering.names.boundBy(inner) : [];
    const step = { subject: `${lowering.operandOf(callee)} ${name}`, pattern: "", names };
    steps.push(step);
    const plain = inner ? this.lineOf(inner, steps) : "_";
    step.pattern = pattern.kind === "view" ? plain : `Some (${plain})`;
    return name;
  }

  /** Edits a whole pattern, and returns the steps that it then needs. */
  lowerWhole(pattern: Pattern): Step[] {
    const steps: Step[] = [];
    this.lowering.names.renameHidden(pattern);
    this.lower(pattern, steps);
    return steps;
  }

  /**
   * `M.(a | b)` and `A ({ … } | { … })` go to the nested match whole: the first needs its module there, and the second
   * may be an inline record, which cannot leave its constructor. Says whether the pattern is one of them.
   */
  private liftsAlternatives(pattern: Pattern, steps: Step[]): boolean {
    const [inner] = subpatterns(pattern);
    if (inner?.kind !== "or" || !this.lowering.isOcaml || !this.needsSteps(inner)) return false;
    const isRecord = pattern.kind === "construct" && inner.alternatives.some(({ kind }) => kind === "record");
    const module = this.moduleOpenedBy(pattern);
    if (!isRecord && !module) return false;
    const name = this.lowering.names.fresh();
    steps.push(this.alternatives(inner.alternatives, name, isRecord ? `${pattern.name} ` : `${module}.`));
    this.lowering.cover(pattern);
    this.lowering.edits.replace(pattern, name);
    return true;
  }

  private moduleOpenedBy(pattern: Pattern): string | null {
    return pattern.kind === "opened" ? pattern.module : null;
  }

  private lower(pattern: Pattern, steps: Step[]): void {
    const { lowering } = this;
    if (this.liftsAlternatives(pattern, steps)) return;
    if (pattern.kind === "view") lowering.edits.replace(pattern, this.through(pattern, pattern.view, steps));
    else if (pattern.kind === "construct" && pattern.extractor)
      lowering.edits.replace(pattern, this.through(pattern, pattern.extractor, steps));
    else if (this.needsSteps(pattern)) {
      const name = lowering.names.fresh();
      const test = this.testOf(pattern, name);
      if (test !== null) steps.push({ test });
      else if (pattern.kind === "or") steps.push(this.alternatives(pattern.alternatives, name));
      else fail("type-mismatch", pattern, "The bounds of a range must be chars or integers of one type.");
      lowering.cover(pattern);
      lowering.edits.replace(pattern, name);
    } else if (pattern.kind === "splice") lowering.lowerSplice(pattern, true);
    else if (["bind", "char", "plain"].includes(pattern.kind)) lowering.lowerCode(pattern);
    else {
      const module = this.moduleOpenedBy(pattern);
      if (module) this.opened.push(module);
      for (const part of subpatterns(pattern)) this.lower(part, steps);
      if (module) this.opened.pop();
      if (pattern.kind === "labelled parameter" && pattern.fallback) lowering.lowerCode(pattern.fallback);
    }
  }
}
