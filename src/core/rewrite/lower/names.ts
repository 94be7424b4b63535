// The names that lowered code uses. They must mean what it needs, whatever the file defines or opens.

import { fail } from "../../base/attempt.ts";
import type { Span } from "../../base/span.ts";
import type { Execution } from "../../program/execute.ts";
import { type Binder, binder, lastPart, type Node, type Pattern, type Variable } from "../../syntax/tree.ts";
import { bindersOf, canonical, descendants } from "../../syntax/walk.ts";

/** What lowered SATySFi relies on. It has no path to a primitive, so a file must not have redefined one. */
const SATYSFI_PRIMITIVES = new Set(
  "== < > <= >= && || abort-with-message string-same string-length string-explode string-unexplode".split(" "),
);

export class LoweredNames {
  /** `Uchar`, `Some` and `None`, with `Stdlib.` in front if the file may have others of those names. */
  readonly uchar: string;
  readonly some: string;
  readonly none: string;
  private readonly execution: Execution;
  private readonly qualifies: boolean;
  private readonly redefined: Binder[];
  private readonly renamed = new Map<Binder, string>();
  /** No name of the source is this and a number. */
  private readonly stem: string;
  private readonly hasImports: boolean;
  private count = 0;

  constructor(execution: Execution) {
    const { parsed, host } = execution;
    this.execution = execution;
    this.hasImports = /^@(?:require|import):/m.test(execution.lexed.source);
    const nodes = descendants(parsed.items);
    const isOcaml = host === "ocaml";
    const reliedOn = isOcaml ? new Set(["=", "<=", "&&", "||", "Some", "None", "Uchar"]) : SATYSFI_PRIMITIVES;
    this.redefined = nodes
      .flatMap(namesDefinedBy)
      .filter(({ name, namespace }) => reliedOn.has(name) && (namespace === "module") === (name === "Uchar"));
    this.qualifies = isOcaml && (this.redefined.length > 0 || nodes.some(({ kind }) => kind === "open"));
    this.uchar = this.qualifies ? "Stdlib.Uchar" : "Uchar";
    this.some = this.qualifies ? "Stdlib.Option.Some" : "Some";
    this.none = this.qualifies ? "Stdlib.Option.None" : "None";
    const runs = parsed.lexemes.map(({ text }) =>
      text.startsWith("u") ? (/^u+(?=\d)/.exec(text)?.[0].length ?? 0) : 0,
    );
    this.stem = "u".repeat(runs.reduce((longest, run) => Math.max(longest, run), 0) + 1);
  }

  /** For a second walk over the same file. */
  restart(): void {
    this.count = 0;
  }

  fresh(): string {
    return this.stem + ++this.count;
  }

  /** Fails if code that is about to be written uses a primitive that the file has redefined. */
  relyOn(at: Span, code: string): string {
    const words = this.redefined.length > 0 ? code.split(/[\s()]+/) : [];
    const hidden = this.redefined.find(({ from, name }) => from < at.from && words.includes(name));
    return hidden ? fail("unsupported", hidden, "The translation needs this name's usual meaning.") : code;
  }

  compared(at: Span, left: string, operator: string, right: string): string {
    if (this.qualifies) return `Stdlib.( ${operator} ) (${left}) ${right.includes(" ") ? `(${right})` : right}`;
    return this.relyOn(at, `${left} ${operator} ${right}`);
  }

  /** In `((f -> 1), f)` the view means an outer `f`. It moves to the guard, where the pattern's `f` would hide that. */
  renameHidden(pattern: Pattern): void {
    if (this.execution.host === "ocaml") return;
    const uses = descendants([pattern]).filter((node) => node.kind === "variable");
    for (const binder of uses.length > 0 ? bindersOf(pattern) : []) {
      if (uses.some((use) => use.name === binder.name && use.binder !== binder)) this.renamed.set(binder, this.fresh());
    }
  }

  /** What a name is called today, or null if it stays as it is. A view's function `isMechanismUse`. */
  todayOf(node: Variable | Binder, isMechanismUse = false): string | null {
    if (node.namespace === "module") return null;
    const binder = node.kind === "bind" ? node : node.binder;
    const { library, resolver } = this.execution;
    const { today, isMechanism } = library.find(binder) ?? {};
    // `char` is a common name, which an import or an opened module may well define.
    if (isMechanism && !isMechanismUse && (this.hasImports || resolver.openedAt < node.from)) return null;
    if (today) return this.relyOn(node, today);
    const name = binder?.name ?? node.name;
    const renamed = binder && this.renamed.get(canonical(binder));
    // Tags and extractors become ordinary functions.
    if (node.namespace !== "value")
      return (binder ?? node).namespace === "value" ? name : `${this.stem}0-${name.replace("@", "")}`;
    return renamed ?? null;
  }

  boundBy(pattern: Pattern): string[] {
    const { source } = this.execution.lexed;
    return bindersOf(pattern).map((binder) => this.todayOf(binder) ?? lastPart(source.slice(binder.from, binder.to)));
  }
}

function namesDefinedBy(node: Node): Binder[] {
  if (node.kind === "bind") return [node];
  if (node.kind === "other item") return node.names;
  if (node.kind === "module") return [binder(node, node.name, "module")];
  if (node.kind !== "types") return [];
  return node.declarations.flatMap(({ variants }) => variants.map(({ name }) => binder(node, name)));
}
