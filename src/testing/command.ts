// Runs the built command, as a user would.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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
  return {
    pathOf,
    read: (name) => readFileSync(pathOf(name), "utf8"),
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
