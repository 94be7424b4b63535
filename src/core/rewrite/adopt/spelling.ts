// Writes candidates in one notation.

import type { Edit } from "../../base/edit.ts";
import { overlapsAny, type Span } from "../../base/span.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { spellIn } from "../../lexer/spell.ts";
import type { Dialect } from "../../proposals/dialect.ts";
import type { Feature } from "../../proposals/levels.ts";
import { lowestLevelWith } from "../../proposals/levels.ts";
import type { Level } from "../../proposals/proposal.ts";
import type { Detour } from "../../spelling/detours.ts";
import { padded, remainsOf } from "../../spelling/padding.ts";
import { WOULD_NOT_SHOW } from "../../spelling/unspellable.ts";
import { hasGlyph } from "../../unicode/appearance.ts";
import { isPrintableAscii } from "../../unicode/scalar.ts";
import type { Candidate, Change, Gain, Obstacle } from "./candidate.ts";

export interface Target {
  dialect: Dialect;
  /** Set for a file whose encoding cannot hold characters beyond ASCII. */
  asciiOnly: boolean;
  /** The text of the OCaml file's interface. Without one, other files may use all that it defines. */
  signature?: string;
  /** What is known to be a character: the literals, or the numbers that `lower` has just made of them. In order. */
  characters?: readonly Span[];
  /** Set if the result is for people to read, so that nothing is added or left for the sake of `lower`. */
  isForReading?: true;
}

export interface Spelled extends Edit {
  gain: Gain | null;
  /** The lowest level at which the new text is valid. */
  level: Level;
  /** The literals in the new text, in order. */
  literals: { scalar: number; isNumber: boolean }[];
  /** Why the new text is more than a plain literal. */
  detour?: Detour;
  /** What must hold for the new text to mean the same. */
  assumed?: string;
}

/** The fields of an edit that writes no literal. */
export const PLAIN_EDIT: Spelled = { from: 0, to: 0, insert: "", gain: null, level: 1, literals: [] };

const NO_ESCAPE = "This character cannot be written as itself, and the notation has no escape for it.";
const BOUND_WITHOUT_ESCAPE = "This bound reads better as a number, and the notation has no escape to keep it one.";
const NO_CLEARER = "With a conversion and an escape, this would only be longer and no clearer.";

/** Null if each spelling would get a warning, or would not fit the file. */
export function literalFor(scalar: number, { dialect, asciiOnly }: Target): string | null {
  const plain = spellIn(scalar, dialect);
  const isRaw = plain?.includes(String.fromCodePoint(scalar)) && !isPrintableAscii(scalar);
  return isRaw && (asciiOnly || !hasGlyph(scalar)) ? spellIn(scalar, dialect, "escaped") : plain;
}

const whyNoLiteral = (scalar: number, dialect: Dialect) =>
  hasGlyph(scalar) || spellIn(scalar, dialect) === null ? NO_ESCAPE : WOULD_NOT_SHOW;

export function spellChange(lexed: Lexed, target: Target, change: Change): Spelled | Obstacle {
  const { dialect, characters = [] } = target;
  const { from, to, gain, pieces, bounds, joinsLines } = change;
  const literals: Spelled["literals"] = [];
  let text = "";
  let feature: Feature = gain === "range" ? "ranges" : "escaped";
  for (const piece of pieces) {
    if (typeof piece === "string") {
      text += piece;
      continue;
    }
    const isBound = bounds?.includes(piece) && !overlapsAny(characters, change);
    const literal = isBound ? spellIn(piece, dialect, "escaped") : literalFor(piece, target);
    if (literal === null)
      return { obstacle: isBound ? BOUND_WITHOUT_ESCAPE : whyNoLiteral(piece, dialect), isUnspellable: true };
    // Each spelling is lexed to check it, so the other spellings are asked for only where they could be this one.
    const isRaw = piece >= 0x80 && literal.includes(String.fromCodePoint(piece));
    const isNumber = !isRaw && literal === spellIn(piece, dialect, "escaped");
    literals.push({ scalar: piece, isNumber });
    text += literal;
    if (feature === "escaped" && !isNumber && (isRaw || literal !== spellIn(piece, { ...dialect, level: 1 })))
      feature = "unescaped";
  }
  const remains = remainsOf(lexed, change);
  const insert = padded({ ...lexed, dialect }, change, text + (joinsLines && remains.trim() === "" ? "" : remains));
  return { from, to, insert, gain, level: lowestLevelWith(feature), literals };
}

export function spellCandidate(lexed: Lexed, target: Target, candidate: Candidate): Spelled[] | Obstacle {
  const { changes, obstacle, isUnspellable, addsConversion, assumed } = candidate;
  if (obstacle) return { obstacle, isUnspellable };
  const spelled: Spelled[] = [];
  for (const each of changes) {
    const edit = spellChange(lexed, target, each);
    if ("obstacle" in edit) return edit;
    spelled.push(edit);
  }
  if (addsConversion && spelled.every(({ literals }) => literals.every(({ isNumber }) => isNumber)))
    return { obstacle: NO_CLEARER };
  return spelled.map((edit, index) =>
    index === 0 && addsConversion ? { ...edit, detour: "conversion", assumed } : edit,
  );
}
