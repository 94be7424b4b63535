// Runs the built command, as a user would.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterEach, beforeEach } from "vitest";

export const COMMAND = resolve("dist/lib/cli.js");

/** Gives each test of the file an empty working folder. */
export function scratchFolder() {
  let cwd = "";
  beforeEach(() => {
    cwd = mkdtempSync(join(tmpdir(), "uchar-"));
  });
  afterEach(() => rmSync(cwd, { recursive: true }));
  const pathOf = (name = "") => join(cwd, name);
  const read = (name) => readFileSync(pathOf(name), "utf8");

  /** The content of each file, and `-> target` for each link, by path. */
  function contentsOf(folder) {
    const entries = readdirSync(pathOf(folder), { withFileTypes: true }).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return Object.entries(contentsOf(path));
      return [[path, entry.isFile() ? read(path) : `-> ${readlinkSync(pathOf(path))}`]];
    });
    return Object.fromEntries(entries);
  }

  return {
    pathOf,
    read,
    contentsOf,
    /** The same, without a lowered copy's own folder. */
    visibleIn: (folder) =>
      Object.fromEntries(Object.entries(contentsOf(folder)).filter(([path]) => !path.includes(".uchar-lower"))),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(pathOf(name)), { recursive: true });
        writeFileSync(pathOf(name), content);
      }
    },
    git: (...args) =>
      execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.org", ...args], { cwd, stdio: "pipe" }),
    uchar: (args, input = "", env = {}) =>
      spawnSync(process.execPath, [COMMAND, ...args], {
        cwd,
        input,
        env: { ...process.env, ...env },
        encoding: "utf8",
      }),
  };
}
