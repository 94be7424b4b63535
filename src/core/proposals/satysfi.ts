// The candidates for SATySFi.
import type { Proposal } from "./proposal.ts";

export const ADD_CHAR = { title: "SATySFi#290", url: "https://github.com/gfngfn/SATySFi/pull/290" };

const shared = { host: "satysfi", sources: [ADD_CHAR] } as const;

const TRIMMED = "A plain string loses its outer spaces, so a space needs `#` on both sides.";

export const SATYSFI_PROPOSALS: readonly Proposal[] = [
  {
    ...shared,
    id: "satysfi-today",
    title: "SATySFi today",
    notation: null,
    summary: "SATySFi as it is. `string-explode` yields integers, and programs match on numbers such as `0x0022`.",
    pros: ["A typesetter deals in clusters, and a character type invites code that splits them."],
    cons: ["Each number needs a comment, and nothing checks the comment."],
  },
  {
    ...shared,
    id: "satysfi-quote",
    title: "Quotes",
    notation: {
      form: "quoted",
      open: "'",
      close: "'",
      escape: { prefix: "\\u0x", suffix: "", radix: 16, minDigits: 1, maxDigits: 64 },
      unescaped: true,
      integerEscape: { decimalPrefix: "\\u" },
    },
    conversion: "char-of-unicode-point",
    summary:
      "A `char` type with quoted literals, lexed as the pull request lexes them, flaws included. A match on an integer converts it first, with `char-of-unicode-point`.",
    pros: ["It is familiar, works in patterns, and has been implemented."],
    cons: ["Blocks, type variables and operators already use the quote.", "`'\\u2080'` is decimal."],
  },
  {
    ...shared,
    id: "satysfi-macro",
    title: "Macro",
    notation: { form: "wrapped", mechanism: "macro", name: "char", open: "~(char ", close: ")" },
    summary: "A function runs before the program and turns a string into a character, in patterns too.",
    pros: ["The lexer stays as it is, and a library can define it."],
    cons: ["It is long, and patterns must learn to run macros.", TRIMMED],
  },
  {
    ...shared,
    id: "satysfi-tagged",
    title: "Tagged string",
    notation: { form: "wrapped", mechanism: "tag", name: "char", open: "@char", close: "" },
    summary: "Short for a macro on a positioned string, so nothing is trimmed. `let-literal` defines more tags.",
    pros: ["One mechanism serves characters, colours, dates and whatever comes next."],
    cons: ["It has no escape, and a backtick cannot be written at all."],
  },
  {
    ...shared,
    id: "satysfi-view",
    title: "View pattern",
    notation: { form: "wrapped", mechanism: "view", name: "char", open: "(char -> ", close: ")" },
    summary:
      "A pattern applies a function to the value and matches the result. The predefined `char` takes a string or an integer, so no character type is needed.",
    pros: ["Any function becomes a pattern."],
    cons: ["Matches can no longer be checked for missed cases.", TRIMMED],
  },
  {
    ...shared,
    id: "satysfi-extractor",
    title: "Extractor",
    notation: { form: "wrapped", mechanism: "extractor", name: "Char", open: "Char(", close: ")" },
    summary:
      "`val match Char c = …` defines a pattern by a function that returns an option. The predefined `Char` takes a string or an integer.",
    pros: ["It reads like a constructor, and any library can define more."],
    cons: ["Matches can no longer be checked for missed cases.", "What looks like a constructor runs code."],
  },
];
