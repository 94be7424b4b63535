// Inputs modelled on public reports. `codes` are all that is found, `has` some of it, and `never` none of it.
import { expect, test } from "vitest";
import { casesIn, codesOf, fixedSources, scalarsOf } from "../testing/helpers.ts";
import { lower, run } from "./index.ts";

test.each(["verdicts", "slips"].flatMap(casesIn).concat(casesIn("notations").filter(({ adopted }) => !adopted)))(
  "$proposal judges $source",
  ({ proposal, source, scalars, codes, has = [], never = [], fixed, values }) => {
    const result = values && run(source, { proposal });
    const found = result ? result.diagnostics.map(({ code }) => code) : codesOf(source, proposal);
    expect(found).toEqual(codes ?? expect.arrayContaining(has));
    expect(found.filter((code) => never.includes(code))).toEqual([]);
    if (scalars) expect(scalarsOf(source, proposal)).toEqual(scalars.map((digits) => Number.parseInt(digits, 16)));
    if (fixed) expect(fixedSources(source, proposal)).toContain(fixed);
    if (values) expect(Object.fromEntries(result.values.map(({ name, shown }) => [name, shown]))).toMatchObject(values);
  },
);

test.each([
  ["ocaml-prefix", "function u''' -> 1", ["likely-literal"]],
  ["ocaml-prefix", "function u'' -> 1", ["likely-literal"]],
  ["ocaml-prefix", "fun u'' -> u'' + 1", []],
  ["ocaml-prefix", "let u''' = 1 let v = u'''", []],
  ["ocaml-prefix", "fun u u' u'' u''' -> 1", []],
  ["ocaml-suffix", 'f uc"λ"', ["likely-literal"]],
  ["ocaml-suffix", 'let uc s = s let a = uc"λ" let b = M.uc"λ"', []],
  ["ocaml-today", 'f uc"λ"', ["future-break"]],
  ["ocaml-today", "let a = '' and b = ''", ["empty-literal", "empty-literal"]],
  ["satysfi-quote", "let a = ''λ''", ["other-notation"]],
])("under %s, valid code that looks like a literal, such as %s, gives %j", (proposal, source, codes) => {
  expect(codesOf(source, proposal)).toEqual(codes);
});

test.each([
  ["satysfi-view", "(char  -> 'a')", "(char  -> `a`)"],
  ["satysfi-extractor", "Char('a')", "Char(`a`)"],
  ["satysfi-extractor", "MyChar('a')", "MyChar(Char(`a`))"],
])("under %s, the fix of %s writes the notation once", (proposal, source, fixed) => {
  expect(fixedSources(source, proposal)).toEqual([fixed]);
});

test.each([
  [`let c = u'say "hi"' and d = u'"a'\nlet s = "x"`, ["multiple-scalars", "multiple-scalars"]],
  [`[u'a"b'; u'c"d'; u'"']`, ["multiple-scalars", "multiple-scalars"]],
  [`f u'a"' "x"`, ["multiple-scalars"]],
  [`f u' "dogs' food" u' "it's" u' "'"`, []],
  [`f u' "x" 'a' u' "x" '(' u' "x" y' u'"x"'b'`, []],
])("under a prefix, %s gives %j", (source, codes) => {
  expect(codesOf(source, "ocaml-prefix")).toEqual(codes);
});

test.each([
  ["ocaml-today", '"a\0b"', ["invisible"], '"a\\x00b"'],
  ["ocaml-today", "(* a\x7f\x9bb *)", ["invisible"], "(* ab *)"],
  ["satysfi-today", "let t = {a\x1bb} % c\x07\r\n", ["invisible", "invisible"], "let t = {ab} % c\x07\r\n"],
  ["ocaml-today", '"\\a\\v\\\\e"', ["foreign-escape", "foreign-escape"], '"\\x07\\v\\\\e"'],
  ["ocaml-today", '"\\frac"', ["foreign-escape"], '"\\\\frac"'],
  ["ocaml-today", '"it\\\u2019s" {|\\e|}', ["foreign-escape"], '"it\\\'s" {|\\e|}'],
])("under %s, %j gives %j", (proposal, source, codes, fixed) => {
  expect(codesOf(source, proposal)).toEqual(codes);
  expect(fixedSources(source, proposal)).toContain(fixed);
});

// The results are those of OCaml 5.3, for 0, 42, 1234 and -1234567.
test.each([
  ["%#.9d", "000000000|000000042|00001_234|-1_234_567"],
  ["%#012i", "000000000000|000000000042|00000001_234|-001_234_567"],
  ["%+-5d", "+0   |+42  |+1234|-1234567"],
  ["%#-9d", "0        |42       |1_234    |-1_234_567"],
  ["%#.5x", "00000|0x0002a|0x004d2|0x7fffffffffed2979"],
  ["%#.5o", "00000|00052|02322|0777777777777773224571"],
  ["%#o", "0|052|02322|0777777777777773224571"],
])("Printf writes %s", (directive, text) => {
  const source = `let r = String.concat "|" (List.map (Printf.sprintf "${directive}") [0; 42; 1234; -1234567])`;
  expect(run(source, { proposal: "ocaml-today" }).values[0].shown).toBe(`"${text}"`);
});

test.each(["% +d", "%-05d", "%05.3d", "%+#d", "%+x", "%-d", "%--5d", "%05s"])(
  "OCaml refuses %s, and it does not run",
  (directive) => {
    const { diagnostics } = run(`let r = Printf.sprintf "${directive}"`, { proposal: "ocaml-today" });
    expect(diagnostics.map(({ code }) => code)).toEqual(["unsupported"]);
  },
);

test.each(["Buffer.contents b", "Buffer.sub b 0 1", "print_string s", "s == t"])(
  "%s pays for the length of its text",
  (call) => {
    const source = `let s = String.make 900_000 'a' let t = String.make 900_000 'b' let b = Buffer.create 1
    let () = Buffer.add_string b s
    let () = for _ = 1 to 2000 do ignore (${call}) done`;
    expect(run(source, { proposal: "ocaml-today" }).diagnostics.map(({ code }) => code)).toEqual(["out-of-fuel"]);
  },
);

test.each(["satysfi-today", "satysfi-macro", "satysfi-tagged"])(
  "under %s, a macro that builds code is no type error",
  (proposal) => {
    for (const header of ["", "@stage: 0\n"]) {
      const source = `${header}let twice c = &(~c + ~c)\nlet four = ~(twice &(2))`;
      expect(new Set(run(source, { proposal }).diagnostics.map(({ code }) => code))).toEqual(new Set(["unsupported"]));
      expect(lower(source, { proposal }).code).toBe(source);
    }
  },
);

test.each([
  ["ocaml-prefix", "'u\"'\u00ad", ["'u\"'"]],
  ["satysfi-extractor", "\u2018a(=\u2019", ["`a(=`"]],
  ["satysfi-today", "f `` (\n= ``", []],
])("under %s, no fix for %j leaves an error, in a short text or in a long one", (proposal, source, fixed) => {
  for (const before of ["", "let n = 1\n".repeat(300)])
    expect(fixedSources(before + source, proposal).map((text) => text.slice(before.length))).toEqual(fixed);
});

test.each(["satysfi-today", "satysfi-macro", "satysfi-tagged"])(
  "under %s, let-literal is a name unless a tag follows it",
  (proposal) => {
    const source = "let let-literal = 1 let id x = x let n = id let-literal in let-literal";
    const { values, diagnostics } = run(source, { proposal });
    expect([values.at(-1).shown, diagnostics]).toEqual(["1", []]);
    expect(lower(source, { proposal }).code).toBe(source);
  },
);
