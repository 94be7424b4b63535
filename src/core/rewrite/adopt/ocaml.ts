// Where today's OCaml spells a scalar value as a number.

import type { Span } from "../../base/span.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { Kind } from "../../lexer/tokens.ts";
import { withoutPipe } from "../../program/names/calls.ts";
import type { Library } from "../../program/names/library.ts";
import type { Program } from "../../program/program.ts";
import {
  type Application,
  type Arm,
  type Binder,
  type Expression,
  lastPart,
  type Match,
  type Node,
  type Variable,
} from "../../syntax/tree.ts";
import { childrenOf, descendants, sidesOf, walk } from "../../syntax/walk.ts";
import { boundsOf } from "./bounds.ts";
import { blocked, type Candidate, type Change, change, integerIn, possible, whyNoScalar } from "./candidate.ts";

const COMPARISONS = new Set(["=", "<>", "<", ">", "<=", ">=", "==", "!="]);
const SHADOWED = "This file has its own Uchar here, so the call may mean something else.";
const USES_INTEGER = "An arm uses the integer, which would become a Uchar.t.";

/** A call of one of `Uchar`'s functions, as `f x`, `f @@ x` or `x |> f`. */
interface Call {
  name: string;
  argument: Expression;
  /** What to delete so that only the argument is left. */
  removal: Change;
  isShadowed: boolean;
}

class Finder {
  readonly candidates: Candidate[] = [];
  private readonly library: Library;
  private readonly lexed: Lexed;
  private readonly hasRanges: boolean;
  private readonly uses = new Map<Binder, Variable[]>();
  /** The guards that have become ranges, so that their comparisons are no candidates of their own. */
  private readonly absorbed = new Set<Node>();

  constructor({ library, lexed, parsed }: Program, hasRanges: boolean) {
    this.library = library;
    this.lexed = lexed;
    this.hasRanges = hasRanges;
    for (const node of descendants(parsed.items)) {
      if (node.kind !== "variable" || !node.binder || library.find(node.binder)) continue;
      const known = this.uses.get(node.binder);
      if (known) known.push(node);
      else this.uses.set(node.binder, [node]);
    }
    walk(parsed.items, (node) => (this.absorbed.has(node) ? [] : this.visit(node)));
  }

  private visit(node: Node): readonly Node[] {
    if (node.kind === "match") this.match(node);
    if (node.kind === "apply") {
      this.constant(node);
      this.comparison(node);
    }
    return childrenOf(node);
  }

  private callIn(node: Expression | null | undefined): Call | null {
    if (node?.kind !== "apply") return null;
    const { callee, operands } = withoutPipe(node, this.library);
    const [argument, extra] = operands;
    if (callee.kind !== "variable" || !/(?:^|\.)Uchar\.\w+$/.test(callee.name) || !argument || extra) return null;
    const { tokens } = this.lexed;
    const isPiped = callee.from > argument.from;
    if (isPiped ? callee.to !== node.to : callee.from !== node.from) return null;
    const last = tokens.indexAt((operands === node.operands ? callee : node.callee).to - 1);
    const spaceBefore = tokens.indexAt(node.callee.from) - 1;
    const removed = isPiped
      ? { from: tokens.kind(spaceBefore) === Kind.Space ? tokens.from(spaceBefore) : node.callee.from, to: node.to }
      : { from: node.from, to: tokens.to(tokens.kind(last + 1) === Kind.Space ? last + 1 : last) };
    const name = lastPart(callee.name);
    return {
      name,
      argument,
      removal: change(removed, null),
      isShadowed: this.library.nameOf(callee) !== `Uchar.${name}`,
    };
  }

  private conversionIn(node: Expression | null | undefined): Call | null {
    const call = this.callIn(node);
    return call?.name === "to_int" ? call : null;
  }

  /** A literal needs none of the parentheses that a call did. Those of `M.(…)` and `a.(…)` are not the call's. */
  private withParentheses(node: Span): Span {
    const { tokens } = this.lexed;
    const [before, after] = [tokens.indexAt(node.from) - 1, tokens.indexAt(node.to - 1) + 1];
    const isEnclosed =
      tokens.is(before, "(") && tokens.is(after, ")") && !tokens.text(tokens.previous(before)).startsWith(".");
    return isEnclosed ? { from: tokens.from(before), to: tokens.to(after) } : node;
  }

  /** `Uchar.of_int 0x41`, `Uchar.unsafe_of_int 0x41` and `Uchar.of_char 'A'`. */
  private constant(node: Application): void {
    const call = this.callIn(node);
    if (!call) return;
    const { name, argument } = call;
    const character =
      name === "of_char" && argument.kind === "char" && argument.type !== "scalar" ? BigInt(argument.code) : null;
    const value = name === "of_int" || name === "unsafe_of_int" ? integerIn(argument) : character;
    if (value === null) return;
    const obstacle = call.isShadowed ? SHADOWED : whyNoScalar(value);
    const replacement = change(this.withParentheses(node), "constant", Number(value));
    this.candidates.push(obstacle ? blocked(node, obstacle) : possible(node, [replacement]));
  }

  /** `Uchar.to_int u <= 0x7F`, either way round. Scalar values are ordered as their numbers are. */
  private comparison(node: Application): void {
    const { callee, operands } = node;
    if (callee.kind !== "variable" || !COMPARISONS.has(callee.name) || operands.length !== 2) return;
    const number = operands.find((operand) => integerIn(operand) !== null);
    const call = this.conversionIn(operands.find((operand) => operand !== number));
    const value = integerIn(number);
    if (!call || !number || value === null) return;
    const ownOperator = this.library.nameOf(callee) ? null : `This file has its own ${callee.name} here.`;
    const obstacle = call.isShadowed ? SHADOWED : (ownOperator ?? whyNoScalar(value));
    const changes = [call.removal, change(number, "comparison", Number(value))];
    this.candidates.push(obstacle ? blocked(node, obstacle) : possible(node, changes));
  }

  /** An extension may use a name without the tree showing it. */
  private isUsed(name: Binder, code: Span): boolean {
    const isInside = ({ from }: Span) => from >= code.from && from < code.to;
    const inExtension = () => this.lexed.source.slice(code.from, code.to).includes("[%");
    return (this.uses.get(name) ?? []).some(isInside) || (!name.name.startsWith("_") && inExtension());
  }

  /** `n when 0x61 <= n && n <= 0x7A` as a range, or the reason why it cannot be one. Null for any other arm. */
  private range(arm: Arm, isValue: (node: Expression) => boolean, keepsName: boolean): Change[] | string | null {
    const { pattern, guard, arrow } = arm;
    const intervals = guard && pattern.kind === "bind" ? boundsOf(guard, isValue, this.library) : null;
    if (!intervals) return null;
    if (intervals.length === 0) return "This guard never holds.";
    const obstacle = intervals.flat().map(whyNoScalar).find(Boolean);
    if (obstacle) return obstacle;
    const isRange = intervals.some(([low, high]) => low !== high);
    if (isRange && !this.hasRanges) return "A guard here bounds the value, and a range needs level 3.";
    const pieces = intervals.flatMap(([low, high], index) => [
      ...(index > 0 ? [" | "] : []),
      ...(low === high ? [Number(low)] : [Number(low), " .. ", Number(high)]),
    ]);
    const { tokens } = this.lexed;
    let keyword = tokens.indexAt(pattern.to);
    while (!tokens.is(keyword, "when")) keyword++;
    const removal = change({ from: tokens.from(keyword), to: arrow.from }, null);
    const gain = isRange ? "range" : "pattern";
    if (!keepsName) return [change(pattern, gain, ...pieces), removal];
    return [change({ from: pattern.from, to: pattern.from }, gain, ...pieces, " as "), removal];
  }

  /** The changes to one arm of a match on `Uchar.to_int u`, or the reason why the match must stay. */
  private integerArm(arm: Arm): Change[] | string {
    const { pattern, body } = arm;
    const isBound = (node: Expression) => node.kind === "variable" && node.binder === pattern;
    const range = pattern.kind === "bind" && !this.isUsed(pattern, body) ? this.range(arm, isBound, false) : null;
    if (range !== null) return range;
    const changes: Change[] = [];
    for (const part of descendants(sidesOf(pattern).filter(({ kind }) => kind !== "exception"))) {
      const value = integerIn(part);
      const obstacle = value === null ? null : whyNoScalar(value);
      if (obstacle) return obstacle;
      if (value !== null) changes.push(change(part, "pattern", Number(value)));
      else if (part.kind === "bind" && this.isUsed(part, arm)) return USES_INTEGER;
      else if (!["bind", "any", "or", "alias"].includes(part.kind))
        return "An arm has a pattern that is only for integers.";
    }
    return changes;
  }

  private matchOnInteger(node: Match, subject: Expression, call: Call): void {
    const arms = node.arms.map((arm) => this.integerArm(arm));
    const changes = arms.flatMap((each) => (typeof each === "string" ? [] : each));
    const obstacle = call.isShadowed ? SHADOWED : arms.find((each) => typeof each === "string");
    const head = { from: node.from, to: subject.to };
    const hasNumbers = () =>
      descendants(node.arms.flatMap(({ pattern, guard }) => (guard ? [pattern, guard] : [pattern]))).some(
        (part) => integerIn(part) !== null,
      );
    if (obstacle && hasNumbers()) this.candidates.push(blocked(head, obstacle));
    if (obstacle || changes.length === 0) return;
    this.candidates.push({ ...possible(head, [call.removal, ...changes]), subject });
  }

  /** `c when Uchar.to_int c >= 0x80`, where the subject is a `Uchar.t` already. */
  private guardOnScalar(arm: Arm): void {
    const { pattern, guard, body } = arm;
    if (pattern.kind !== "bind" || !guard) return;
    const isBound = (node: Expression) => {
      const call = this.conversionIn(node);
      return call !== null && !call.isShadowed && call.argument.kind === "variable" && call.argument.binder === pattern;
    };
    const changes = this.range(arm, isBound, this.isUsed(pattern, body));
    // Otherwise its comparisons are still adopted one by one.
    if (!Array.isArray(changes)) return;
    this.candidates.push(possible({ from: arm.from, to: guard.to }, changes));
    this.absorbed.add(guard);
  }

  private match(node: Match): void {
    const call = node.form === "match" ? this.conversionIn(node.subject) : null;
    if (call && node.subject) this.matchOnInteger(node, node.subject, call);
    else for (const arm of node.arms) this.guardOnScalar(arm);
  }
}

export const ocamlCandidates = (program: Program, hasRanges: boolean): Candidate[] =>
  new Finder(program, hasRanges).candidates;
