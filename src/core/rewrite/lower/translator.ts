// One walk over a file, which edits its literals and leaves every other byte alone.

import { fail } from "../../base/attempt.ts";
import type { Diagnostic } from "../../base/diagnostic.ts";
import type { Edit } from "../../base/edit.ts";
import { once } from "../../base/memo.ts";
import { bySourceOrder } from "../../base/span.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { markedStringsIn } from "../../lexer/ocaml/marked-strings.ts";
import type { Meanings } from "../../program/meanings.ts";
import { isPredefinedMacro } from "../../program/names/resolve.ts";
import type { Program } from "../../program/program.ts";
import { hasMacros } from "../../program/program.ts";
import type { Settled } from "../../program/settle.ts";
import type { Host } from "../../proposals/proposal.ts";
import { isQuoted } from "../../proposals/proposal.ts";
import type { Node, Pattern } from "../../syntax/tree.ts";
import { childrenOf, descendants, walk } from "../../syntax/walk.ts";
import { FreshNames } from "../own-names.ts";
import { Surroundings } from "../surroundings.ts";
import { lowerCode } from "./code.ts";
import { Coverage } from "./coverage.ts";
import { LineKeepingEdits } from "./edits.ts";
import type { HostSyntax } from "./host.ts";
import { ocamlSyntax } from "./ocaml.ts";
import { satysfiSyntax } from "./satysfi.ts";

/** The state that the whole file shares. Edits are passed separately, since copied code collects its own edits. */
export interface Translator {
  program: Program;
  meanings: Meanings;
  host: HostSyntax;
  fresh: FreshNames;
  coverage: Coverage;
  around: () => Surroundings;
  /** The `&` of a macro's result, which has no meaning once the macros have been run. */
  idleQuotes: ReadonlySet<Node>;
  /** The parameters of classes, and the patterns of a class's own `let`. No expression follows them to hold a test. */
  classPatterns: ReadonlySet<Pattern>;
}

const HOSTS: Record<Host, (settled: Settled, nodes: readonly Node[], fresh: FreshNames) => HostSyntax> = {
  ocaml: ocamlSyntax,
  satysfi: satysfiSyntax,
};

function classPatternsAmong(nodes: readonly Node[]): Set<Pattern> {
  const patterns = new Set<Pattern>();
  const classes = nodes.flatMap((node) => (node.kind === "other item" && node.form === "class" ? node.parts : []));
  // The walk follows only the class expressions that are nested in one another, and not the ordinary code in them.
  walk(classes, (node) => {
    if (node.kind === "lambda") {
      for (const parameter of node.parameters) patterns.add(parameter);
      return [node.body];
    }
    if (node.kind !== "block") return node.kind === "other" && node.form === "class" ? node.parts.slice(0, 1) : [];
    for (const { pattern } of node.steps.flatMap((step) => (step.kind === "values" ? step.bindings : [])))
      patterns.add(pattern);
    return [node.result];
  });
  return patterns;
}

/**
 * Finds the `&` quotes to remove. Even a file that runs no macro may define one for other files. Only the quotes of
 * SATySFi's own staging are kept.
 */
function idleQuotesIn({ program, meanings }: Settled, nodes: readonly Node[]): Set<Node> {
  const { lexed, parsed, library, staged } = program;
  const isPlainQuote = (node: Node) => node.kind === "quote" && !descendants([node]).some((part) => staged.has(part));
  const quotes = new Set<Node>(nodes.filter(isPlainQuote));
  const runsMacros = nodes.some(
    (node) => node.kind === "splice" && meanings.spliced.has(node) && !isPredefinedMacro(node, library),
  );
  if (runsMacros || quotes.size === 0) return quotes;
  const idle = new Set<Node>();
  walk(hasMacros(lexed) ? parsed.items : [], (node) => {
    if (quotes.has(node)) idle.add(node);
    return node.kind === "splice" || (node.kind === "values" && node.form === "command") ? [] : childrenOf(node);
  });
  return idle;
}

/** Fails on a literal that is not in the tree because the parser skipped it, as in a type or in cppo's `#define`. */
function refuseSkippedLiterals({ dialect, literals }: Lexed, nodes: readonly Node[]): void {
  if (!isQuoted(dialect.proposal)) return;
  const parsed = new Set(nodes.flatMap(({ kind, from }) => (kind === "char" ? from : [])));
  const skipped = literals.find(({ form, from }) => form === "notation" && !parsed.has(from));
  if (skipped) fail("unsupported", skipped, "A literal cannot be translated here, where no code is expected.");
}

export function translateFile(settled: Settled): { edits: Edit[]; hints: Diagnostic[] } {
  const { program, meanings } = settled;
  const { lexed, parsed } = program;
  const nodes = descendants(parsed.items.concat(parsed.payloads));
  refuseSkippedLiterals(lexed, nodes);
  const fresh = new FreshNames(parsed.lexemes);
  const translator: Translator = {
    program,
    meanings,
    host: HOSTS[program.host](settled, nodes, fresh),
    around: once(() => new Surroundings(program)),
    fresh,
    coverage: new Coverage(meanings),
    idleQuotes: idleQuotesIn(settled, nodes),
    classPatterns: classPatternsAmong(nodes),
  };
  const { standingEdits, typeEdits } = translator.host;
  const edits = new LineKeepingEdits(program, standingEdits.concat(typeEdits).sort(bySourceOrder));
  for (const item of parsed.items.concat(parsed.payloads)) lowerCode(translator, edits, item);
  const hints = [...translator.host.guesses, ...translator.coverage.hints].sort(bySourceOrder);
  // A file of SATySFi 0.1 without any literal stays 0.1.
  if (!edits.hasChanges && typeEdits.length === 0 && markedStringsIn(lexed).length === 0) return { edits: [], hints };
  const [newer] = parsed.beyondOldRelease;
  if (newer)
    fail("unsupported", newer, `${newer.what} is not in SATySFi 0.0, which the rest of this file is lowered to.`);
  return { edits: edits.within({ from: 0, to: lexed.source.length }), hints };
}
