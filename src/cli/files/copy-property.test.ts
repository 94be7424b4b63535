// Random rounds of editing, building, lowering and carelessness.
import { existsSync, lstatSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { runs } from "../../testing/arbitraries.ts";
import { scratchFolder } from "../../testing/command.ts";
import { lower } from "../commands/lower.ts";

const { pathOf, contentsOf, visibleIn } = scratchFolder();

const EDITS = ["write", "write", "write", "break", "mirror", "link", "delete", "forget"];

const step = fc.record({
  action: fc.constantFrom(...EDITS, "build", "build", "lower", "lower", "lower", "swap"),
  tree: fc.constantFrom("src", "src", "out"),
  way: fc.constantFrom("a.ml", "a.cmo", "dune", "d", "d/a.ml", "d/e", "d/e/a.ml"),
});

const other = (tree) => (tree === "src" ? "out" : "src");
const everything = () => ({ ...contentsOf("src"), ...contentsOf("out") });
const statsOf = (path) => lstatSync(pathOf(path), { throwIfNoEntry: false });

/** A file is known by its inode, so a copy with the same content cannot stand in for it. */
const identities = () =>
  Object.fromEntries(Object.entries(everything()).map(([path, content]) => [path, `${statsOf(path).ino} ${content}`]));

/** Makes room for a user's file, as the user would have to. */
function makeRoom(tree, way) {
  const names = way.split("/");
  for (let count = 1; count < names.length; count++) {
    const folder = [tree, ...names.slice(0, count)].join("/");
    if (!statsOf(folder)?.isDirectory()) rmSync(pathOf(folder), { force: true });
    mkdirSync(pathOf(folder), { recursive: true });
  }
  rmSync(pathOf(`${tree}/${way}`), { recursive: true, force: true });
}

/** What each file of the copy of a tree should hold. A broken source has no copy. */
function loweredFrom(tree) {
  const pairs = Object.entries(visibleIn(tree)).flatMap(([path, content]) => {
    const copy = path.replace(tree, other(tree));
    if (!path.endsWith(".ml")) return [[copy, content]];
    return content.includes("u'ab'") ? [] : [[copy, content.replace("u'a'", "Uchar.of_int 0x0061")]];
  });
  return Object.fromEntries(pairs);
}

class Rounds {
  /** The identities of the files that `lower` did not write. */
  foreign = [];
  /** What `lower` had for each tree in its last run. */
  last = { src: {}, out: {} };

  async lower(from) {
    const [to, wanted, before] = [other(from), loweredFrom(from), identities()];
    const wasTaken = (path) => path in before || existsSync(pathOf(path));
    const untouched = Object.keys(wanted).filter((path) => wanted[path] === this.last[to][path] && wasTaken(path));
    const args = [pathOf(from), "--out", pathOf(to), "--proposal", "ocaml-prefix"];
    const status = await lower(args).catch(({ message }) => message);
    const [after, contents] = [identities(), everything()];
    if (/swapped/.test(status)) return expect(after).toEqual(before);
    expect(String(status)).toMatch(/^[01]$/);
    expect(Object.values(after)).toEqual(expect.arrayContaining(this.foreign));
    for (const [path, content] of Object.entries(wanted)) {
      if (untouched.includes(path)) expect(after[path]).toBe(before[path]);
      else expect(contents[path]).toBe(content);
    }
    this.last[to] = wanted;
  }

  /** A build rewrites its output in place, whether or not the source has an old one. */
  build(index) {
    const outputs = ["out/a.cmo", "out/dune"].filter((path) => statsOf(path)?.isFile() ?? true);
    for (const path of outputs) writeFileSync(pathOf(path), `built ${index}`);
    this.notice(outputs);
  }

  forget(tree) {
    rmSync(pathOf(`${tree}/.uchar-lower/record.json`), { force: true });
    this.last[tree] = {};
  }

  edit({ action, tree, way }, index) {
    // Writing again just what `lower` wrote is no edit that a record could notice.
    if (action === "mirror" && existsSync(pathOf(`${tree}/.uchar-lower`))) return;
    const path = `${tree}/${way}`;
    const content = {
      write: `let a = u'a' (* ${index} *)`,
      break: `u'ab' ${index}`,
      mirror: everything()[`${other(tree)}/${way}`]?.replace("-> ", "") ?? "",
    }[action];
    makeRoom(tree, way);
    if (action === "link") symlinkSync(`gone${index}`, pathOf(path));
    else if (action !== "delete") writeFileSync(pathOf(path), content);
    this.notice(action === "delete" ? [] : [path]);
  }

  notice(written) {
    const now = identities();
    const present = Object.values(now);
    this.foreign = [...this.foreign.filter((each) => present.includes(each)), ...written.map((path) => now[path])];
  }
}

test("lower loses nothing that it did not write, writes what has changed, and leaves the rest alone", async () => {
  const quiet = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 40, size: "max" }), async (steps) => {
    for (const tree of ["src", "out"]) {
      rmSync(pathOf(tree), { recursive: true, force: true });
      mkdirSync(pathOf(tree));
    }
    const rounds = new Rounds();
    for (const [index, each] of steps.entries()) {
      if (each.action === "lower") await rounds.lower("src");
      else if (each.action === "swap") await rounds.lower("out");
      else if (each.action === "build") rounds.build(index);
      else if (each.action === "forget") rounds.forget(each.tree);
      else rounds.edit(each, index);
    }
  });
  await fc.assert(property, runs(150)).finally(() => quiet.mockRestore());
});
