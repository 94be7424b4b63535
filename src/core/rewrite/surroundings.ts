// What stands around a node: its parent, and the uses of the names that it binds.

import type { Span } from "../base/span.ts";
import type { Program } from "../program/program.ts";
import type { Binder, Node, Variable } from "../syntax/tree.ts";
import { canonical, childrenOf, walk } from "../syntax/walk.ts";
import { redefinitions } from "./own-names.ts";

export class Surroundings {
  /** Every node of the file, each before its children. */
  readonly nodes: Node[] = [];
  private readonly source: string;
  private readonly parents = new Map<Node, Node>();
  private readonly uses = new Map<Binder, Variable[]>();

  constructor({ lexed, parsed }: Program) {
    this.source = lexed.source;
    walk(parsed.items, (node) => {
      this.nodes.push(node);
      if (node.kind === "variable" && node.binder) this.noteUse(node.binder, node);
      const children = childrenOf(node);
      for (const child of children) this.parents.set(child, node);
      return children;
    });
  }

  private noteUse(binder: Binder, use: Variable): void {
    const known = this.uses.get(binder);
    if (known) known.push(use);
    else this.uses.set(binder, [use]);
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  usesOf(name: Binder): readonly Variable[] {
    return this.uses.get(canonical(name)) ?? [];
  }

  /** Whether a name is also the label of its field, as in `{ code }`. */
  isPun(name: Node): boolean {
    const record = this.parentOf(name);
    return record?.kind === "record" && record.entries.some(({ label }) => label.from === name.from);
  }

  /** OCaml's extensions and attributes may use a name without the tree showing it. */
  mayHideUse({ name }: { name: string }, { from, to }: Span): boolean {
    const code = this.source.slice(from, to);
    return (
      /[[{]%/.test(code) ||
      (code.includes("[@") &&
        code
          .split("[@")
          .slice(1)
          .some((rest) => wordsOf(rest.split("]")[0] ?? "").includes(name)))
    );
  }

  isUsed(name: Binder, code: Span): boolean {
    const isInside = ({ from }: Span) => from >= code.from && from < code.to;
    return this.usesOf(name).some(isInside) || (!name.name.startsWith("_") && this.mayHideUse(name, code));
  }
}

/** How new code names the standard `Uchar`. The file may have a module of that name, and Base has one. */
export const ucharModuleAmong = (nodes: readonly Node[]): string =>
  otherLibraryOpensAmong(nodes).length > 0 || redefinitions(nodes, [["module", ["Uchar"]]]).length > 0
    ? "Stdlib.Uchar"
    : "Uchar";

/** These replace the standard library, and their `=` and `<` take only integers. */
const OTHER_LIBRARY = /^(?:Base|Core|Core_kernel|Containers|ContainersLabels)(?:\.|$)/;

/** Also through an alias, as in `module B = Base open B`. */
export function otherLibraryOpensAmong(nodes: readonly Node[]): Node[] {
  const aliases = new Set<string>();
  return nodes.filter((node) => {
    if ((node.kind !== "open" && node.kind !== "module") || node.value.kind !== "module name") return false;
    const isOther = OTHER_LIBRARY.test(node.value.name) || aliases.has(node.value.name.replace(/\..*/, ""));
    if (isOther && node.kind === "module") aliases.add(node.name);
    return isOther && node.kind === "open";
  });
}

/** An unknown constructor may be a GADT's, which gives a value its type only in its own arm. */
export const mayRefineType = (node: Node): boolean =>
  node.kind === "construct" && !node.variant && !node.name.startsWith("`");

export const wordsOf = (text: string): string[] =>
  text.normalize("NFC").match(/[\p{L}\d_']+|[!$%&*+./:<=>?@^|~-]+/gu) ?? [];
