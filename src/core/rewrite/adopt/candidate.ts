// What could be written with literals, before any literal is spelled.

import type { Span } from "../../base/span.ts";
import type { Node } from "../../syntax/tree.ts";
import { isScalar, isSurrogate } from "../../unicode/scalar.ts";

export const GAINS = {
  pattern: "a number in a pattern",
  range: "a guard that bounds the value",
  comparison: "a comparison with a number",
  constant: "a conversion or a list of numbers",
};

export type Gain = keyof typeof GAINS;

/** A name that needs more conversions than this reads worse than it did. */
export const MOST_CONVERSIONS = 2;

export interface Change extends Span {
  /** The new text. A number stands for the literal of that scalar. */
  pieces: (string | number)[];
  /** Null if this change only supports another change, as the removal of `Uchar.to_int` does. */
  gain: Gain | null;
  /** The scalars among the pieces that only bound a value. They stay numbers, since a glyph would mislead. */
  bounds?: readonly number[];
  /** Whether the literal is compared by order, and whether other code still needs the value as an integer. */
  isOrdering?: boolean;
  keepsInteger?: boolean;
  /** Whether the line breaks in the span are removed too. Comments in the span are always kept. */
  joinsLines?: true;
}

/** Changes that keep the meaning only if all of them are made. The span is the place that reports point to. */
export interface Candidate extends Span {
  changes: Change[];
  /** Why the code must stay as it is, however its literals would be spelled. */
  obstacle: string | null;
  /** Whether the obstacle is that the notation has no spelling for the place. */
  isUnspellable?: true;
  /** Other code that the candidate covers, such as a match's patterns. Numbers in it are not reported separately. */
  extent?: Span[];
  /** What must hold for the new text to mean the same, where the file does not show that it does. */
  assumed?: string;
  /** The candidate adds a conversion, which is worthwhile only if at least one literal shows its character. */
  addsConversion?: true;
  /** The candidates of one condition or match share this node, so that all of them are adopted or none is. */
  condition?: Node;
}

export type Obstacle = { obstacle: string; isUnspellable?: true };

/** The changes that some code needs, or the reason why it must stay. */
export type Rewrite = Change[] | Obstacle;

export const change = ({ from, to }: Span, gain: Gain | null, ...pieces: Change["pieces"]): Change => ({
  from,
  to,
  pieces,
  gain,
});

export const insertion = (at: number, text: string): Change => change({ from: at, to: at }, null, text);

export const deletion = (span: Span): Change => ({ ...change(span, null), joinsLines: true });

export const candidate = ({ from, to }: Span, rewrite: Rewrite): Candidate =>
  Array.isArray(rewrite) ? { from, to, changes: rewrite, obstacle: null } : { from, to, changes: [], ...rewrite };

/** All the changes, or the first obstacle. */
export const together = (rewrites: readonly Rewrite[]): Rewrite =>
  rewrites.find((each) => !Array.isArray(each)) ?? rewrites.flatMap((each) => (Array.isArray(each) ? each : []));

/** Null if the number is a scalar value. */
export function whyNoScalar(value: bigint): string | null {
  if (isScalar(Number(value))) return null;
  if (isSurrogate(Number(value))) return "A number here is a surrogate, which no literal has.";
  return "A number here is no scalar value.";
}

/** Puts the literal of a number in the place of a span. */
export function asLiteral(span: Span, gain: Gain, value: bigint, bounds: readonly number[] = []): Rewrite {
  const obstacle = whyNoScalar(value);
  return obstacle ? { obstacle } : [{ ...change(span, gain, Number(value)), bounds }];
}
