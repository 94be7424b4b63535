// Programs to compare, with several literals on a line and the characters that notations stumble over.
import fc from "fast-check";
import { analyzeIn } from "../core/analysis.ts";
import { applyEdits } from "../core/base/edit.ts";
import { compareProposals } from "../core/compare/comparison.ts";
import { resolveDialect } from "../core/proposals/dialect.ts";
import { spell } from "../index.ts";
import { comparisonReport } from "../share/comparison-report.ts";

export const compare = (options, source, request = {}) =>
  compareProposals({
    source,
    options: typeof options === "string" ? { proposal: options } : options,
    custom: null,
    only: [],
    scalar: null,
    ...request,
  });

export const postOf = (options, source, comparison) =>
  comparisonReport(analyzeIn(source, resolveDialect(options)), comparison, "https://example.org/");

export const versionOf = ({ versions }, id) => versions.find(({ ids }) => ids.includes(id));

export const textIn = (source, comparison, id) => applyEdits(source, versionOf(comparison, id).edits);

const SCALARS = [..."+-|'\"`\\,;.()*<{}%#_ \n\tau0zλ→‘😎"].map((character) => character.codePointAt(0));

/** `L` is a literal, `R` a range, `~` a space or nothing, and `#` makes a name unique. */
const OCAML_LINES = [
  "let f# = function L~|~L -> 1 | L -> 2 | _ -> 0\nlet r# = List.map f# [L;~L]",
  "let f# u = match u with\n  | L~|~L~|~L -> true\n  | R -> true\n  | _ -> false\nlet r# = f# L",
  "let p# = (L,~L)",
  "let g# a b = Uchar.to_int a + Uchar.to_int b\nlet r# = g# L L",
  "let e# u = u = L || u = L\nlet r# = e# (Uchar.of_int 43)",
  'let t# = function (L,~L) -> "pair" | _ -> "none"\nlet r# = t# (L,~L)',
  "let o# = function None | Some L~|~Some L -> L | Some c -> c\nlet r# = List.map o# [None; Some L]",
  "let n# = 10 (* no literal *)",
];

const SATYSFI_LINES = [
  "let f# c = match c with | L -> 10 | L -> 9 | _ -> 0\nlet r# = List.map f# (string-explode `a+|λ`)",
  "let f# c = match c with\n  | L -> `one`\n  | L -> `two`\n  | _ -> `none`\nlet r# = List.map f# (string-explode `-'u`)",
  "let e# c = c == L || c == L\nlet r# = List.map e# (string-explode `a+`)",
  "let s# = string-unexplode [L;~L]",
  "let unused# s = List.map (fun c -> match c with | L -> 1 | L -> 2 | _ -> 0) (string-explode s)",
  "let n# = 10 % no literal",
];

function written(proposal, lines, scalars, gap) {
  const options = { proposal };
  let next = 0;
  function literal() {
    const scalar = scalars[next++ % scalars.length];
    const text = spell(scalar, options);
    // A SATySFi string has no escapes, so people write a control character as a number.
    return text === null || /[\n\t]/.test(text) ? `0x${scalar.toString(16).toUpperCase()}` : text;
  }
  const fill = (hole, index) =>
    ({
      "#": () => index,
      "~": () => gap,
      L: literal,
      R: () => `${spell(0x2080, options)} .. ${spell(0x2089, options)}`,
    })[hole]();
  return `${lines.map((line, index) => line.replace(/[#~]|\b[LR]\b/g, (hole) => fill(hole, index))).join("\n")}\n`;
}

const programsIn = (proposals, templates) =>
  fc
    .record({
      proposal: fc.constantFrom(...proposals),
      lines: fc.array(fc.constantFrom(...templates), { minLength: 1, maxLength: 3 }),
      scalars: fc.uniqueArray(fc.constantFrom(...SCALARS), { minLength: 4, maxLength: 7 }),
      gap: fc.constantFrom(" ", ""),
    })
    .map(({ proposal, lines, scalars, gap }) => ({ proposal, source: written(proposal, lines, scalars, gap) }));

/** The notations that are missing here need annotations or conversions. Tests get such programs by comparing these. */
export const comparedProgram = fc.oneof(
  programsIn(["ocaml-prefix", "ocaml-suffix", "ocaml-brace", "ocaml-doubled", "ocaml-uc"], OCAML_LINES),
  programsIn(["satysfi-tagged", "satysfi-macro"], SATYSFI_LINES),
);
