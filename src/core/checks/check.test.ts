import { expect, test } from "vitest";
import { codesOf, fixedSources } from "../../testing/helpers.ts";
import { analyze } from "../index.ts";

const messageOf = (source, proposal) => analyze(source, { proposal }).diagnostics[0].message;

test.each([
  ["1\ufe0f\u20e3", "a keycap"],
  ["🇯🇵", "a flag"],
  ["🏳\ufe0f\u200d🌈", "a ZWJ sequence"],
  ["👍🏽", "a skin tone"],
  ["♠\ufe0f", "a variation selector"],
  ["\u1112\u1161", "jamo"],
  ["क\u094dष", "a conjunct"],
  ["x\u0301", "a combining sequence"],
])("%s is explained as %s", (text, kind) => {
  expect(messageOf(`'${text}'`, "ocaml-overload")).toContain(kind);
});

test.each([
  ["ocaml-overload", "'Ø'", ["'\\u{00D8}'", "'O'", "'0'"]],
  ["ocaml-overload", "'\u212b'", ["'\\u{212B}'", "'Å'"]],
  ["ocaml-overload", "'\t'", ["'\\t'", "'\\u{0009}'"]],
  ["ocaml-overload", "'\\65'", ["'A'"]],
  ["ocaml-overload", "'\\xCE\\xBB'", ["'\\u{03BB}'", '"\\xCE\\xBB"']],
  ["ocaml-overload", "'\\uD83D\\uDE0E'", ["'\\u{1F60E}'"]],
  ["ocaml-overload", "'\\u{65}\\u{301}'", ["'\\u{00E9}'", '"\\u{0065}\\u{0301}"']],
  ["ocaml-overload", "'''", ["'\\''"]],
  ["ocaml-overload", "f “a b” ‘😎’", ['f "a b" ‘😎’', "f “a b” '😎'"]],
  ["ocaml-overload", "a\u00a0b", ["a b"]],
  ["ocaml-prefix", "u'🇯🇵'", ['"🇯🇵"', 'u"🇯🇵"']],
  ["ocaml-prefix", "'\\q'", ["'q'"]],
  ["ocaml-prefix", '"\\u{D83D}\\u{DE0E}"', ['"\\u{1F60E}"']],
  ["ocaml-prefix", '"a\u202eb"', ['"a\\u{202E}b"', '"ab"']],
  ["ocaml-prefix", '"pаy"', ['"pay"', '"p\\u{0430}y"']],
  ["ocaml-brace", "'\\u{a}'", ["'\\u{000A}'", "'\\u{0061}'"]],
  ["ocaml-today", "f 'ξ'", ["f (Uchar.of_int 0x03BE)"]],
  ["ocaml-today", "match c with 'ξ' -> 1", []],
  ["ocaml-today", "g 'a'u", ["g 'a' u"]],
  ["ocaml-today", "f u' 'a'", ["f u'  'a'"]],
  ["ocaml-today", "u'a'", []],
  ["ocaml-today", "0x2088 (* ₉ *)", ["0x2089 (* ₉ *)", "0x2088 (* ₈ *)"]],
  ["satysfi-today", "|\u2069)", []],
  ["satysfi-today", '`a\nbc`"d"', []],
  ["satysfi-quote", "x='a'", ["x= 'a'"]],
  ["satysfi-quote", "x='<'", ["x= '\\u0x003C'"]],
  ["satysfi-macro", "~(char @`か\u3099`)", ["~(char @`が`)", "`か\u3099`"]],
  ["satysfi-view", "|'a'", ["|(char -> `a`)"]],
  ["satysfi-today", "@char`a`", ["0x0061"]],
  ["satysfi-today", '"a"', ["`a`"]],
  [
    "all",
    "'\\u0x1f60e' 'а'u '\\u<D83D>\\u<DE0E>'",
    [
      "'\\u0x1F60E' 'а'u '\\u<D83D>\\u<DE0E>'",
      "'\\u0x1f60e' '\\u{0430}'u '\\u<D83D>\\u<DE0E>'",
      "'\\u0x1f60e' 'a'u '\\u<D83D>\\u<DE0E>'",
      "'\\u0x1f60e' 'а'u '\\u<1F60E>'",
    ],
  ],
])("under %s, the fixes of %j", (proposal, source, fixed) => {
  expect(fixedSources(source, proposal)).toEqual(fixed);
});

test.each([
  ["'\u202e'", ["invisible", "bidi-control"]],
  ["'\u0600'", ["combining-delimiter"]],
  ["'\\u{E000}' '\\u{FFFE}'", ["unassigned", "unassigned"]],
  ["'π' 'п'", ["confusable"]],
  ["(* \u2066a\u202eb\u2069 \u202ac\u202c *)", []],
  ["(* \u202ea\n\u202c *)", ["bidi-control"]],
  ['"\u202e\u2066\u202c\u2069"', ["bidi-control"]],
  ['"прuвет"', []],
  ['"пpивет"', ["confusable"]],
  ['"%dсек \\027[0mо \\tмир λx αx μs Pythonом Ελληνικά"', []],
  ["0x2081 (* '₀' *)", ["comment-mismatch"]],
  ["0x2081 (* λ *)", ["comment-mismatch"]],
  ["0x2081 (* à la fin *) 0x41 (* é *) 0xCEBB (* λ *) 0x2081 (* ₀₁ *) 8321 (* ₀ *)", []],
])("%j gives %j", (source, codes) => {
  expect(codesOf(source, "ocaml-overload")).toEqual(codes);
});

test.each([
  [`'e${"\u0301".repeat(5000)}'`, "all", "One grapheme cluster, 5,001 scalar values"],
  ["``", "satysfi-today", "backtick, space, backtick"],
  ["'\\u<2080>'", "ocaml-today", "Angle brackets"],
  ["f u' 'a'", "ocaml-today", "Prefix u"],
  ["'\u0938\u094d\u0924\u094d\u0930\u0940'", "all", "GB9c, this was three clusters"],
  ["‘a’", "ocaml-today", "ASCII '"],
  ["'\\u2080'", "satysfi-quote", "U+0820, not U+2080"],
])("message %# says what it should", (source, proposal, phrase) => {
  expect(messageOf(source, proposal)).toContain(phrase);
});

test.each([
  ["ocaml-today", '"a\u200b\u2060b\ufeff" (* \u3164 *)', "invisible invisible invisible"],
  ["ocaml-today", '"a\u200db a\u200e a\ufe0f"', "invisible invisible invisible"],
  ["ocaml-today", '"क्\u200dष שלום\u200f ไทย\u200bไทย 1\ufe0f\u20e3 \u115f\u1161"', ""],
  ["satysfi-today", "{soft\u00adware a\u200bb} `a\u200bb`", "invisible"],
  ["satysfi-today", "{\u202ba \\emph{b} c\u202c}", ""],
  ["satysfi-today", `@import: a\u200bb\n\${x\u2062y ρair}`, "invisible"],
  ["ocaml-today", '"p\u200bаy"', "confusable invisible"],
  ["ocaml-today", '"\u1112\u1161\u1100\u1173 e\u0301" "\\n\u0303 x\u0301"', "not-nfc not-nfc"],
  ["satysfi-today", "`\u2ed1\u2f00`", "confusable"],
  ["ocaml-today", '"\\U0001F60E \\uD800" (* "\\u00e9" *) "C:\\\\Users"', "foreign-escape foreign-escape"],
  ["ocaml-today", "(* getЗапрос sinα λmin *)", ""],
  ["ocaml-today", "(* pαyment οpen payРal *)", "confusable confusable confusable"],
  ["ocaml-overload", "function '０' .. '９' | '０' .. '9' -> 1", "confusable"],
  ["ocaml-today", "f 'a.txt' (x : 'a * b') class c = ['a, 'b] d", "multiple-scalars"],
  ["ocaml-today", 'let a = "5” tall" let b = "c”\nd"', ""],
  ["ocaml-today", 'f “a"\ng "c"', "illegal-character"],
  ["ocaml-today", 'f "a”\ng "b”\nh “c” "d”', "unterminated unterminated illegal-character unterminated"],
  ["satysfi-today", "let a = ``\n  `x`\n`` let b = 0X00e9", "bad-number"],
  ["all", "[%ext 'ab'] (%) 'cd'", "multiple-scalars multiple-scalars"],
])("under %s, %j gives [%s]", (proposal, source, codes) => {
  expect(codesOf(source, proposal).join(" ")).toBe(codes);
});

test.each([
  ["ocaml-prefix", "u'Ã\u00ad'", "Write u'í'"],
  ["ocaml-prefix", "u'\u200bλ'", "Remove what is invisible"],
  ["ocaml-overload", "'¥u{2080}'", "Write '\\u{2080}'"],
  ["ocaml-today", "a ÷ b", "Write /"],
  ["ocaml-today", "a\u00a0\u00a0b", "Use spaces"],
  ["ocaml-today", "let сор = 1", undefined],
])("under %s, the first fix of %j is %s", (proposal, source, label) => {
  expect(analyze(source, { proposal }).diagnostics[0].fixes[0]?.label).toBe(label);
});

test("a Russian word looks like no ASCII letter", () => {
  expect(messageOf("let слово = 1", "ocaml-today")).not.toContain("ASCII c");
});

test("a spoofed letter in front of a capital does not cut the word that its fix mends", () => {
  expect(fixedSources("`m\u0443P\u0430y`", "satysfi-today")).toEqual(["`myPay`"]);
});
