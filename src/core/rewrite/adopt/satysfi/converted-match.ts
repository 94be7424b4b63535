//   match c with                  match char-of-unicode-point c with
//   | 0x3B -> …                   | ';' -> …
//   | c when is-digit c -> …      | _ when is-digit c -> …

import type { Match } from "../../../syntax/tree.ts";
import { integerIn, sidesOf } from "../../../syntax/walk.ts";
import type { Wrapper } from "../../lower/edits.ts";
import type { Surroundings } from "../../surroundings.ts";
import type { Candidate, Rewrite } from "../candidate.ts";
import { asLiteral, candidate, change, insertion, together } from "../candidate.ts";

/** The text that wraps the subject of the match: one form for a plain name, and one for any other expression. */
export type Conversion = Record<"name" | "other", Wrapper>;

export const TO_CHAR: Conversion = { name: ["char-of-unicode-point ", ""], other: ["char-of-unicode-point (", ")"] };
export const TO_STRING: Conversion = { name: ["string-unexplode [", "]"], other: ["string-unexplode [", "]"] };

/** Null if the match has a pattern that needs the integer itself. */
export function adoptConvertedMatch(around: Surroundings, match: Match, conversion: Conversion): Candidate | null {
  const { subject, arms } = match;
  if (match.form !== "match" || !subject) return null;
  const rewrites: Rewrite[] = [];
  for (const side of arms.flatMap(({ pattern }) => sidesOf(pattern))) {
    const value = integerIn(side);
    if (value !== null) rewrites.push(asLiteral(side, "pattern", value));
    else if (side.kind === "bind" && around.usesOf(side).length > 0) {
      // Once the arm's name becomes `_`, its code sees the subject's variable of the same name, which is still an
      // integer.
      if (subject.kind !== "variable" || subject.name !== side.name) return null;
      rewrites.push([change(side, null, "_")]);
    } else if (side.kind !== "any" && side.kind !== "bind") return null;
  }
  const [before, after] = conversion[subject.kind === "variable" ? "name" : "other"];
  const converted = [insertion(subject.from, before), insertion(subject.to, after)].filter(({ pieces }) => pieces[0]);
  const head = { from: match.from, to: subject.to };
  return { ...candidate(head, together([converted, ...rewrites])), addsConversion: true };
}
