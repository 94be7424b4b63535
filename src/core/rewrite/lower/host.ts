// What the translator needs to know about today's syntax of a host. `ocaml.ts` and `satysfi.ts` each give one record.

import type { Edit } from "../../base/edit.ts";
import type { Span } from "../../base/span.ts";
import type { Binder, Node, Of, Pattern, Variable } from "../../syntax/tree.ts";
import type { Wrapper } from "./edits.ts";

export interface HostSyntax {
  /** The expression that stands for a literal. */
  literal(node: Of<"char">): string;
  /** Whether this very pattern is beyond today's syntax. */
  lacks(pattern: Pattern): boolean;
  /** The number that a guard would compare with in place of this pattern, or null if it is no such constant. */
  numberOf(pattern: Pattern): bigint | null;
  /** The functions between a scalar value and its number. Null where a scalar value is its number. */
  conversions: { toInteger: string; ofInteger: string } | null;
  /** The test that `number` is `low`, or that it lies from `low` to `high`. */
  test(at: Span, number: string, low: string, high?: string): string;
  /** Tests, made safe from the operators that the file defines or opens. */
  standard(tests: string): string;
  /** Goes around a condition that may run only once `test` has held. */
  after(test: string): Wrapper;
  /** Goes in front of code that may leave some of these names unused. */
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
}

export interface Renaming {
  /** What a name is called today, or null if it stays as it is. */
  todayOf(node: Variable | Binder): string | null;
  /** The same for the function of a view or an extractor. */
  functionOf(node: Variable): string | null;
  /** Is told of each whole pattern before that is lowered. */
  prepare(pattern: Pattern): void;
}
