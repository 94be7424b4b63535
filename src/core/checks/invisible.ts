// Reports invisible characters in prose, except where they serve their purpose, such as a joiner in Arabic text.

import { type Diagnostic, diagnostic, type Wording } from "../base/diagnostic.ts";
import { counted } from "../base/wording.ts";
import { BIDI_MARKS, isBidiScope } from "../unicode/bidi.ts";
import { isSelector } from "../unicode/clusters.ts";
import { RTL_RUN, shapesEmoji, tagFlagEnd } from "../unicode/display.ts";
import { isControl, isDefaultIgnorable, isInvisible, isMark } from "../unicode/properties.ts";
import { codePointAt, codePoints, utf16Length } from "../unicode/scalar.ts";
import { canRemove, escapeFix, type Prose, spanIn } from "./prose.ts";
import { LISTED_SCALARS, uPluses } from "./wording.ts";

const [ZWSP, ZWNJ, ZWJ, WORD_JOINER, SOFT_HYPHEN, GRAPHEME_JOINER] = [0x200b, 0x200c, 0x200d, 0x2060, 0xad, 0x34f];

/** Arabic and its neighbours, the Brahmic scripts, and Mongolian: a joiner changes their shapes. */
const SHAPED_BY_JOINERS =
  /[\u0600-\u0dff\u0f00-\u109f\u1780-\u18af\u1a00-\u1c4f\ua800-\uabff\ufb50-\ufdff\ufe70-\ufefc\u{10ac0}-\u{11fff}\u{1e900}-\u{1e95f}]/u;
/** Thai, Lao, Tibetan, Myanmar and Khmer, which have no spaces between words. */
const WITHOUT_SPACES = /[\u0e00-\u109f\u1780-\u17ff]/;
const JAMO = /[\u1100-\u115e\u1161-\u11ff]/;
const MONGOLIAN = /[\u1820-\u18aa]/;
const DIRECTION_MARK = new RegExp(`[${BIDI_MARKS}]`);
/** An editor starts a new line at these, but the comment goes on. */
const LINE_SEPARATORS = [0x85, 0x2028, 0x2029];
const LAYOUT = [0x09, 0x0a, 0x0c, 0x0d];
/** How far a direction mark may be from right-to-left text. */
const NEARBY = 200;

interface InProse {
  prose: Prose;
  at: number;
  scalar: number;
  /** The characters on either side. */
  before: string;
  after: string;
}

const isVisible = (character: string) => character !== "" && !isInvisible(codePointAt(character, 0));

const touches = ({ before, after }: InProse, script: RegExp) =>
  [before, after].some((each) => isVisible(each) && script.test(each));

function isNearRightToLeft({ prose: { text }, at }: InProse): boolean {
  const line =
    (text
      .slice(Math.max(at - NEARBY, 0), at)
      .split("\n")
      .at(-1) ?? "") + text.slice(at, at + NEARBY).split("\n")[0];
  return line.replaceAll("\u061c", "").search(RTL_RUN) >= 0;
}

function doesItsJob(place: InProse): boolean {
  const { prose, scalar, before, after } = place;
  if (scalar === ZWJ && shapesEmoji(codePointAt(before, 0), scalar, codePointAt(after, 0))) return true;
  if (scalar === ZWJ || scalar === ZWNJ) return touches(place, SHAPED_BY_JOINERS);
  // No ASCII character takes a variation selector, except the digits, `#` and `*`, which start a keycap.
  if (isSelector(scalar)) return isVisible(before) && /[^\0-~]|[\d#*]/.test(before);
  if (DIRECTION_MARK.test(String.fromCodePoint(scalar))) return isNearRightToLeft(place);
  if (scalar === ZWSP || scalar === WORD_JOINER || scalar === SOFT_HYPHEN) {
    // Two break hints in a row do no more than one.
    const isAlone = before === "" || before < "\x80" || isVisible(before);
    return isAlone && (prose.kind === "text" || touches(place, WITHOUT_SPACES));
  }
  if (scalar === GRAPHEME_JOINER) return after !== "" && isVisible(after) && isMark(codePointAt(after, 0));
  if (scalar === 0x115f || scalar === 0x1160) return touches(place, JAMO);
  if (scalar === 0x180e) return touches(place, MONGOLIAN);
  // Function application, and the invisible times, comma and plus.
  return prose.kind === "formula" && scalar >= 0x2061 && scalar <= 0x2064;
}

const isLineComment = ({ kind, text }: Prose) => kind === "comment" && text.startsWith("%");

/** Tabs, line ends and page breaks are layout. */
const isRawControl = (scalar: number) => scalar >= 0 && isControl(scalar) && !LAYOUT.includes(scalar);

function effectOf(scalars: readonly number[]): string {
  if (scalars.some((scalar) => LINE_SEPARATORS.includes(scalar)))
    return "Some editors start a new line there, but the comment goes on, so what looks like code is not.";
  if (scalars.some(isRawControl))
    return "A terminal may obey that and not show it, and so show other text than the file has.";
  return "Nobody can see that, yet a search or a comparison does.";
}

function isStray(prose: Prose, at: number, scalar: number): boolean {
  if (LINE_SEPARATORS.includes(scalar)) return isLineComment(prose);
  if (isRawControl(scalar)) return true;
  // The controls that open and close a scope have a check of their own.
  if (scalar < SOFT_HYPHEN || !isDefaultIgnorable(scalar) || isBidiScope(scalar)) return false;
  const before = [...prose.text.slice(Math.max(at - 2, 0), at)].at(-1) ?? "";
  const next = at + utf16Length(scalar);
  const [after = ""] = prose.text.slice(next, next + 2);
  return !doesItsJob({ prose, at, scalar, before, after });
}

function wordingFor(prose: Prose, from: number, to: number): Wording {
  const scalars = codePoints(prose.text.slice(from, to));
  const span = spanIn(prose, from, to);
  return {
    message: `This ${prose.kind} has ${counted(scalars.length, "invisible character")} (${uPluses(scalars)}). ${effectOf(scalars)}`,
    scalars: scalars.slice(0, LISTED_SCALARS),
    fixes: [
      canRemove(prose, from, to) ? { ...span, insert: "", label: "Remove it" } : null,
      escapeFix(prose, from, to),
    ],
  };
}

export function checkInvisible(prose: Prose, found: Diagnostic[]): void {
  const { text } = prose;
  let start: number | null = null;
  for (let at = 0; at <= text.length; ) {
    const scalar = codePointAt(text, at);
    if (isStray(prose, at, scalar)) start ??= at;
    else if (start !== null) {
      const [from, to] = [start, at];
      found.push(diagnostic("invisible", spanIn(prose, from, to), () => wordingFor(prose, from, to)));
      start = null;
    }
    at = tagFlagEnd(text, at) ?? at + utf16Length(scalar);
  }
}
