// Writes candidates in one notation.

import type { Edit } from "../../base/edit.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { spellIn } from "../../lexer/spell.ts";
import type { Program } from "../../program/program.ts";
import type { Dialect } from "../../proposals/dialect.ts";
import { isPatternOnly, isQuoted, type Level } from "../../proposals/proposal.ts";
import { descendants } from "../../syntax/walk.ts";
import { isSafeUnescaped } from "../../unicode/appearance.ts";
import { isPrintableAscii, uPlus } from "../../unicode/scalar.ts";
import { padded, remainsOf } from "../padding.ts";
import { type Candidate, type Change, change, type Gain } from "./candidate.ts";

/** These get only a hint, or nothing, but a reader would take each for damage. */
const WITHOUT_GLYPH = /[\p{Cn}\p{Co}\ufffd]/u;
const CHAR_AS_INTEGER = "char-to-unicode-point";

export interface Target {
  dialect: Dialect;
  /** For a file whose encoding has no place for other characters. */
  asciiOnly: boolean;
}

export interface Spelled extends Edit {
  gain: Gain | null;
  /** The lowest level at which the new text is valid. */
  level: Level;
  /** Each literal in it, by where it starts in `insert`. */
  literals: { offset: number; scalar: number }[];
}

export class Speller {
  private readonly lexed: Lexed;
  private readonly target: Target;
  /** Why no candidate at all can be written, if that is so. */
  private readonly obstacle: string | null;

  constructor({ lexed, parsed, host }: Program, target: Target) {
    this.lexed = lexed;
    this.target = target;
    const { notation } = target.dialect.proposal;
    const needed = notation?.form === "wrapped" ? [notation.name, `@${notation.name}`] : [CHAR_AS_INTEGER];
    const own =
      host === "satysfi" &&
      descendants(parsed.items).find(
        (node) => node.kind === "bind" && node.namespace !== "extractor" && needed.includes(node.name),
      );
    this.obstacle = own ? `This file has its own ${needed[0]}, which the literal would call.` : null;
  }

  /** Null if each spelling would get a warning, or would not fit the file. */
  private literalOf(scalar: number, escapesAscii: boolean): string | null {
    const { dialect, asciiOnly } = this.target;
    const text = String.fromCodePoint(scalar);
    const plain = spellIn(scalar, dialect);
    const isRaw = plain?.includes(text) && (scalar >= 0x80 || !isPrintableAscii(scalar));
    const misleads = isRaw && (asciiOnly || !isSafeUnescaped(scalar) || WITHOUT_GLYPH.test(text));
    return misleads || (escapesAscii && scalar < 0x80) ? spellIn(scalar, dialect, "escaped") : plain;
  }

  /** Why an integer of SATySFi's cannot give way to a literal in this place, or null. */
  private whyNotAnInteger(gain: Gain | null): string | null {
    const { proposal } = this.target.dialect;
    if (isPatternOnly(proposal)) return "This notation matches strings, and the value here is an integer.";
    const isCharType = proposal.host === "satysfi" && isQuoted(proposal);
    return isCharType && gain === "pattern" ? "This notation makes a char, and the value here is an integer." : null;
  }

  private spellChange(change: Change, escapesAscii: boolean): Spelled | string {
    const { dialect } = this.target;
    const { from, to, gain, pieces } = change;
    const conversion = dialect.proposal.host === "satysfi" && isQuoted(dialect.proposal) ? `${CHAR_AS_INTEGER} ` : "";
    const literals: Spelled["literals"] = [];
    let text = "";
    let level: Level = gain === "range" ? 3 : 1;
    for (const piece of pieces) {
      if (typeof piece === "string") {
        text += piece;
        continue;
      }
      const literal = this.literalOf(piece, escapesAscii);
      if (literal === null)
        return `${uPlus(piece)} cannot be written plainly here, and this notation has no escape for it.`;
      literals.push({ offset: text.length + conversion.length, scalar: piece });
      text += conversion + literal;
      const isOfLevelOne =
        literal === spellIn(piece, { ...dialect, level: 1 }) || literal === spellIn(piece, dialect, "escaped");
      if (level === 1 && !isOfLevelOne) level = 2;
    }
    const insert = padded(this.lexed, change, text + remainsOf(this.lexed, change));
    const shift = text === "" ? 0 : insert.indexOf(text);
    return {
      from,
      to,
      insert,
      gain,
      level,
      literals: literals.map(({ offset, scalar }) => ({ offset: offset + shift, scalar })),
    };
  }

  /** The edits, or why there are none. With `statesType`, they do not count on any type being expected. */
  spell({ changes, obstacle, subject }: Candidate, statesType: boolean): Spelled[] | string {
    const reason = obstacle ?? this.obstacle ?? this.whyNotAnInteger(changes[0]?.gain ?? null);
    if (reason) return reason;
    const annotation =
      statesType && subject
        ? [
            change({ from: subject.from, to: subject.from }, null, "("),
            change({ from: subject.to, to: subject.to }, null, " : Uchar.t)"),
          ]
        : [];
    const spelled = changes.concat(annotation).map((each) => this.spellChange(each, statesType && !subject));
    return spelled.find((each) => typeof each === "string") ?? (spelled as Spelled[]);
  }
}
