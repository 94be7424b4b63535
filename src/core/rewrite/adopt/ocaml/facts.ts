// What the rewrites ask about an OCaml file's names.

import { once } from "../../../base/memo.ts";
import { firstIndex } from "../../../base/search.ts";
import type { Span } from "../../../base/span.ts";
import { bySourceOrder } from "../../../base/span.ts";
import type { Lexed } from "../../../lexer/lexed.ts";
import type { Library } from "../../../program/names/library.ts";
import type { Members } from "../../../program/names/scope.ts";
import type { Program } from "../../../program/program.ts";
import type { Binder, Expression, Item, Node, Pattern, Variable } from "../../../syntax/tree.ts";
import { bindersOf, withoutAnnotation } from "../../../syntax/walk.ts";
import { otherLibraryOpensAmong, Surroundings, ucharModuleAmong } from "../../surroundings.ts";

/** How many steps are followed in a chain of abbreviations, such as `let a = Uchar.of_int let b = a`. */
const LONGEST_CHAIN = 10;

/** The values of `Stdlib.Uchar`. Only some of them are in our library. */
export const UCHAR_NAMES =
  /^(?:min|max|bom|rep|succ|pred|is_valid|is_char|equal|compare|(?:seeded_)?hash|(?:unsafe_)?(?:of|to)_(?:int|char)|(?:max_)?utf_\w+)$/;

/** A key among the scopes that no name can be. */
const OBJECT = "object";

export const membersOf = (module: Expression) =>
  (module.kind === "module name" ? module.members : undefined) as Members | undefined;

/**
 * For each name, the spans in which it shadows an older definition. The key null has the spans of opened modules and
 * objects, which may shadow any name.
 */
function scopesIn(nodes: readonly Node[], facts: Facts): Map<string | null, Span[]> {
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
    const isObject = node.kind === "other" && node.form === "object";
    if (isObject) add(OBJECT, node.from, node.to);
    if (isObject || node.kind === "structure") add(null, node.from, node.to);
    for (const step of node.kind === "block" ? node.steps : []) {
      if (step.kind === "open" && !facts.opensUchar(step)) add(null, step.from, node.to);
      if (step.kind !== "values") continue;
      for (const { pattern } of step.bindings) addBound(pattern, step.recursive ? step.from : step.to, node.to);
    }
  }
  for (const spans of scopes.values()) spans.sort(bySourceOrder);
  return scopes;
}

/** Whether the node names the standard `Uchar` module, directly or through an alias. */
export const isUcharModule = (node: Expression, library: Library): boolean =>
  membersOf(node) === library.moduleNamed("Uchar");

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
  private readonly hasLocalOpens: boolean;
  private scopes: Map<string | null, Span[]> | undefined;

  constructor(program: Program, hasRanges: boolean) {
    this.lexed = program.lexed;
    this.library = program.library;
    this.around = new Surroundings(program);
    this.hasRanges = hasRanges;
    this.hasLocalOpens = this.around.nodes.some(
      (node) => node.kind === "open" && this.around.parentOf(node)?.kind === "block",
    );
    this.otherLibraryAt = otherLibraryOpensAmong(this.around.nodes)[0]?.from ?? Number.POSITIVE_INFINITY;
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
      if (!value) return this.library.nameOf(node);
      const name = this.functionOf(value, depth + 1);
      return name && this.mayBeShadowed(node) ? null : name;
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

  /** The modules that are opened locally around a node, from the offset `since` on. Null stands for an unknown one. */
  opensAround(node: Node, since: number): (Members | null)[] {
    const opens: (Members | null)[] = [];
    for (let outer = this.around.parentOf(node); outer && this.hasLocalOpens; outer = this.around.parentOf(outer))
      for (const step of outer.kind === "block" ? outer.steps : [])
        if (step.kind === "open" && since <= step.from && step.from < node.from)
          opens.push(membersOf(step.value) ?? null);
    return opens;
  }

  /** In `Z.(a = b)`, an operator may be that module's own. */
  isUnderUnknownOpen(node: Node): boolean {
    return this.opensAround(node, 0).includes(null);
  }

  /** The `zero` of `Int.(zero)` may not be the file's own, since our library has only some of each module's names. */
  mayBeShadowed(use: Variable): boolean {
    const { library } = this;
    const isPartlyKnown = (members: Members | null) =>
      members === library.moduleNamed("Uchar")
        ? UCHAR_NAMES.test(use.name)
        : !members ||
          library.members.all.some(({ meaning }) => meaning.kind === "module" && meaning.members === members);
    return this.opensAround(use, use.binder?.to ?? 0).some(isPartlyKnown);
  }

  mayHaveShadowedUse(name: Binder): boolean {
    return this.around.usesOf(name).some((use) => this.mayBeShadowed(use));
  }

  /**
   * Whether the expression would mean the same at the later `place`. Only a plain name does, if nothing hides it there.
   * In an object, a name from outside may be an instance variable, which can change.
   */
  canRepeat(value: Expression, place: Span): boolean {
    if (value.kind !== "variable" || value.name.includes(".") || UCHAR_NAMES.test(value.name)) return false;
    this.scopes ??= scopesIn(this.around.nodes, this);
    const holds = (name: string | null, after: number, before: number) => {
      const spans = this.scopes?.get(name) ?? [];
      for (
        let index = firstIndex(spans.length, (at) => (spans[at] as Span).from >= after);
        (spans[index]?.from ?? place.to) <= before;
        index++
      )
        if (place.to <= (spans[index] as Span).to) return true;
      return false;
    };
    const isInObject = holds(OBJECT, value.binder?.to ?? 0, value.from);
    return !isInObject && !holds(value.name, value.to, place.from) && !holds(null, value.to, place.from);
  }

  /** Whether this opens the standard `Uchar`. Base has a `Uchar` with a `=` and a `>` of its own. */
  opensUchar(item: Item): boolean {
    return item.kind === "open" && isUcharModule(item.value, this.library) && item.from < this.otherLibraryAt;
  }
}
