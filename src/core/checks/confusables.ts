// Unescaped literals that look like ASCII, or like another literal of the file.

import type { Diagnostic } from "../base/diagnostic.ts";
import { diagnostic, type Wording } from "../base/diagnostic.ts";
import { joined } from "../base/wording.ts";
import { otherBoundOf } from "../lexer/context.ts";
import type { Lexed, Literal } from "../lexer/lexed.ts";
import type { Fixer } from "../spelling/fixer.ts";
import { appearanceOf } from "../unicode/appearance.ts";
import { ideographOf } from "../unicode/lookalikes.ts";
import { areKin } from "../unicode/properties.ts";
import { codePoints, soleCodePoint, uPlus } from "../unicode/scalar.ts";
import { asciiName, uPluses } from "./wording.ts";

const LISTED_TWINS = 3;

/** The scalars that are to be flagged, each with the others of the file that have its skeleton. */
function findImpostors(scalars: ReadonlySet<number>): Map<number, number[]> {
  const bySkeleton = new Map<string, number[]>();
  for (const scalar of scalars) {
    const { skeleton } = appearanceOf(scalar);
    const twins = bySkeleton.get(skeleton);
    if (twins) twins.push(scalar);
    else bySkeleton.set(skeleton, [scalar]);
  }
  const impostors = new Map<number, number[]>();
  for (const [skeleton, twins] of bySkeleton) {
    for (const scalar of twins) {
      // Katakana カ and the kanji 力 both have the skeleton 力, so only カ is flagged.
      const hasTwin = scalar >= 0x80 && twins.length > 1 && soleCodePoint(skeleton.normalize("NFC")) !== scalar;
      const ideograph = ideographOf(scalar);
      if (ideograph !== null) impostors.set(scalar, [ideograph]);
      else if (hasTwin || appearanceOf(scalar).asciiLookalikes.length > 0) impostors.set(scalar, twins);
    }
  }
  return impostors;
}

function wordingFor(fixer: Fixer, literal: Literal, scalar: number, twins: readonly number[]): Wording {
  const { asciiLookalikes } = appearanceOf(scalar);
  const isRadical = ideographOf(scalar) !== null;
  const isAscii = asciiLookalikes.length > 0 && !isRadical;
  const others = isAscii
    ? asciiLookalikes.flatMap((text) => soleCodePoint(text) ?? [])
    : twins.filter((twin) => twin !== scalar).slice(0, LISTED_TWINS);
  const likeness = isAscii
    ? joined(asciiLookalikes.map((text) => `${asciiName(text)} (${uPluses(codePoints(text))})`))
    : `${joined(others.map(uPlus))}, ${isRadical ? "but is only a dictionary's radical" : "which this file also has in a literal"}`;
  const escapes = fixer.escape(literal, scalar);
  return {
    message: `${uPlus(scalar)} looks like ${likeness}.${escapes[0] ? " If it is meant, an escape says so." : ""}`,
    scalars: [scalar, ...others],
    fixes: [
      ...escapes,
      ...others.map((other) =>
        literal.form === "char" ? fixer.repair(literal, other, "plain") : fixer.respell(literal, other, "plain"),
      ),
    ],
  };
}

/** In `'а' .. 'я'` the first letter is surely Cyrillic on purpose, and a Latin `a` would ruin the range. */
function boundsOwnRange(lexed: Lexed, literal: Literal): boolean {
  const other = otherBoundOf(lexed, literal)?.scalar;
  return typeof other === "number" && areKin(literal.scalar ?? 0, other);
}

/** `literals` are the accepted ones that are written as themselves. */
export function checkConfusables(lexed: Lexed, fixer: Fixer, literals: readonly Literal[], found: Diagnostic[]): void {
  const scalars = new Set<number>();
  for (const { scalar } of literals) scalars.add(scalar ?? 0);
  const impostors = findImpostors(scalars);
  if (impostors.size === 0) return;
  for (const literal of literals) {
    const scalar = literal.scalar ?? 0;
    const twins = impostors.get(scalar);
    if (twins && !boundsOwnRange(lexed, literal))
      found.push(diagnostic("confusable", literal, () => wordingFor(fixer, literal, scalar, twins)));
  }
}
