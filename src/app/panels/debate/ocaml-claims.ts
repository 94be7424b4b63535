// The claims of the thread on the OCaml forum.

import { lines, RAINBOW_FLAG } from "../../state/welcome.ts";
import type { Claim, Question } from "./claim.ts";
import { compared } from "./claim.ts";

const CONJUNCT = "\u0915\u094d\u0937";

const IS_ONE_NEEDED: Claim[] = [
  {
    id: "match-on-numbers",
    line: "Today a match on a `Uchar.t` is a match on numbers, with comments to say what they are.",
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
    document: {
      proposal: "ocaml-overload",
      source: lines("let scalar = '\\u{D7A3}'", "let surrogate = '\\u{D800}'"),
    },
  },
  {
    id: "clusters",
    line: "What looks like one character may be several scalar values. An error can list them, or offer to compose them.",
    document: {
      proposal: "ocaml-prefix",
      source: lines("let fine = u'😎'", `let flag = u'${RAINBOW_FLAG}'`, "let e_acute = u'e\u0301'"),
    },
  },
  {
    id: "versions",
    line: "Clusters change between versions of Unicode, so a literal for one cluster could stop or start compiling.",
    document: { proposal: "ocaml-prefix", source: lines("(* Devanagari kssa *)", `let kssa = u'${CONJUNCT}'`) },
  },
];

const ESCAPED_OR_NOT: Claim[] = [
  {
    id: "wrong-comment",
    line: "With escapes alone, a comment says what is meant, and it can be wrong without a compiler noticing.",
    document: {
      proposal: "ocaml-overload",
      level: 1,
      source: lines("let zero = '\\u{2090}' (* ₀ *)", "let nine = '\\u{2089}' (* ₉ *)"),
    },
  },
  {
    id: "lookalike",
    line: "Written as itself, a character can pass for another.",
    document: { proposal: "ocaml-overload", source: lines("let zero = 'Ø'", "let a = '\u0430'") },
  },
  {
    id: "lookalike-strings",
    line: "Strings allow the same confusion today.",
    document: { proposal: "ocaml-today", panel: "run", source: lines('let same = "a" = "\u0430"') },
  },
  {
    id: "combining",
    line: "A combining mark written as itself is drawn on the quote in front of it.",
    document: {
      proposal: "ocaml-overload",
      source: lines("(* Most editors draw this accent on the quote. *)", "let acute = '\u0301'"),
    },
  },
  {
    id: "hidden-characters",
    line: "Unicode's advice on source code, UTS #55, would apply: a literal could hide a character, or reorder its line.",
    document: { proposal: "ocaml-overload", source: lines("let joiner = '\u200d'", "let override = '\u202e'") },
  },
];

const ENCODING: Claim[] = [
  {
    id: "latin-1",
    line: "Unescaped literals need source files to be UTF-8. In a Latin-1 file, `'é'` is already a `char`.",
    document: { proposal: "ocaml-today", latin1: true, panel: "run", source: lines("let code = Char.code 'é'") },
  },
  {
    id: "string-but-no-char",
    line: "In a UTF-8 file today, a string may hold an emoji and a character literal may not.",
    document: { proposal: "ocaml-today", source: lines('let string = "😎"', "let character = '😎'") },
  },
];

const WHICH_QUOTES: Claim[] = [
  {
    id: "two-types",
    line: "`'a'` is a `char` already, so with the same quotes only the type checker can tell which is meant.",
    document: {
      proposal: "ocaml-overload",
      ...compared("same-source", "ocaml-today", "ocaml-overload", "ocaml-prefix"),
      source: lines("let byte = 'a'", "let scalar : Uchar.t = 'a'"),
    },
  },
  {
    id: "formats",
    line: "String literals are overloaded in that way today, as strings and as formats.",
    document: {
      proposal: "ocaml-today",
      panel: "run",
      source: lines('let plain = "%d"', 'let formatted = Printf.sprintf "%d" 1'),
    },
  },
  {
    id: "naming",
    line: "Under overloading, giving a literal a name can change its type.",
    document: {
      proposal: "ocaml-overload",
      ...compared("side-by-side"),
      source: lines(
        "let fine : Uchar.t = if true then 'é' else 'e'",
        "",
        "let named =",
        "  let y = 'e' in",
        "  let x : Uchar.t = if true then 'é' else y in",
        "  x",
      ),
    },
  },
  {
    id: "breaking",
    line: "A `u` before or after the quotes needs no overloading, but changes what some valid programs mean.",
    document: {
      proposal: "ocaml-today",
      ...compared("same-source", "ocaml-today", "ocaml-overload", "ocaml-prefix", "ocaml-suffix"),
      source: lines(
        "let f _ c = c and g c _ = c",
        "let u = 0 and u' = 1",
        "",
        "(* Today f gets u' and 'a'. With a prefix it gets u' ' and a'. *)",
        "let first = f u' 'a'",
        "let second = g 'a'u",
      ),
    },
  },
  {
    id: "warning-first",
    line: "A compiler could warn of such code now, years ahead of the change.",
    document: {
      proposal: "ocaml-today",
      source: lines("let join a b = a ^ b", 'let u = "x"', 'let xy = join u"y"'),
    },
  },
  {
    id: "escape-is-free",
    line: "The escaped form `'\\u{2080}'` is an error today, so giving it a meaning breaks no program.",
    document: { proposal: "ocaml-overload", ...compared("same-source"), source: lines("let zero = '\\u{2080}'") },
  },
  {
    id: "two-us",
    line: "With a prefix, an escaped literal has the letter u twice.",
    document: { proposal: "ocaml-prefix", ...compared("same-value"), source: lines("u'\\u{2080}'") },
  },
  {
    id: "braces",
    line: "The braces could hold the character itself, but then `'\\u{a}'` is a line feed and not the letter.",
    document: {
      proposal: "ocaml-brace",
      source: lines("let cool = '\\u{😎}'", "let g = '\\u{g}'", "let a = '\\u{a}'"),
    },
  },
];

const RANGES: Claim[] = [
  {
    id: "range-cost",
    line: "The compiler expands a range into one case for each value, and a range of scalar values can be huge.",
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
  { title: "The quotes of char, or new ones?", claims: WHICH_QUOTES },
  { title: "Should there be ranges?", claims: RANGES },
];
