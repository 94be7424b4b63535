// The claims made on SATySFi's pull request.

import { lines } from "../../state/welcome.ts";
import type { Claim, Question } from "./claim.ts";
import { compared } from "./claim.ts";
import { NA4ZAGIN3, PURIPURI2100 } from "./speakers.ts";

const IS_ONE_NEEDED: Claim[] = [
  {
    id: "json",
    argued: [
      {
        speaker: PURIPURI2100,
        paraphrase:
          "Today a JSON parser has to match on numbers. A `char` that works in patterns would serve for parsing strings.",
      },
    ],
    remark: "This small lexer is shown in all five notations.",
    document: {
      proposal: "satysfi-today",
      ...compared("side-by-side"),
      source: lines(
        "let kind c =",
        "  match c with",
        "  | 0x0022 -> `end of string`",
        "  | 0x005C -> `escape`",
        "  | 0x002F -> `solidus`",
        "  | _ -> `text`",
        "",
        'let kinds = List.map kind (string-explode `a\\/"`)',
      ),
    },
  },
  {
    id: "exactly-one",
    argued: [{ speaker: PURIPURI2100, paraphrase: "A `char` should be guaranteed to be exactly one character." }],
    remark: "In the patch, that means one scalar value.",
    document: { proposal: "satysfi-quote", source: lines("let string = `ab`", "let character = 'ab'") },
  },
  {
    id: "no-literal",
    argued: [
      {
        speaker: NA4ZAGIN3,
        paraphrase:
          "Another option is to have no literal at all. Casual users should not need to care about scalar values, and an interface that takes a `char` is likely to overlook Unicode equivalence.",
      },
    ],
    document: {
      proposal: "satysfi-quote",
      panel: "run",
      source: lines(
        "let has-e-acute text =",
        "  string-explode text |> List.fold-left (fun found c ->",
        "    found || char-same (char-of-unicode-point c) 'é') false",
        "",
        "% Both words read the same. The second has e and a combining accent.",
        "let composed = has-e-acute `caf\u00e9`",
        "let decomposed = has-e-acute `cafe\u0301`",
      ),
    },
  },
  {
    id: "unicode-point",
    argued: [
      {
        speaker: NA4ZAGIN3,
        paraphrase:
          "The two functions that end in `unicode-point` should be named after scalar values, since “Unicode point” is not a term.",
      },
    ],
    remark: "U+D800 is a code point, but no scalar value.",
    document: { proposal: "satysfi-quote", source: lines("let surrogate = char-of-unicode-point 0xD800") },
  },
];

const GENERAL_MECHANISMS: Claim[] = [
  {
    id: "macro",
    argued: [{ speaker: NA4ZAGIN3, paraphrase: "Could a macro do it, if it were allowed in patterns?" }],
    document: {
      proposal: "satysfi-macro",
      panel: "run",
      source: lines(
        "val kind c =",
        "  match c with",
        "  | ~(char `/`) -> `slash`",
        "  | ~(char @`2`) -> `two`",
        "  | ~(0x30 + 3) -> `three`",
        "  | _ -> `other`",
        "  end",
        "",
        "val kinds = List.map kind (string-explode `2/3x`)",
      ),
    },
  },
  {
    id: "tag",
    argued: [
      {
        speaker: NA4ZAGIN3,
        paraphrase:
          "Could a general syntax for tagged strings take the place of one for `char` alone? A tag's function would abort on a bad string.",
      },
    ],
    document: {
      proposal: "satysfi-tagged",
      panel: "run",
      source: lines(
        "let-literal @digit (position, text) =",
        "  match string-explode text with",
        "  | [c] when c >= 0x30 && c <= 0x39 -> c - 0x30",
        "  | _ -> abort-with-message `not a digit`",
        "",
        "val space = @char` `",
        "val seven = @digit`7`",
        "val oops = @digit`x`",
      ),
    },
  },
  {
    id: "view",
    argued: [{ speaker: NA4ZAGIN3, paraphrase: "Otherwise, matching could be extended with view patterns." }],
    remark: "Any function then becomes a pattern, and no character type is needed.",
    document: {
      proposal: "satysfi-view",
      panel: "run",
      source: lines(
        "val first s = string-sub s 0 1",
        "",
        "val n =",
        "  match `/x` with",
        "  | (first -> `\\`) -> 1",
        "  | (first -> `/`) -> 2",
        "  | _ -> 0",
        "  end",
      ),
    },
  },
  {
    id: "extractor",
    argued: [{ speaker: NA4ZAGIN3, paraphrase: "Matching could also be extended with extractors." }],
    remark: "An extractor reads like a constructor.",
    document: {
      proposal: "satysfi-extractor",
      panel: "run",
      source: lines(
        "val match Digit s =",
        "  match string-explode s with",
        "  | [c] when c >= 0x30 && c <= 0x39 -> Some(c - 0x30)",
        "  | _ -> None",
        "  end",
        "",
        "val worth s =",
        "  match s with",
        "  | Digit(n) -> n",
        "  | Char(`X`) -> 10",
        "  | _ -> 0",
        "  end",
        "",
        "val all = List.map worth [`7`; `X`; `?`]",
      ),
    },
  },
];

export const SATYSFI_QUESTIONS: Question[] = [
  { title: "Is a character type needed?", claims: IS_ONE_NEEDED },
  { title: "Would a general mechanism do?", claims: GENERAL_MECHANISMS },
];
