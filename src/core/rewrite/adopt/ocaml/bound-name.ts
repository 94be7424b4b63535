//   let n = Uchar.to_int c in if n = 0x41 then n else 0       let n = Uchar.to_int c in if c = u'A' then n else 0
//   let n = Uchar.to_int (next ()) in n = 0x41                let n = next () in n = u'A'
//
// In the first form, `unused.ts` removes the binding once nothing uses it.

import type { Span } from "../../../base/span.ts";
import type { Binder, Item, Node, Variable } from "../../../syntax/tree.ts";
import type { Candidate, Rewrite } from "../candidate.ts";
import { candidate, change, together } from "../candidate.ts";
import { conditionAround } from "../conditions.ts";
import type { LibraryCall } from "./calls.ts";
import { SHADOWED } from "./calls.ts";
import type { Facts } from "./facts.ts";
import { keepOnly } from "./parentheses.ts";
import { removalOfLocal } from "./unused.ts";
import { adoptUse, adoptUses, candidateFor } from "./uses.ts";

const NO_OTHER_NAME =
  "Other code uses this name as an integer, and the Uchar.t that it came from has no name here. Give that one first.";

const NEEDS_BOTH = "The same condition uses this name as an integer, and would mix the two.";

/** The name that a local `let name = value in` binds, with the code that sees it. */
function bindingOf({ around }: Facts, value: Node): { name: Binder; scope: Span; isAlone: boolean } | null {
  const definition = around.parentOf(value);
  const block = definition && around.parentOf(definition);
  if (definition?.kind !== "values" || definition.recursive || definition.form !== "plain" || block?.kind !== "block")
    return null;
  const pattern = definition.bindings.find((binding) => binding.value === value)?.pattern;
  if (pattern?.kind !== "bind") return null;
  return { name: pattern, scope: { from: definition.to, to: block.to }, isAlone: definition.bindings.length === 1 };
}

/** Null if the conversion is not the value of a local name. */
export function adoptBoundName(facts: Facts, call: LibraryCall): Candidate[] | null {
  const binding = bindingOf(facts, call.whole);
  if (!binding) return null;
  const { name, scope } = binding;
  const { argument, isShadowed } = call;
  const uses = facts.around.usesOf(name).flatMap((variable) => {
    const use = adoptUse(facts, variable);
    return use ? { variable, use } : [];
  });
  const adoptable = new Set(uses.map(({ variable }) => variable));
  const integers = facts.around.usesOf(name).filter((variable) => !adoptable.has(variable));
  const onInteger = new Set(integers.flatMap((each) => conditionAround(facts.around, facts.library, each) ?? []));
  const eachUse = (sourceOf: (variable: Variable) => Rewrite) =>
    uses.flatMap(({ variable, use }) => {
      const found = candidateFor(facts, use, variable, sourceOf(variable));
      return found?.condition && onInteger.has(found.condition)
        ? candidate(found, { obstacle: NEEDS_BOTH })
        : (found ?? []);
    });
  if (uses.length === 0 || isShadowed) return eachUse(() => ({ obstacle: SHADOWED }));

  const isRepeatable = (variable: Variable) => facts.canRepeat(argument, variable);
  // A single binding of `let a = … and b = …` cannot be removed, so changing its type is preferred.
  const repeats = binding.isAlone && uses.every(({ variable }) => isRepeatable(variable));
  const retyped = repeats ? null : adoptUses(facts, name, scope);
  if (Array.isArray(retyped)) {
    const isSameName = argument.kind === "variable" && argument.name === name.name;
    const removal = isSameName ? removalOfLocal(facts, facts.around.parentOf(call.whole) as Item) : null;
    return [candidate(call.whole, together([removal ?? keepOnly(facts, call.whole, argument), retyped]))];
  }
  const written = facts.lexed.source.slice(argument.from, argument.to);
  return eachUse((variable) =>
    isRepeatable(variable)
      ? [{ ...change(variable, null, written), keepsInteger: integers.length > 0 }]
      : { obstacle: NO_OTHER_NAME },
  );
}
