// Reads from `dune` files which folders hold other people's code.

import { dirname, join } from "node:path";
import { isMatched, rulesOf } from "./ignore-rules.ts";
import { textIfAny } from "./input.ts";

type Sexp = string | Sexp[];

/** A comment, a string that ends with its line (`"\| …`), a quoted string, a bracket or an atom. */
const TOKEN = /;.*|"\\[|>].*|"(?:[^"\\]|\\[\s\S])*"|[()]|[^\s();"]+/g;

function parseSexps(text: string): Sexp[] {
  const top: Sexp[] = [];
  const open: Sexp[][] = [];
  for (const [token] of text.matchAll(TOKEN)) {
    const list = open.at(-1) ?? top;
    if (token === "(") {
      const inner: Sexp[] = [];
      list.push(inner);
      open.push(inner);
    } else if (token === ")") open.pop();
    else if (token.startsWith('"')) list.push(token.slice(1, -1).replace(/\\(["\\])/g, "$1"));
    else if (!token.startsWith(";")) list.push(token);
  }
  return top;
}

/** Dune's globs are git's, with alternatives added: `lib{a,b}*`. */
function matchesGlob(glob: string, folder: string): boolean {
  const [, before, choices, after] = /^([^{]*)\{([^}]*)\}(.*)$/.exec(glob) ?? [];
  if (choices !== undefined) return choices.split(",").some((each) => matchesGlob(before + each + after, folder));
  return isMatched([rulesOf(dirname(folder), `/${glob}/`)], folder, true);
}

/** Evaluates dune's language of predicates, as in `* \ ours` and `(not (or a b))`. */
function selects(predicate: Sexp, folder: string): boolean {
  if (typeof predicate === "string") return matchesGlob(predicate, folder);
  const holds = (part: Sexp) => selects(part, folder);
  const [operator, ...operands] = predicate;
  const minus = predicate.indexOf("\\");
  if (minus >= 0) return holds(predicate.slice(0, minus)) && !holds(predicate.slice(minus + 1));
  if (operator === "not") return !holds(operands);
  if (operator === "and") return operands.every(holds);
  return (operator === "or" ? operands : predicate).some(holds);
}

/** A `vendored_dirs` stanza, and the folder whose subfolders it is about. */
export interface Vendoring {
  parent: string;
  predicate: Sexp;
}

/** `read` has the files that led here, since an `include` may lead back to one. */
function vendoringsAmong(stanzas: readonly Sexp[], parent: string, read: readonly string[]): Vendoring[] {
  return stanzas.flatMap((stanza) => {
    const [name, first, ...rest] = Array.isArray(stanza) ? stanza : [];
    if (name === "vendored_dirs") return { parent, predicate: stanza.slice(1) };
    if (typeof first !== "string") return [];
    if (name === "subdir") return vendoringsAmong(rest, join(parent, first), read);
    const included = join(dirname(read.at(-1) ?? ""), first);
    return name === "include" && !read.includes(included) ? vendoringsInFile(included, parent, read) : [];
  });
}

const vendoringsInFile = (file: string, parent: string, read: readonly string[]) =>
  vendoringsAmong(parseSexps(textIfAny(file) ?? ""), parent, [...read, file]);

export const vendoringsIn = (folder: string): Vendoring[] => vendoringsInFile(join(folder, "dune"), folder, []);

export const isVendored = (vendorings: readonly Vendoring[], folder: string): boolean =>
  vendorings.some(({ parent, predicate }) => parent === dirname(folder) && selects(predicate, folder));
