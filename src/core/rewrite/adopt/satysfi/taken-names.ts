// Finds a file's own definitions of the names that a SATySFi proposal predefines for its literals.

import type { Proposal } from "../../../proposals/proposal.ts";
import type { Binder, Node } from "../../../syntax/tree.ts";
import { redefinitions } from "../../own-names.ts";
import { CHAR_AS_INTEGER } from "./numbers.ts";

export function namesTakenBy(proposal: Proposal, nodes: readonly Node[]): Binder[] {
  const { notation, host } = proposal;
  if (host !== "satysfi" || !notation) return [];
  if (notation.form === "quoted") return redefinitions(nodes, [["value", [CHAR_AS_INTEGER, "char-of-unicode-point"]]]);
  const { mechanism, name } = notation;
  if (mechanism === "extractor")
    return redefinitions(nodes, [
      ["extractor", [name]],
      ["constructor", [name]],
    ]);
  return redefinitions(nodes, [
    ["value", [name]],
    ["tag", [`@${name}`]],
  ]);
}
