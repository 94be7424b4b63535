// The claims made on SATySFi's pull request.

import { ADD_CHAR } from "../../../core/proposals/satysfi.ts";
import { lines } from "../../state/welcome.ts";
import type { Claim, Question } from "./claim.ts";
import { compared } from "./claim.ts";

const IS_ONE_NEEDED: Claim[] = [
  {
    id: "json",
    line: "Today a JSON lexer matches on numbers. Here it is in all five notations.",
    credit: { by: "puripuri2100", source: ADD_CHAR },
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
    line: "A `char` is sure to be exactly one scalar value, which a string is not.",
    credit: { by: "puripuri2100", source: ADD_CHAR },
    document: { proposal: "satysfi-quote", source: lines("let string = `ab`", "let character = 'ab'") },
  },
  {
    id: "no-literal",
    line: "There could be no literal at all: code that works on single characters tends to miss that two texts are equivalent.",
    credit: { by: "na4zagin3", source: ADD_CHAR },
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
    line: "The patch's functions speak of a “Unicode point”, but what they take is a scalar value.",
    credit: { by: "na4zagin3", source: ADD_CHAR },
    document: { proposal: "satysfi-quote", source: lines("let surrogate = char-of-unicode-point 0xD800") },
  },
];

const GENERAL_MECHANISMS: Claim[] = [
  {
    id: "macro",
    line: "A macro could do it, if patterns could hold macros.",
    credit: { by: "na4zagin3", source: ADD_CHAR },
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
    line: "Tagged strings would serve other kinds of literal too, and a tag can refuse a bad string.",
    credit: { by: "na4zagin3", source: ADD_CHAR },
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
    line: "With view patterns, any function becomes a pattern, and no character type is needed.",
    credit: { by: "na4zagin3", source: ADD_CHAR },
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
    line: "An extractor does the same, and reads like a constructor.",
    credit: { by: "na4zagin3", source: ADD_CHAR },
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
