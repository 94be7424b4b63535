//   let u = Uchar.of_int in [u 0x41]             [u'A']
//   let n = Uchar.to_int c in n = 0x41           c = u'A'
//   open Uchar  let a = of_int 0x41              let a = u'A'
//
// The definitions that adopting may leave without any use, which the compiler would warn of.

import { once } from "../../../base/memo.ts";
import { bySourceOrder, firstReaching, type Span } from "../../../base/span.ts";
import type { Lexed } from "../../../lexer/lexed.ts";
import { Kind } from "../../../lexer/tokens.ts";
import type { Program } from "../../../program/program.ts";
import type { Expression, Item, Node, Variable } from "../../../syntax/tree.ts";
import { withoutAnnotation } from "../../../syntax/walk.ts";
import { wordsOf } from "../../surroundings.ts";
import type { Change } from "../candidate.ts";
import { deletion } from "../candidate.ts";
import type { Helper } from "../helpers.ts";
import { libraryCallIn, mayComeFromUchar } from "./calls.ts";
import { type Facts, membersOf } from "./facts.ts";

/**
 * Inside these nodes, removing a block's `let` does not change where the block ends. After `then` it would: without the
 * `let`, `if c then let x = 1 in a; b` ends at the `;`.
 */
const BLOCK_HOLDERS = new Set<Node["kind"]>(["lambda", "match", "values", "statement", "block"]);

/** Deletes an item and the white space that would be left over. Null if the item has an attribute or a doc comment. */
function removalOf({ source, tokens }: Lexed, item: Item): Change[] | null {
  const [first, last] = [tokens.indexAt(item.from), tokens.indexAt(item.to - 1)];
  const isDocumented = [first - 2, last + 2].some((index) => tokens.text(index).startsWith("(**"));
  if (isDocumented || tokens.text(tokens.next(last)).startsWith("[@")) return null;
  const before = tokens.kind(first - 1) === Kind.Space ? tokens.text(first - 1) : "";
  const after = tokens.kind(last + 1) === Kind.Space ? tokens.text(last + 1) : "";
  const startsLine = item.from === 0 || before.includes("\n");
  const keepsBreak = (!startsLine && after.includes("\n")) || item.to + after.length === source.length;
  return [
    deletion(
      keepsBreak ? { from: item.from - before.length, to: item.to } : { from: item.from, to: item.to + after.length },
    ),
  ];
}

export function removalOfLocal({ lexed, around }: Facts, step: Item): Change[] | null {
  const block = around.parentOf(step);
  if (block?.kind !== "block" || (step.kind === "values" && step.bindings.length > 1)) return null;
  // The parentheses of `Uchar.(…)` stay.
  if (lexed.source[step.to - 1] === ".") return [deletion(step)];
  const holder = around.parentOf(block)?.kind ?? "statement";
  const isOnlyBranch =
    holder === "if" && block.steps.every(({ kind }) => kind !== "statement") && block.result.kind !== "if";
  const isEnclosed = ["(", "begin"].includes(
    lexed.tokens.text(lexed.tokens.previous(lexed.tokens.indexAt(block.from))),
  );
  return BLOCK_HOLDERS.has(holder) || isOnlyBranch || isEnclosed ? removalOf(lexed, step) : null;
}

/** What happens to a module's definition once it is unused. `signature` is the text of the file's interface, if any. */
function fateOfMember(facts: Facts, item: Item, name: string, signature: string | undefined): Helper["whenUnused"] {
  const { around, lexed } = facts;
  for (let outer = around.parentOf(item); outer; outer = around.parentOf(outer))
    if (outer.kind !== "structure" && outer.kind !== "module") return "keeps a use";
  const offered = wordsOf(signature ?? "");
  if (signature === undefined || offered.includes(name) || offered.includes("include")) return "stays";
  return (item.kind !== "values" || item.bindings.length === 1 ? removalOf(lexed, item) : null) ?? "keeps a use";
}

function isAbbreviation(facts: Facts, value: Expression): boolean {
  return (
    facts.functionOf(value) !== null ||
    libraryCallIn(facts, value.kind === "block" ? value.result : value)?.name === "Uchar.to_int"
  );
}

/** Whether a name may need the open. Of a module that we do not know, that is any name which the file does not bind. */
function mayComeFrom({ library }: Facts, module: Expression, use: Variable): boolean {
  const [first = "", second] = use.name.split(/(?<=^\p{Lu}[^.]*)\./u);
  const members = membersOf(module);
  if (members) return members.find(second === undefined ? "value" : "module", first) !== undefined;
  return first !== "Stdlib" && (!use.binder || library.find(use.binder) !== undefined);
}

/** The constructor or the field names that the node has and the file does not define, such as `Key` in `Key c`. */
function foreignNamesIn(node: Node): Span[] {
  const names =
    node.kind === "construct" && !node.variant
      ? [node]
      : node.kind === "record"
        ? node.entries.map(({ label }) => label).filter(({ field }) => !field)
        : [];
  return names.filter(({ name }) => /^[\p{L}_][^.]*$/u.test(name));
}

export function helpersIn(facts: Facts, { parsed }: Program, signature: string | undefined): Helper[] {
  const { around, lexed } = facts;
  const whole = { from: 0, to: lexed.source.length };
  const variables = around.nodes.filter((node) => node.kind === "variable").sort(bySourceOrder);
  const foreignNames = once(() => around.nodes.flatMap(foreignNamesIn).sort(bySourceOrder));
  return around.nodes.flatMap((item): Helper[] => {
    const parent = around.parentOf(item);
    const scope = { from: item.to, to: (parent ?? whole).to };
    const inScope = <Part extends Span>(parts: readonly Part[]) =>
      parts.slice(firstReaching(parts, scope.from + 1), firstReaching(parts, scope.to + 1));
    const helper = (
      name: string,
      uses: readonly Span[],
      whenUnused: Helper["whenUnused"] | null,
      { from, to }: Span = item,
    ) => [{ from, to, name, uses, whenUnused: whenUnused ?? "keeps a use" }];
    const fateOf = (definition: Item, name: string) =>
      parent?.kind === "block" ? removalOfLocal(facts, definition) : fateOfMember(facts, definition, name, signature);

    if (item.kind === "values" && item.form === "plain" && !item.recursive) {
      return item.bindings.flatMap(({ pattern, value }) => {
        const name = withoutAnnotation(pattern);
        if (name.kind !== "bind" || !isAbbreviation(facts, value)) return [];
        const fate = around.mayHideUse(name, scope) ? null : fateOf(item, name.name);
        const uses = around.usesOf(name);
        const sure = uses.filter((use) => !facts.mayBeShadowed(use));
        return helper(
          name.name,
          sure,
          sure.length < uses.length && fate !== "stays" ? null : fate,
          item.bindings.length > 1 ? value : item,
        );
      });
    }
    if ((item.kind !== "module" && item.kind !== "open") || item.value.kind !== "module name") return [];
    if (item.kind === "module") {
      const uses = membersOf(item.value)
        ? inScope(parsed.lexemes).filter(({ text }) => `${text}.`.startsWith(`${item.name}.`))
        : [];
      return helper(item.name, uses, around.mayHideUse(item, scope) ? null : fateOf(item, item.name));
    }
    const isUnknown = !membersOf(item.value) && item.from < facts.otherLibraryAt;
    // A file's own `open` of a module that we do not know is taken to have none of the names that are adopted, and
    // `Key.(Char (Uchar.of_char 'x'))` is opened for its `Char`.
    if (item.isInclude || (isUnknown && (parent?.kind !== "block" || inScope(foreignNames()).length > 0))) return [];
    if (!facts.opensUchar(item)) {
      const uses = inScope(variables).filter((use) => mayComeFrom(facts, item.value, use));
      // A name under a further open may come from that module instead.
      const direct = uses.filter((use) => facts.opensAround(use, item.to).length === 0);
      return helper(`open ${item.value.name}`, direct.length > 0 ? direct : uses, null);
    }
    // The tree does not show which module a type such as `t` comes from.
    const isInDoubt =
      /[[{]%/.test(lexed.source.slice(scope.from, scope.to)) ||
      inScope(parsed.lexemes).some(({ text }) => text === "t" || text === "utf_decode");
    const removal = parent?.kind === "block" ? removalOfLocal(facts, item) : removalOf(lexed, item);
    return helper(
      "open Uchar",
      inScope(variables).filter((use) => mayComeFromUchar(use, item)),
      isInDoubt ? null : removal,
    );
  });
}
