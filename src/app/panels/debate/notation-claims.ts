// The claims about which notation OCaml should choose. They are mostly from the patch and the feature request.

import { FORUM, ISSUE, PULL_REQUEST } from "../../../core/proposals/ocaml.ts";
import { lines } from "../../state/welcome.ts";
import { type Claim, compared, type Question } from "./claim.ts";

const SAME_QUOTES: Claim[] = [
  {
    id: "two-types",
    line: "`'a'` is a `char` already, so with the same quotes only the type checker can tell which is meant.",
    credit: { by: "c-cube", source: FORUM },
    document: {
      proposal: "ocaml-overload",
      ...compared("same-source", "ocaml-today", "ocaml-overload", "ocaml-prefix"),
      source: lines("let byte = 'a'", "let scalar : Uchar.t = 'a'"),
    },
  },
  {
    id: "formats",
    line: "String literals are overloaded in that way today, as strings and as formats.",
    credit: { by: "favonia", source: FORUM },
    document: {
      proposal: "ocaml-today",
      panel: "run",
      source: lines('let plain = "%d"', 'let formatted = Printf.sprintf "%d" 1'),
    },
  },
  {
    id: "like-constructors",
    line: "The patch types an ASCII literal like a constructor that two types share.",
    credit: { by: "Octachron", source: PULL_REQUEST },
    document: {
      proposal: "ocaml-overload",
      panel: "run",
      source: lines(
        "type light = Red | Amber",
        "type wine = Red | White",
        "",
        "let last_defined = Red",
        "let expected : light = Red",
        "",
        "let byte = 'r'",
        "let scalar : Uchar.t = 'r'",
      ),
    },
  },
  {
    id: "like-arrays",
    line: "Array literals are now told apart by the type that is expected, which favours doing the same for characters.",
    credit: { by: "Octachron", source: ISSUE },
    document: {
      proposal: "ocaml-overload",
      panel: "run",
      source: lines(
        "(* Arrays do not run here. These lists show the same rule. *)",
        "let bytes : char list = ['x'; 'y']",
        "let scalars : Uchar.t list = ['x'; 'y']",
      ),
    },
  },
  {
    id: "naming",
    line: "Under overloading, moving a literal into a `let` can make a program ill typed.",
    credit: { by: "v-gb", source: PULL_REQUEST },
    document: {
      proposal: "ocaml-overload",
      ...compared("side-by-side"),
      source: lines(
        "let is_comma u = Uchar.equal u ','",
        "",
        "let separator = ','",
        "let is_separator u = Uchar.equal u separator",
      ),
    },
  },
  {
    id: "principal",
    line: "`-principal` gives no warning of that beforehand, since the type of the literal does not depend on the order of inference.",
    credit: { by: "v-gb", source: PULL_REQUEST },
    document: {
      proposal: "ocaml-overload",
      panel: "run",
      source: lines(
        "(* -principal has no objection to this literal. *)",
        "let is_comma u = Uchar.equal u ','",
        "",
        "(* It objects only to one like the second here. *)",
        "let signs = ['±'; '+']",
      ),
    },
  },
  {
    id: "type-variable",
    line: "Overloading breaks code too, in theory: `'é'` is a type variable today.",
    credit: { by: "Octachron", source: PULL_REQUEST },
    document: {
      proposal: "ocaml-today",
      ...compared("same-source"),
      source: lines("let first (pair : 'é' * int) = fst pair"),
    },
  },
];

const NEW_QUOTES: Claim[] = [
  {
    id: "breaking",
    line: "A `u` before or after the quotes needs no overloading, but changes what some valid programs mean.",
    credit: { by: "dbuenzli", source: FORUM },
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
    id: "space-is-not-enough",
    line: "The prefix looks best, but a space would no longer separate `u'` from `'a'`. No package in opam has such code, and the suffix is as easy to implement.",
    credit: { by: "v-gb", source: PULL_REQUEST },
    document: {
      proposal: "ocaml-today",
      ...compared("same-source", "ocaml-today", "ocaml-prefix", "ocaml-suffix"),
      source: lines("let u' = 'z'", "let later = max u' 'a'"),
    },
  },
  {
    id: "u-is-a-function",
    line: '`u"…"` can be an ordinary call today, and a prefix or a suffix would take that away from libraries.',
    credit: { by: "hyphenrf", source: PULL_REQUEST },
    document: {
      proposal: "ocaml-today",
      ...compared("same-source", "ocaml-today", "ocaml-overload", "ocaml-prefix"),
      source: lines(
        "let u text = String.get_utf_8_uchar text 0 |> Uchar.utf_decode_uchar",
        'let code = Uchar.to_int (u"λ")',
      ),
    },
  },
  {
    id: "warning-first",
    line: "A compiler could warn of such code now, years ahead of the change.",
    credit: { by: "dbuenzli", source: FORUM },
    document: {
      proposal: "ocaml-today",
      source: lines("let join a b = a ^ b", 'let u = "x"', 'let xy = join u"y"'),
    },
  },
  {
    id: "uc",
    line: 'A marked string is another way: `uc"a"` for a `Uchar.t`, with `c"a"` for a `char`.',
    credit: { by: "gasche", source: PULL_REQUEST },
    document: {
      proposal: "ocaml-uc",
      panel: "run",
      source: lines('let lambda = uc"λ"', 'let quote = uc"\'"', 'let code = Uchar.to_int uc"a"'),
    },
  },
  {
    id: "criteria",
    line: "Doubled quotes are a candidate too. Each notation can be judged by its consistency with strings, by what it breaks, by its need for overloading, and by its length.",
    credit: { by: "favonia", source: ISSUE },
    document: {
      proposal: "ocaml-doubled",
      ...compared("trade-offs"),
      source: lines("let lambda = ''λ''"),
    },
  },
];

const ESCAPES: Claim[] = [
  {
    id: "escape-is-free",
    line: "The escaped form `'\\u{2080}'` is an error today, so giving it a meaning breaks no program.",
    credit: { by: "favonia and dbuenzli", source: FORUM },
    document: { proposal: "ocaml-overload", ...compared("same-source"), source: lines("let zero = '\\u{2080}'") },
  },
  {
    id: "escape-of-strings",
    line: "The patch writes `'U+03BB'`, which is not the escape of strings. Its author expects that people will prefer `'\\u{03BB}'`.",
    credit: { by: "dbuenzli and Octachron", source: PULL_REQUEST },
    document: {
      proposal: "ocaml-uplus",
      panel: "run",
      source: lines("let scalar = 'U+03BB'", 'let same_in_a_string = "\\u{03BB}"', 'let not_the_same = "U+03BB"'),
    },
  },
  {
    id: "two-us",
    line: "With a prefix, an escaped literal has the letter u twice.",
    credit: { by: "favonia", source: FORUM },
    document: { proposal: "ocaml-prefix", ...compared("same-value"), source: lines("u'\\u{2080}'") },
  },
  {
    id: "braces",
    line: "The braces could hold the character itself, but then `'\\u{a}'` is a line feed and not the letter.",
    credit: { by: "paurkedal", source: ISSUE },
    document: {
      proposal: "ocaml-brace",
      source: lines("let cool = '\\u{😎}'", "let g = '\\u{g}'", "let a = '\\u{a}'"),
    },
  },
];

export const NOTATION_QUESTIONS: Question[] = [
  { title: "Can it share the quotes of char?", claims: SAME_QUOTES },
  { title: "Or should it get new ones?", claims: NEW_QUOTES },
  { title: "Which escape?", claims: ESCAPES },
];
