// Characters that the host has no rule for, and the ASCII that was probably meant.

import type { Fix, Wording } from "../base/diagnostic.ts";
import { memoPer } from "../base/memo.ts";
import type { Span } from "../base/span.ts";
import { joined } from "../base/wording.ts";
import type { Area, Lexed } from "../lexer/lexed.ts";
import { isForeign } from "../lexer/name-characters.ts";
import { fencedCandidates, spellIn } from "../lexer/spell.ts";
import { isQuoted } from "../proposals/proposal.ts";
import { leavesNoError } from "../spelling/trial.ts";
import { appearanceOf } from "../unicode/appearance.ts";
import { withStandIns } from "../unicode/display.ts";
import { isInvisible, isLetter } from "../unicode/properties.ts";
import { codePointAt, codePoints, isPrintableAscii, isScalar, soleCodePoint } from "../unicode/scalar.ts";
import { asciiName, LISTED_SCALARS, uPluses } from "./wording.ts";

const LONGEST_REPAIRED = 500;

const RULES: Record<Area | "ocaml", string> = {
  ocaml: "cannot stand here: outside strings and comments, OCaml allows only ASCII and the letters of Latin-9.",
  program: "cannot stand in SATySFi's program mode.",
  block: "cannot stand in block text, which holds only commands such as +p{…}.",
  inline: "cannot stand unescaped in inline text.",
  math: "cannot stand unescaped in a formula.",
  active: "cannot follow a command, which takes arguments and then a ; or a text.",
};

/** What a symbol means, which is not always what it looks like: the look-alike of × is x. */
const MEANINGS: [symbols: string, ascii: string][] = [
  ["×∗⋅·", "*"],
  ["÷", "/"],
  ["\u2010\u2011\u2012\u2013\u2014\u2015\u2212", "-"],
  ["¥￥₩", "\\"],
  ["≠", "<>"],
  ["≤≦", "<="],
  ["≥≧", ">="],
  ["→", "->"],
  ["←", "<-"],
];

const QUOTATION = /^(["\u2018\u201c\uff02\uff07\uff40])(.*)["\u2019\u201d\uff02\uff07\uff40]$/su;
const SINGLE_QUOTES = "\u2018\uff07";

function asciiFor(scalar: number): string | undefined {
  if (!isScalar(scalar)) return undefined;
  const meaning = MEANINGS.find(([symbols]) => symbols.includes(String.fromCodePoint(scalar)));
  return meaning?.[1] ?? appearanceOf(scalar).asciiLookalikes[0];
}

/** A word in another script is assumed to be intentional, even if each of its letters looks like an ASCII letter. */
function isForeignWord({ source }: Lexed, { from, to }: Span): boolean {
  if (to - from < 2) return false;
  const scalars = codePoints(source.slice(from, Math.min(to, from + LONGEST_REPAIRED)));
  const isOwnScript = (scalar: number) => isLetter(scalar) && scalar >= 0x370 && scalar < 0xff00;
  return (
    scalars.length > 1 && scalars.every(isOwnScript) && !/[A-Za-z]/.test(source.charAt(from - 1) + source.charAt(to))
  );
}

function requoted({ dialect }: Lexed, opener: string, inner: string): string[] {
  const strings = dialect.proposal.host === "satysfi" ? fencedCandidates(inner) : [`"${inner}"`];
  if (!SINGLE_QUOTES.includes(opener)) return strings;
  const scalar = soleCodePoint(inner);
  const spelled = scalar !== null && dialect.proposal.notation ? spellIn(scalar, dialect) : null;
  // Where SATySFi has no quoted literal, `'a(='` would lex, as a type variable and the start of something else.
  const quoted = dialect.proposal.host === "satysfi" && !isQuoted(dialect.proposal) ? [] : [`'${inner}'`];
  return [...quoted, ...(spelled ? [spelled] : []), ...(scalar === null ? strings : [])];
}

/** The same text with ASCII for what looks like it, and without what cannot be seen. */
function candidates(lexed: Lexed, text: string): string[] {
  const [, opener, inner = ""] = QUOTATION.exec(text) ?? [];
  if (opener) return requoted(lexed, opener, inner);
  if (text.startsWith("\r")) return ["\n".repeat(text.length)];
  const plain = text.replace(/[^ -~]/gu, (character, at: number) => {
    const scalar = codePointAt(character, 0);
    if (scalar >= 0x80 && lexed.dialect.proposal.host === "ocaml" && !isForeign(text, at)) return character;
    return asciiFor(scalar) ?? (isScalar(scalar) && appearanceOf(scalar).invisible ? "" : character);
  });
  return [plain];
}

function labelFor(insert: string): string {
  if (insert === "") return "Remove it";
  if (/^ +$/.test(insert)) return insert === " " ? "Use a space" : "Use spaces";
  return `Write ${withStandIns(insert)}`;
}

function fixFor(lexed: Lexed, { from, to }: Span, area: Area | undefined, repairs: readonly string[]): Fix | null {
  const text = lexed.source.slice(from, to);
  if (area === "active") return null;
  if (area === "inline" || area === "math") return { from, to, insert: `\\${text}`, label: "Escape it" };
  if (area === "block" || text.length > LONGEST_REPAIRED) return null;
  const insert = repairs.find((each) => leavesNoError(lexed, { from, to, insert: each }));
  return insert === undefined ? null : { from, to, insert, label: labelFor(insert) };
}

function culpritsIn(text: string, area: Area | undefined): number[] {
  const all = codePoints(text);
  if (QUOTATION.test(text)) return [...all.slice(0, 1), ...all.slice(-1)];
  const foreign = all.filter((scalar) => !isPrintableAscii(scalar));
  return area === "block" || foreign.length === 0 ? all.slice(0, 1) : foreign;
}

function describe(text: string, area: Area | undefined, mayStandForAscii: boolean): Wording {
  const scalars = [...new Set(culpritsIn(text, area))].slice(0, LISTED_SCALARS);
  const rule = !area && !/[^\0-\x7f]/.test(text) ? "starts no token of OCaml." : RULES[area ?? "ocaml"];
  // Look-alikes explain the text only if every visible character beyond ASCII has an ASCII look-alike.
  const shown = scalars.filter((scalar) => scalar >= 0x80 && (asciiFor(scalar) !== undefined || !isInvisible(scalar)));
  const meant = [...new Set(shown.map(asciiFor))];
  const isExplained = mayStandForAscii && meant.length > 0 && meant.every((ascii) => ascii !== undefined);
  const hint = isExplained ? ` It probably stands for ${joined(meant.map(asciiName))}.` : "";
  return { message: `${uPluses(scalars)} ${rule}${hint}`, scalars };
}

/** The descriptions are cached, since a file with very many errors mostly repeats the same few. */
const described = memoPer<Lexed, Wording & { repairs: string[] }>(1000);

export function illegalCharacter(lexed: Lexed, span: Span, area: Area | undefined): Wording {
  const text = lexed.source.slice(span.from, Math.min(span.to, span.from + LONGEST_REPAIRED));
  const isMeant = isForeignWord(lexed, span);
  const {
    message,
    scalars = [],
    repairs,
  } = described(lexed).get(`${area} ${isMeant} ${text}`, () => ({
    ...describe(text, area, !isMeant),
    repairs: candidates(lexed, text).filter((each) => each !== text),
  }));
  return { message, scalars: scalars.slice(), fixes: isMeant ? [] : [fixFor(lexed, span, area, repairs)] };
}
