// Follows a SATySFi file's `@import:` lines, since its patterns and macros may mean what those files define.

import { readdirSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { referencesOf } from "../core/files/references.ts";
import { lex } from "../core/lexer/lex.ts";
import type { Lexed } from "../core/lexer/lexed.ts";
import type { Imports } from "../core/program/program.ts";
import type { Reader } from "./arguments.ts";
import { displayName } from "./input.ts";
import { realPathOf } from "./paths.ts";
import { UsageError } from "./terminal.ts";
import { kindOf } from "./walk.ts";

export interface FoundImports extends Imports {
  /** Sentences about the imports that could not be read. */
  failures: string[];
}

/**
 * Finds an imported file. A file for a text mode, such as `a.satyh-html`, is tried last, unless the importer is for the
 * same mode. Then it is tried first.
 */
function importedBy(importer: string, name: string): string | null {
  const stem = join(dirname(importer), name);
  if (kindOf(dirname(stem)) !== "folder") return null;
  const forModes = readdirSync(dirname(stem)).filter((each) => each.startsWith(`${basename(stem)}.satyh-`));
  const own = extname(importer).startsWith(".satyh-") ? [extname(importer)] : [];
  const extensions = [...own, ".satyh", ".satyg", ...forModes.sort().map((each) => extname(each))];
  return extensions.map((extension) => stem + extension).find((path) => kindOf(path) === "file") ?? null;
}

export async function importsOf(path: string, lexed: Lexed, read: Reader): Promise<FoundImports> {
  const files: Lexed[] = [];
  const failures: string[] = [];
  const seen = new Set([realPathOf(path)]);
  let hasPackages = false;

  async function follow(importer: string, name: string): Promise<void> {
    const found = importedBy(importer, name);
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
