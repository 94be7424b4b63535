// The hints for what lowering has to assume about a view or an extractor.

import { type Diagnostic, diagnostic } from "../../base/diagnostic.ts";
import { groupedBy } from "../../base/groups.ts";
import type { Program } from "../../program/program.ts";
import { mechanismOf } from "../../proposals/proposal.ts";
import type { Node } from "../../syntax/tree.ts";
import { descendants, patternsOf } from "../../syntax/walk.ts";
import type { Flow } from "../flow/flow.ts";

const ASSUMED_STRING =
  "Nothing in this file shows whether the matched value is a string or an integer, so it is taken for a string. " +
  "If it is an integer, say so in a signature or an annotation.";

/** The constructors of SATySFi 0.0.11 itself, apart from those of options. */
const BUILT_IN =
  /^(?:Item|Gray|RGB|CMYK|HanIdeographic|Kana|Latin|OtherScript|English|Japanese|NoLanguageSystem|A[0-5]Paper|USLetter|USLegal|UserDefinedPaper|(?:Normal|Empty|Multi)Cell|Math(?:Ord|Bin|Rel|Op|Punct|Open|Close|Prefix|Inner|DoubleStruck|(?:Bold)?(?:Italic|Roman|Script|Fraktur)))$/;

const assumedConstructor = (name: string) =>
  `No file that was read defines ${name}, so it is kept as a constructor. If it is an extractor, the compiler will not know it.`;

export function guessesIn({ lexed, library }: Program, nodes: readonly Node[], flow: () => Flow): Diagnostic[] {
  const mechanism = mechanismOf(lexed.dialect.proposal);
  if (mechanism !== "view" && mechanism !== "extractor") return [];
  const patterns = [...new Set(descendants(nodes.flatMap(patternsOf)))];
  const isPredefined = (node: Node | undefined) => node?.kind === "variable" && library.find(node.binder)?.isMechanism;
  const untyped = patterns
    .filter((node) =>
      isPredefined(node.kind === "view" ? node.view : node.kind === "construct" ? node.extractor : undefined),
    )
    .filter((node) => !flow().isInteger(node) && !flow().isString(node));
  const constructors = mechanism === "extractor" ? patterns.filter((node) => node.kind === "construct") : [];
  const unknown = groupedBy(
    constructors.filter(({ variant, extractor, name }) => !variant && !extractor && !BUILT_IN.test(name)),
    ({ name }) => name,
  );
  return [
    ...untyped.map((node) => diagnostic("assumed-string", node, ASSUMED_STRING)),
    ...[...unknown].map(([name, [first]]) => diagnostic("assumed-constructor", first, assumedConstructor(name))),
  ];
}
