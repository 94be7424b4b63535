// The claims about which notation OCaml should choose. They are mostly from the patch and the feature request.

import { lines } from "../../state/welcome.ts";
import { type Claim, compared, type Question } from "./claim.ts";
import {
  A_FORUM_POST,
  DBUENZLI,
  FAVONIA,
  GASCHE,
  HYPHENRF,
  OCTACHRON,
  OCTACHRON_ON_REQUEST,
  PAURKEDAL,
  V_GB,
} from "./speakers.ts";

const SAME_QUOTES: Claim[] = [
  {
    id: "two-types",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "`'a'` is a `char` already, so a literal for `Uchar.t` would seem to need a spelling of its own, such as `u'a'`.",
      },
    ],
    remark: "With the same quotes, only the type checker can tell which is meant.",
    document: {
      proposal: "ocaml-overload",
      ...compared("same-source", "ocaml-today", "ocaml-overload", "ocaml-prefix"),
      source: lines("let byte = 'a'", "let scalar : Uchar.t = 'a'"),
    },
  },
  {
    id: "formats",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "String literals are already overloaded as formats, so the quotes could be overloaded too, with a strong bias towards `char`. The writer does not insist on it.",
      },
    ],
    document: {
      proposal: "ocaml-today",
      panel: "run",
      source: lines('let plain = "%d"', 'let formatted = Printf.sprintf "%d" 1'),
    },
  },
  {
    id: "like-constructors",
    argued: [
      { speaker: OCTACHRON, paraphrase: "The patch types an ASCII literal like a constructor that two types share." },
    ],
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
    argued: [
      {
        speaker: OCTACHRON_ON_REQUEST,
        paraphrase: "Array literals are now told apart by their type, which favours doing the same for characters.",
      },
    ],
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
    argued: [
      { speaker: V_GB, paraphrase: "Under overloading, moving a literal into a `let` can make a program ill typed." },
    ],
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
    argued: [
      {
        speaker: V_GB,
        paraphrase: "`-principal` gives no warning beforehand that moving a literal can break a program.",
      },
    ],
    remark: "The literal's type does not depend on the order of inference, which is what `-principal` checks.",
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
    argued: [
      {
        speaker: OCTACHRON,
        paraphrase: "The patch breaks code in theory: `'é'` is a type variable today, and no longer would be.",
      },
    ],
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
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "A `u` before or after the quotes would break compatibility, so the maintainers would have to be willing to do that.",
      },
    ],
    remark: "It needs no overloading, but it changes what some valid programs mean.",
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
    argued: [
      {
        speaker: V_GB,
        paraphrase:
          "The prefix looks best, but it is a blocker that a space could no longer separate `u'` from `'a'`. Others may accept that, since no package in opam has such code. The suffix is as easy to implement.",
      },
    ],
    document: {
      proposal: "ocaml-today",
      ...compared("same-source", "ocaml-today", "ocaml-prefix", "ocaml-suffix"),
      source: lines("let u' = 'z'", "let later = max u' 'a'"),
    },
  },
  {
    id: "u-is-a-function",
    argued: [
      {
        speaker: HYPHENRF,
        paraphrase:
          'There should be no prefix or suffix. `u"…"` can be an ordinary call today, and such syntax would take that away from libraries.',
      },
    ],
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
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "If the maintainers are willing to break such code, a compiler could warn of it now, years ahead of the change.",
      },
    ],
    document: {
      proposal: "ocaml-today",
      ...compared("same-source", "ocaml-today", "ocaml-prefix"),
      source: lines("let join a b = a ^ b", 'let u = "x"', 'let xy = join u"y"'),
    },
  },
  {
    id: "uc",
    argued: [{ speaker: GASCHE, paraphrase: 'One spelling is `uc"a"`, along with `c"a"` for a `char`.' }],
    remark: "Our excerpt ends before the argument does, so we do not know whether it is for or against.",
    document: {
      proposal: "ocaml-uc",
      panel: "run",
      source: lines('let lambda = uc"λ"', 'let quote = uc"\'"', 'let code = Uchar.to_int uc"a"'),
    },
  },
  {
    id: "criteria",
    argued: [
      {
        speaker: FAVONIA,
        paraphrase:
          "The notations, doubled quotes among them, can be judged by consistency with strings, backward compatibility, need for overloading, and brevity.",
      },
    ],
    remark: "The answers in Trade-offs are ours, and so are its other questions.",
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
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "The escaped form `'\\u{2080}'` is unambiguous. But the same cannot be done for unescaped literals, and different delimiters for the two would be confusing.",
      },
    ],
    remark: "The escaped form is an error today, so giving it a meaning breaks no program.",
    document: { proposal: "ocaml-overload", ...compared("same-source"), source: lines("let zero = '\\u{2080}'") },
  },
  {
    id: "escape-of-strings",
    argued: [
      { speaker: DBUENZLI, paraphrase: "Why does the patch's escape differ from that of strings?" },
      { speaker: OCTACHRON, paraphrase: "People will probably prefer `'\\u{…}'`." },
    ],
    remark: "The patch writes `'U+03BB'`.",
    document: {
      proposal: "ocaml-uplus",
      panel: "run",
      source: lines("let scalar = 'U+03BB'", 'let same_in_a_string = "\\u{03BB}"', 'let not_the_same = "U+03BB"'),
    },
  },
  {
    id: "two-us",
    argued: [
      {
        speaker: A_FORUM_POST,
        paraphrase:
          "With a prefix, an escaped literal has the letter u twice. That might look ugly, but it is only a tiny concern.",
      },
    ],
    document: { proposal: "ocaml-prefix", ...compared("same-value"), source: lines("u'\\u{2080}'") },
  },
  {
    id: "braces",
    argued: [
      {
        speaker: PAURKEDAL,
        paraphrase: "With the character in braces, the digits and the letters a to f cannot be written as themselves.",
      },
    ],
    remark: "So `'\\u{a}'` is a line feed.",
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
