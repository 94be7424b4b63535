// The names that a file has, which lowered code must neither capture nor mistake for the standard ones.

import { fail } from "../base/attempt.ts";
import { Memo } from "../base/memo.ts";
import type { Span } from "../base/span.ts";
import type { Lexeme } from "../syntax/lexemes.ts";
import type { Binder, Namespace, Node } from "../syntax/tree.ts";
import { binder } from "../syntax/tree.ts";

export class FreshNames {
  /** The prefix of fresh names. No name in the source consists of this prefix and a number. */
  readonly stem: string;
  private readonly lexemes: readonly Lexeme[];
  private readonly isUnused = new Memo<string, boolean>(10);
  private count = 0;

  constructor(lexemes: readonly Lexeme[]) {
    this.lexemes = lexemes;
    const runs = lexemes.map(({ text }) => (text.startsWith("u") ? (/^u+(?=\d)/.exec(text)?.[0].length ?? 0) : 0));
    this.stem = "u".repeat(runs.reduce((longest, run) => Math.max(longest, run), 0) + 1);
  }

  /** A name for one arm or function: `wished` if the file does not use that name, and otherwise a numbered name. */
  readable(wished: string): string {
    const isUnused = (name: string) => !this.lexemes.some(({ text }) => text === name);
    return [wished, `${wished}0`].find((name) => this.isUnused.get(name, isUnused)) ?? this.next();
  }

  next(): string {
    return this.stem + ++this.count;
  }
}

function namesDefinedBy(node: Node): Binder[] {
  if (node.kind === "bind") return [node];
  if (node.kind === "other item") return node.names;
  if (node.kind === "module") return [binder(node, node.name, "module")];
  if (node.kind !== "types") return [];
  return node.declarations.flatMap(({ variants }) => variants.map(({ name }) => binder(node, name, "constructor")));
}

/** The definitions, anywhere among the nodes, that take one of the names that lowered code relies on. */
export function redefinitions(nodes: readonly Node[], reliedOn: readonly [Namespace, string[]][]): Binder[] {
  const names = new Map(reliedOn);
  return nodes.flatMap(namesDefinedBy).filter(({ name, namespace }) => names.get(namespace)?.includes(name));
}

/** Fails if the code for the place `at` needs one of these names, and the file has redefined it by then. */
export function relyOn(redefined: readonly Binder[], at: Span, names: readonly string[]): void {
  const hidden = redefined.find(({ from, name }) => from < at.from && names.includes(name));
  if (hidden)
    fail("unsupported", hidden, `The translation needs the usual meaning of ${hidden.name}, which is redefined.`);
}
