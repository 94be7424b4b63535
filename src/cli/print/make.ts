// File names in a rule for GNU Make.
import { BIDI_SCOPES } from "../../core/unicode/bidi.ts";

const UNSPELLABLE = [
  new RegExp(`[\\p{Cc}${BIDI_SCOPES}\\\\]`, "u"),
  // An archive's member, a home folder, and a special target such as `.PHONY`.
  /\(.*\)$|^~|^\.[A-Z_]+$/u,
  /^$| $/,
];

export const fitsInRule = (name: string): boolean => !UNSPELLABLE.some((pattern) => pattern.test(name));

const DIRECTIVE = /^(?:define|undefine|export|unexport|override|private|include)$/;

/** `=` and `;` end a rule's names however they are escaped, unless they appear only when a function is expanded. */
function escaped(name: string, special: RegExp): string {
  const plain = name.replace(DIRECTIVE, "./$&").replaceAll("$", "$$$$").replace(special, "\\$&");
  return plain.replaceAll("=", "$(strip =)").replaceAll(";", "$(strip \\;)");
}

export function makeRule(target: string, prerequisites: readonly string[]): string {
  // `&:` would start a rule of grouped targets.
  const head = `${escaped(target, /[ #:*?[%]/g)}${target.endsWith("&") ? " " : ""}:`;
  return [head, ...prerequisites.map((name) => escaped(name, /[ #:*?[|]/g))].join(" ");
}
