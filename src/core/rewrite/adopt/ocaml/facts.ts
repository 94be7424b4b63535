// What the rewrites ask about a file's names.

import type { Span } from "../../../base/span.ts";
import type { Lexed } from "../../../lexer/lexed.ts";
import type { Library } from "../../../program/names/library.ts";
import type { Program } from "../../../program/program.ts";
import type { Binder, Variable } from "../../../syntax/tree.ts";
import { descendants } from "../../../syntax/walk.ts";

export class Facts {
  readonly lexed: Lexed;
  readonly library: Library;
  private readonly uses = new Map<Binder, Variable[]>();

  constructor({ lexed, library, parsed }: Program) {
    this.lexed = lexed;
    this.library = library;
    for (const node of descendants(parsed.items)) {
      if (node.kind !== "variable" || !node.binder || library.find(node.binder)) continue;
      const known = this.uses.get(node.binder);
      if (known) known.push(node);
      else this.uses.set(node.binder, [node]);
    }
  }

  /** An extension may use a name without the tree showing it. */
  isUsed(name: Binder, code: Span): boolean {
    const isInside = ({ from }: Span) => from >= code.from && from < code.to;
    const inExtension = () => this.lexed.source.slice(code.from, code.to).includes("[%");
    return (this.uses.get(name) ?? []).some(isInside) || (!name.name.startsWith("_") && inExtension());
  }
}
