// Finds out what an OCaml file exports, so that `adopt` may remove an abbreviation that no other file can use.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export function textIfAny(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** The text of the file's interface, if any. Dune gives the main module of a program an empty interface. */
export function signatureOf(file: string): string | undefined {
  if (!file.endsWith(".ml")) return undefined;
  const stanzas = textIfAny(join(dirname(file), "dune"))?.split(/^\(/m) ?? [];
  const programs = stanzas.flatMap(
    (stanza) => /^(?:executable|test)s?\s[\s\S]*?\(names?\s([^)]*)\)/.exec(stanza)?.[1]?.split(/\s+/) ?? [],
  );
  return textIfAny(`${file}i`) ?? (programs.includes(basename(file, ".ml")) ? "" : undefined);
}
