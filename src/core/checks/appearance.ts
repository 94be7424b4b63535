// Warnings about how an unescaped scalar looks in the source.

import type { Code, Diagnostic } from "../base/diagnostic.ts";
import { diagnostic, type Wording } from "../base/diagnostic.ts";
import type { Literal, Piece } from "../lexer/lexed.ts";
import type { Fixer } from "../spelling/fixer.ts";
import { appearanceOf } from "../unicode/appearance.ts";
import { isBidiControl } from "../unicode/bidi.ts";
import { isOneCluster } from "../unicode/clusters.ts";
import { isControl, isDefaultIgnorable } from "../unicode/properties.ts";
import { codePoints, soleCodePoint, uPlus } from "../unicode/scalar.ts";
import { uPluses } from "./wording.ts";

/** Which delimiter the scalar forms a cluster with. One beyond ASCII may join scalars that a quote would not. */
function fusedDelimiter(source: string, { from, to, value }: Piece): "opening" | "closing" | null {
  const { joinsPrevious, joinsNext } = appearanceOf(value);
  const isInAscii = source.charCodeAt(from - 1) < 0x80 && source.charCodeAt(to) < 0x80;
  if (isInAscii && !joinsPrevious && !joinsNext) return null;
  const character = String.fromCodePoint(value);
  const before = [...source.slice(Math.max(from - 2, 0), from)].at(-1) ?? "";
  const [after = ""] = source.slice(to, to + 2);
  if (source.startsWith(character, from) && (before < "\x80" ? joinsPrevious : isOneCluster(before + character)))
    return "opening";
  if (source.endsWith(character, to) && (after < "\x80" ? joinsNext : isOneCluster(character + after)))
    return "closing";
  return null;
}

function whyInvisible(scalar: number): string {
  if (isControl(scalar)) return "a control character";
  return isDefaultIgnorable(scalar) ? "default-ignorable" : "white space";
}

function notNfc(fixer: Fixer, literal: Literal, value: number, normalized: string): Wording {
  const composed = soleCodePoint(normalized);
  const outcome =
    composed === null ? "and the literal would no longer hold one scalar value" : "which is another value";
  const useNfc =
    composed === null ? null : fixer.respell(literal, composed, "plain", `Use the NFC form, ${uPlus(composed)}`);
  return {
    message: `A tool that normalizes this file to NFC turns ${uPlus(value)} into ${uPluses(codePoints(normalized))}, ${outcome}.`,
    scalars: [value, ...codePoints(normalized)],
    fixes: [...fixer.escape(literal, value), useNfc],
  };
}

export function checkAppearance(
  source: string,
  fixer: Fixer,
  literal: Literal,
  piece: Piece,
  found: Diagnostic[],
): void {
  const { value } = piece;
  const { invisible, normalized } = appearanceOf(value);
  const fused = fusedDelimiter(source, piece);
  if (!fused && !invisible && normalized === null) return;

  const warn = (code: Code, predicate: string) =>
    found.push(
      diagnostic(code, literal, () => ({
        message: `${uPlus(value)} ${predicate}`,
        scalars: [value],
        fixes: fixer.escape(literal, value),
      })),
    );

  if (fused)
    warn(
      "combining-delimiter",
      `forms one grapheme cluster with the ${fused} delimiter, so editors draw and select the two as one.`,
    );
  if (invisible) warn("invisible", `is ${whyInvisible(value)}, so a reader cannot tell what this literal holds.`);
  if (isBidiControl(value))
    warn("bidi-control", "is a directional control: it can reorder how the code after it is displayed.");
  if (normalized !== null) found.push(diagnostic("not-nfc", literal, () => notNfc(fixer, literal, value, normalized)));
}
