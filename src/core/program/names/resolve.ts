// Points each use of a name at its binder, and notes what cannot run. It never gives up, since rewriting needs
// the names of any file.

import { type Code, type Diagnostic, diagnostic } from "../../base/diagnostic.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Span } from "../../base/span.ts";
import { grouped } from "../../base/wording.ts";
import type { Host } from "../../proposals/proposal.ts";
import { OTHER_FORMS } from "../../syntax/other-forms.ts";
import type { Binder, Definition, Expression, Item, Node, Of, Pattern, Splice, Variable } from "../../syntax/tree.ts";
import {
  bindersOf,
  childrenOf,
  depthOf,
  extensionOf,
  isFunction,
  isSedlex,
  patternsOf,
  withoutAnnotation,
} from "../../syntax/walk.ts";
import { withoutLabel } from "./calls.ts";
import { bindModule, constructorOf, declareTypes, resolveOwnNames, resolveType } from "./declarations.ts";
import type { Library } from "./library.ts";
import { resolvePatterns } from "./patterns.ts";
import { Members, Scope } from "./scope.ts";
import { outsideSubset, unknownName } from "./unsupported.ts";

/** A definition at the top of the file, or of a plain module there. It is checked and run on its own. */
export interface Unit {
  item: Item;
  /** `M.` inside the module `M`. */
  path: string;
  diagnostics: Diagnostic[];
  /** The compiler would refuse the definition, or it is nested too deeply for any pass. */
  isRejected: boolean;
  /** It has a form that does not run here, so its types cannot be trusted. */
  hasOther: boolean;
}

const FORMS = { operator: "A binding operator or an extension", mutable: "A mutable variable" };
const STAGED = "Code that is built in stages";

export class Resolver {
  readonly scope: Scope;
  readonly host: Host;
  /** The splices and quotes that belong to SATySFi's own staging, and not to a proposal's macros. */
  readonly staged = new Set<Node>();
  /** Where opening an unknown module may first have changed what any name means. */
  openedAt = Number.POSITIVE_INFINITY;
  /** Where the program first uses a name that it does not define. */
  firstUnknownAt = Number.POSITIVE_INFINITY;
  private readonly hasMacros: boolean;
  readonly library: Library;
  private units: Unit[] = [];
  private unit: Unit | null = null;
  /** How many splices deep the walk is, or null outside any expression. */
  private stage: number | null = null;
  private isInQuote = false;
  private isInExtendedPattern = false;

  constructor(host: Host, library: Library, hasMacros: boolean) {
    this.host = host;
    this.library = library;
    this.hasMacros = hasMacros;
    this.scope = new Scope(library.members);
  }

  /** The names of one file stay in scope for the next, as those of a SATySFi import do. */
  file(items: readonly Item[]): Unit[] {
    this.units = [];
    // A module that an earlier file opened is still open.
    if (this.openedAt < Number.POSITIVE_INFINITY) this.openedAt = 0;
    this.firstUnknownAt = Number.POSITIVE_INFINITY;
    for (const item of items) this.topLevel(item, "");
    return this.units;
  }

  reject(code: Code, span: Span, message: string): void {
    // `digit, digit` binds a name twice in OCaml, and is a good pattern for sedlex.
    if (!this.unit || this.unit.isRejected || (this.isInExtendedPattern && code === "syntax")) return;
    this.unit.isRejected = true;
    this.unit.diagnostics = [diagnostic(code, span, message)];
  }

  outside(span: Span, what: string): void {
    if (!this.unit || this.unit.isRejected) return;
    this.unit.hasOther = true;
    this.unit.diagnostics.push(outsideSubset(span, what, this.host));
  }

  /** Notes an undefined name. The program fails only if it reaches the name, so a pasted snippet can still be tried. */
  unknown(span: Span, name: string, subject = name): void {
    this.firstUnknownAt = Math.min(this.firstUnknownAt, span.from);
    if (!this.unit?.isRejected) this.unit?.diagnostics.push(unknownName(span, name, subject));
  }

  declare(binders: readonly Binder[]): void {
    for (const binder of binders)
      this.scope.add({
        namespace: binder.namespace,
        name: binder.name,
        meaning: { kind: "value", binder, stage: this.stage },
      });
  }

  lookUp(use: Variable): Binder | undefined {
    const { name, namespace } = use;
    // A tag is short for a call of the function of that name, unless `let-literal` has defined it.
    const meaning =
      this.scope.find(namespace, name) ?? (namespace === "tag" ? this.scope.find("value", name.slice(1)) : undefined);
    if (meaning?.kind !== "value") return undefined;
    const isTooEarly = this.hasMacros && meaning.stage !== null && meaning.stage < (this.stage ?? 0);
    // A command that is a macro has parameters of the earlier stage.
    const mayBeStaged = this.isInQuote || (this.unit?.item.kind === "values" && this.unit.item.form === "command");
    if (isTooEarly && !mayBeStaged)
      this.reject("type-mismatch", use, `${name} has no value yet: a macro runs before the program.`);
    if (isTooEarly && mayBeStaged) this.outside(use, STAGED);
    return meaning.binder;
  }

  private topLevel(item: Item, path: string): void {
    if ((item.kind === "module" || item.kind === "open") && item.value.kind === "structure") {
      const { items } = item.value;
      const inner = item.kind === "module" ? `${path}${item.name}.` : path;
      const members = this.scope.within(() => {
        for (const each of items) this.topLevel(each, inner);
      });
      bindModule(this, item, new Members(members));
      return;
    }
    this.unit = { item, path, diagnostics: [], isRejected: false, hasOther: false };
    this.units.push(this.unit);
    if (depthOf(item) <= LIMITS.treeDepth) this.item(item);
    else {
      this.reject("out-of-fuel", item, `This is more than ${grouped(LIMITS.treeDepth)} operations deep.`);
      if (item.kind === "values") this.declare(item.bindings.flatMap(({ pattern }) => bindersOf(pattern)));
    }
  }

  /** Resolves code in a scope of its own, so that the names that it binds are dropped afterwards. */
  private locally(pass: () => void): void {
    const { stage } = this;
    this.stage ??= 0;
    this.scope.within(pass);
    this.stage = stage;
  }

  /** The names that some of a node's patterns bind together. */
  private patterns(owner: Node, patterns: readonly Pattern[]): Binder[] {
    const { isInExtendedPattern } = this;
    this.isInExtendedPattern = extensionOf(owner) !== undefined;
    const binders = resolvePatterns(this, patterns);
    this.isInExtendedPattern = isInExtendedPattern;
    // To sedlex, a name in a pattern is that of a regular expression.
    return isSedlex(extensionOf(owner)) ? [] : binders;
  }

  private definition(definition: Definition): void {
    const { recursive, bindings, form } = definition;
    if (form === "operator" || form === "mutable") this.outside(definition, FORMS[form]);
    const binders = this.patterns(definition, patternsOf(definition));
    if (recursive) this.declare(binders);
    for (const { pattern, value } of bindings) {
      if (recursive && !isRecursiveFunction(pattern, value))
        this.outside(pattern, "A recursive value that is no function");
      this.locally(() => this.expression(value));
    }
    if (!recursive) this.declare(binders);
  }

  private item(item: Item): void {
    switch (item.kind) {
      case "values":
        this.definition(item);
        break;
      case "statement":
        this.locally(() => this.expression(item.value));
        break;
      case "types":
        declareTypes(this, item);
        break;
      case "exception declaration":
        for (const part of item.variant.parts) resolveType(this, part);
        this.scope.add(constructorOf(item.variant));
        break;
      case "module":
      case "open":
        bindModule(this, item, this.module(item.value));
        break;
      case "broken item":
        this.declare(item.names);
        break;
      case "other item":
        this.outside(item, OTHER_FORMS[item.form]);
        this.declare(item.names);
        for (const part of item.parts) this.locally(() => this.expression(part));
    }
  }

  /** Null if its members are not known. */
  private module(node: Expression): Members | null {
    if (node.kind === "structure") {
      const members = this.scope.within(() => {
        for (const item of node.items) this.item(item);
      });
      return new Members(members);
    }
    if (node.kind !== "module name") {
      this.locally(() => this.expression(node));
      return null;
    }
    const meaning = this.scope.find("module", node.name);
    if (!meaning) this.unknown(node, node.name);
    if (meaning?.kind !== "module") return null;
    node.members = meaning.members;
    return meaning.members;
  }

  private splice(node: Splice): void {
    const { stage, isInQuote } = this;
    // In `&(~c + ~c)`, the splice only undoes the quote.
    this.stage = (stage ?? 0) + (isInQuote ? 0 : 1);
    this.isInQuote = false;
    this.expression(node.body);
    this.stage = stage;
    this.isInQuote = isInQuote;
    if (isPredefinedMacro(node, this.library) || (this.hasMacros && !isInQuote)) return;
    this.staged.add(node);
    this.outside(node, STAGED);
  }

  private quote(node: Of<"quote">): void {
    const { isInQuote } = this;
    if (!this.hasMacros) {
      this.staged.add(node);
      this.outside(node, STAGED);
    }
    this.isInQuote = true;
    this.expression(node.inner);
    this.isInQuote = isInQuote;
  }

  /** Resolves `code` with the names of the patterns, each of which sees those before it. */
  private under(owner: Node, patterns: readonly Pattern[], ...code: (Expression | null)[]): void {
    this.locally(() => {
      for (const pattern of patterns) this.declare(this.patterns(owner, [pattern]));
      for (const each of code) if (each) this.expression(each);
    });
  }

  expression(node: Expression): void {
    switch (node.kind) {
      case "variable":
        node.binder = this.lookUp(node);
        if (!node.binder) this.unknown(node, node.name);
        break;
      case "splice":
        this.splice(node);
        break;
      case "quote":
        this.quote(node);
        break;
      case "block":
        this.locally(() => {
          for (const step of node.steps) this.item(step);
          this.expression(node.result);
        });
        break;
      case "lambda":
        this.under(node, node.parameters, node.body);
        break;
      case "match":
        if (node.subject) this.expression(node.subject);
        for (const { pattern, guard, body } of node.arms) this.under(node, [pattern], guard, body);
        break;
      case "for":
        this.under(node, [], node.first, node.last);
        this.under(node, [node.index], node.body);
        break;
      case "apply":
        this.expression(node.callee);
        for (const operand of withoutLabel(node, this.library).operands) this.expression(operand);
        break;
      case "structure":
      case "module name":
        this.module(node);
        break;
      default:
        resolveOwnNames(this, node);
        for (const child of childrenOf(node)) this.expression(child as Expression);
    }
  }
}

export const isRecursiveFunction = (pattern: Pattern, value: Expression): boolean =>
  isFunction(withoutAnnotation(value)) && withoutAnnotation(pattern).kind === "bind";

/** Whether it applies the proposal's own `char` to a string, as in ``@char`a` ``. */
export function isPredefinedMacro({ body }: Splice, library: Library): boolean {
  if (body.kind !== "apply" || body.callee.kind !== "variable") return false;
  const takesString = body.operands.every(({ kind }) => kind === "plain" || kind === "positioned");
  return takesString && library.find(body.callee.binder)?.isMechanism === true;
}
