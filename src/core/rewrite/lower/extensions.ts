// The patterns of an extension are for a preprocessor to read, which would not understand a guard in their place.
//
//   match%sedlex b with u'₀' .. u'₉' -> …       match%sedlex b with 0x2080 .. 0x2089 -> …

import { fail } from "../../base/attempt.ts";
import type { Node } from "../../syntax/tree.ts";
import { childrenOf, descendants, extensionOf, isSedlex, patternsOf } from "../../syntax/walk.ts";
import { hex } from "../../unicode/scalar.ts";
import type { LineKeepingEdits } from "./edits.ts";
import type { Translator } from "./translator.ts";

export function lowerExtendedPatterns({ meanings }: Translator, edits: LineKeepingEdits, node: Node): void {
  const extension = extensionOf(node);
  const isScalar = (part: Node) => part.kind === "char" && meanings.choices.isScalar(part);
  const parts = descendants(patternsOf(node));
  const first = parts.find(isScalar);
  if (first && !isSedlex(extension))
    fail("unsupported", first, `A literal cannot be translated in a pattern of the extension ${extension}.`);
  // Sedlex takes a range of two chars or of two numbers, but not one of each.
  const bounds = parts.flatMap((part) =>
    part.kind === "range" && childrenOf(part).some(isScalar) ? childrenOf(part) : [],
  );
  for (const part of new Set([...parts.filter(isScalar), ...bounds]))
    if (part.kind === "char") edits.replace(part, `0x${hex(part.code)}`);
}
