import { expect, test } from "vitest";
import { decodeFile } from "./decode.ts";
import { bytesInForm, formOf } from "./file-form.ts";

/** The bytes are written as Latin-1. */
function savedAfter(file, edit) {
  const bytes = Buffer.from(file, "latin1");
  const decoded = decodeFile(bytes);
  const saved = bytesInForm(edit(decoded.source), formOf("a.ml", bytes, decoded));
  return saved.lacking ?? Buffer.from(saved).toString("latin1");
}

const added = (text) => (source) => source + text;

test.each([
  ["CR LF and a mark", "\xef\xbb\xbfa\r\n", added("é\n"), "\xef\xbb\xbfa\r\n\xc3\xa9\r\n"],
  ["CR alone", "a\rb\rc", added("\n"), "a\rb\rc\r"],
  ["mixed ends", "a\r\nb\nc\r\nd\r\n", (source) => `new\n${source.replace("b", "B")}`, "new\r\na\r\nB\nc\r\nd\r\n"],
  ["UTF-16", "\xff\xfea\0\r\0\n\0", added("λ"), "\xff\xfea\0\r\0\n\0\xbb\x03"],
  ["Shift_JIS, with a new character", "(* \x82\xa0\x82\xa2 *)", added("日"), "(* \x82\xa0\x82\xa2 *)\x93\xfa"],
  ["EUC-JP, with a new character", "(* \xa4\xa2\xa4\xa4 *)", added("日"), "(* \xa4\xa2\xa4\xa4 *)\xc6\xfc"],
  ["Windows-1252", "(* it\x92s *)", added("€"), "(* it\x92s *)\x80"],
  ["a stray byte", "(* \xc3\xa9 \xff *)", added("a"), "(* \xc3\xa9 \xff *)a"],
  ["a character that the encoding lacks", "(* caf\xe9 *)", added("λ"), "λ"],
])("a file with %s is saved as it came", (_, file, edit, saved) => {
  expect(savedAfter(file, (source) => source)).toBe(file);
  expect(savedAfter(file, edit)).toBe(saved);
});
