// The ways in which one scalar, written as itself, can mislead a reader.
import { Memo } from "../base/memo.ts";
import { isOneCluster } from "./clusters.ts";
import { asciiLookalikes, skeletonOf } from "./lookalikes.ts";
import { isAssigned, isInvisible } from "./properties.ts";

interface Appearance {
  invisible: boolean;
  /** It forms a cluster with a delimiter in front of it. */
  joinsPrevious: boolean;
  joinsNext: boolean;
  /** What NFC turns it into, or null if it stays. */
  normalized: string | null;
  skeleton: string;
  asciiLookalikes: string[];
}

function examine(scalar: number): Appearance {
  const text = String.fromCodePoint(scalar);
  const normalized = text.normalize("NFC");
  return {
    invisible: isInvisible(scalar),
    joinsPrevious: isOneCluster(`'${text}`),
    joinsNext: isOneCluster(`${text}'`),
    normalized: normalized === text ? null : normalized,
    skeleton: skeletonOf(scalar),
    asciiLookalikes: asciiLookalikes(scalar),
  };
}

/** Every keystroke asks about the same scalars again. */
const appearances = new Memo<number, Appearance>(100_000);

export const appearanceOf = (scalar: number): Appearance => appearances.get(scalar, examine);

/** Whether the scalar can stand unescaped between delimiters without a warning. */
export function isSafeUnescaped(scalar: number): boolean {
  const { invisible, joinsPrevious, joinsNext, normalized } = appearanceOf(scalar);
  return !invisible && !joinsPrevious && !joinsNext && normalized === null;
}

/** These are drawn as a blank, or as a sign of damaged text, although no property of theirs says so. */
const BLANK_OR_BROKEN = new Set([0x2800, 0x303f, 0xfffc, 0xfffd, 0x13441, 0x13442, 0x1d159]);

/** Whether a reader would recognize the scalar if it were written as itself. */
export const hasGlyph = (scalar: number): boolean =>
  isSafeUnescaped(scalar) && isAssigned(scalar) && !BLANK_OR_BROKEN.has(scalar);
