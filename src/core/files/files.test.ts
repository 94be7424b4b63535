import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../testing/arbitraries.ts";
import { custom } from "../../testing/helpers.ts";
import { analyze } from "../index.ts";
import { lex } from "../lexer/lex.ts";
import { resolveDialect, resolveProposal } from "../proposals/dialect.ts";
import { DataPaths } from "./data-paths.ts";
import { decodeFile } from "./decode.ts";
import { Surveyor } from "./survey.ts";

const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

test("any text reads the same in every encoding", () => {
  const text = fc.string({ unit: "grapheme" }).map((part) => `let a = "${part}"\n(* and some plain text after it *)\n`);
  fc.assert(
    fc.property(text, fc.constantFrom(...ENCODERS), (source, encode) => {
      expect(decodeFile(encode(source))).toMatchObject({ ok: true, source, latin1: false });
    }),
    runs(1000),
  );
});

test("any bytes give text, or a reason", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x61, 0x0d, 0x0a, 0xff, 0xfe, 0xef, 0xbb, 0xbf, 0xd8));
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 40 }), (bytes) => {
      const decoded = decodeFile(Uint8Array.from(bytes));
      expect(decoded.ok ? decoded.latin1 === /Latin-1|1252/.test(decoded.notice) : /^is /.test(decoded.error)).toBe(
        true,
      );
    }),
    runs(3000),
  );
});

test("a file with CR for line ends is read by lines, with a notice", () => {
  expect(decodeFile(Buffer.from("a\rb\r"))).toMatchObject({
    source: "a\nb\n",
    notice: expect.stringContaining("CR alone"),
  });
});

const bytesOf = (text) => Buffer.from(text, "latin1");

test.each([
  ["let c = '\xe9' (* gr\xf6\xdfe *)", "latin1", "let c = 'é' (* größe *)"],
  ["(* M\xfcller *)", "latin1", "(* Müller *)"],
  ["u'\x80'", "windows-1252", "u'€'"],
  ["(* it\x92s *)", "windows-1252", "(* it’s *)"],
  ["{\x82\xa0\x95\x5c}", "shift_jis", "{あ表}"],
  ["`\x93\xfa\x96\x7b`", "shift_jis", "`日本`"],
  ["'\x8d\x93'", "shift_jis", "'酷'"],
  ["{\xa4\xa2\xc9\xbd}", "euc-jp", "{あ表}"],
  ["`\xc6\xfc\xcb\xdc`", "euc-jp", "`日本`"],
  ['"a\0b\0c\0"', "utf-8", '"a\0b\0c\0"'],
])("%j is %s", (bytes, encoding, source) => {
  expect(decodeFile(bytesOf(bytes))).toMatchObject({ encoding, source });
});

test.each([
  ["let a = 1\r\n", "ocaml", null],
  ["\xef\xbb\xbfa", "ocaml", "starts with a byte order mark, which OCaml rejects"],
  ["\xff\xfea\0", "ocaml", "is read as UTF-16LE; OCaml would not read it until it is saved as UTF-8"],
  ["'\xe9'", "ocaml", "is not valid UTF-8 (byte E9 at offset 1), so it is read as Latin-1"],
  ["let \xe9 = 1", "ocaml", expect.stringContaining("Latin-1; OCaml 5.3 would reject the names")],
  ["{\x82\xa0}", "satysfi", expect.stringContaining("Shift_JIS; SATySFi would not read it")],
])("the notice for %j under %s", (bytes, host, notice) => {
  expect(decodeFile(bytesOf(bytes), host).notice).toEqual(notice);
});

test("a chosen encoding overrides the guess, and is refused if the bytes are not in it", () => {
  expect(decodeFile(bytesOf("a\xe9\x80"), "ocaml", "latin1").source).toBe("aé\x80");
  expect(decodeFile(bytesOf("a\xe9"), "ocaml", "shift_jis").error).toBe("is not valid Shift_JIS");
});

test("the euro of Windows-1252 is U+20AC in a scalar's literal, and its byte in a char", () => {
  const { literals, diagnostics } = analyze("u'€' '€'", { proposal: "ocaml-prefix", latin1: true });
  expect([literals.map(({ scalar }) => scalar), diagnostics]).toEqual([[0x20ac, 0x80], []]);
});

test.each([
  [Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\0", "latin1"), /binary/],
  [Buffer.alloc(100, 1), /control bytes/],
  [Buffer.from("\ufeffab", "utf16le").subarray(0, 5), /UTF-16 that is cut off/],
  [Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), /UTF-32/],
  [Buffer.alloc(5 * 1024 * 1024 + 1, "a"), /larger than 5 MB/],
])("bad file %# is refused for its cause", (bytes, cause) => {
  expect(decodeFile(bytes).error).toMatch(cause);
});

test("a survey counts no gain in a file that adopt would leave", () => {
  const surveyor = new Surveyor(null);
  surveyor.add("a.ml", Buffer.from('let f u g = g u"x" (Uchar.of_int 955)'));
  const gained = Object.fromEntries(surveyor.result().proposals.map(({ id, gains }) => [id, gains.places.length]));
  expect(gained).toMatchObject({ "ocaml-prefix": 0, "ocaml-suffix": 1 });
});

test("a survey counts what would change, and not what is an error already", () => {
  const surveyor = new Surveyor(resolveProposal(custom("ocaml", 'uc"', '"')));
  surveyor.add("a.ml", Buffer.from("let x : 'é' t = f u\"a\" 'b'u uc\"c\" (Uchar.of_int 1) (* u'a' *)"));
  surveyor.add("b.ml", Buffer.from("let y = u'😎'"));
  surveyor.add("c.ml", Buffer.from("let c = 'é'", "latin1"));
  const { proposals, filesWithErrors } = surveyor.result();
  expect(
    proposals.map(
      ({ id, files, places, constants }) => `${id} ${files} ${places.map(({ column }) => column)} ${constants}`,
    ),
  ).toEqual([
    ...["overload", "angle", "uplus", "hex"].map((id) => `ocaml-${id} 1 9 1`),
    "ocaml-prefix 1 19 1",
    "ocaml-suffix 1 24 1",
    "ocaml-brace 0  1",
    "ocaml-doubled 0  1",
    "ocaml-uc 1 29 1",
    "custom 1 29 1",
  ]);
  expect(filesWithErrors).toEqual(["b.ml"]);
});

test.each([
  ["@require: a\n@import: ../b \n@load-pdf-image: `in.pdf` 1 as mypic", ["a", "../b", "in.pdf"]],
  ["load-image-opt (`a b`) % read-file `no`\n{read-file `no` \\f(read-file `yes`);}", ["a b", "yes"]],
  ["let read-file x = (`a` |> load-image, load-image (`a` ^ x), f `b` |> load-image)", ["a", null, null]],
  ["let-inline ctx \\img w p = use (load-image p) w in {\\img(7cm)(`x.jpg`); \\img(1cm)(y);}", ["x.jpg", null]],
  ["let f ?:o a b = load-pdf-image b a let g = f 1 let h p = p |> g let p = `a.pdf` let x = h p", ["a.pdf"]],
  ["let-rec f n p = if n then g p else 0 and g q = read-file q let x = f true (if c then `a` else `b`)", ["a", "b"]],
  [
    "module M : sig direct +i : t end = struct let-block c +i p = load-image p end in '<+i(`a`); +M.i(`b`);>",
    ["a", "b"],
  ],
  ["let x = List.map load-image [`a`; `b`] let w p = load-image p let y = apply w", ["a", "b", null]],
  ["let x = Option.map (fun p -> load-image p) r#front let y = Option.map (load-pdf-image `a`) n", [null, "a"]],
  ["let f load-image = load-image `no` let read-file p = p let x = read-file `no`", []],
  [
    "let w p = load-image p let w p = p let x = w `no` let f p = (let p = `yes` in load-image p) let y = f `no`",
    ["yes"],
  ],
])("%j names %j", (source, paths) => {
  expect(
    new DataPaths().referencesIn(lex(source, resolveDialect({ proposal: "satysfi-today" }))).map(({ path }) => path),
  ).toEqual(paths);
});

test("a survey counts the gains by kind, level and file, with each line before and after", () => {
  const surveyor = new Surveyor(null);
  const add = (file, text) => surveyor.add(file, new TextEncoder().encode(text));
  add(
    "a.ml",
    "let f u = match Uchar.to_int u with\n  | 0x2713 (* ✓ *) -> 1\n  | n when n >= 0x30 && n <= 0x39 -> 2 | 0x41 -> 3",
  );
  add(
    "table.ml",
    "let t = [Uchar.of_int 0x301; Uchar.of_int 0x302; Uchar.of_int 0x3BB; Uchar.of_int 0x303; Uchar.of_int 0xD800]",
  );
  add("b.satyg", "let s = string-unexplode [0x3042] let red = [0xFF; 0x00]");
  const gainsOf = (wanted) => surveyor.result().proposals.find(({ id }) => id === wanted).gains;
  const { places, left, files, kinds } = gainsOf("ocaml-prefix");
  expect(places[0]).toMatchObject({ file: "a.ml", line: 2, before: "| 0x2713 (* ✓ *) -> 1", after: "| u'✓' -> 1" });
  expect([left, files]).toEqual([
    1,
    [
      { file: "table.ml", places: 4 },
      { file: "a.ml", places: 3 },
    ],
  ]);
  expect(kinds.map((each) => Object.values(each).join(" "))).toEqual([
    "pattern 2 2 1",
    "range 3 1 1",
    "constant 1 3 1",
    "constant 2 1 1",
  ]);
  expect(gainsOf("satysfi-tagged").places.map(({ after }) => after)).toEqual([
    "let s = string-unexplode [@char`あ`] let red = [0xFF; 0x00]",
  ]);
  expect(gainsOf("ocaml-overload").kinds).toEqual(kinds);
  expect(gainsOf("satysfi-view")).toMatchObject({ places: [], left: 1 });
});
