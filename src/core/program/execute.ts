// Takes a program through its passes, one top-level definition at a time, so that a bad one stops no other.

import { attempt, type Outcome } from "../base/attempt.ts";
import { type Diagnostic, diagnostic, explain } from "../base/diagnostic.ts";
import { LIMITS } from "../base/limits.ts";
import { bySourceOrder, firstReaching, type Span } from "../base/span.ts";
import { levelOf } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { isFailingCall } from "../lexer/lexed.ts";
import { type Host, isOverloaded, mechanismOf } from "../proposals/proposal.ts";
import { type Parsed, parse } from "../syntax/parse.ts";
import { EXPRESSION_NAME, type Match, type Node } from "../syntax/tree.ts";
import { bindersOf, descendants } from "../syntax/walk.ts";
import { TYPES } from "./builtins.ts";
import { Fuel } from "./fuel.ts";
import { checkMatch, checkRefutable, type MatchReport } from "./matching/check-match.ts";
import { declaredIn } from "./matching/shapes.ts";
import { type Library, libraryOf } from "./names/library.ts";
import { isPredefinedMacro, Resolver, type Unit } from "./names/resolve.ts";
import { LONGEST_IN_MESSAGE, Machine } from "./runtime/machine.ts";
import { show } from "./runtime/show.ts";
import type { Value } from "./runtime/values.ts";
import { Inference } from "./typing/infer.ts";
import { declarationOf, resolved, showTypes, type Type } from "./typing/types.ts";

/** Typing takes several steps for each character of an ordinary program. */
const CHECKING_STEPS_PER_CHARACTER = 20;

export interface Result extends Span {
  name: string;
  /** Null if its definition failed. */
  shown: string | null;
  type?: string;
}

/**
 * How far to go. `names` resolves them. `literals` also finds what each literal stands for, which takes types under
 * an overloaded notation and evaluation for a user's macros. `values` does everything.
 */
type Depth = "names" | "literals" | "values";

/** Null under `all`, which is no language. */
export function execute(lexed: Lexed, depth: Depth = "values"): Execution | null {
  const { host } = lexed.dialect.proposal;
  return host && new Execution(lexed, host, depth);
}

/** Under an overloaded notation, the starts of the literals that inference makes a `Uchar.t`. */
export function startsTypedAsScalar(lexed: Lexed): Set<number> {
  const typed = isOverloaded(lexed.dialect.proposal) ? (execute(lexed, "literals")?.inference?.literals ?? []) : [];
  return new Set(typed.flatMap(({ from, type }) => (type === "Uchar.t" ? from : [])));
}

/** In a file of stage 0, `&` and `~` are SATySFi's own, whatever the proposal. */
function hasMacros({ dialect, source }: Lexed): boolean {
  const mechanism = mechanismOf(dialect.proposal);
  return (mechanism === "macro" || mechanism === "tag") && !/^@stage: *0/m.test(source);
}

/** SATySFi's commands and a document's body are about typesetting, so they are skipped without a word. */
const isTypesetting = ({ item }: Unit, nodes: readonly Node[]) =>
  (item.kind === "values" && item.form === "command") ||
  (item.kind === "statement" && nodes.some(({ kind }) => kind === "text"));

export class Execution {
  readonly host: Host;
  readonly lexed: Lexed;
  readonly parsed: Parsed;
  readonly library: Library;
  readonly resolver: Resolver;
  readonly machine: Machine;
  /** Null for SATySFi, which is checked as it runs. */
  readonly inference: Inference | null;
  readonly results: Result[] = [];
  readonly matches: { match: Match; report: MatchReport }[] = [];
  /** In source order, without the lexical ones. */
  readonly diagnostics: Diagnostic[];
  /** Those of them that leave a literal without a meaning. */
  readonly literalErrors: Diagnostic[] = [];
  private readonly checking = new Fuel(LIMITS.checkingFuel, "This is too large to check.");
  private readonly spare = new Fuel(LIMITS.checkingFuel, "This is too large to check.");
  private shownBudget: number = LIMITS.stringLength;

  constructor(lexed: Lexed, host: Host, depth: Depth) {
    const { proposal } = lexed.dialect;
    this.lexed = lexed;
    this.host = host;
    this.parsed = parse(lexed, host);
    this.diagnostics = [...this.parsed.diagnostics];
    this.library = libraryOf(proposal);
    this.resolver = new Resolver(host, this.library, hasMacros(lexed));
    const fuel = new Fuel(LIMITS.evaluationFuel, "This takes too many steps. It may be an endless loop.");
    this.machine = new Machine(lexed.source, host, this.library, this.resolver.staged, fuel);
    this.inference = host === "ocaml" ? new Inference(this.library, this.checking, levelOf(lexed.dialect)) : null;

    const units = this.resolver.file(this.parsed.items);
    if (depth === "values") for (const unit of units) this.run(unit);
    else if (depth === "literals" && isOverloaded(proposal)) for (const unit of units) this.infer(unit);
    else if (depth === "literals" && host === "satysfi") this.expandAll(units);
    this.diagnostics.sort(bySourceOrder);
  }

  /** Runs one pass over one definition. */
  private passes<Value>(pass: () => Value): Outcome<Value> {
    const outcome = attempt(pass);
    const found = outcome.ok ? null : outcome.diagnostic;
    const { literals } = this.lexed;
    const literal = found && literals[firstReaching(literals, found.to)];
    const isReported = literal && literal.from === found.from && isFailingCall(literal);
    if (found && !isReported) this.diagnostics.push(found);
    return outcome;
  }

  /** Null if the definition must not run. */
  private infer({ item, isRejected, hasOther }: Unit): { type?: Type } | null {
    if (isRejected) return null;
    this.checking.refill(item, CHECKING_STEPS_PER_CHARACTER);
    const { diagnostics = [], type } = this.inference?.unit(item) ?? {};
    for (const found of diagnostics) {
      if (found.code === "needs-level") this.literalErrors.push(found);
      const isMismatch = found.code === "type-mismatch";
      if (isMismatch && hasOther) continue;
      // After `open M`, `+` may be another function, with a type that is not known here.
      const isInDoubt = isMismatch && (found.from > this.resolver.openedAt || this.inference?.hasGuessed);
      const doubted = () =>
        diagnostic("unsupported", found, `${explain(found).message} Another module may explain it.`);
      this.diagnostics.push(isInDoubt ? doubted() : found);
    }
    return diagnostics.every(({ code }) => code === "unsupported") ? { type } : null;
  }

  /** Whatever goes wrong inside a macro is an error at the place where it is used. */
  private expand({ item, isRejected, diagnostics }: Unit, nodes: readonly Node[]): boolean {
    const { machine } = this;
    const splices = nodes.filter((node) => node.kind === "splice").filter((node) => !this.resolver.staged.has(node));
    if (isRejected && splices.length > 0)
      this.literalErrors.push(...diagnostics.filter(({ code }) => code !== "unsupported"));
    if (isRejected) return false;
    machine.fuel.refill(item);
    // By their ends, so that a macro inside another runs first.
    const failures = splices
      .sort((a, b) => a.to - b.to)
      .flatMap((splice) => {
        const outcome = attempt(() => machine.spliced.set(splice, machine.valueOf(splice.body)));
        return outcome.ok || !outcome.diagnostic ? [] : [{ ...outcome.diagnostic, from: splice.from, to: splice.to }];
      });
    for (const failure of failures) {
      this.diagnostics.push(failure);
      this.literalErrors.push(failure);
    }
    return failures.length === 0;
  }

  /** A user's macro may need any definition above it, and the predefined one needs none. */
  private expandAll(units: readonly Unit[]): void {
    const isUsers = (node: Node) =>
      node.kind === "splice" && !this.resolver.staged.has(node) && !isPredefinedMacro(node, this.library);
    const last = units.findLastIndex(({ item }) => descendants([item]).some(isUsers));
    for (const [index, unit] of units.entries()) {
      const isExpanded = this.expand(unit, descendants([unit.item]));
      if (isExpanded && index < last) attempt(() => this.machine.define(unit.item));
    }
  }

  private checkMatches(nodes: readonly Node[]): void {
    const { machine, host, lexed, inference } = this;
    const context = {
      source: lexed.source,
      host,
      fuel: this.checking,
      spareFuel: this.spare,
      known: declaredIn(machine),
    };
    // A warning must be certain, which it is not if a constructor may be another type's.
    const warnings = inference?.hasGuessed ? [] : this.diagnostics;
    for (const node of nodes) {
      if (node.kind === "lambda") for (const each of node.parameters) checkRefutable(each, context, warnings);
      if (node.kind === "values") for (const { pattern } of node.bindings) checkRefutable(pattern, context, warnings);
      if (node.kind !== "match") continue;
      this.spare.refill(node);
      const report = checkMatch(node, context, warnings);
      const type = inference?.subjects.get(node);
      if (type && declarationOf(type) === TYPES.uchar) report.subject ??= "scalar";
      if (type && declarationOf(type) === TYPES.char) report.subject ??= "byte";
      this.matches.push({ match: node, report });
    }
  }

  private list({ from, to }: Span, name: string, value: Value | undefined, type: Type | undefined): void {
    const limit = Math.min(LIMITS.shownLength, Math.max(this.shownBudget, LONGEST_IN_MESSAGE));
    const shown = value === undefined ? null : show(value, this.host, limit);
    this.shownBudget -= shown?.length ?? 0;
    const end = type && resolved(type);
    const isKnown = end && !("link" in end && end.isUnknown);
    this.results.push({ from, to, name, shown, type: isKnown ? showTypes(end)[0] : undefined });
  }

  private run(unit: Unit): void {
    const { machine, inference } = this;
    const { item, path } = unit;
    const nodes = descendants([item]);
    const isSkipped = isTypesetting(unit, nodes);
    for (const found of unit.diagnostics) if (!isSkipped || found.code !== "unsupported") this.diagnostics.push(found);
    const typed = this.infer(unit);
    const isExpanded = this.expand(unit, nodes);
    if (typed) this.passes(() => this.checkMatches(nodes));
    if (isSkipped) return;

    const outcome = typed && isExpanded ? this.passes(() => machine.define(item)) : null;
    if (item.kind === "statement") {
      const start = { from: item.from, to: item.from };
      this.list(start, EXPRESSION_NAME, outcome?.ok ? outcome.value : undefined, typed?.type);
    }
    const names = item.kind === "values" ? item.bindings.flatMap(({ pattern }) => bindersOf(pattern)) : [];
    const broken = item.kind === "broken item" ? item.names : [];
    for (const name of [...names, ...broken].filter(({ namespace }) => namespace === "value"))
      this.list(name, path + name.name, machine.globals.get(name), inference?.types.get(name));
  }
}
