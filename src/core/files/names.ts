// What a file's name tells.
import type { Host } from "../proposals/proposal.ts";

export function hostOfFile(name: string): Host | null {
  if (/\.mli?$/i.test(name)) return "ocaml";
  return /\.(?:saty|satyg|satyh(?:-\w+)?)$/i.test(name) ? "satysfi" : null;
}

/** Folders of build output and of other people's packages. */
export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(["_build", "_opam", ".git", "node_modules"]);

/** The input of ocamllex and Menhir, which has OCaml inside it but is not read here. */
export const isGrammarFile = (name: string): boolean => /\.ml[ly]$/i.test(name);

/** Whether a survey reads the file, or at least lists it as not read. */
export const isSurveyed = (name: string): boolean => hostOfFile(name) !== null || isGrammarFile(name);
