// The claims about OCaml. Those about the choice of a notation are in `notation-claims.ts`.

import { FORUM, ISSUE } from "../../../core/proposals/ocaml.ts";
import { lines, RAINBOW_FLAG } from "../../state/welcome.ts";
import type { Claim, Question } from "./claim.ts";
import { compared } from "./claim.ts";
import { NOTATION_QUESTIONS } from "./notation-claims.ts";

const CONJUNCT = "\u0915\u094d\u0937";

const IS_ONE_NEEDED: Claim[] = [
  {
    id: "match-on-numbers",
    line: "Today a match on a `Uchar.t` is a match on numbers, with comments to say what they are.",
    credit: { by: "favonia", source: FORUM },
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
    line: "An operator such as `~:` already shortens `Uchar.of_int`, in expressions but not in patterns.",
    credit: { by: "jhw", source: FORUM },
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
    line: "To match even ASCII, a parser first tests `Uchar.is_char` and converts to a `char`.",
    credit: { by: "debugnik", source: FORUM },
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
    line: "A `Uchar.t` is a scalar value and not just any code point, so a surrogate has no literal.",
    credit: { by: "debugnik and dbuenzli", source: FORUM },
    document: {
      proposal: "ocaml-overload",
      source: lines("let scalar = '\\u{D7A3}'", "let surrogate = '\\u{D800}'"),
    },
  },
  {
    id: "clusters",
    line: "What looks like one character may be several scalar values. An error can list them, or offer to compose them.",
    credit: { by: "jhw and favonia", source: FORUM },
    document: {
      proposal: "ocaml-prefix",
      source: lines("let fine = u'😎'", `let flag = u'${RAINBOW_FLAG}'`, "let e_acute = u'e\u0301'"),
    },
  },
  {
    id: "versions",
    line: "Clusters change between versions of Unicode, so a literal for one cluster could stop or start compiling.",
    credit: { by: "debugnik", source: FORUM },
    document: { proposal: "ocaml-prefix", source: lines("(* Devanagari kssa *)", `let kssa = u'${CONJUNCT}'`) },
  },
];

const ESCAPED_OR_NOT: Claim[] = [
  {
    id: "wrong-comment",
    line: "With escapes alone, a comment says what is meant, and it can be wrong without a compiler noticing.",
    credit: { by: "favonia", source: FORUM },
    document: {
      proposal: "ocaml-overload",
      level: 1,
      source: lines("let zero = '\\u{2090}' (* ₀ *)", "let nine = '\\u{2089}' (* ₉ *)"),
    },
  },
  {
    id: "lookalike",
    line: "Written as itself, a character can pass for another.",
    credit: { by: "jhw", source: FORUM },
    document: { proposal: "ocaml-overload", source: lines("let zero = 'Ø'", "let a = '\u0430'") },
  },
  {
    id: "lookalike-strings",
    line: "Strings allow the same confusion today.",
    credit: { by: "favonia", source: FORUM },
    document: { proposal: "ocaml-today", panel: "run", source: lines('let same = "a" = "\u0430"') },
  },
  {
    id: "combining",
    line: "A combining mark written as itself is drawn on the quote in front of it.",
    credit: { by: "dbuenzli", source: FORUM },
    document: {
      proposal: "ocaml-overload",
      source: lines("(* Most editors draw this accent on the quote. *)", "let acute = '\u0301'"),
    },
  },
  {
    id: "mark-table",
    line: "To refuse such marks, the compiler would need a table. The nonspacing ones alone were 328 intervals then, and are 365 in Unicode 17.0.",
    credit: { by: "Octachron", source: ISSUE },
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
    line: "Unicode's advice on source code, UTS #55, would apply: a literal could hide a character, or reorder its line.",
    credit: { by: "dbuenzli", source: FORUM },
    document: { proposal: "ocaml-overload", source: lines("let joiner = '\u200d'", "let override = '\u202e'") },
  },
];

const ENCODING: Claim[] = [
  {
    id: "latin-1",
    line: "Unescaped literals need source files to be UTF-8. In a Latin-1 file, `'é'` is already a `char`.",
    credit: { by: "dbuenzli and another participant", source: FORUM },
    document: { proposal: "ocaml-today", latin1: true, panel: "run", source: lines("let code = Char.code 'é'") },
  },
  {
    id: "string-but-no-char",
    line: "In a UTF-8 file today, a string may hold an emoji and a character literal may not.",
    credit: { by: "jhw", source: FORUM },
    document: { proposal: "ocaml-today", source: lines('let string = "😎"', "let character = '😎'") },
  },
];

const RANGES: Claim[] = [
  {
    id: "range-cost",
    line: "The compiler expands a range into one case for each value, and a range of scalar values can be huge.",
    credit: { by: "a participant", source: FORUM },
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
    line: "Literals could come before ranges do, since two comparisons say the same.",
    credit: { by: "favonia", source: FORUM },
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
