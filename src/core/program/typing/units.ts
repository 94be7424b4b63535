// Types one top-level definition, and keeps only the verdicts that are certain.

import type { Diagnostic } from "../../base/diagnostic.ts";
import { diagnostic, explain } from "../../base/diagnostic.ts";
import type { Unit } from "../names/resolve.ts";
import type { Inference } from "./infer.ts";
import type { Type } from "./types.ts";

export interface TypedUnit {
  diagnostics: Diagnostic[];
  mayRun: boolean;
  /** The type of a bare expression. */
  type?: Type;
}

export function typeUnit(inference: Inference, { item, hasOther }: Unit, openedAt: number): TypedUnit {
  const { diagnostics: found, type } = inference.unit(item);
  const diagnostics = found.flatMap((each) => {
    if (each.code !== "type-mismatch") return each;
    if (hasOther) return [];
    // After `open M`, `+` may be another function, with a type that is not known here.
    const isInDoubt = each.from > openedAt || inference.hasGuessed;
    return isInDoubt
      ? diagnostic("unsupported", each, `${explain(each).message} Another module may explain it.`)
      : each;
  });
  return { diagnostics, mayRun: found.every(({ code }) => code === "unsupported"), type };
}
