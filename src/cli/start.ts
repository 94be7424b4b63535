#!/usr/bin/env node
// The command's entry point, bundled on its own so that Node loads little. A build runs `lower` once for each file, and
// most files have no literal. This module handles those files, and leaves everything else to `main.ts`.

import { LIMITS } from "../core/base/limits.ts";
import { hostOfFile } from "../core/files/names.ts";
import { lex } from "../core/lexer/lex.ts";
import { refusedSpans } from "../core/lexer/lexed.ts";
import type { Proposal } from "../core/proposals/proposal.ts";
import { findProposal } from "../core/proposals/registry.ts";
import { isLiteralFree } from "../core/rewrite/lower/literal-free.ts";
import { parseOcaml } from "../core/syntax/parse.ts";
import { builtin } from "./print/builtins.ts";
import { isTerminal, writeOut } from "./print/terminal.ts";

const { readFileSync, statSync } = builtin("node:fs");

/** Recognizes only `lower FILE --proposal ID`, with the file before or after the flag. */
function plainRequest([command, ...rest]: string[]): { file: string; proposal: Proposal } | null {
  const flag = rest.indexOf("--proposal");
  if (command !== "lower" || rest.length !== 3 || flag < 0) return null;
  const file = rest[flag === 0 ? 2 : 0] as string;
  const proposal = findProposal(rest[flag + 1] ?? "");
  return proposal?.host === "ocaml" && hostOfFile(file) === "ocaml" && !file.startsWith("-")
    ? { file, proposal }
    : null;
}

/** The file's bytes, if `lower` would print just those and say nothing. */
function unchangedBytes(file: string, proposal: Proposal): Uint8Array | null {
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > LIMITS.sourceSize) return null;
    const bytes = readFileSync(file);
    const source = bytes.toString().replaceAll("\r\n", "\n");
    // A control character, a byte order mark or U+FFFD may need a notice about the encoding, which `main.ts` gives.
    if (/[^\t\n\f -\ufefe\uff00-\ufffc]/.test(source)) return null;
    const lexed = lex(source, { proposal, level: 3, latin1: false });
    const isPlain = isLiteralFree(lexed) && refusedSpans(lexed).length === 0;
    return isPlain && parseOcaml(lexed).diagnostics.length === 0 ? bytes : null;
  } catch {
    return null;
  }
}

const request = plainRequest(process.argv.slice(2));
const bytes = request && !isTerminal() ? unchangedBytes(request.file, request.proposal) : null;
if (bytes) writeOut(bytes);
else await import("./main.ts");
