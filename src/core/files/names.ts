// What a file's name tells.
import type { Host } from "../proposals/proposal.ts";

export function hostOfFile(name: string): Host | null {
  if (/\.mli?$/i.test(name)) return "ocaml";
  return /\.(?:saty|satyg|satyh(?:-\w+)?)$/i.test(name) ? "satysfi" : null;
}

/** The folder of a lowered copy that holds its record, and the files that were in its way. */
export const COPY_FOLDER = ".uchar-lower";

/** A folder that has this is a lowered copy. */
export const RECORD_FILE = `${COPY_FOLDER}/record.json`;

const SKIPPED_FOLDERS = new Set(["_build", "_opam", "node_modules", ".git", ".hg", ".jj", COPY_FOLDER]);

/** Build output, other people's packages, what a tool keeps for itself, and an editor's lock such as `.#a.ml`. */
export const isSkipped = (name: string): boolean => SKIPPED_FOLDERS.has(name) || name.startsWith(".#");

/** The input of ocamllex and Menhir, which has OCaml inside it but is not read here. */
export const isGrammarFile = (name: string): boolean => /\.ml[ly]$/i.test(name);

/** Whether a survey reads the file, or at least lists it as not read. */
export const isSurveyed = (name: string): boolean => hostOfFile(name) !== null || isGrammarFile(name);
