import { chmodSync, existsSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../../index.ts";
import { scratchFolder } from "../../testing/command.ts";

const { pathOf, read, write, uchar } = scratchFolder();

const lowerTree = (proposal, out = "out") => uchar(["lower", "src", "--out", out, "--proposal", proposal]);

test("the copy has every file, lowered where it has a literal", () => {
  write({
    "src/a.ml": "let a = u'λ'\r\n",
    "src/t/not ocaml.ml": "let = = (*",
    "src/run.sh": "u'λ'",
    "src/_build/b.ml": "",
  });
  chmodSync(pathOf("src/run.sh"), 0o755);
  symlinkSync(pathOf("src/a.ml"), pathOf("src/t/link.ml"));
  expect(lowerTree("ocaml-prefix").status).toBe(0);
  expect(["a.ml", "t/not ocaml.ml", "run.sh"].map((name) => read(`out/${name}`))).toEqual([
    "let a = Uchar.of_int 0x03BB\r\n",
    "let = = (*",
    "u'λ'",
  ]);
  expect(statSync(pathOf("out/run.sh")).mode & 0o777).toBe(0o755);
  expect([readlinkSync(pathOf("out/t/link.ml")), existsSync(pathOf("out/_build"))]).toEqual(["../a.ml", false]);
});

test("a second run writes only what has changed, and names what is left over", () => {
  write({ "src/a.ml": "let a = u'λ'", "src/b.ml": "let b = u'μ'" });
  lowerTree("ocaml-prefix", "src/out");
  const before = statSync(pathOf("src/out/a.ml")).mtimeMs;
  write({ "src/b.ml": "let b = u'ν'", "src/out/gone.ml": "" });
  const { stderr } = lowerTree("ocaml-prefix", "src/out");
  expect([statSync(pathOf("src/out/a.ml")).mtimeMs, existsSync(pathOf("src/out/out"))]).toEqual([before, false]);
  expect(read("src/out/b.ml")).toContain("0x03BD");
  expect(stderr).toMatch(/no counterpart in src, and is left as it is: gone.ml.\n.*wrote 1 new or changed file/);
});

test("a file that cannot be lowered is named, and its old copy goes", () => {
  write({ "src/a.ml": "let a = u'a'", "src/b.ml": "let b = 1" });
  lowerTree("ocaml-prefix");
  write({ "src/a.ml": "let a = u'ab'" });
  const { status, stderr } = lowerTree("ocaml-prefix");
  expect([status, existsSync(pathOf("out/a.ml")), read("out/b.ml")]).toEqual([1, false, "let b = 1"]);
  expect(stderr).toContain("src/a.ml:1:9: error[multiple-scalars]");
});

test.each([
  ["ocaml-prefix", Buffer.from("let a = u'\xe9'", "latin1"), "so it is read as"],
  ["ocaml-overload", "let a = Other.f 'a'", "assumed-char"],
])("under %s, --out gives the notices that lower FILE gives", (proposal, source, notice) => {
  write({ "src/a.ml": source });
  const { stderr } = uchar(["lower", "src/a.ml", "--proposal", proposal]);
  expect(stderr).toContain(notice);
  expect(lowerTree(proposal).stderr).toContain(stderr);
});

test("a source that is too large gives status 1, and a binary one does not", () => {
  write({ "src/a.ml": "\0\0\x01" });
  expect(lowerTree("ocaml-prefix").status).toBe(0);
  write({ "src/b.ml": "let a = u'a'".padEnd(5 * 2 ** 20 + 1) });
  expect(lowerTree("ocaml-prefix")).toMatchObject({ status: 1, stderr: expect.stringContaining("b.ml is larger") });
});

test("lower and deps find the same import behind a link", () => {
  write({
    "a.saty": "@import: link/../up\nlet r = @size`abc`",
    "real/deep/keep": "",
    "real/up.satyg": "let-literal @size _ = 1",
    "up.satyg": "let-literal @size _ = 2",
  });
  symlinkSync("real/deep", pathOf("link"));
  expect(uchar(["deps", "a.saty"]).stdout).toBe("a.pdf: a.saty link/../up.satyg\n");
  expect(uchar(["lower", "a.saty", "--proposal", "satysfi-tagged"]).stdout).toMatch(/let r = 1$/);
});

test.each([
  [["src"], "src is a folder. To write a copy of it, add --out DIR."],
  [["src/a.ml", "--out", "out"], "With --out, lower takes a folder. To print src/a.ml, omit --out."],
  [["gone", "--out", "out"], "The folder gone cannot be found."],
  [["src", "--out", ""], "--out needs the name of a folder."],
  [["src", "--out", "src/a.ml"], "src/a.ml is a file. Give --out a folder."],
  [["src", "--out", "src/a.ml/b/c"], "src/a.ml/b/c cannot be made: not a directory."],
])("lower %j is refused in plain words", (args, message) => {
  write({ "src/a.ml": "" });
  const { status, stderr } = uchar(["lower", ...args, "--proposal", "ocaml-prefix"]);
  expect([status, stderr]).toEqual([2, `uchar: ${message}\n`]);
});

test.each(["src", ".", "src/../src/"])("--out %s would overwrite the source, and is refused", (out) => {
  write({ "src/a.ml": "let a = u'λ'" });
  expect([lowerTree("ocaml-prefix", out).status, read("src/a.ml")]).toEqual([2, "let a = u'λ'"]);
});

test.each([
  [
    "satysfi-extractor",
    "let u1 = 0\nval match Twice n = Some(2 * n)",
    "let r = match 4 with | Twice(n) -> n | _ -> 0",
    "8",
  ],
  ["satysfi-extractor", "type t = | Char of string", "let r = match Char(`a`) with | Char(`a`) -> 1 | _ -> 0", "1"],
  ["satysfi-macro", "let char s = &(string-length s)", "let r = match 1 with | ~(char `a`) -> 1 | _ -> 0", "1"],
  ["satysfi-tagged", "let-literal @size (_, s) = string-length s", "let r = @size`abc`", "3"],
  ["satysfi-view", "let char s = `b`", "let r = match `a` with | (char -> `b`) -> 1 | _ -> 0", "1"],
])("under %s, a file means what it imports: %j", (proposal, library, main, value) => {
  write({
    "src/lib/deep.satyg": library,
    "src/lib/all.satyh": "@import: deep\n",
    "src/main.satyh": `@import: lib/all\n${main}`,
  });
  expect(lowerTree(proposal).status).toBe(0);
  const { values, diagnostics } = run(`${read("out/lib/deep.satyg")}\n${read("out/main.satyh").replace(/.*/, "")}`, {
    proposal: "satysfi-today",
  });
  expect([values.at(-1).shown, diagnostics.filter(({ severity }) => severity === "error")]).toEqual([value, []]);
  expect(uchar(["lower", "src/main.satyh", "--proposal", proposal]).stdout).toBe(read("out/main.satyh"));
});

test.each([
  ["@stage: 0\nlet char s = &(1)", "The macro char cannot be run"],
  [null, "imports lib, which is missing"],
])("with the import %j, a macro in a pattern is refused by name", (library, message) => {
  write({
    "src/main.satyh": "@import: lib\nlet r = match 1 with | ~(char `a`) -> 1",
    ...(library && { "src/lib.satyh": library }),
  });
  const { status, stderr } = lowerTree("satysfi-macro");
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test("lower prints no byte order mark, and says when it cuts its list of errors", () => {
  write({ "a.ml": "\ufefflet a = 1", "b.ml": "let a = u'ab'\n".repeat(1005) });
  expect(uchar(["lower", "a.ml", "--proposal", "ocaml-prefix"]).stdout).toBe("let a = 1");
  expect(uchar(["lower", "b.ml", "--proposal", "ocaml-prefix"]).stderr).toContain("b.ml: and 5 more problems.");
});

test.each([
  "let a = 1 (* é *)\r\n",
  "let = 1",
  "let a = 'é'",
  'let s = u"é"',
  "let c : Uchar.t = 'a'",
  "\0\x01",
  "a\rb\rc\r",
])("the quick way for a file without literals answers as the whole command does: %j", (source) => {
  write({ "a.ml": source });
  for (const proposal of ["ocaml-prefix", "ocaml-overload"]) {
    const [quick, whole] = [[], ["--level", "3"]].map((more) => {
      const { status, stdout, stderr } = uchar(["lower", "--proposal", proposal, "a.ml", ...more]);
      return { status, stdout, stderr };
    });
    expect(quick).toEqual(whole);
  }
});
