// The names that a program defines, with their values and types as they are shown.

import { LIMITS } from "../base/limits.ts";
import type { Span } from "../base/span.ts";
import type { Host } from "../proposals/proposal.ts";
import type { Binder, Item } from "../syntax/tree.ts";
import { bindersOf } from "../syntax/walk.ts";
import { LONGEST_IN_MESSAGE } from "./runtime/machine.ts";
import { show } from "./runtime/show.ts";
import type { Value } from "./runtime/values.ts";
import type { Type } from "./typing/types.ts";
import { resolved, showTypes } from "./typing/types.ts";

export interface Result extends Span {
  name: string;
  /** Null if its definition failed. */
  shown: string | null;
  type?: string;
}

/** The values that a top-level item defines, or seems to define if it is broken. */
export function valuesDefinedBy(item: Item): Binder[] {
  const bound = item.kind === "values" ? item.bindings.flatMap(({ pattern }) => bindersOf(pattern)) : [];
  return (item.kind === "broken item" ? item.names : bound).filter(({ namespace }) => namespace === "value");
}

export class ResultList {
  readonly results: Result[] = [];
  private readonly host: Host;
  /** Once the values have taken this many characters together, the later ones are cut short. */
  private budget: number = LIMITS.stringLength;

  constructor(host: Host) {
    this.host = host;
  }

  add({ from, to }: Span, name: string, value: Value | undefined, type: Type | undefined): void {
    const limit = Math.min(LIMITS.shownLength, Math.max(this.budget, LONGEST_IN_MESSAGE));
    const shown = value === undefined ? null : show(value, this.host, limit);
    this.budget -= shown?.length ?? 0;
    const end = type && resolved(type);
    const isKnown = end && !("link" in end && end.isUnknown);
    this.results.push({ from, to, name, shown, type: isKnown ? showTypes(end)[0] : undefined });
  }
}
