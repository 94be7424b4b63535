// Programs that show the playground at work, but do not illustrate a claim from the discussions.

import { lines, WELCOME } from "../../state/welcome.ts";
import type { Question } from "./claim.ts";

export const MORE_EXAMPLES: Question = {
  title: "More examples",
  claims: [
    {
      id: "welcome",
      argued: [],
      remark: "Four rival spellings are decoded side by side, with three mistakes.",
      document: WELCOME,
    },
    {
      id: "tokenizer",
      argued: [],
      remark: "A whole tokenizer for UTF-8 text runs with literals and ranges.",
      document: {
        proposal: "ocaml-prefix",
        panel: "run",
        source: lines(
          "type token = Name of string | Index of int | Arrow | Lambda",
          "exception Unexpected of Uchar.t",
          "",
          "let tokens text =",
          "  let name = Buffer.create 16 and found = ref [] in",
          "  let flush () =",
          "    if Buffer.length name > 0 then",
          "      found := Name (Buffer.contents name) :: !found;",
          "    Buffer.clear name in",
          "  let emit token = flush (); found := token :: !found in",
          "  let at = ref 0 in",
          "  while !at < String.length text do",
          "    let decoded = String.get_utf_8_uchar text !at in",
          "    at := !at + Uchar.utf_decode_length decoded;",
          "    match Uchar.utf_decode_uchar decoded with",
          "    | u'λ' -> emit Lambda",
          "    | u'→' -> emit Arrow",
          "    | u'₀' .. u'₉' as c -> emit (Index (Uchar.to_int c land 15))",
          "    | u'a' .. u'z' | u'à' .. u'ö' as c ->",
          "      Buffer.add_utf_8_uchar name c",
          "    | u' ' -> flush ()",
          "    | c -> raise (Unexpected c)",
          "  done;",
          "  flush ();",
          "  List.rev !found",
          "",
          "let () =",
          '  try ignore (tokens "x ⊕ y")',
          "  with Unexpected c ->",
          '    Printf.printf "Unexpected U+%04X\\n" (Uchar.to_int c)',
          "",
          'let result = tokens "λ café → café₂"',
        ),
      },
    },
    {
      id: "bytes",
      argued: [],
      remark: "An OCaml string holds bytes, and one that is marked with `u` must be valid UTF-8.",
      document: {
        proposal: "ocaml-prefix",
        panel: "text",
        view: { selection: { from: 47, to: 47 } },
        source: lines(
          "(* Put the cursor in a string. *)",
          'let bytes = "\\xCE\\xBB"',
          'let scalar = "\\u{03BB}"',
          'let cut_off = u"\\xCE"',
          "let number = 0x03BB",
        ),
      },
    },
    {
      id: "decimal",
      argued: [],
      remark: "In the patch for SATySFi, `'\\u2080'` is a decimal number.",
      document: {
        proposal: "satysfi-quote",
        source: lines(
          "% The escape takes an integer, as SATySFi writes them.",
          "val meant = '\\u0x2080'",
          "val got = '\\u2080'",
        ),
      },
    },
    {
      id: "less-than",
      argued: [],
      remark: "In that patch, `'<'` cannot be written, because `'<` opens a block.",
      document: {
        proposal: "satysfi-quote",
        source: lines(
          "% Blocks and operators already use the quote.",
          "val greater = '>'",
          "val less = '<'",
          "val a='a'",
        ),
      },
    },
    {
      id: "files",
      argued: [],
      remark: "The Dependencies panel lists the files that a SATySFi document needs.",
      document: {
        proposal: "satysfi-today",
        panel: "dependencies",
        source: lines(
          "@require: stdjareport",
          "@import: local",
          "@read-file: `in.txt` 1 as mytext",
          "",
          "let figure = load-pdf-image `in.pdf` 1",
          "let photo name = load-image (name ^ `.jpg`)",
        ),
      },
    },
  ],
};
