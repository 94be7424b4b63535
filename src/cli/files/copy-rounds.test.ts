// A copy that is built in, round after round.
import { spawnSync } from "node:child_process";
import { readdirSync, renameSync, rmSync, statSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../testing/command.ts";

const { pathOf, read, write, uchar, visibleIn } = scratchFolder();

const lowerTree = (from = "src") => uchar(["lower", from, "--out", "out", "--proposal", "ocaml-prefix"]);
const setAside = () => readdirSync(pathOf("out/.uchar-lower")).filter((name) => name.startsWith("moved"));

test.each([
  ["wrote", {}],
  ["found", { "out/a.opam": "old" }],
])("a build's change to a file that lower %s stays, until its source changes", (_, before) => {
  write({ "src/a.opam": "old", "src/a.cmo": "old", "src/.gitignore": "*.cmo", ...before });
  lowerTree();
  write({ "out/a.opam": "built", "out/a.cmo": "built" });
  expect(lowerTree().stderr).toContain(
    "were changed there, and stay so until you change their sources or delete them: a.opam.\n",
  );
  expect([read("out/a.opam"), read("out/a.cmo"), setAside()]).toEqual(["built", "built", []]);
  write({ "src/a.opam": "new" });
  lowerTree();
  expect([read("out/a.opam"), read(`out/.uchar-lower/${setAside()}/a.opam`)]).toEqual(["new", "built"]);
});

test("two folders share a copy, and a file goes only when its own source does", () => {
  write({ "lib/a.ml": "", "lib/util/b.ml": "", "bin/main.ml": "", "bin/util/c.ml": "" });
  const filesAfter = (from) => lowerTree(from).status === 0 && Object.keys(visibleIn("out")).sort();
  lowerTree("lib");
  for (const from of ["bin", "lib", "bin"])
    expect(filesAfter(from)).toEqual(["out/a.ml", "out/main.ml", "out/util/b.ml", "out/util/c.ml"]);
  rmSync(pathOf("bin/util"), { recursive: true });
  expect(filesAfter("bin")).toEqual(["out/a.ml", "out/main.ml", "out/util/b.ml"]);
  renameSync(pathOf("lib"), pathOf("renamed"));
  rmSync(pathOf("renamed/a.ml"));
  expect([filesAfter("renamed"), setAside()]).toEqual([["out/main.ml", "out/util/b.ml"], []]);
});

test("lowering the whole project after one of its folders leaves no second copy of that folder's files", () => {
  write({ "project/src/a.ml": "", "project/src/dune": "" });
  lowerTree("project/src");
  expect(lowerTree("project").stderr).toContain("Removed 2 files that an earlier run wrote from a subfolder.");
  expect(Object.keys(visibleIn("out"))).toEqual(["out/src/a.ml", "out/src/dune"]);
});

test("the files from another folder are named, whether they stay or are replaced", () => {
  write({ "lib/notes": "", "lib/dune": "(library)", "lib/LICENSE": "", "bin/dune": "(executable)", "bin/LICENSE": "" });
  lowerTree("lib");
  expect(lowerTree("bin").stderr).toMatch(
    /also has files from another folder \(lib\): notes\. .*\n.*another folder, and now come from bin: dune.\n/,
  );
});

test("an edit renews no other file, even one that was saved again later", () => {
  write({ "src/a.ml": "u'a'", "src/b.ml": "", "src/dune": "" });
  lowerTree();
  const times = () => ["b.ml", "dune"].map((name) => statSync(pathOf(`out/${name}`)).mtimeMs);
  const before = times();
  write({ "src/a.ml": "u'b'", "src/b.ml": "", "src/dune": "" });
  utimesSync(pathOf("src/a.ml"), 1e9, 1e9);
  lowerTree();
  expect(times()).toEqual(before);
});

test("renaming an old file renews no other, and the file stays older than they are", () => {
  write({ "src/README": "", "src/a.ml": "", "src/logo.png": "\0" });
  utimesSync(pathOf("src/README"), 1e9, 1e9);
  lowerTree();
  const timeOf = (name) => statSync(pathOf(`out/${name}`)).mtimeMs;
  const before = timeOf("a.ml");
  renameSync(pathOf("src/README"), pathOf("src/README.md"));
  lowerTree();
  expect([timeOf("a.ml"), timeOf("README.md")]).toEqual([before, 1e12]);
});

describe.runIf(spawnSync("make", ["-v"]).status === 0).each([
  ["ignored", { "src/.gitignore": "*.cmo\nprogram\n" }],
  ["not ignored", {}],
])("with old output that is %s", (_, more) => {
  const Makefile = ["program: a.cmo", "%.cmo: %.ml", "%.ml: %.mll"].map((rule) => `${rule}\n\tcp $< $@\n`).join("");
  const build = () => {
    spawnSync("make", { cwd: pathOf("out") });
    return read("out/program");
  };

  function firstRound() {
    write({ "src/Makefile": Makefile, "src/a.cmo": "old", "src/program": "old", "src/a.ml": "u'a'", ...more });
    for (const name of ["a.cmo", "program"]) utimesSync(pathOf(`src/${name}`), 1e9, 1e9);
    lowerTree();
    expect(build()).toContain("0x0061");
  }

  test("Make builds the present code in each round, and nothing is set aside", () => {
    firstRound();
    lowerTree();
    expect(build()).toContain("0x0061");
    write({ "src/a.ml": "u'b'" });
    lowerTree();
    expect([build(), setAside()]).toEqual([expect.stringContaining("0x0062"), []]);
  });

  test("the old output does not pass for fresh after make clean", () => {
    firstRound();
    for (const name of ["a.cmo", "program"]) rmSync(pathOf(`out/${name}`));
    lowerTree();
    expect(build()).toContain("0x0061");
  });

  test.each([
    ["an edit", "u'c'", "0x0063"],
    ["undoing the edit", "u'a'", "0x0061"],
  ])("output that was built in the project before %s does not pass for fresh", (_, source, built) => {
    firstRound();
    write({ "src/a.cmo": "b", "src/program": "b", "src/a.ml": source });
    for (const name of ["a.cmo", "program"]) utimesSync(pathOf(`src/${name}`), 1.1e9, 1.1e9);
    lowerTree();
    expect(build()).toContain(built);
  });

  test("output that is new to the copy does not pass for fresh after an edit was undone", () => {
    write({ "src/Makefile": Makefile, "src/a.ml": "u'a'", ...more });
    lowerTree();
    write({ "src/a.cmo": "undone" });
    const later = new Date(Date.now() + 50);
    utimesSync(pathOf("src/a.ml"), later, later);
    lowerTree();
    expect(build()).toContain("0x0061");
  });

  test("binary output is rebuilt although the project's times call it fresh, at first and after make clean", () => {
    write({ "src/Makefile": Makefile, "src/a.ml": "u'a'", "src/a.cmo": "\0old", "src/program": "\0old", ...more });
    utimesSync(pathOf("src/a.ml"), 1e9, 1e9);
    lowerTree();
    expect(build()).toContain("0x0061");
    expect(lowerTree().stderr).not.toContain("were changed there");
    write({ "out/a.ml": "edited" });
    for (const name of ["a.cmo", "program"]) rmSync(pathOf(`out/${name}`));
    lowerTree();
    expect(build()).toBe("edited");
  });

  test("old output does not pass for fresh once the record is lost", () => {
    firstRound();
    rmSync(pathOf("out/.uchar-lower"), { recursive: true });
    lowerTree();
    expect(build()).toContain("0x0061");
  });

  test("nor does the old output to which an earlier release gave a new time", () => {
    firstRound();
    const { version, entries } = JSON.parse(read("out/.uchar-lower/record.json"));
    write({ "out/.uchar-lower/record.json": JSON.stringify({ version, entries }) });
    write({ "out/a.cmo": "old", "out/program": "old" });
    lowerTree();
    expect(build()).toContain("0x0061");
  });

  test("an old generated source is generated again, at first and after make clean", () => {
    write({ "src/Makefile": Makefile, "src/a.ml": "old", "src/a.mll": "new", ...more });
    utimesSync(pathOf("src/a.ml"), 1e9, 1e9);
    lowerTree();
    expect(build()).toBe("new");
    rmSync(pathOf("out/a.ml"));
    lowerTree();
    expect(build()).toBe("new");
  });

  test("an edit counts although the copy was built after it", () => {
    firstRound();
    write({ "src/a.ml": "u'b'" });
    utimesSync(pathOf("src/a.ml"), 1e9, 1e9);
    lowerTree();
    expect(build()).toContain("0x0062");
  });

  test("deleting an edited copy of a source undoes the edit, in the program too", () => {
    firstRound();
    write({ "out/a.ml": "edited" });
    expect(build()).toBe("edited");
    rmSync(pathOf("out/a.ml"));
    lowerTree();
    expect(build()).toContain("0x0061");
  });
});
