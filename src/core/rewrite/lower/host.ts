// What the translator needs to know about today's syntax of a host. `ocaml.ts` and `satysfi.ts` each give one record.

import type { Diagnostic } from "../../base/diagnostic.ts";
import type { Edit } from "../../base/edit.ts";
import type { Span } from "../../base/span.ts";
import type { Binder, Node, Of, Pattern, Variable } from "../../syntax/tree.ts";
import type { Wrapper } from "./edits.ts";

export interface HostSyntax {
  /** The expression that stands for a literal. */
  literal(node: Of<"char">): string;
  /** Whether today's syntax lacks this pattern itself, regardless of the patterns inside it. */
  lacks(pattern: Pattern): boolean;
  /**
   * The number that a guard would compare with in place of this pattern. Null if the pattern is not such a constant.
   */
  numberOf(pattern: Pattern): bigint | null;
  /**
   * The functions that convert a scalar value to its number and back. Null if the host uses plain integers for both.
   */
  conversions: { toInteger: string; ofInteger: string } | null;
  /** The test that `number` is `low`, or that it lies from `low` to `high`. */
  test(at: Span, number: string, low: string, high?: string): string;
  /**
   * Wraps tests so that they use the standard operators, even if the file redefines those or opens a module that does.
   */
  standard(tests: string): string;
  /** Goes around a condition that may run only once `test` has held. */
  after(test: string): Wrapper;
  /** Code that marks these names as used. It goes in front of code that may not use them all. */
  using(names: readonly string[]): string;
  /** The keyword of a match that the translator makes up. */
  match: string;
  some: string;
  none: string;
  /** Code that is never reached, and has any type. */
  unreachable: string;
  /** Whether a match that guards have made partial gets a last arm, to keep the compiler quiet. */
  wantsLastArm: boolean;
  names: Renaming;
  /** Whether a view or an extractor is given an integer, and not a string. */
  matchesInteger(pattern: Pattern): boolean;
  /** The edits to types, which the tree does not have. */
  typeEdits: readonly Edit[];
  /** Edits that are made wherever their code is kept or copied, in source order. */
  standingEdits: readonly Edit[];
  /** The expressions that get parentheses. */
  bare: ReadonlySet<Node>;
  /** The hints for what had to be assumed. */
  guesses: readonly Diagnostic[];
}

export interface Renaming {
  /** What a name is called today, or null if it stays as it is. */
  todayOf(node: Variable | Binder): string | null;
  /** What the function of a view or an extractor is called today, or null if its name stays as it is. */
  functionOf(node: Variable): string | null;
  /** Is called with each whole pattern before that pattern is lowered. */
  prepare(pattern: Pattern): void;
}
