// Writes candidates in one notation.

import type { Edit } from "../../base/edit.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { spellIn } from "../../lexer/spell.ts";
import type { Dialect } from "../../proposals/dialect.ts";
import type { Feature } from "../../proposals/levels.ts";
import { lowestLevelWith } from "../../proposals/levels.ts";
import type { Level } from "../../proposals/proposal.ts";
import { DETOURS } from "../../spelling/detours.ts";
import { padded, remainsOf } from "../../spelling/padding.ts";
import { isSafeUnescaped } from "../../unicode/appearance.ts";
import { isPrintableAscii, uPlus } from "../../unicode/scalar.ts";
import type { Candidate, Change, Gain } from "./candidate.ts";
import { insertion } from "./candidate.ts";

/** `check` gives these characters at most a hint, but they have no proper glyph and would look like corrupted text. */
const WITHOUT_GLYPH = /[\p{Cn}\p{Co}\ufffd]/u;

export interface Target {
  dialect: Dialect;
  /** Set for a file whose encoding cannot hold characters beyond ASCII. */
  asciiOnly: boolean;
  /** The text of the OCaml file's interface. Without one, other files may use all that it defines. */
  signature?: string;
  /** Numbers that are known to be characters, because `lower` has just made them of literals. */
  characters?: ReadonlySet<number>;
}

export interface Spelled extends Edit {
  gain: Gain | null;
  /** The lowest level at which the new text is valid. */
  level: Level;
  /** The literals in the new text. `offset` is where each one starts in `insert`. */
  literals: { offset: number; scalar: number; isNumber: boolean }[];
  /** Why the new text is more than a plain literal. */
  detour?: string;
}

/** Null if each spelling would get a warning, or would not fit the file. */
export function literalFor(scalar: number, { dialect, asciiOnly }: Target, escapesAscii = false): string | null {
  const text = String.fromCodePoint(scalar);
  const plain = spellIn(scalar, dialect);
  const isRaw = plain?.includes(text) && !isPrintableAscii(scalar);
  const misleads = isRaw && (asciiOnly || !isSafeUnescaped(scalar) || WITHOUT_GLYPH.test(text));
  return misleads || (escapesAscii && scalar < 0x80) ? spellIn(scalar, dialect, "escaped") : plain;
}

/** The edit, or why there is none. */
export function spellChange(lexed: Lexed, target: Target, change: Change, escapesAscii = false): Spelled | string {
  const { dialect } = target;
  const { from, to, gain, pieces, joinsLines } = change;
  const literals: Spelled["literals"] = [];
  let text = "";
  let feature: Feature = gain === "range" ? "ranges" : "escaped";
  for (const piece of pieces) {
    if (typeof piece === "string") {
      text += piece;
      continue;
    }
    const literal = literalFor(piece, target, escapesAscii);
    if (literal === null)
      return `${uPlus(piece)} cannot be written plainly here, and this notation has no escape for it.`;
    const isNumber = literal === spellIn(piece, dialect, "escaped");
    literals.push({ offset: text.length, scalar: piece, isNumber });
    text += literal;
    if (feature === "escaped" && !isNumber && literal !== spellIn(piece, { ...dialect, level: 1 }))
      feature = "unescaped";
  }
  const remains = remainsOf(lexed, change);
  const insert = padded({ ...lexed, dialect }, change, text + (joinsLines && remains.trim() === "" ? "" : remains));
  const shift = text === "" ? 0 : insert.indexOf(text);
  const placed = literals.map((literal) => ({ ...literal, offset: literal.offset + shift }));
  return { from, to, insert, gain, level: lowestLevelWith(feature), literals: placed };
}

/**
 * Returns the edits, or the reason why there are none. With `statesType`, an annotation or an escape makes the type
 * `Uchar.t` explicit, so that overloaded literals do not depend on inference.
 */
export function spellCandidate(
  lexed: Lexed,
  target: Target,
  candidate: Candidate,
  statesType: boolean,
): Spelled[] | string {
  const { changes, obstacle, subject, addsConversion } = candidate;
  if (obstacle) return obstacle;
  const annotation = statesType && subject ? [insertion(subject.from, "("), insertion(subject.to, " : Uchar.t)")] : [];
  const spelled = changes.concat(annotation).map((each) => spellChange(lexed, target, each, statesType && !subject));
  if (!spelled.every((each) => typeof each !== "string"))
    return spelled.find((each) => typeof each === "string") as string;
  const isNoClearer = addsConversion && spelled.every(({ literals }) => literals.every(({ isNumber }) => isNumber));
  if (isNoClearer) return "With a conversion and an escape, this would only be longer and no clearer.";
  const [first, last] = [spelled[0], spelled.at(-1)];
  if (first && addsConversion) first.detour = DETOURS.conversion;
  if (last && statesType) last.detour = subject ? DETOURS.annotation : DETOURS.escapeForType;
  return spelled;
}
