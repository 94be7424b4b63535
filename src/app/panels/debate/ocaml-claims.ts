// The claims about OCaml. Those about the choice of a notation are in `notation-claims.ts`.

import { lines, RAINBOW_FLAG } from "../../state/welcome.ts";
import type { Claim, Question } from "./claim.ts";
import { compared } from "./claim.ts";
import { NOTATION_QUESTIONS } from "./notation-claims.ts";
import { A_FORUM_POST, DEBUGNIK, JHW, OCTACHRON_ON_REQUEST } from "./speakers.ts";

const CONJUNCT = "\u0915\u094d\u0937";

const IS_ONE_NEEDED: Claim[] = [
  {
    id: "match-on-numbers",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "Without literals, code compares numbers, and cannot be understood without comments. A match on literals would read better.",
      },
    ],
    document: {
      proposal: "ocaml-today",
      ...compared("side-by-side"),
      source: lines(
        "let digit c =",
        "  let code = Uchar.to_int c in",
        "  match code with",
        "  | 0x03C0 (* π *) -> 3",
        "  | n when 0x2080 <= n && n <= 0x2089 -> 1",
        "  | _ -> 0",
        "",
        "let n = digit (Uchar.of_int 0x2083)",
      ),
    },
  },
  {
    id: "abbreviation",
    argued: [
      {
        speaker: JHW,
        paraphrase:
          "One can already define a short operator, such as `~:`, for `Uchar.of_int`. It works only in expressions, so a syntax for patterns might be nice.",
      },
    ],
    document: {
      proposal: "ocaml-today",
      panel: "run",
      source: lines(
        "let ( ~: ) = Uchar.of_int",
        "let pi = ~: 0x03C0",
        "",
        "let is_pi = function ~: 0x03C0 -> true | _ -> false",
      ),
    },
  },
  {
    id: "by-way-of-char",
    argued: [
      {
        speaker: DEBUGNIK,
        paraphrase:
          "The writer's parsers have more than once had to test `Uchar.is_char` and convert to a `char` in order to match, so literals would be welcome.",
      },
    ],
    document: {
      proposal: "ocaml-today",
      ...compared("side-by-side", "ocaml-today", "ocaml-overload", "ocaml-prefix"),
      source: lines(
        "let is_sign u =",
        "  if Uchar.is_char u then",
        "    match Uchar.to_char u with",
        "    | '+' | '-' -> true",
        "    | _ -> false",
        "  else false",
        "",
        "let yes = is_sign (Uchar.of_int 0x2B)",
      ),
    },
  },
];

const WHAT_IT_HOLDS: Claim[] = [
  {
    id: "surrogate",
    argued: [
      {
        speaker: DEBUGNIK,
        paraphrase: "A `Uchar.t` is a scalar value and not just any code point, since it skips the surrogates.",
      },
    ],
    remark: "So a surrogate has no literal.",
    document: {
      proposal: "ocaml-overload",
      source: lines("let scalar = '\\u{D7A3}'", "let surrogate = '\\u{D800}'"),
    },
  },
  {
    id: "clusters",
    argued: [
      {
        speaker: JHW,
        paraphrase:
          "What looks like one character may be several scalar values, which is one reason to doubt that a literal would be as useful as it seems.",
      },
      {
        speaker: A_FORUM_POST,
        paraphrase: "A good error would be enough. It could list the values, and perhaps suggest composing them.",
      },
    ],
    document: {
      proposal: "ocaml-prefix",
      source: lines("let fine = u'😎'", `let flag = u'${RAINBOW_FLAG}'`, "let e_acute = u'e\u0301'"),
    },
  },
  {
    id: "versions",
    argued: [
      {
        speaker: DEBUGNIK,
        paraphrase:
          "Building the default grapheme clusters into a language could invite misuse. They also change, so either the language pins a version of Unicode, or code could stop compiling.",
      },
    ],
    remark: "This text was two clusters before Unicode 15.1, and is one now.",
    document: { proposal: "ocaml-prefix", source: lines("(* Devanagari kssa *)", `let kssa = u'${CONJUNCT}'`) },
  },
];

const ESCAPED_OR_NOT: Claim[] = [
  {
    id: "wrong-comment",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "With escapes alone, a comment has to say what is meant, and it is hard to notice when the comment is wrong. So the character itself is essential.",
      },
    ],
    document: {
      proposal: "ocaml-overload",
      level: 1,
      source: lines("let zero = '\\u{2090}' (* ₀ *)", "let nine = '\\u{2089}' (* ₉ *)"),
    },
  },
  {
    id: "lookalike",
    argued: [{ speaker: JHW, paraphrase: "Written as itself, a character can pass for another." }],
    document: { proposal: "ocaml-overload", source: lines("let zero = 'Ø'", "let a = '\u0430'") },
  },
  {
    id: "lookalike-strings",
    argued: [{ speaker: A_FORUM_POST, paraphrase: "Strings allow the same confusion today." }],
    document: { proposal: "ocaml-today", panel: "run", source: lines('let same = "a" = "\u0430"') },
  },
  {
    id: "combining",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase: "A combining mark that is written as itself should not combine with the literal's delimiters.",
      },
    ],
    document: {
      proposal: "ocaml-overload",
      source: lines("(* Most editors draw this accent on the quote. *)", "let acute = '\u0301'"),
    },
  },
  {
    id: "mark-table",
    argued: [
      {
        speaker: OCTACHRON_ON_REQUEST,
        paraphrase:
          "It is doubtful that the compiler should classify scalar values, since the category Mn alone is 328 intervals.",
      },
    ],
    remark: "Mn holds the nonspacing marks. Its intervals number 365 in Unicode 17.0.",
    document: {
      proposal: "ocaml-overload",
      panel: "run",
      source: lines(
        "(* The first four intervals of the category Mn *)",
        "let is_mark = function",
        "  | '\\u{0300}' .. '\\u{036F}'",
        "  | '\\u{0483}' .. '\\u{0487}'",
        "  | '\\u{0591}' .. '\\u{05BD}'",
        "  | '\\u{05BF}' -> true",
        "  | _ -> false",
        "",
        "let found = is_mark '\\u{0301}'",
        "let missed = is_mark '\\u{3099}' (* a mark of kana *)",
      ),
    },
  },
  {
    id: "hidden-characters",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase: "Some of UTS #55 should probably be taken into account, though the writer had not read it yet.",
      },
    ],
    remark:
      "That is Unicode's advice on source code. Of these two literals, one hides its character, and the other could reorder its line.",
    document: { proposal: "ocaml-overload", source: lines("let joiner = '\u200d'", "let override = '\u202e'") },
  },
];

const ENCODING: Claim[] = [
  {
    id: "latin-1",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase: "The first step would be for OCaml to decide that its source files are UTF-8.",
      },
    ],
    remark: "This program is read as Latin-1, where `'é'` is already a `char`.",
    document: { proposal: "ocaml-today", latin1: true, panel: "run", source: lines("let code = Char.code 'é'") },
  },
  {
    id: "string-but-no-char",
    argued: [
      {
        speaker: JHW,
        paraphrase: "It is admittedly odd that a string may hold an emoji while a character literal may not.",
      },
    ],
    document: { proposal: "ocaml-today", source: lines('let string = "😎"', "let character = '😎'") },
  },
];

const RANGES: Claim[] = [
  {
    id: "range-cost",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "As far as the writer understands, the compiler expands a range into one case for each value, and ranges of scalar values could be far larger than those of `char`.",
      },
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "That is how the current implementation works. Someone would have to write another, which can be done apart from adding literals.",
      },
    ],
    document: {
      proposal: "ocaml-prefix",
      panel: "run",
      source: lines(
        "let kind = function",
        "  | u'₀' .. u'₉' -> \"subscript\"",
        "  | u'\\u{10000}' .. u'\\u{10FFFF}' -> \"astral\"",
        '  | _ -> "other"',
      ),
    },
  },
  {
    id: "without-ranges",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase: "Ranges can be dropped for now. Two comparisons with literals would still be a great improvement.",
      },
    ],
    document: {
      proposal: "ocaml-overload",
      level: 2,
      panel: "run",
      source: lines("let is_subscript c = '₀' <= c && c <= '₉'", "let yes = is_subscript '₃'"),
    },
  },
];

export const OCAML_QUESTIONS: Question[] = [
  { title: "Is a literal needed?", claims: IS_ONE_NEEDED },
  { title: "What would it hold?", claims: WHAT_IT_HOLDS },
  { title: "Escapes only, or the character itself?", claims: ESCAPED_OR_NOT },
  { title: "How are source files encoded?", claims: ENCODING },
  ...NOTATION_QUESTIONS,
  { title: "Should there be ranges?", claims: RANGES },
];
