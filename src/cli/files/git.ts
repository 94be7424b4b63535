// Asks git which files belong to a project. Only git knows all of its ignore rules, and which files it tracks anyway.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathInside } from "../paths.ts";
import { systemMessageOf, warn } from "../print/terminal.ts";
import { isMatched, type Rules, rulesOf } from "./ignore-rules.ts";
import { textIfAny } from "./input.ts";

/** `way` leads from the folder that was asked about, with `/` between its names. */
export type IsIgnored = (way: string, isFolder: boolean) => boolean;

export const isRepository = (folder: string): boolean => existsSync(join(folder, ".git"));

/** The folder and those above it, from the root of its repository, or else of the file system, down. */
export function foldersDownTo(folder: string): [string, ...string[]] {
  const isTop = isRepository(folder) || dirname(folder) === folder;
  return isTop ? [folder] : [...foldersDownTo(dirname(folder)), folder];
}

/** `a/b/c` gives `a`, `a/b` and `a/b/c`. */
const waysTo = (way: string) => way.split("/").map((_, index, names) => names.slice(0, index + 1).join("/"));

/** The tracked files, and the others that are not ignored. Another repository is one entry. Null if git fails. */
function listedByGit(root: string): string[] | null {
  // A hook has these set for its own working folder.
  const { GIT_DIR: _dir, GIT_WORK_TREE: _tree, GIT_INDEX_FILE: _index, ...env } = process.env;
  // A file system monitor is a program that the repository's own settings name.
  const args = ["-C", root, "-c", "core.fsmonitor=false", "ls-files", "-z", "-co", "--exclude-standard"];
  const { status, stdout, stderr, error } = spawnSync("git", args, { env, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (status === 0) return stdout.split("\0").map((way) => way.replace(/\/$/, ""));
  const cause = error ? systemMessageOf(error) : stderr.split("\n")[0];
  warn(`uchar: git cannot list the files of ${root} (${cause}), so only the .gitignore files are read.`);
  return null;
}

function byListing(listed: readonly string[]): IsIgnored {
  // On macOS, git composes the accents that the file system keeps apart.
  const entries = new Set(listed.map((way) => way.normalize()));
  const withFolders = new Set([...entries].flatMap(waysTo));
  return (way) => !withFolders.has(way.normalize()) && !waysTo(way.normalize()).some((each) => entries.has(each));
}

function byIgnoreFiles(root: string, above: readonly string[]): IsIgnored {
  const known = new Map<string, Rules>();
  function rulesIn(folder: string): Rules {
    const textOf = (file: string) => textIfAny(join(folder, file)) ?? "";
    const rules = known.get(folder) ?? rulesOf(folder, `${textOf(".git/info/exclude")}\n${textOf(".gitignore")}`);
    known.set(folder, rules);
    return rules;
  }
  return (way, isFolder) => {
    const inside = waysTo(way).map((each) => dirname(join(root, each)));
    return isMatched([...above, ...inside].map(rulesIn), join(root, way), isFolder);
  };
}

/** `root` is a real path. Outside a repository, the `.gitignore` files are read from the working folder down. */
export function ignoredIn(root: string): IsIgnored {
  const folders = foldersDownTo(root);
  const isInRepository = isRepository(folders[0]);
  const listed = isInRepository ? listedByGit(root) : null;
  if (listed) return byListing(listed);
  const above = folders.slice(0, -1).filter((each) => isInRepository || pathInside(resolve(), each) !== null);
  return byIgnoreFiles(root, above);
}
