// Runs the built command, as a user would.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { get } from "node:http";
import { describe, expect, test } from "vitest";
import { decodeLink } from "../index.ts";
import { COMMAND, scratchFolder } from "../testing/command.ts";
import { custom } from "../testing/helpers.ts";

const { pathOf, read, write, uchar } = scratchFolder();

test("check counts columns in scalars, and lines carets up under wide characters", () => {
  write({ "a.ml": "\nf \"😎日\" 'ξ'\n" });
  const { status, stdout } = uchar(["check", "a.ml"]);
  const [heading, ...rest] = stdout.split("\n");
  expect([status, heading.split(": ", 2)]).toEqual([1, ["a.ml:2:8", "error[other-notation]"]]);
  expect(rest.slice(0, 4)).toEqual([
    " 2 | f \"😎日\" 'ξ'",
    "   |          ^^^",
    "  U+03BE GREEK SMALL LETTER XI",
    "  fix: Write (Uchar.of_int 0x03BE)",
  ]);
  expect(uchar(["check", "a.ml", "--proposal", "ocaml-overload"]).status).toBe(0);
  expect(uchar(["check", "a.ml", "--proposal", "ocaml-overload", "--level", "1"]).stdout).toContain("needs-level");
});

test.each([[[]], [["--json"]]])("no control character of a file or its name reaches the terminal: %j", (flags) => {
  write({ "\x1b[2J.ml": "\x1b[31m '\x9b' '\\\x1b' (* \u202e \x07 *)" });
  const { stdout, stderr } = uchar(["check", "\x1b[2J.ml", "\x1b]0;missing", ...flags]);
  expect(stdout).toContain("bidi-control");
  expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
});

test("check reads standard input and a proposal of your own, and goes on after an unreadable file", () => {
  write({ "mine.json": JSON.stringify(custom("ocaml", 'uc"', '"')) });
  const { status, stdout } = uchar(["check", "missing.ml", "-", "--json", "--proposal", "mine.json"], '\n uc"😎"');
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject([
    { error: expect.stringContaining("no such file") },
    { literals: [{ line: 2, column: 2, scalar: 0x1f60e }], diagnostics: [] },
  ]);
});

test.each([
  [[], /Usage/],
  [["frob"], /Unknown command frob/],
  [["check"], /Usage: uchar check/],
  [["check", "."], /a folder without any/],
  [["check", "-", "--frob"], /--frob/],
  [["check", "-", "--level", "4"], /1, 2 or 3/],
  [["check", "-", "--proposal", "x"], /ocaml-today/],
  [["lower", "-"], /--proposal ID/],
  [["adopt", "-", "--proposal", "all"], /single proposal/],
  [["adopt", "-", "--proposal", "ocaml-prefix", "--write"], /needs a file/],
  [["adopt", "a.saty", "--proposal", "ocaml-prefix"], /is SATySFi/],
  [["deps", "-", "--text-mode", "../x"], /--text-mode takes/],
  [["scan", "missing"], /no such file/],
  [["deps", "-", "--library", "missing"], /not a folder/],
  [["check", "-", "--encoding", "koi8"], /shift_jis/],
  [["link", "-", "--site", "localhost:8208"], /takes a URL/],
  [["serve", "--port", "x"], /--port/],
])("%j is bad usage", (args, message) => {
  expect(uchar(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("it has help and a version", () => {
  expect(uchar(["deps", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("deps FILE") });
  expect(uchar(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test("scan skips build folders, reads each file once, and lists what it cannot read", () => {
  write({
    "src/a.ml": "f u' 'a'",
    "_opam/a.ml": "f u' 'a'",
    "_build/a.ml": "f u' 'a'",
    "node_modules/a.ml": "f u' 'a'",
    "b.ml": "\0\0\0\0",
    "c.saty": "",
  });
  symlinkSync("..", pathOf("src/loop"));
  symlinkSync("src/a.ml", pathOf("again.ml"));
  symlinkSync("nowhere", pathOf("broken.ml"));
  const { files, proposals, unreadable } = JSON.parse(uchar(["scan", ".", "--json"]).stdout);
  expect(files).toEqual({ ocaml: 1, satysfi: 1 });
  expect(proposals.flatMap(({ id, places }) => places.map(({ file }) => `${id} ${file}`))).toEqual([
    "ocaml-prefix src/a.ml",
  ]);
  expect(unreadable.map(({ file }) => file)).toEqual(["b.ml", "broken.ml"]);
  expect(uchar(["scan", "src"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("src/a.ml:1:3: name u', literal 'a'  =>  literal u' ', name a'"),
  });
});

test("deps follows imports from their file, and finds data from the main document", () => {
  write({
    "doc/a.saty": "@require: std\n@import: sub/local\n@read-file: `in put#$.txt` 1 as text\nload-pdf-image `in.pdf` 1",
    "doc/sub/local.satyh": "@import: base\nlet a = load-image-opt `a=b;c.png`",
    "doc/sub/local.satyg": "",
    "doc/sub/base.satyg": "",
    "lib/std.satyh": "",
  });
  const names =
    "doc/sub/local.satyh doc/sub/base.satyg doc/a$(strip =)b$(strip \\;)c.png doc/in\\ put\\#$$.txt doc/in.pdf\n";
  expect(uchar(["deps", "doc/a.saty"])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: `doc/a.pdf: doc/a.saty ${names}`,
  });
  expect(uchar(["deps", "doc/a.saty", "-L", "lib"]).stdout).toBe(`doc/a.pdf: doc/a.saty lib/std.satyh ${names}`);
});

test("deps reports cycles, missing imports, computed paths and names that Make cannot take", () => {
  write({
    "a.saty": "@import: b\n@import: gone\nread-file name read-file `x\ny`",
    "b.satyh": "@import: c",
    "c.satyh": "@import: b",
  });
  const { status, stdout, stderr } = uchar(["deps", "a.saty"]);
  expect([status, stdout]).toEqual([1, "a.pdf: a.saty b.satyh c.satyh\n"]);
  expect(stderr).toMatch(
    /c\.satyh:1:1.*b\.satyh -> c\.satyh -> b\.satyh.*\na\.saty:2:1.*gone is missing.*\n.*computed.*\n.*no way to spell x<LF>y/,
  );
});

test("deps follows a path through a wrapper of a library root, and lets the system resolve ..", () => {
  write({
    "a.saty": "@require: fig\n@import: link/../up\n'<+fig(3cm)(`x.jpg`);>",
    "root/local/packages/fig.satyh": "let-block ctx +fig w path = load-image path",
    "root/local/packages/fig.satyh-html": "let-block ctx +fig w path = path",
    "root/dist/packages/fig.satyh": "",
    "real/deep/keep": "",
    "real/up.satyg": "",
    "up.satyg": "",
  });
  symlinkSync("real/deep", pathOf("link"));
  expect(uchar(["deps", "a.saty", "-L", "root"])).toMatchObject({
    stderr: "",
    stdout: "a.pdf: a.saty root/local/packages/fig.satyh link/../up.satyg x.jpg\n",
  });
  expect(uchar(["deps", "a.saty", "-L", "root", "--text-mode", "md,html"]).stdout).toBe(
    "a.pdf: a.saty root/local/packages/fig.satyh-html link/../up.satyg\n",
  );
});

test("deps --phony gives each prerequisite but the document an empty rule", () => {
  write({ "a.saty": "@import: b\nload-image `50% c&`", "b.satyh": "" });
  expect(uchar(["deps", "a.saty", "--phony"]).stdout).toBe("a.pdf: a.saty b.satyh 50%\\ c&\nb.satyh:\n50\\%\\ c& :\n");
});

describe.runIf(spawnSync("make", ["-v"]).status === 0)("the manual's Makefile", () => {
  const [, Makefile] = /```make\n(SATYSFI.*?)```/s.exec(readFileSync("docs/command.md", "utf8"));
  const tools = [`UCHAR="${process.execPath}" "${COMMAND}"`, "SATYSFI=sh typeset"];
  const make = (...flags) => spawnSync("make", [...tools, ...flags], { cwd: pathOf() }).status;

  test("survives the renaming of an image", () => {
    write({ Makefile, typeset: 'cp "$1" "$3"', "main.saty": "load-image `old.jpg`", "old.jpg": "" });
    expect([make(), make("-q")]).toEqual([0, 0]);
    renameSync(pathOf("old.jpg"), pathOf("new.jpg"));
    write({ "main.saty": "load-image `new.jpg`" });
    expect([make(), read("main.pdf"), make("-q"), make("-q", "-W", "new.jpg")]).toEqual([
      0,
      "load-image `new.jpg`",
      0,
      1,
    ]);
  });

  test("survives the renaming of the document", () => {
    write({ Makefile, typeset: 'cp "$1" "$3"', "main.saty": "text" });
    make();
    renameSync(pathOf("main.saty"), pathOf("book.saty"));
    expect([make("DOC=book"), read("book.pdf")]).toEqual([0, "text"]);
  });

  test("learns of a generated image from the build that lacked it", () => {
    write({ Makefile: `${Makefile}new.jpg:\n\techo drawn > $@\n`, typeset: 'cp new.jpg "$3"' });
    write({ "main.saty": "load-image `new.jpg`" });
    expect([make(), make(), read("main.pdf")]).toEqual([2, 0, "drawn\n"]);
  });

  // With an older `a.satyg` to fall back on, `deps` succeeds and only the typesetting fails.
  test.each([{}, { "a.satyg": "" }])("fails for as long as an import is missing, beside %j", (others) => {
    const typeset = 'text=$(cat a.satyh) && echo "$text" > "$3"';
    write({ Makefile, typeset, "main.saty": "@import: a\n", "a.satyh": "old", ...others });
    expect(make()).toBe(0);
    rmSync(pathOf("a.satyh"));
    expect([make(), make(), read("main.pdf")]).toEqual([2, 2, "old\n"]);
    write({ "a.satyh": "new" });
    expect([make(), read("main.pdf"), make("-q")]).toEqual([0, "new\n", 0]);
  });
});

test("the command runs without process.getBuiltinModule, as in Node 21", () => {
  write({ "old.cjs": "delete process.getBuiltinModule", "a.ml": "let a = 1" });
  const inOldNode = (file) =>
    uchar(["lower", file, "--proposal", "ocaml-prefix"], "", { NODE_OPTIONS: "-r ./old.cjs" });
  expect([inOldNode("a.ml").stdout, inOldNode("b.ml").stderr]).toEqual([
    "let a = 1",
    expect.stringContaining("no such file"),
  ]);
});

const PREFIX = ["--proposal", "ocaml-prefix"];

test("lower prints the file, or only the diagnostics with status 1", () => {
  write({ "a.ml": "let a = u'λ'\r\n(* é *)", "b.ml": "let b = (u'a'" });
  expect(uchar(["lower", "a.ml", ...PREFIX])).toMatchObject({
    status: 0,
    stdout: "let a = Uchar.of_int 0x03BB\r\n(* é *)",
    stderr: "",
  });
  expect(uchar(["lower", "b.ml", ...PREFIX])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^b\.ml:1:10: error\[syntax\]/),
  });
});

test("adopt prints the code or a diff, and lists what it leaves", () => {
  write({ "a.ml": "let a = Uchar.of_int 0x3BB\nlet b = Uchar.of_int 0xD800" });
  expect(uchar(["adopt", "a.ml", ...PREFIX])).toMatchObject({
    status: 0,
    stdout: "let a = u'λ'\nlet b = Uchar.of_int 0xD800",
    stderr:
      "a.ml:2:9: left: A number here is a surrogate, which no literal has.\nAdopted 1 place in 1 file, and left 1.\n",
  });
  expect(uchar(["adopt", ".", "--diff", ...PREFIX]).stdout).toBe(
    "--- a.ml\n+++ a.ml\n@@ -1,2 +1,2 @@\n-let a = Uchar.of_int 0x3BB\n+let a = u'λ'\n let b = Uchar.of_int 0xD800\n\\ No newline at end of file\n",
  );
});

test.each([
  ["UTF-8 with a mark and mixed line ends", "utf8", "\ufeff(* é *)\r\n\nlet a = $\r\n", "u'λ'"],
  ["Latin-1", "latin1", "(* caf\xe9 *)\nlet a = $\n", "u'\\u{03BB}'"],
  ["Shift_JIS", "latin1", "(* \x82\xa0\x95\x5c *)\r\nlet a = $", "u'\\u{03BB}'"],
  ["UTF-16", "utf16le", "\ufeff(* é *)\r\nlet a = $\r\n", "u'λ'"],
])("adopt --write keeps %s, the mode and a link", (_, encoding, text, literal) => {
  write({ "real.ml": Buffer.from(text.replace("$", "Uchar.of_int 0x3BB"), encoding) });
  chmodSync(pathOf("real.ml"), 0o640);
  symlinkSync("real.ml", pathOf("a.ml"));
  expect(uchar(["adopt", "a.ml", "--write", ...PREFIX])).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(pathOf("real.ml"))).toEqual(Buffer.from(text.replace("$", literal), encoding));
  expect([statSync(pathOf("real.ml")).mode & 0o777, lstatSync(pathOf("a.ml")).isSymbolicLink()]).toEqual([0o640, true]);
  expect(readdirSync(pathOf())).toEqual(["a.ml", "real.ml"]);
});

test("a binding that adopt removes takes its line along, in the patch and in the file", () => {
  const text = (...lines) => lines.map((line, index) => line + (index === 1 ? "\n" : "\r\n")).join("");
  write({ "a.ml": text("let f c =", "  let n = Uchar.to_int c in", "  n = 0x41", "let g = 1") });
  expect(uchar(["adopt", "a.ml", "--diff", ...PREFIX]).stdout).toBe(
    "--- a.ml\n+++ a.ml\n@@ -1,4 +1,3 @@\n let f c =\r\n-  let n = Uchar.to_int c in\n-  n = 0x41\r\n+  c = u'A'\r\n let g = 1\r\n",
  );
  uchar(["adopt", "a.ml", "--write", ...PREFIX]);
  expect(readFileSync(pathOf("a.ml"), "utf8")).toBe("let f c =\r\n  c = u'A'\r\nlet g = 1\r\n");
});

test("a long list of places is grouped by cause, and given whole on request and in the JSON", () => {
  const table = Array.from({ length: 40 }, (_, index) => `  0x${2500 + index};\n`).join("");
  write({ "p/a.ml": `let all = [|\n${table}|]\nlet f i = Uchar.of_int all.(i)\nlet g c = Uchar.to_char c = '+'` });
  const { stderr } = uchar(["adopt", "p/a.ml", ...PREFIX]);
  expect(stderr).toMatch(
    /^40 places left: .*\n {2}p\/a.ml:2:3: 0x2500;\n.*\n.*\n1 place left: .*\n.*'\+'\n--list-left.*\n.*left 41.\n$/,
  );
  expect(uchar(["adopt", "p/a.ml", "--list-left", ...PREFIX]).stderr.match(/: left: /g)).toHaveLength(41);
  expect(JSON.parse(uchar(["scan", "p", "--json"]).stdout).proposals[0].gains.leftPlaces).toHaveLength(41);
});

test("scan counts each notation's annotations and escapes, and the places that it cannot spell", () => {
  write({
    "p/a.ml": "let a = Uchar.of_char 'a' let b = Uchar.of_int 0x200B",
    "p/b.satyg": "let s = string-unexplode [0x0A]",
  });
  const { proposals } = JSON.parse(uchar(["scan", "p", "--json"]).stdout);
  const countsOf = (wanted) => {
    const { annotations, escapes, leftPlaces } = proposals.find(({ id }) => id === wanted).gains;
    return [annotations, escapes, leftPlaces.filter(({ isUnspellable }) => isUnspellable).length];
  };
  expect(["ocaml-overload", "ocaml-prefix", "satysfi-quote", "satysfi-tagged"].map(countsOf)).toEqual([
    [1, 1, 0],
    [0, 1, 0],
    [0, 0, 0],
    [0, 0, 1],
  ]);
});

test("scan names what it leaves out, counts a taken name, and joins equal proposals", () => {
  write({
    "a.mll": "",
    "b.ml": "let a = 'ab'",
    "c.ml": "let a = try Uchar.of_int 0xD800 with _ -> Uchar.rep",
    "d.satyg": "type re = | Char of int",
  });
  const { status, stdout } = uchar(["scan", "."]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^ocaml-overload, .*, ocaml-uc$/m);
  expect(stdout).toContain("Under satysfi-extractor:\nd.satyg:1:1: This defines Char");
  expect(stdout.match(/^\S+(?= (?:has a lexical error|is for ocamllex))/gm)).toEqual(["b.ml", "a.mll"]);
});

test("link prints a permalink that opens", () => {
  const url = new URL(
    uchar(["link", "-", "--proposal", "ocaml-prefix", "--site", "https://example.org/p/"], "u'😎'").stdout,
  );
  expect([url.pathname, decodeLink(url.hash).state]).toEqual([
    "/p/",
    { proposal: "ocaml-prefix", level: 3, source: "u'😎'" },
  ]);
});

test("serve gives the site on loopback, and nothing outside it", async () => {
  const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0"]);
  try {
    const { hostname, port } = new URL(String(await once(server.stdout, "data")).match(/http\S+/)[0]);
    const statusOf = async (path) => (await once(get({ hostname, port, path }), "response"))[0].resume().statusCode;
    const paths = ["/", "/embed.js?x", "/../lib/cli.js", "/..%2f..%2fpackage.json", "/%00", "/%"];
    expect([hostname, ...(await Promise.all(paths.map(statusOf)))]).toEqual([
      "127.0.0.1",
      200,
      200,
      404,
      404,
      404,
      404,
    ]);
    expect(uchar(["serve", "--port", port]).stderr).toContain("is in use");
  } finally {
    server.kill();
  }
});

test("check takes folders and an encoding, and its JSON is laid out as usual", () => {
  write({ "src/a.ml": "'ab' ".repeat(450), "src/b/c.saty": Buffer.from("`\xc6\xfc`", "latin1"), "src/d.txt": "'ab'" });
  const { stdout } = uchar(["check", "src", "--json", "--encoding", "EUC-JP"]);
  const reports = JSON.parse(stdout);
  expect(reports.map(({ file, diagnostics }) => [file, diagnostics.length])).toEqual([
    ["src/a.ml", 450],
    ["src/b/c.saty", 0],
  ]);
  expect(reports[1].notice).toContain("EUC-JP");
  expect(stdout).toBe(`${JSON.stringify(reports, null, 2)}\n`);
});

test.runIf(existsSync("/dev/full"))("a full output is named, without a stack trace", () => {
  const options = { input: "'ab'", encoding: "utf8", stdio: ["pipe", openSync("/dev/full", "w"), "pipe"] };
  expect(spawnSync(process.execPath, [COMMAND, "check", "-"], options)).toMatchObject({
    status: 2,
    stderr: "uchar: The output cannot be written: no space left on device.\n",
  });
});
