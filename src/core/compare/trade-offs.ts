// What a notation costs. Each answer is computed from the notation, so custom proposals get answers too.

import { differences } from "../lexer/differences.ts";
import { lex } from "../lexer/lex.ts";
import { errorSpans } from "../lexer/lexed.ts";
import { escapeText, spellIn } from "../lexer/spell.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import { STRING_ESCAPE } from "../proposals/ocaml.ts";
import { isOverloaded, isPatternOnly, isQuoted } from "../proposals/proposal.ts";
import { baselineOf } from "../proposals/registry.ts";
import { typicalSpelling } from "../spelling/samples.ts";
import { whyUnspellable } from "../spelling/unspellable.ts";
import { hex, MAX_CODE_POINT, scalarsIn, uPlus } from "../unicode/scalar.ts";
import { spellingsOf } from "./same-value.ts";

export interface Answer {
  verdict: "yes" | "no" | "could";
  note: string;
  /** What the notation cannot spell, in short. */
  except?: string;
  /** Source code that demonstrates the answer, under the same proposal and level. */
  example: string;
  /** The panel in which the example shows its point. */
  shownBy: "run" | "compare";
}

export interface TradeOffs {
  spelling: string;
  /** How many characters a literal for λ takes, unescaped and escaped. */
  length: string;
  /** One for each of `QUESTION_TITLES`. */
  answers: (Answer & { isCost: boolean })[];
}

const ZERO = 0x2080;
const NINE = 0x2089;

/** A notation that can spell neither subscript still gets an example, with a letter. */
const sample = (scalar: number, dialect: Dialect) =>
  spellIn(scalar, dialect) ?? (dialect.proposal.notation && spellIn(0x61, dialect)) ?? `0x${hex(scalar)}`;

const matching = (pattern: string, { proposal }: Dialect) =>
  `${proposal.host === "ocaml" ? "let" : "val"} test c =\n  match c with\n  | ${pattern} -> true\n  | _ -> false\n`;

function patterns(dialect: Dialect): Answer {
  const { notation, conversion } = dialect.proposal;
  const shown = { example: matching(sample(ZERO, dialect), dialect), shownBy: "run" } as const;
  if (notation) return { ...shown, verdict: "yes", note: isPatternOnly(dialect.proposal) ? "And only there." : "" };
  return { ...shown, verdict: "no", note: conversion ? "A call is no pattern." : "Only a bare number does." };
}

function ranges(dialect: Dialect): Answer {
  const { proposal } = dialect;
  const shown = {
    example: matching(`${sample(ZERO, dialect)} .. ${sample(NINE, dialect)}`, dialect),
    shownBy: "run",
  } as const;
  if (isPatternOnly(proposal)) return { ...shown, verdict: "no", note: "A bound must be a constant." };
  if (proposal.host === "satysfi")
    return { ...shown, verdict: "could", note: "SATySFi has no ranges, but the bounds are constants." };
  if (!proposal.notation) return { ...shown, verdict: "no", note: "Only over bytes." };
  return allows(dialect, "ranges")
    ? { ...shown, verdict: "yes", note: "" }
    : { ...shown, verdict: "no", note: "They need level 3." };
}

function overloading(dialect: Dialect): Answer {
  const { proposal } = dialect;
  const wide = sample(0xe9, dialect);
  if (isOverloaded(proposal)) {
    const choice = `let x : Uchar.t = if true then ${wide} else`;
    const example = `${choice} 'e'\nlet z = let y = 'e' in ${choice} y in x\n`;
    return { verdict: "yes", note: "Naming a literal can change its type.", example, shownBy: "run" };
  }
  const example =
    proposal.host === "ocaml" ? `let byte = 'e'\nlet scalar = ${sample(0x65, dialect)}\n` : matching(wide, dialect);
  return { verdict: "no", note: "", example, shownBy: "run" };
}

/** Code that is likely to lex today, and to hold the notation's delimiters by accident. */
function suspects({ proposal }: Dialect): string[] {
  if (!isQuoted(proposal)) return [];
  const { open, close, escape: numeric } = proposal.notation;
  const bodies = ["a", "é", "A", "1", "+", " ", "ab", ...(numeric ? [escapeText(0xabcd, numeric)] : [])];
  const literals = bodies.map((body) => open + body + close);
  const frames =
    proposal.host === "ocaml"
      ? [
          `let r = f ${open} 'a'`,
          ...literals.map((text) => `let r = f ${text}`),
          ...literals.map((text) => `let x : ${text} list = []`),
        ]
      : [...literals.map((text) => `val r = f ${text}`), ...literals.map((text) => `type ${text}b t = int`)];
  return frames.map((frame) => `${frame}\n`);
}

/** Some code that lexes today and that the notation would read differently, if any is found. */
export function codeTakenBy(dialect: Dialect): string | undefined {
  const baseline = { ...dialect, proposal: baselineOf(dialect.proposal.host ?? "ocaml") };
  return suspects(dialect).find((source) => {
    const today = lex(source, baseline);
    return errorSpans(today).length === 0 && differences(today, lex(source, dialect)).length > 0;
  });
}

function existingCode(dialect: Dialect): Answer {
  const witness = codeTakenBy(dialect);
  if (witness)
    return {
      verdict: "yes",
      note: "Some code that lexes today reads differently.",
      example: witness,
      shownBy: "compare",
    };
  const example =
    dialect.proposal.host === "ocaml" ? "let r = f u' 'a'\nlet x : 'é' list = []\n" : "type 'a'b t = int\n";
  return {
    verdict: "no",
    note: isQuoted(dialect.proposal) ? "No such code was found." : "",
    example,
    shownBy: "compare",
  };
}

function stringEscape(dialect: Dialect): Answer {
  const { proposal } = dialect;
  const numeric = isQuoted(proposal) ? proposal.notation.escape : null;
  const literal = spellIn(ZERO, dialect, "escaped") ?? sample(ZERO, dialect);
  const inString = escapeText(ZERO, numeric ?? STRING_ESCAPE);
  if (proposal.host === "satysfi") {
    const example = numeric ? `val scalar = ${literal}\nval string = \`${inString}\`\n` : matching(literal, dialect);
    if (proposal.notation && !numeric) return { verdict: "yes", note: "Neither has one.", example, shownBy: "run" };
    return { verdict: "no", note: "Strings have no escape.", example, shownBy: "run" };
  }
  const isSame = numeric !== null && inString === escapeText(ZERO, STRING_ESCAPE);
  const example = `let scalar = ${literal}\nlet string = "${inString.replaceAll('"', '\\"')}"\n`;
  return { verdict: isSame ? "yes" : "no", note: isSame ? "" : "Strings write \\u{2080}.", example, shownBy: "run" };
}

function expressions(dialect: Dialect): Answer {
  const { proposal } = dialect;
  const example = `${proposal.host === "ocaml" ? "let" : "val"} zero = ${sample(ZERO, dialect)}\n`;
  if (isPatternOnly(proposal))
    return { verdict: "no", note: "An expression uses a plain string.", example, shownBy: "run" };
  if (proposal.notation || proposal.conversion) return { verdict: "yes", note: "", example, shownBy: "run" };
  return { verdict: "no", note: "Only a bare number does.", example, shownBy: "run" };
}

function coverage(dialect: Dialect): Answer {
  const { proposal } = dialect;
  const pattern = proposal.notation ? sample(ZERO, dialect) : `0x${hex(ZERO)}`;
  const shown = { example: matching(`${pattern} -> true\n  | ${pattern}`, dialect), shownBy: "run" } as const;
  if (isPatternOnly(proposal))
    return { ...shown, verdict: "no", note: "A function decides, so not even a repeated arm is found." };
  return { ...shown, verdict: "yes", note: proposal.notation ? "A repeated or missing arm is found." : "On integers." };
}

/** Only these need testing: a notation can fail only on ASCII, or on a scalar with too many digits for its escape. */
const AWKWARD_SCALARS = [...new Array(0x80).keys(), 0xff, 0xfff, 0xffff, 0xfffff, MAX_CODE_POINT];

function everyScalar(dialect: Dialect): Answer {
  const missing = AWKWARD_SCALARS.filter((scalar) => spellIn(scalar, dialect) === null);
  const [first, second] = missing;
  const example = matching(sample(first ?? 0x60, dialect), dialect);
  // A baseline writes scalars as numbers, so it can spell all of them.
  if (first === undefined || !dialect.proposal.notation) return { verdict: "yes", note: "", example, shownBy: "run" };
  const except = `not ${uPlus(first)}${second === undefined ? "" : " …"}`;
  return { verdict: "no", except, note: `${uPlus(first)}: ${whyUnspellable(first, dialect)}`, example, shownBy: "run" };
}

/** `cost` is the verdict that counts against a notation. */
const QUESTIONS = [
  { title: "Works in patterns", cost: "no", answer: patterns },
  { title: "Works in expressions", cost: "no", answer: expressions },
  { title: "Has ranges", cost: "no", answer: ranges },
  { title: "Coverage checked", cost: "no", answer: coverage },
  { title: "Spells every scalar", cost: "no", answer: everyScalar },
  { title: "Needs overloading", cost: "yes", answer: overloading },
  { title: "Changes existing code", cost: "yes", answer: existingCode },
  { title: "Same escape as strings", cost: "no", answer: stringEscape },
];

export const QUESTION_TITLES = QUESTIONS.map(({ title }) => title);

export function tradeOffsOf(dialect: Dialect): TradeOffs {
  const spelling = typicalSpelling(dialect);
  const { plain, escaped } = spellingsOf(0x3bb, dialect);
  const lengths = [plain ?? spelling, escaped].flatMap((text) => (text === null ? [] : scalarsIn(text)));
  const answers = QUESTIONS.map(({ cost, answer }) => {
    const given = answer(dialect);
    return { ...given, isCost: given.verdict === cost };
  });
  return { spelling, length: lengths.join(" / "), answers };
}
