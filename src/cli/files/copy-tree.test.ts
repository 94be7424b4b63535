// `lower --out` must lose nothing that it did not write.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { COMMAND, scratchFolder } from "../../testing/command.ts";

const { pathOf, read, write, uchar, git, contentsOf, visibleIn } = scratchFolder();

const PREFIX = ["--proposal", "ocaml-prefix"];
const EMPTY = "sha256:e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
const lowerTree = (from = "src", to = "out") => uchar(["lower", from, "--out", to, ...PREFIX]);

const movedIn = (stderr) => [...stderr.matchAll(/moved to (.*)\.$/gm)].map(([, path]) => path);

test("the user's files are moved aside and named, run after run", () => {
  write({ "src/a.ml": "let a = u'ab'", "src/b.ml": "let b = 1", "out/a.ml": "mine", "out/b.ml": "first" });
  const first = movedIn(lowerTree().stderr);
  write({ "out/b.ml": "second", "src/b.ml": "let b = 2" });
  expect([...first, ...movedIn(lowerTree().stderr)].map(read)).toEqual(["mine", "first", "second"]);
  expect(visibleIn("out")).toEqual({ "out/b.ml": "let b = 2" });
});

test("the copy of a deleted source goes, whatever its kind, and the user's own file stays", () => {
  write({ "src/a.ml": "", "src/old/dune": "(rule)", "src/kept/b.txt": "" });
  symlinkSync("a.ml", pathOf("src/link"));
  lowerTree();
  write({ "out/kept/notes": "mine" });
  for (const name of ["old", "kept", "link"]) rmSync(pathOf(`src/${name}`), { recursive: true });
  expect(lowerTree().stderr).toBe(
    "Lowered 0 files, and wrote 0 new or changed files to out. Removed 3 files whose source is gone.\n",
  );
  expect([visibleIn("out"), existsSync(pathOf("out/old"))]).toEqual([
    { "out/a.ml": "", "out/kept/notes": "mine" },
    false,
  ]);
});

test("a folder that becomes a file is moved aside, after the edited file in it", () => {
  write({ "src/d/a.ml": "" });
  lowerTree();
  rmSync(pathOf("src/d"), { recursive: true });
  write({ "src/d": "file", "out/d/a.ml": "edited", "out/d/notes": "mine" });
  const [file, folder] = movedIn(lowerTree().stderr);
  expect([file, `${folder}/notes`, "out/d"].map(read)).toEqual(["edited", "mine", "file"]);
});

test("a copy without a record is updated, and what it had is never deleted", () => {
  write({
    "src/a.ml": "let a = u'b'",
    "src/dune": "(rule)",
    "out/a.ml": "let a = Uchar.of_int 0x0061",
    "out/dune": "(rule)",
  });
  const { status, stderr } = lowerTree();
  expect([status, read("out/a.ml"), movedIn(stderr).length]).toEqual([0, "let a = Uchar.of_int 0x0062", 1]);
  rmSync(pathOf("src/dune"));
  expect([movedIn(lowerTree().stderr).map(read), existsSync(pathOf("out/dune"))]).toEqual([["(rule)"], false]);
});

test("a record of version 1 is read, and cannot reach outside the copy", () => {
  const entries = { d: "folder", "d/a.ml": EMPTY, "../b.ml": EMPTY };
  write({
    "src/c.ml": "",
    "b.ml": "",
    "out/d/a.ml": "",
    "out/.uchar-lower/record.json": JSON.stringify({ version: 1, entries }),
  });
  expect([movedIn(lowerTree().stderr), visibleIn("out"), read("b.ml")]).toEqual([[], { "out/c.ml": "" }, ""]);
});

test.each(["{", '{"version":2,"entries":{}}'])("the record %s is moved aside", (record) => {
  write({ "src/a.ml": "", "out/.uchar-lower/record.json": record });
  expect(movedIn(lowerTree().stderr).map(read)).toEqual([record]);
});

test("a file with the name of the record's folder is refused, and stays", () => {
  write({ "src/a.ml": "", "out/.uchar-lower": "mine" });
  expect([lowerTree().status, contentsOf("out")]).toEqual([2, { "out/.uchar-lower": "mine" }]);
});

test("ignored files are copied and named, folders keep their modes, and other tools' folders are skipped", () => {
  write({ "src/.gitignore": ".env\n", "src/.env": "", "src/keys/a": "", "src/.hg/a": "", "src/.jj/a": "" });
  mkdirSync(pathOf("src/empty"));
  git("init", "src");
  chmodSync(pathOf("src/keys"), 0o750);
  chmodSync(pathOf("src"), 0o700);
  expect(lowerTree().stderr).toContain("The copy has files that git ignores: .env.\n");
  expect(Object.keys(visibleIn("out")).sort()).toEqual(["out/.env", "out/.gitignore", "out/keys/a"]);
  expect(["out", "out/keys"].map((name) => statSync(pathOf(name)).mode & 0o777)).toEqual([0o700, 0o750]);
});

const modesOf = (...paths) => paths.map((path) => (statSync(pathOf(path)).mode & 0o7777).toString(8));

function setModes(modes) {
  for (const [path, mode] of Object.entries(modes)) chmodSync(pathOf(path), mode);
}

test("the mode of what lower did not make is never widened, whatever its source's becomes", () => {
  write({ "src/d/.env": "", "src/key": "", "out/d/.env": "", "out/key": "" });
  setModes({ "src/d": 0o755, "src/d/.env": 0o644, "src/key": 0o600 });
  setModes({ "out/d": 0o2700, "out/d/.env": 0o600, "out/key": 0o644 });
  for (const modes of [{}, {}, { "src/d": 0o777, "src/d/.env": 0o755, "src/key": 0o666 }]) {
    setModes(modes);
    const named = [...lowerTree().stderr.matchAll(/out\/(.*) does not get its source's wider mode/g)];
    expect(named.map(([, way]) => `src/${way}`)).toEqual(Object.keys(modes));
    expect(modesOf("out/d", "out/d/.env", "out/key")).toEqual(["2700", "600", "600"]);
  }
  rmSync(pathOf("src/d"), { recursive: true });
  lowerTree();
  expect(modesOf("out/d")).toEqual(["2700"]);
});

test("what lower made follows a change of its source's mode, and otherwise keeps its own", () => {
  write({ "src/d/run": "", "src/locked/a": "" });
  setModes({ "src/d": 0o755, "src/d/run": 0o644, "src/locked": 0o555 });
  lowerTree();
  setModes({ "out/d": 0o700, "out/d/run": 0o600 });
  lowerTree();
  expect(modesOf("out/d", "out/d/run", "out/locked")).toEqual(["700", "600", "555"]);
  setModes({ "src/d": 0o750, "src/d/run": 0o755, "src/locked": 0o755 });
  lowerTree();
  expect(modesOf("out/d", "out/d/run", "out/locked")).toEqual(["750", "755", "755"]);
});

test("a record without details is read: its files are the copy's own, and its folders may be the user's", () => {
  const entries = { d: "folder", "d/a.ml": EMPTY, "d/run": EMPTY, "d/b.cmo": EMPTY, "d/mine": "found" };
  write({ "src/d/a.ml": "let a = 1", "src/d/run": "", "src/d/b.cmo": "", "src/d/mine": "new" });
  write({ "out/d/a.ml": "", "out/d/run": "", "out/d/b.cmo": "built", "out/d/mine": "old" });
  write({ "out/.uchar-lower/record.json": JSON.stringify({ version: 1, entries }) });
  setModes({ "out/d": 0o700, "src/d/run": 0o755 });
  expect(movedIn(lowerTree().stderr).map(read)).toEqual(["old"]);
  lowerTree();
  expect([read("out/d/a.ml"), read("out/d/b.cmo"), ...modesOf("out/d", "out/d/run")]).toEqual([
    "let a = 1",
    "built",
    "700",
    "755",
  ]);
});

test("the record keeps its version and the meaning of its entries", () => {
  write({ "src/d/a.ml": "", "src/mine/b": "", "out/mine/b": "" });
  symlinkSync("d", pathOf("src/link"));
  lowerTree();
  expect(modesOf("out/.uchar-lower", "out/.uchar-lower/record.json")).toEqual(["700", "644"]);
  const { version, entries } = JSON.parse(read("out/.uchar-lower/record.json"));
  expect([version, entries]).toEqual([
    1,
    { d: "folder", "d/a.ml": EMPTY, link: "link:d", mine: "folder", "mine/b": "found" },
  ]);
});

/** Enough files that a run can be stopped in the middle. */
function writeAll(source) {
  write(Object.fromEntries(Array.from({ length: 1500 }, (_, index) => [`src/d/${1000 + index}.ml`, source])));
}

async function interrupt(signal, written) {
  const run = spawn(process.execPath, [COMMAND, "lower", "src", "--out", "out", ...PREFIX], { cwd: pathOf() });
  await vi.waitUntil(() => existsSync(pathOf(written)), { interval: 1, timeout: 20_000 });
  run.kill(signal);
  expect(await once(run, "exit")).toEqual([null, signal]);
  return run;
}

test("old output that an interrupted run brought back does not pass for fresh", async () => {
  writeAll("let a = u'a'");
  write({ "src/a.c": "", "src/a.o": "" });
  utimesSync(pathOf("src/a.o"), 1e9, 1e9);
  lowerTree();
  rmSync(pathOf("out/a.o"));
  await interrupt("SIGINT", "out/a.o");
  lowerTree();
  expect(statSync(pathOf("out/a.o")).mtimeMs).toBeLessThan(statSync(pathOf("out/a.c")).mtimeMs);
});

test.each(["SIGINT", "SIGKILL"])("after %s, the copy still owns what that run wrote", async (signal) => {
  writeAll("let a = u'a'");
  write({ "src/a.c": "", "src/a.o": "" });
  utimesSync(pathOf("src/a.o"), 1e9, 1e9);
  const run = await interrupt(signal, "out/d/1020.ml");
  // The signal may also come while a file is half written.
  write({ [`out/d/.uchar-${run.pid}.tmp`]: "let a" });
  writeAll("let a = u'b'");
  rmSync(pathOf("src/d/1000.ml"));
  expect(lowerTree().stderr).toBe(
    "Lowered 1,499 files, and wrote 1,499 new or changed files to out. Removed 1 file whose source is gone.\n",
  );
  expect(readdirSync(pathOf("out/d"))).toEqual(readdirSync(pathOf("src/d")));
  expect(statSync(pathOf("out/a.o")).mtimeMs).toBeLessThan(statSync(pathOf("out/a.c")).mtimeMs);
});
