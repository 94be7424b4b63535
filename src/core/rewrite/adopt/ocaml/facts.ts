// What the rewrites ask about an OCaml file's names.

import { once } from "../../../base/memo.ts";
import { firstIndex } from "../../../base/search.ts";
import type { Span } from "../../../base/span.ts";
import { bySourceOrder } from "../../../base/span.ts";
import type { Lexed } from "../../../lexer/lexed.ts";
import type { Library } from "../../../program/names/library.ts";
import type { Program } from "../../../program/program.ts";
import type { Binder, Expression, Node, Pattern, Variable } from "../../../syntax/tree.ts";
import { bindersOf, withoutAnnotation } from "../../../syntax/walk.ts";
import { opensOtherLibrary, Surroundings, ucharModuleAmong } from "../../surroundings.ts";

/** How many steps are followed in a chain of abbreviations, such as `let a = Uchar.of_int let b = a`. */
const LONGEST_CHAIN = 10;

/**
 * For each name, the spans in which it shadows an older definition. The key null has the spans of opened modules and
 * objects, which may shadow any name.
 */
function scopesIn(nodes: readonly Node[], library: Library): Map<string | null, Span[]> {
  const scopes = new Map<string | null, Span[]>();
  const add = (name: string | null, from: number, to: number) => {
    if (!scopes.has(name)) scopes.set(name, []);
    scopes.get(name)?.push({ from, to });
  };
  const addBound = (pattern: Pattern, from: number, to: number) => {
    for (const { name } of bindersOf(pattern)) add(name, from, to);
  };
  for (const node of nodes) {
    if (node.kind === "lambda") for (const each of node.parameters) addBound(each, each.from, node.to);
    if (node.kind === "match") for (const arm of node.arms) addBound(arm.pattern, arm.from, arm.to);
    if (node.kind === "for") addBound(node.index, node.from, node.to);
    if ((node.kind === "other" && node.form === "object") || node.kind === "structure") add(null, node.from, node.to);
    for (const step of node.kind === "block" ? node.steps : []) {
      if (step.kind === "open" && !isUcharModule(step.value, library)) add(null, step.from, node.to);
      if (step.kind !== "values") continue;
      for (const { pattern } of step.bindings) addBound(pattern, step.recursive ? step.from : step.to, node.to);
    }
  }
  for (const spans of scopes.values()) spans.sort(bySourceOrder);
  return scopes;
}

/** Whether the node names the standard `Uchar` module, directly or through an alias. */
export const isUcharModule = (node: Expression, library: Library): boolean =>
  node.kind === "module name" && node.members === library.moduleNamed("Uchar");

export class Facts {
  readonly lexed: Lexed;
  readonly library: Library;
  readonly around: Surroundings;
  readonly hasRanges: boolean;
  /** Where the file first opens a library that replaces the standard one. */
  readonly otherLibraryAt: number;
  /** The path of the standard `Uchar`, for new code. */
  readonly uchar = once(() => ucharModuleAmong(this.around.nodes));
  /** The value of each name that a plain `let name = value` defines. */
  private readonly values = new Map<Binder, Expression>();
  private scopes: Map<string | null, Span[]> | undefined;

  constructor(program: Program, hasRanges: boolean) {
    this.lexed = program.lexed;
    this.library = program.library;
    this.around = new Surroundings(program);
    this.hasRanges = hasRanges;
    this.otherLibraryAt = this.around.nodes.find(opensOtherLibrary)?.from ?? Number.POSITIVE_INFINITY;
    for (const node of this.around.nodes) {
      if (node.kind !== "values" || node.recursive || node.form !== "plain") continue;
      for (const { pattern, value } of node.bindings) {
        const name = withoutAnnotation(pattern);
        if (name.kind === "bind") this.values.set(name, value);
      }
    }
  }

  /** What a name was defined as, or else the expression itself. */
  definitionOf(node: Expression): Expression {
    return (node.kind === "variable" && node.binder && this.values.get(node.binder)) || node;
  }

  /** The library's name of a function, also behind `let u = Uchar.of_int` or `let u n = Uchar.of_int n`. */
  functionOf(written: Expression, depth = 0): string | null {
    const node = withoutAnnotation(written);
    if (depth > LONGEST_CHAIN) return null;
    if (node.kind === "variable") {
      const value = node.binder && this.values.get(node.binder);
      return value ? this.functionOf(value, depth + 1) : this.library.nameOf(node);
    }
    if (node.kind !== "lambda" || node.parameters.length !== 1 || node.body.kind !== "apply") return null;
    const {
      callee,
      operands: [operand, extra],
    } = node.body;
    const passesOn =
      !extra && operand?.kind === "variable" && operand.binder === withoutAnnotation(node.parameters[0] as Pattern);
    return passesOn ? this.functionOf(callee, depth + 1) : null;
  }

  /** Whether a name, written at `place`, would mean what it means at the earlier `use`. `except` is a scope that goes away. */
  isVisible(use: Variable, place: Span, except?: Span): boolean {
    this.scopes ??= scopesIn(this.around.nodes, this.library);
    const isHiddenBy = (spans: readonly Span[] = []) => {
      const first = firstIndex(spans.length, (index) => (spans[index] as Span).from >= use.to);
      for (let index = first; (spans[index]?.from ?? place.to) <= place.from; index++) {
        const { from, to } = spans[index] as Span;
        if (place.to <= to && from !== except?.from) return true;
      }
      return false;
    };
    const isUchars = this.library.moduleNamed("Uchar")?.find("value", use.name) !== undefined;
    return !isUchars && !isHiddenBy(this.scopes.get(use.name)) && !isHiddenBy(this.scopes.get(null));
  }
}
