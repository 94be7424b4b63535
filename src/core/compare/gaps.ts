// What a verdict could not check, in words for a reader who does not know the playground.

import { type Diagnostic, isError } from "../base/diagnostic.ts";
import type { Span } from "../base/span.ts";
import { counted } from "../base/wording.ts";
import type { Execution } from "../program/execute.ts";
import { HOST_NAMES } from "../proposals/proposal.ts";
import { code, listed, type Phrase, say } from "./phrase.ts";

const LISTED_NAMES = 8;

export interface Gaps {
  isTooLong: boolean;
  unknownNames: string[];
  /** The code that was not run for another reason. */
  places: (Span & { reason: string })[];
}

export const NO_GAPS: Gaps = { isTooLong: false, unknownNames: [], places: [] };

function reasonFor({ code }: Diagnostic, { program }: Execution): string {
  if (code === "out-of-fuel") return "This took too long, so the playground stopped it.";
  if (code === "unsupported") return `The playground runs only a part of ${HOST_NAMES[program.host]}, and not this.`;
  return "This is an error unless it belongs to a larger program, which the playground has not seen.";
}

/** The errors that do not stand against the program are the gaps. */
export function gapsIn(execution: Execution | null, standing: readonly Diagnostic[]): Gaps {
  if (!execution) return { ...NO_GAPS, isTooLong: true };
  const counting = new Set(standing);
  const excused = execution.diagnostics.filter((each) => isError(each) && !counting.has(each));
  return {
    isTooLong: false,
    unknownNames: [...new Set(excused.flatMap(({ missingName }) => missingName ?? []))],
    places: excused.flatMap((each) =>
      each.missingName ? [] : { from: each.from, to: each.to, reason: reasonFor(each, execution) },
    ),
  };
}

/** The sentences for the gaps that have no single place. */
export function caveatsOf({ isTooLong, unknownNames }: Gaps): Phrase[] {
  if (isTooLong) return [say`The text is too long for the playground to run, so only lexical errors were looked for.`];
  if (unknownNames.length === 0) return [];
  const names = unknownNames.slice(0, LISTED_NAMES).map((name) => code(name));
  if (unknownNames.length > names.length) names.push([counted(unknownNames.length - names.length, "more name")]);
  const uses = unknownNames.length > 1 ? "uses them" : "uses it";
  return [say`The playground does not know ${listed(names, "or")}, so the code that ${uses} is not fully checked.`];
}
