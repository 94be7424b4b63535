// The names in patterns, and the bindings that a compiler refuses, such as `fun (x, x) -> 1`.
import { LIMITS } from "../../base/limits.ts";
import { type Binder, type Expression, type Pattern, variable } from "../../syntax/tree.ts";
import { bindersOf, subpatterns } from "../../syntax/walk.ts";
import { resolveOwnNames } from "./declarations.ts";
import type { Resolver } from "./resolve.ts";
import { nameSpanOf } from "./unsupported.ts";

type Bound = Map<string, Binder>;

/** A view sees the names that are bound to its left. */
function resolveCode(resolver: Resolver, code: Expression, bound: Bound): void {
  resolver.scope.within(() => {
    resolver.declare([...bound.values()]);
    resolver.expression(code);
  });
}

function resolveAlternatives(resolver: Resolver, alternatives: readonly Pattern[], bound: Bound): void {
  let first: Binder[] | undefined;
  for (const alternative of alternatives) {
    resolvePattern(resolver, alternative, bound);
    const own = bindersOf(alternative);
    for (const { name } of own) bound.delete(name);
    first ??= own;
    if (own === first) continue;
    for (const binder of own) binder.same = first.find(({ name }) => name === binder.name);
    if (own.length !== first.length || own.some(({ same }) => !same))
      resolver.reject("syntax", alternative, "Every side of an or-pattern must bind the same names.");
  }
  for (const binder of first ?? []) bound.set(binder.name, binder);
}

function resolvePattern(resolver: Resolver, pattern: Pattern, bound: Bound): void {
  if (pattern.kind === "or") {
    resolveAlternatives(resolver, pattern.alternatives, bound);
    return;
  }
  if (pattern.kind === "bind") {
    if (bound.has(pattern.name)) resolver.reject("syntax", pattern, `${pattern.name} is bound twice here.`);
    if (bound.set(pattern.name, pattern).size > LIMITS.nesting)
      resolver.reject("out-of-fuel", pattern, `This binds more than ${LIMITS.nesting} names at once.`);
  }
  if (pattern.kind === "splice") resolveCode(resolver, pattern, bound);
  if (pattern.kind === "view") resolveCode(resolver, pattern.view, bound);
  if (pattern.kind === "labelled parameter" && pattern.fallback) resolver.expression(pattern.fallback);
  if (pattern.kind === "construct" && resolver.host === "satysfi") {
    const use = variable(nameSpanOf(pattern), pattern.name, "extractor");
    use.binder = resolver.lookUp(use);
    // A file's own constructor hides the predefined extractor, as its own function hides a predefined one.
    const isHidden = resolver.library.find(use.binder) && resolver.scope.find("constructor", pattern.name);
    if (use.binder && !isHidden) pattern.extractor = use;
  }
  resolveOwnNames(resolver, pattern, true);
  for (const part of subpatterns(pattern)) resolvePattern(resolver, part, bound);
}

/** The names that the patterns bind together. The caller says where they are in scope. */
export function resolvePatterns(resolver: Resolver, patterns: readonly Pattern[]): Binder[] {
  const bound: Bound = new Map();
  for (const pattern of patterns) resolvePattern(resolver, pattern, bound);
  return [...bound.values()];
}
