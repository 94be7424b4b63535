// The one error of each rejected literal.

import type { Diagnostic } from "../base/diagnostic.ts";
import { diagnostic, type Wording } from "../base/diagnostic.ts";
import { memoPer } from "../base/memo.ts";
import type { Lexed, Literal, LiteralCode, Piece } from "../lexer/lexed.ts";
import { UNKNOWN_VALUE } from "../lexer/lexed.ts";
import { contentOf, readQuoted } from "../lexer/quoted.ts";
import { escapeText } from "../lexer/spell.ts";
import { HOST_NAMES, isBaseline, type Proposal } from "../proposals/proposal.ts";
import { quotedProposalsOf } from "../proposals/registry.ts";
import type { Fixer } from "../spelling/fixer.ts";
import { clusterKind, clustersBeforeGb9c, clustersOf, isSelector } from "../unicode/clusters.ts";
import { decodeUnits } from "../unicode/encodings.ts";
import { UNICODE_VERSION } from "../unicode/properties.ts";
import { hex, isScalar, isSurrogate, joinSurrogates, scalarsIn, soleCodePoint, uPlus } from "../unicode/scalar.ts";
import { likelyCause } from "./causes.ts";
import { inWords, LISTED_SCALARS, titlesOf, uPluses } from "./wording.ts";

interface Case {
  lexed: Lexed;
  fixer: Fixer;
  literal: Literal;
  /** The pieces' values, and the first of them. */
  values: number[];
  value: number;
}

const styleOf = ({ pieces }: Literal) =>
  pieces.some(({ written }) => written === "raw" || written === "named") ? "plain" : "escaped";

const joinedPair = ([high = 0, low = 0, ...rest]: number[]) => (rest.length === 0 ? joinSurrogates(high, low) : null);

export function whyNotScalar(value: number): string {
  if (isSurrogate(value))
    return `${uPlus(value)} is a surrogate: a code point that UTF-16 uses in pairs, but no scalar value.`;
  if (value < 0) return `${value} is negative, and scalar values start at U+0000.`;
  return `${Number.isSafeInteger(value) ? `0x${hex(value)}` : "This number"} is above U+10FFFF, the last scalar value.`;
}

const scalarCount = ({ pieces }: Literal) => inWords(scalarsIn(contentOf(pieces)));

function cluster({ fixer, literal, values }: Case): Wording {
  const composed = values.length <= LISTED_SCALARS ? soleCodePoint(contentOf(literal.pieces).normalize("NFC")) : null;
  const [base, ...others] = values.filter((value) => !isSelector(value));
  const style = styleOf(literal);
  const before = clustersBeforeGb9c(contentOf(literal.pieces));
  const message =
    `One grapheme cluster, ${scalarCount(literal)} scalar values (${uPluses(values)}): ${clusterKind(values)}. ` +
    `A literal holds exactly one. Clusters follow the default rules of Unicode ${UNICODE_VERSION}, which change between versions.` +
    (before > 1 ? ` Before 15.1 added rule GB9c, this was ${inWords(before)} clusters.` : "");
  return {
    message,
    fixes: [
      composed === null ? null : fixer.respell(literal, composed, style, `Use the NFC form, ${uPlus(composed)}`),
      base === undefined || others.length > 0 ? null : fixer.repair(literal, base, style, "Drop the selector"),
      ...fixer.useString(literal),
    ],
  };
}

/** The messages are cached, since a file with very many errors mostly repeats the same few. */
const severalScalars = memoPer<Lexed, string>(1000);

const describeSeveral = (content: string, values: number[]) =>
  `This holds ${inWords(scalarsIn(content))} scalar values (${uPluses(values)}) in ${inWords(clustersOf(content).length)} grapheme clusters. A literal holds exactly one.`;

function multiple({ lexed, fixer, literal, values }: Case): Wording {
  const isBytes = literal.pieces.every(({ written, value }) => written === "number" && value <= 0xff);
  const [decoded] = isBytes ? decodeUnits(values, "UTF-8") : [];
  const encoded = decoded?.to === values.length ? decoded.scalar : null;
  const message = severalScalars(lexed).get(contentOf(literal.pieces), (content) => describeSeveral(content, values));
  if (encoded === null) return { message, fixes: fixer.useString(literal) };
  return {
    message: `${message} As UTF-8 bytes, they encode ${uPlus(encoded)}.`,
    fixes: [fixer.respell(literal, encoded, "escaped"), ...fixer.useString(literal)],
  };
}

function empty({ lexed, fixer, literal, values, value }: Case): Wording {
  const text = lexed.source.slice(literal.from, literal.to);
  if (literal.proposal.notation?.form === "wrapped") {
    const trimmed = /` +`/.test(text) ? fixer.respell(literal, 0x20, "plain", "Keep the space") : null;
    return {
      message: "Nothing is left of this string after SATySFi trims it. A # on a side keeps that side's spaces.",
      fixes: [trimmed],
    };
  }
  const meant = values.length === 1 && isScalar(value) ? fixer.repair(literal, value, styleOf(literal)) : null;
  const cause =
    text === "'''" ? "The second quote closes the literal, so it is empty" : "There is nothing between the delimiters";
  return { message: `${cause}. A literal holds exactly one scalar value.`, fixes: [meant] };
}

const CHAR_ESCAPES =
  "The escapes of a char are \\n and its like, \\000 to \\255, \\o000 to \\o377, and \\x00 to \\xFF.";

function escapeAdvice({ host, notation }: Proposal): string {
  if (notation?.form !== "quoted" || !notation.escape) {
    return host === "ocaml" ? CHAR_ESCAPES : "";
  }
  const { radix, minDigits, maxDigits } = notation.escape;
  const example = escapeText(0x2080, notation.escape);
  if (notation.integerEscape) return `Write ${example}, in upper-case digits, or one of \\n \\r \\t \\\\ \\'.`;
  const base = { 8: "octal", 10: "decimal", 16: "hex" }[radix];
  return `A number is written as in ${example}, with ${minDigits} to ${maxDigits} ${base} digits.`;
}

function badEscape({ lexed, fixer, literal, values, value }: Case): Wording {
  const { from, to } = literal.pieces.find(({ written }) => written === "malformed") as Piece;
  const text = lexed.source.slice(from, Math.min(to, from + 24));
  const meant = values.length === 1 ? value : (joinedPair(values) ?? UNKNOWN_VALUE);
  const isNumeric = /^.[^\d]?[{<(+]|\d|^\\[ux]./i.test(text);
  const fix = isScalar(meant) ? fixer.repair(literal, meant, isNumeric ? "escaped" : "plain") : null;
  if (text === "\\")
    return { message: "The backslash escapes the closing delimiter. Double it to mean U+005C.", fixes: [fix] };
  if (literal.proposal.host === "ocaml" && /^\\o?\d+$/.test(text))
    return { message: `${text} is not a valid escape. ${CHAR_ESCAPES}`, fixes: [fix] };
  const { proposal } = lexed.dialect;
  return {
    message: `${text} is not a valid escape. ${escapeAdvice(proposal.host ? proposal : literal.proposal)}`.trim(),
    fixes: [fix],
  };
}

function otherNotation({ lexed, fixer, literal, value }: Case): Wording {
  const { proposal } = lexed.dialect;
  const accepting = quotedProposalsOf(proposal.host).filter((rival) => {
    const reading = readQuoted(lexed.source, literal.from, rival);
    return reading?.scalar === value && reading.to === literal.to;
  });
  const instead = isBaseline(proposal)
    ? `${HOST_NAMES[proposal.host ?? "ocaml"]} has no such literal today`
    : `it is not accepted under ${proposal.title}`;
  const origin = `as spelled by ${titlesOf(accepting.length > 0 ? accepting : [literal.proposal])}`;
  const fix = fixer.respell(literal, value, styleOf(literal)) ?? fixer.respell(literal, value, "plain");
  const asNumber = proposal.host === "satysfi" && isBaseline(proposal) && `0x${hex(value)}`;
  return {
    message: `This is ${uPlus(value)} ${origin}; ${instead}.`,
    fixes: [asNumber ? fixer.replace(literal, asNumber, `Write ${asNumber}`) : fix],
  };
}

function clash({ lexed, fixer, literal, value }: Case): Wording {
  const text = lexed.source.slice(literal.from, literal.to);
  if (text.startsWith("'<"))
    return {
      message: `'< opens a block, so ${uPlus(value)} cannot stand unescaped here.`,
      fixes: fixer.escape(literal, value),
    };
  const message = `Operators may contain a quote, so the one in front swallows the opening quote of ${uPlus(value)}.`;
  return { message, fixes: [fixer.replace(literal, ` ${text}`, "Add a space")] };
}

const EXPLANATIONS: Record<LiteralCode, (found: Case) => Wording> = {
  "grapheme-cluster": cluster,
  "empty-literal": empty,
  "bad-escape": badEscape,
  "other-notation": otherNotation,
  "delimiter-clash": clash,
  "multiple-scalars": multiple,
  "not-a-scalar": ({ fixer, literal, values }) => {
    const pair = joinedPair(values);
    if (pair === null) return { message: whyNotScalar(values.find((value) => !isScalar(value)) ?? 0) };
    const message = `${uPluses(values)} are surrogates, not scalar values. In UTF-16 the pair stands for ${uPlus(pair)}.`;
    return { message, fixes: [fixer.respell(literal, pair, "escaped", "Join the pair")] };
  },
  unterminated: ({ literal }) => ({
    message: `This literal is not closed: ${literal.proposal.notation?.close} is missing on this line.`,
  }),
  "illegal-character": ({ fixer, literal, value }) => ({
    message: `This notation does not allow ${uPlus(value)} to stand as itself between the delimiters.`,
    fixes: [fixer.repair(literal, value, "plain")],
  }),
  "needs-level": ({ fixer, literal, value }) => ({
    message: `Level 1 has only escaped literals. ${uPlus(value)} as itself needs level 2.`,
    fixes: fixer.escape(literal, value),
  }),
};

export const rejectionError = (lexed: Lexed, fixer: Fixer, literal: Literal, rejection: LiteralCode): Diagnostic =>
  diagnostic(rejection, literal, () => {
    const values = literal.pieces.map(({ value }) => value);
    const { message, fixes = [] } = EXPLANATIONS[rejection]({
      lexed,
      fixer,
      literal,
      values,
      value: values[0] ?? UNKNOWN_VALUE,
    });
    const about = values.slice(0, LISTED_SCALARS).filter((value) => isScalar(value) || isSurrogate(value));
    const hasSeveral = rejection === "multiple-scalars" || rejection === "grapheme-cluster";
    const cause = hasSeveral ? likelyCause(lexed.source, fixer, literal) : null;
    if (cause) return { message: `${cause.remark} ${message}`, scalars: about, fixes: [cause.fix, ...fixes] };
    return { message, scalars: rejection === "bad-escape" ? [] : about, fixes };
  });
