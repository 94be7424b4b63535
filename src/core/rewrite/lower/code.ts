// Lowers expressions and definitions. Their patterns go to `binding-sites.ts`.

import type { Expression, Node, Splice } from "../../syntax/tree.ts";
import { childrenOf, extensionOf, patternsOf, walk } from "../../syntax/walk.ts";
import { lowerArms, lowerTopLevel, lowerUnguarded } from "./binding-sites.ts";
import type { LineKeepingEdits } from "./edits.ts";
import { lowerExtendedPatterns } from "./extensions.ts";
import { lowerAsIntegerMatch } from "./integer-match.ts";
import { knownConstant, spellValue } from "./macro-values.ts";
import type { Translator } from "./translator.ts";

/** Returns a lowered copy of an expression on one line, in a form that can be used as a function or as an argument. */
export function operandOf(translator: Translator, edits: LineKeepingEdits, node: Expression): string {
  const today = node.kind === "variable" ? translator.host.names.functionOf(node) : null;
  if (today) return today;
  const line = edits.copyOf(node, (own) => lowerCode(translator, own, node));
  return node.kind === "variable" ? line : `(${line})`;
}

function lowerSplice(translator: Translator, edits: LineKeepingEdits, node: Splice): void {
  const spelling = spellValue(knownConstant(node, translator.meanings));
  // A value such as a function cannot be written as source, so the macro call is kept as ordinary code.
  edits.replace(node, spelling?.text ?? operandOf(translator, edits, node.body));
}

/** Edits what belongs to the node itself, and returns the code inside it that is still to do. */
function visit(translator: Translator, edits: LineKeepingEdits, node: Node): readonly Node[] {
  const { host, meanings } = translator;
  const { source } = translator.program.lexed;
  if (host.bare.has(node)) edits.parenthesize(node);
  if (extensionOf(node)) {
    lowerExtendedPatterns(translator, edits, node);
    const patterns = new Set<Node>(patternsOf(node));
    return childrenOf(node).filter((child) => !patterns.has(child));
  }
  switch (node.kind) {
    case "char":
      if (meanings.choices.isScalar(node)) edits.replace(node, host.literal(node));
      return [];
    case "bind":
    case "variable": {
      const today = host.names.todayOf(node);
      if (today) edits.replace(node, today);
      return [];
    }
    case "splice":
      // A `~` splice that was not run here is SATySFi's own staging or a library's macro, so it is kept. A tag is
      // always replaced, since today's SATySFi has no tags.
      if (!meanings.spliced.has(node) && source[node.from] === "~") return [node.body];
      lowerSplice(translator, edits, node);
      return [];
    case "quote":
      if (translator.idleQuotes.has(node)) edits.replace({ from: node.from, to: node.from + 1 }, "");
      return [node.inner];
    case "positioned":
      // A tag's string becomes a positioned string. The edit includes the first backtick, or padding would put a space
      // between the `@` and the string.
      if (source[node.from] !== "@") edits.replace({ from: node.from, to: node.from + 1 }, ` @${source[node.from]}`);
      return [];
    case "match":
      if (!lowerAsIntegerMatch(translator, edits, node)) lowerArms(translator, edits, node);
      return [node.subject ?? [], ...node.arms.flatMap(({ guard, body }) => (guard ? [guard, body] : [body]))].flat();
    case "lambda":
      lowerUnguarded(translator, edits, node.parameters, node.body);
      return [node.body];
    case "values":
      for (const binding of node.bindings) lowerTopLevel(translator, edits, binding);
      return node.bindings.map(({ value }) => value);
    case "block": {
      const inside = node.steps.flatMap((step): readonly Node[] => {
        if (step.kind !== "values" || step.extension) return [step];
        const patterns = step.bindings.map(({ pattern }) => pattern);
        lowerUnguarded(translator, edits, patterns, { from: step.to, to: node.to });
        return step.bindings.map(({ value }) => value);
      });
      return inside.concat(node.result);
    }
    default:
      return childrenOf(node);
  }
}

export function lowerCode(translator: Translator, edits: LineKeepingEdits, root: Node): void {
  walk([root], (node) => visit(translator, edits, node));
}
