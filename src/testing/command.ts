// Runs the built command, as a user would.
import { spawnSync } from "node:child_process";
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
    uchar: (args, input = "") => spawnSync(process.execPath, [COMMAND, ...args], { cwd, input, encoding: "utf8" }),
  };
}
