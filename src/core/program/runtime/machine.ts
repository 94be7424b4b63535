// The evaluator. Its stack is an array of generators, so a deep recursion ends in a diagnostic and not in a crash.

import { fail, failQuietly } from "../../base/attempt.ts";
import { LIMITS } from "../../base/limits.ts";
import { Lines } from "../../base/lines.ts";
import type { Span } from "../../base/span.ts";
import { grouped } from "../../base/wording.ts";
import type { Host } from "../../proposals/proposal.ts";
import type {
  Application,
  Arm,
  Binder,
  Constant,
  Definition,
  Expression,
  Item,
  Lambda,
  Match,
  Node,
  Pattern,
  Splice,
  Variant,
} from "../../syntax/tree.ts";
import { sidesOf } from "../../syntax/walk.ts";
import { RAISED } from "../builtins.ts";
import { Fuel } from "../fuel.ts";
import type { Meanings } from "../meanings.ts";
import { constantOf } from "../meanings.ts";
import { logicIn, withoutLabel } from "../names/calls.ts";
import type { Library } from "../names/library.ts";
import { isRecursiveFunction } from "../names/resolve.ts";
import type { Program } from "../program.ts";
import type { Choices } from "../typing/choices.ts";
import { build } from "./build.ts";
import { matchPattern, matchRaised } from "./match.ts";
import { Output } from "./output.ts";
import { catching, Raised, raise } from "./raise.ts";
import { show } from "./show.ts";
import {
  asBoolean,
  type Caller,
  type Closure,
  data,
  EMPTY,
  type Environment,
  isTask,
  mismatch,
  NONE,
  type Primitive,
  type Task,
  tuple,
  UNIT_VALUE,
  type Value,
} from "./values.ts";

export const LONGEST_IN_MESSAGE = 80;
/** A text in the editor has no file name. */
const FILE_NAME = "input.ml";

/** What is left to do when a call or a match has been entered. Returning it makes tail calls take no stack. */
type Continuation = { body: Expression; environment: Environment };

const isContinuation = (result: Value | Continuation): result is Continuation =>
  typeof result === "object" && "body" in result;

/** A function of two arguments that takes the second one first. */
function flipped(callee: Value): Value {
  const run: Primitive["run"] = (operands, at, caller) => caller.call(callee, operands.toReversed(), at);
  return { kind: "primitive", primitive: { arity: 2, run }, given: [] };
}

export class Machine implements Caller, Meanings {
  readonly fuel = new Fuel(LIMITS.evaluationFuel, "This takes too many steps. It may be an endless loop.");
  readonly choices: Choices;
  readonly globals = new Map<Binder, Value>();
  readonly spliced = new Map<Splice, Value>();
  readonly output = new Output();
  readonly host: Host;
  private readonly lines: Lines;
  private readonly library: Library;
  /** SATySFi's own staging, which does not run here. */
  private readonly staged: ReadonlySet<Node>;

  constructor({ lexed, host, library, staged }: Program, choices: Choices) {
    this.lines = new Lines(lexed.source);
    this.host = host;
    this.library = library;
    this.staged = staged;
    this.choices = choices;
  }

  describe(value: Value): string {
    return show(value, this.host, LONGEST_IN_MESSAGE);
  }

  /** Raises one of the exceptions that carry their place. */
  raiseAt(variant: Variant, at: Span, message: string): never {
    const { line, column } = this.lines.positionAt(at.from);
    this.fuel.spend(at, column >> 6);
    return raise(data(variant, tuple([FILE_NAME, BigInt(line), BigInt(column - 1)])), at, message);
  }

  run<Result>(task: Task<Result>, at: Span): Result {
    const stack: Task<unknown>[] = [];
    let current: Task<unknown> | undefined = task;
    let result: unknown;
    let raised: Raised | null = null;
    while (current) {
      let step: IteratorResult<Task<unknown>, unknown>;
      try {
        step = raised ? current.throw(raised) : current.next(result as Value);
        raised = null;
      } catch (thrown) {
        if (!(thrown instanceof Raised)) throw thrown;
        current =
          stack.pop() ??
          fail("aborted", thrown.at, thrown.message ?? `Nothing catches ${this.describe(thrown.value)}.`);
        raised = thrown;
        continue;
      }
      if (step.done) result = step.value;
      else if (stack.push(current) > LIMITS.callDepth)
        fail("out-of-fuel", at, `This recursion is more than ${grouped(LIMITS.callDepth)} levels deep.`);
      current = step.done ? stack.pop() : step.value;
    }
    return result as Result;
  }

  valueOf(node: Expression): Value {
    return this.run(this.evaluate(node, EMPTY), node);
  }

  /** Evaluates a top-level item, and keeps its names. Only a bare expression has a value. */
  define(item: Item): Value | undefined {
    if (item.kind === "statement") return this.valueOf(item.value);
    for (let entry = this.run(this.extend(item, EMPTY), item); entry.binder; entry = entry.outer)
      this.globals.set(entry.binder, entry.value);
    return undefined;
  }

  constantOf(node: Constant | Splice): Value {
    return constantOf(node, this) ?? failQuietly();
  }

  /** The value of a node that needs no evaluation. */
  private immediate(node: Expression, environment: Environment): Value | undefined {
    if (node.kind === "plain" || node.kind === "char" || node.kind === "splice") return this.constantOf(node);
    if (node.kind !== "variable") return undefined;
    const { binder } = node;
    const global = binder && this.globals.get(binder);
    if (global !== undefined) return global;
    const primitive = this.library.find(binder);
    if (primitive?.arity === 0) return primitive.run([], node, this) as Value;
    if (primitive) return { kind: "primitive", primitive, given: [] };
    for (let entry = environment, passed = 0; entry.binder; entry = entry.outer, passed++) {
      if (entry.binder !== binder) continue;
      this.fuel.spend(node, passed >> 5);
      return entry.value;
    }
    return failQuietly();
  }

  *bind(pattern: Pattern, value: Value, environment: Environment): Task<Environment> {
    const bound = yield* matchPattern(this, pattern, value, environment);
    return bound ?? this.raiseAt(RAISED.matchFailure, pattern, `This pattern does not match ${this.describe(value)}.`);
  }

  /** The environment after an item. Names are resolved already, so a module is just its definitions. */
  private *extend(item: Item, outer: Environment): Task<Environment> {
    if (item.kind === "values") return yield* this.extendBy(item, outer);
    if (item.kind === "statement") yield this.evaluate(item.value, outer);
    if ((item.kind !== "module" && item.kind !== "open") || item.value.kind !== "structure") return outer;
    let environment = outer;
    for (const inner of item.value.items) environment = yield* this.extend(inner, environment);
    return environment;
  }

  private *extendBy({ recursive, bindings, form }: Definition, outer: Environment): Task<Environment> {
    if (form !== "plain" || (recursive && !bindings.every(({ pattern, value }) => isRecursiveFunction(pattern, value))))
      failQuietly();
    let environment = outer;
    const closures: Closure[] = [];
    for (const { pattern, value } of bindings) {
      const result = yield this.evaluate(value, outer);
      if (recursive) closures.push(result as Closure);
      environment = yield* this.bind(pattern, result, environment);
    }
    for (const closure of closures) closure.environment = environment;
    return environment;
  }

  /** The first arm that takes the value, with what its pattern binds. */
  *select(
    { arms }: Match,
    value: Value,
    outer: Environment,
    match = matchPattern,
  ): Task<(Continuation & { arm: Arm }) | null> {
    for (const arm of arms) {
      const environment = yield* match(this, arm.pattern, value, outer);
      if (environment === null || (arm.guard && !asBoolean(yield this.evaluate(arm.guard, environment), arm.guard)))
        continue;
      return { arm, body: arm.body, environment };
    }
    return null;
  }

  private *enterMatch(node: Match, value: Value, environment: Environment): Task<Continuation> {
    return (
      (yield* this.select(node, value, environment)) ??
      this.raiseAt(RAISED.matchFailure, node.keyword, `No arm matches ${this.describe(value)}.`)
    );
  }

  /** Runs `match` and `try`. The arms run outside the handler, so an exception that they raise is not caught here. */
  private *enterSubject(node: Match, subject: Expression, environment: Environment): Task<Value | Continuation> {
    const catches =
      node.form === "try" || node.arms.some(({ pattern }) => sidesOf(pattern).some(({ kind }) => kind === "exception"));
    if (!catches && subject.kind === "tuple") {
      // `match a, b with` builds no tuple in OCaml, and goes from the left.
      const parts: Value[] = [];
      for (const item of subject.items) parts.push(yield this.evaluate(item, environment));
      return yield* this.enterMatch(node, tuple(parts), environment);
    }
    const task = this.evaluate(subject, environment);
    const outcome = catches ? yield* catching(task) : yield task;
    if (!(outcome instanceof Raised))
      return node.form === "try" ? outcome : yield* this.enterMatch(node, outcome, environment);
    const handler = yield* this.select(
      node,
      outcome.value,
      environment,
      node.form === "try" ? matchPattern : matchRaised,
    );
    if (handler) return handler;
    throw outcome;
  }

  /** Gives a `fun` its next argument. SATySFi's optional parameters in front of an ordinary argument get `None`. */
  private *enterLambda(closure: Closure, code: Lambda, operand: Value, at: Span): Task<Value | Continuation> {
    const parameter = code.parameters[closure.applied] as Pattern;
    const option = typeof operand === "object" && operand.kind === "optional" ? operand.option : undefined;
    const isOptional = parameter.kind === "labelled parameter";
    if (option !== undefined && !isOptional) mismatch(at, "an ordinary argument", operand);
    const value = isOptional ? (option ?? NONE) : operand;
    const environment: Environment =
      parameter.kind === "bind"
        ? { binder: parameter, value, outer: closure.environment }
        : yield* this.bind(parameter, value, closure.environment);
    const applied = closure.applied + 1;
    const next: Value | Continuation =
      applied < code.parameters.length
        ? { kind: "closure", code, applied, environment }
        : { body: code.body, environment };
    if (!isOptional || option !== undefined) return next;
    return yield this.call(isContinuation(next) ? yield this.evaluate(next.body, environment) : next, [operand], at);
  }

  private *enter(callee: Value, operands: readonly Value[], at: Span): Task<Value | Continuation> {
    let result: Value | Continuation = callee;
    for (const operand of operands) {
      const current: Value = isContinuation(result) ? yield this.evaluate(result.body, result.environment) : result;
      if (typeof current !== "object" || (current.kind !== "primitive" && current.kind !== "closure"))
        return mismatch(at, "a function", current);
      if (current.kind === "primitive") {
        const primitive: Primitive = current.primitive;
        const given: Value[] = [...current.given, operand];
        const outcome: Value | Task =
          given.length < primitive.arity ? { kind: "primitive", primitive, given } : primitive.run(given, at, this);
        result = isTask(outcome) ? yield outcome : outcome;
      } else if (current.code.kind === "match")
        result = yield* this.enterMatch(current.code, operand, current.environment);
      else result = yield* this.enterLambda(current, current.code, operand, at);
    }
    return result;
  }

  *call(callee: Value, operands: readonly Value[], at: Span): Task {
    this.fuel.spend(at);
    const result = yield* this.enter(callee, operands, at);
    return isContinuation(result) ? yield this.evaluate(result.body, result.environment) : result;
  }

  /** OCaml evaluates arguments and the parts of data from the right, and SATySFi from the left. */
  *evaluateAll(nodes: readonly Expression[], environment: Environment, at: Span): Task<Value[]> {
    const values = new Array<Value>(nodes.length);
    this.fuel.spend(at, nodes.length >> 2);
    for (let done = 0; done < nodes.length; done++) {
      const index = this.host === "ocaml" ? nodes.length - 1 - done : done;
      const node = nodes[index] as Expression;
      values[index] = this.immediate(node, environment) ?? (yield this.evaluate(node, environment));
    }
    return values;
  }

  private *apply(node: Application, environment: Environment): Task<Value | Continuation> {
    const logic = this.host === "ocaml" ? logicIn(node, this.library) : null;
    if (logic) {
      const stopsAt = logic.operator === "||";
      return (yield* this.holds(logic.left, environment)) === stopsAt ? stopsAt : { body: logic.right, environment };
    }
    const [left, right, extra] = node.operands;
    const operator = this.host === "ocaml" && !extra ? this.library.nameOf(node.callee) : null;
    let call = withoutLabel(node, this.library);
    // OCaml's `x |> f` evaluates `x` first.
    if (left && right && operator === "|>") call = { callee: right, operands: [left] };
    if (left && right && operator === "@@") call = { callee: left, operands: [right] };
    const operands = yield* this.evaluateAll(call.operands, environment, node);
    const callee = this.immediate(call.callee, environment) ?? (yield this.evaluate(call.callee, environment));
    return yield* this.enter(call.skipsFirst ? flipped(callee) : callee, operands, node);
  }

  *holds(condition: Expression, environment: Environment): Task<boolean> {
    return asBoolean(yield this.evaluate(condition, environment), condition);
  }

  /** Evaluates up to the expression in tail position. */
  private *step(node: Expression, environment: Environment): Task<Value | Continuation> {
    switch (node.kind) {
      case "if":
        for (const { condition, body } of node.branches)
          if (yield* this.holds(condition, environment)) return { body, environment };
        return node.otherwise ? { body: node.otherwise, environment } : UNIT_VALUE;
      case "match":
        if (!node.subject) return { kind: "closure", code: node, applied: 0, environment };
        return yield* this.enterSubject(node, node.subject, environment);
      case "block": {
        let inner = environment;
        for (const step of node.steps) inner = yield* this.extend(step, inner);
        return { body: node.result, environment: inner };
      }
      // A macro returns a plain value here, so its `&x` is just `x`.
      case "quote":
      case "annotated":
        return this.staged.has(node) ? failQuietly() : { body: node.inner, environment };
      default:
        return yield* build(this, node, environment);
    }
  }

  *evaluate(start: Expression, outer: Environment): Task {
    let next: Value | Continuation = { body: start, environment: outer };
    while (isContinuation(next)) {
      const { body, environment }: Continuation = next;
      this.fuel.spend(body);
      next =
        this.immediate(body, environment) ??
        (yield* body.kind === "apply" ? this.apply(body, environment) : this.step(body, environment));
    }
    return next;
  }
}
