// Ways through the tree.
import type { Binder, Expression, Node, Pattern } from "./tree.ts";

const present = (...parts: (Node | null)[]) => parts.filter((part) => part !== null);
const NO_CHILDREN: readonly Node[] = [];

/** In source order, except that an operator comes before its operands. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "tuple":
    case "structure":
      return node.items;
    case "list":
      return node.tail ? [...node.items, node.tail] : node.items;
    case "construct":
      return present(node.argument);
    case "record":
      return present(node.base).concat(node.entries.map(({ value }) => value));
    case "annotated":
    case "exception":
    case "opened":
    case "quote":
      return [node.inner];
    case "other":
    case "other item":
      return node.parts;
    case "apply":
      return [node.callee, ...node.operands];
    case "if":
      return node.branches.flatMap<Node>(({ condition, body }) => [condition, body]).concat(present(node.otherwise));
    case "block":
      return [...node.steps, node.result];
    case "lambda":
      return [...node.parameters, node.body];
    case "match":
      return present(node.subject).concat(
        node.arms.flatMap(({ pattern, guard, body }) => present(pattern, guard, body)),
      );
    case "field":
      return [node.record];
    case "assign":
      return [node.record, node.value];
    case "while":
      return [node.condition, node.body];
    case "for":
      return [node.index, node.first, node.last, node.body];
    case "assert":
      return [node.condition];
    case "text":
      return node.commands;
    case "splice":
      return [node.body];
    case "range":
      return [node.low, node.high];
    case "or":
      return node.alternatives;
    case "alias":
      return [node.inner, node.binder];
    case "view":
      return [node.view, node.inner];
    case "labelled parameter":
      return present(node.inner, node.fallback);
    case "values":
      return node.bindings.flatMap(({ pattern, value }) => [pattern, value]);
    case "labelled":
    case "statement":
    case "module":
    case "open":
      return present(node.value);
    // There is no default, so a new kind of node does not compile until it is listed here.
    case "plain":
    case "char":
    case "variable":
    case "bind":
    case "any":
    case "hole":
    case "positioned":
    case "module name":
    case "types":
    case "exception declaration":
    case "broken item":
      return NO_CHILDREN;
  }
}

/**
 * Visits each node before its children, and goes on with the nodes that `visit` returns.
 * It does not recurse, since `1 + 1 + …` is as deep as it is long.
 */
export function walk(roots: readonly Node[], visit: (node: Node) => readonly Node[]): void {
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    const next = visit(node);
    for (let index = next.length - 1; index >= 0; index--) pending.push(next[index] as Node);
  }
}

/** The roots and all nodes below them, each before its children. */
export function descendants(roots: readonly Node[]): Node[] {
  const found: Node[] = [];
  walk(roots, (node) => {
    found.push(node);
    return childrenOf(node);
  });
  return found;
}

export function depthOf(root: Node): number {
  let depth = 0;
  for (let level: readonly Node[] = [root]; level.length > 0; level = level.flatMap(childrenOf)) depth++;
  return depth;
}

/** The parts of a pattern that are patterns themselves. */
export function subpatterns(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === "splice") return [];
  if (pattern.kind === "view" || pattern.kind === "labelled parameter") return [pattern.inner];
  return childrenOf(pattern) as Pattern[];
}

/** The patterns of a match, a function or a definition. */
export function patternsOf(node: Node): readonly Pattern[] {
  if (node.kind === "match") return node.arms.map(({ pattern }) => pattern);
  if (node.kind === "values") return node.bindings.map(({ pattern }) => pattern);
  return node.kind === "lambda" ? node.parameters : [];
}

export const extensionOf = (node: Node): string | undefined => ("extension" in node ? node.extension : undefined);

/** In `match%sedlex` and `[%sedlex.regexp? …]`, a pattern is a regular expression, in which a number is a character. */
export const isSedlex = (extension: string | undefined): boolean => /^sedlex(?:\.|$)/.test(extension ?? "");

/** The names that a pattern binds, each once. */
export function bindersOf(pattern: Pattern): Binder[] {
  if (pattern.kind === "bind") return [pattern];
  return (pattern.kind === "or" ? pattern.alternatives.slice(0, 1) : subpatterns(pattern)).flatMap(bindersOf);
}

/** The one binder that stands for a name in all the alternatives of an or-pattern. */
export const canonical = (binder: Binder): Binder => (binder.same ? canonical(binder.same) : binder);

export const withoutAnnotation = <Part extends Expression | Pattern>(node: Part): Part =>
  node.kind === "annotated" ? withoutAnnotation(node.inner as Part) : node;

export const isFunction = (node: Node): boolean =>
  node.kind === "lambda" || (node.kind === "match" && node.form === "function");

/** Whether an argument or a parameter is known by its place, and not by a label. */
export const isPositional = ({ kind }: Node): boolean => kind !== "labelled" && kind !== "labelled parameter";

/** The alternatives of an arm's pattern, however they are grouped. */
export const sidesOf = (pattern: Pattern): Pattern[] =>
  pattern.kind === "or" ? pattern.alternatives.flatMap(sidesOf) : [pattern];

export const integerIn = (node: Node | undefined): bigint | null =>
  node?.kind === "plain" && typeof node.value === "bigint" ? node.value : null;
