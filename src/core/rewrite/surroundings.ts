// What stands around a node: its parent, and the uses of the names that it binds.

import type { Span } from "../base/span.ts";
import type { Program } from "../program/program.ts";
import type { Binder, Node, Variable } from "../syntax/tree.ts";
import { canonical, childrenOf, descendants } from "../syntax/walk.ts";

export class Surroundings {
  /** Every node of the file, each before its children. */
  readonly nodes: readonly Node[];
  private readonly source: string;
  private readonly parents = new Map<Node, Node>();
  private readonly uses = new Map<Binder, Variable[]>();

  constructor({ lexed, parsed }: Program) {
    this.source = lexed.source;
    this.nodes = descendants(parsed.items);
    for (const node of this.nodes) {
      for (const child of childrenOf(node)) this.parents.set(child, node);
      if (node.kind !== "variable" || !node.binder) continue;
      const known = this.uses.get(node.binder);
      if (known) known.push(node);
      else this.uses.set(node.binder, [node]);
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  usesOf(name: Binder): readonly Variable[] {
    return this.uses.get(canonical(name)) ?? [];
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

export const wordsOf = (text: string): string[] =>
  text.normalize("NFC").match(/[\p{L}\d_']+|[!$%&*+./:<=>?@^|~-]+/gu) ?? [];
