// The candidates for OCaml.
import type { Escape, Proposal, QuotedNotation } from "./proposal.ts";

export const FORUM = {
  title: "OCaml forum",
  url: "https://discuss.ocaml.org/t/literals-for-uchar-t-unicode-code-points-more-precisely-unicode-scalar-values/13111",
};
export const ISSUE = { title: "ocaml#12696", url: "https://github.com/ocaml/ocaml/issues/12696" };
export const PULL_REQUEST = { title: "ocaml#13951", url: "https://github.com/ocaml/ocaml/pull/13951" };

/** The escape that OCaml's strings have today. */
export const STRING_ESCAPE: Escape = { prefix: "\\u{", suffix: "}", radix: 16, minDigits: 1, maxDigits: 6 };

const QUOTES: QuotedNotation = { form: "quoted", open: "'", close: "'", escape: STRING_ESCAPE, unescaped: true };

const shared = {
  host: "ocaml",
  conversion: "Uchar.of_int",
  uncheckedConversion: "Uchar.unsafe_of_int",
  sources: [FORUM, ISSUE],
} as const;

const NEEDS_TYPES = "Whether `'a'` is a `char` or a `Uchar.t` depends on what the type checker has seen so far.";

export const OCAML_PROPOSALS: readonly Proposal[] = [
  {
    ...shared,
    id: "ocaml-today",
    title: "OCaml today",
    notation: null,
    summary: "OCaml 5.3 as it is. A `char` is one byte, and a scalar value is a call: `Uchar.of_int 0x2080`.",
    pros: ["Nothing changes, and the compiler takes on no more Unicode."],
    cons: ["A call cannot stand in a pattern.", "A wrong number fails only at run time, or not at all."],
  },
  {
    ...shared,
    id: "ocaml-overload",
    title: "Overloaded quotes",
    notation: QUOTES,
    summary: "The quotes of `char` also hold a scalar value, with the escape that strings already have.",
    pros: ["Nothing new to learn, and nothing shorter to write."],
    cons: [NEEDS_TYPES, "`'é'` is a type variable today."],
    sources: [FORUM, ISSUE, PULL_REQUEST],
  },
  {
    ...shared,
    id: "ocaml-angle",
    title: "Angle brackets",
    variantOf: "ocaml-overload",
    notation: { ...QUOTES, escape: { ...STRING_ESCAPE, prefix: "\\u<", suffix: ">" } },
    summary: "Overloaded quotes, with angle brackets around the digits of the escape.",
    pros: ["An escape for one scalar value looks unlike the string escape, which yields bytes."],
    cons: ["One number gets two spellings.", NEEDS_TYPES],
    sources: [],
  },
  {
    ...shared,
    id: "ocaml-uplus",
    title: "U+ notation",
    variantOf: "ocaml-overload",
    notation: { ...QUOTES, escape: { ...STRING_ESCAPE, prefix: "U+", suffix: "", minDigits: 4 } },
    summary: "Overloaded quotes around the standard's own notation, with four to six digits.",
    pros: ["It can be pasted from a code chart."],
    cons: ["Strings spell it differently, and no backslash marks it as an escape.", NEEDS_TYPES],
    sources: [PULL_REQUEST],
  },
  {
    ...shared,
    id: "ocaml-hex",
    title: "Longer \\x",
    variantOf: "ocaml-overload",
    notation: { ...QUOTES, escape: { ...STRING_ESCAPE, prefix: "\\x", suffix: "", minDigits: 3 } },
    summary: "Overloaded quotes, where `\\x` takes three to six digits. Two digits stay a `char`.",
    pros: ["It extends an escape that everybody knows."],
    cons: ["A leading zero changes the type.", "In a string, `\\x288F` already means `(8F`."],
    sources: [FORUM],
  },
  {
    ...shared,
    id: "ocaml-prefix",
    title: "Prefix u",
    notation: { ...QUOTES, open: "u'", utf8Strings: { prefix: "u", suffix: "" } },
    summary: 'A `u` in front makes a `Uchar.t`, always. `u"…"` is a string that must be valid UTF-8.',
    pros: ["The type shows in the spelling, so inference is untouched."],
    cons: ["`u'` and `u'a'` are identifiers today, and `f u\"x\"` passes two arguments."],
    sources: [FORUM, PULL_REQUEST],
  },
  {
    ...shared,
    id: "ocaml-suffix",
    title: "Suffix u",
    notation: { ...QUOTES, close: "'u", utf8Strings: { prefix: "", suffix: "u" } },
    summary: 'A `u` after the quote makes a `Uchar.t`, always. `"…"u` is a string that must be valid UTF-8.',
    pros: ["It follows the suffixes of numbers, as in `1L`, and needs no overloading."],
    cons: ["`g 'a'u` passes two arguments today.", "The reader learns the type last."],
    sources: [FORUM, PULL_REQUEST],
  },
  {
    ...shared,
    id: "ocaml-brace",
    title: "Scalar in braces",
    notation: { ...QUOTES, unescaped: false, scalarInEscape: true },
    summary: "The braces of the escape hold either digits or the character itself. Digits win.",
    pros: ["No program that compiles today reads differently."],
    cons: ["`'\\u{a}'` is a line feed, while `'\\u{g}'` is the letter.", "It is the longest way to write a character."],
  },
  {
    ...shared,
    id: "ocaml-doubled",
    title: "Doubled quotes",
    notation: { ...QUOTES, open: "''", close: "''" },
    summary: "Two quotes on each side make a `Uchar.t`, always.",
    pros: ["It needs no overloading, and takes no name away."],
    cons: ["In a proportional font it looks like a string."],
    sources: [ISSUE],
  },
  {
    ...shared,
    id: "ocaml-uc",
    title: "Prefix uc",
    notation: { ...QUOTES, open: 'uc"', close: '"' },
    summary: "A string of one scalar value with `uc` in front makes a `Uchar.t`, always.",
    pros: ["It needs no overloading, and no name can contain its quote."],
    cons: ['`uc"a"` calls a function today.', "It looks like a string, and is none."],
    sources: [PULL_REQUEST],
  },
];
