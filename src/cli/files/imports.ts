// Follows a SATySFi file's `@import:` lines, since its patterns and macros may mean what those files define.

import { readdirSync } from "node:fs";
import { dirname, extname } from "node:path";
import { referencesOf } from "../../core/files/references.ts";
import { lex } from "../../core/lexer/lex.ts";
import type { Lexed } from "../../core/lexer/lexed.ts";
import type { Imports } from "../../core/program/program.ts";
import { pathFrom, realPathOf } from "../paths.ts";
import { UsageError } from "../print/terminal.ts";
import { displayName, type Reader } from "./input.ts";
import { kindOf } from "./walk.ts";

export interface FoundImports extends Imports {
  /** Sentences about the imports that could not be read. */
  failures: string[];
}

/** Looks for the file of an `@import:` or a `@require:` in each folder, with each extension in turn. */
export function findSource(folders: readonly string[], name: string, extensions: readonly string[]) {
  const tried = folders.flatMap((folder) => extensions.map((extension) => pathFrom(folder, name + extension)));
  return { tried, found: tried.find((path) => kindOf(path) === "file") };
}

/** A file for a text mode, such as `a.satyh-html`, is tried last, unless the importer is for the same mode. */
function extensionsFor(importer: string, name: string): string[] {
  const folder = dirname(pathFrom(dirname(importer), name));
  const beside = kindOf(folder) === "folder" ? readdirSync(folder).sort() : [];
  const modes = (files: string[]) => files.map((file) => extname(file)).filter((each) => each.startsWith(".satyh-"));
  return [...modes([importer]), ".satyh", ".satyg", ...modes(beside)];
}

export async function importsOf(path: string, lexed: Lexed, read: Reader): Promise<FoundImports> {
  const files: Lexed[] = [];
  const failures: string[] = [];
  const seen = new Set([realPathOf(path)]);
  let hasPackages = false;

  async function follow(importer: string, name: string): Promise<void> {
    const { found } = findSource([dirname(importer)], name, extensionsFor(importer, name));
    if (!found) throw new UsageError(`${displayName(importer)} imports ${name}, which is missing.`);
    if (seen.has(realPathOf(found))) return;
    seen.add(realPathOf(found));
    const imported = lex((await read(found, true)).source, lexed.dialect);
    await visit(found, imported);
    files.push(imported);
  }

  async function visit(importer: string, file: Lexed): Promise<void> {
    for (const { kind, path: name } of referencesOf(file)) {
      hasPackages ||= kind === "require";
      if (kind !== "import" || !name) continue;
      await follow(importer, name).catch((error) => {
        if (!(error instanceof UsageError)) throw error;
        failures.push(error.message);
      });
    }
  }

  await visit(path, lexed);
  return { files, failures, isComplete: !hasPackages && failures.length === 0 };
}
