// Makes a unified diff of a rewrite. The joined lines are known and all others pair up, so no diff search is needed.

import { formatPatch, OMIT_HEADERS, type StructuredPatchHunk } from "diff";
import { linesByResult } from "../../core/base/edit.ts";
import { joinedSpans } from "../../core/base/span.ts";
import { pathInside, realPathOf } from "../paths.ts";

const CONTEXT = 3;

/** Each line with its end, as one character for each byte. */
const linesOf = (bytes: Uint8Array) =>
  Buffer.from(bytes)
    .toString("latin1")
    .split(/(?<=\n)/);

const marked = (mark: string, line: string) =>
  line.endsWith("\n") ? [mark + line.slice(0, -1)] : [mark + line, "\\ No newline at end of file"];

/** The real path relative to the working folder, since `patch` neither follows links nor accepts absolute names. */
function patchedPath(name: string): string {
  const real = realPathOf(name);
  return (real && pathInside(realPathOf(".") ?? ".", real)) ?? name;
}

/** Writes a name as git does: followed by a tab if it has spaces, or as a C string if it has special characters. */
function inHeader(name: string): string {
  if (!/[\p{Cc}"\\]|^ | $/u.test(name)) return name.includes(" ") ? `${name}\t` : name;
  const octal = (text: string) =>
    Array.from(Buffer.from(text), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `"${name.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, octal)}"`;
}

/** The patch is made from the file's raw bytes, so that `patch -p0` applies it whatever the encoding and line ends. */
export function patchOf(name: string, before: Uint8Array, after: Uint8Array, joined: ReadonlySet<number>): Uint8Array {
  const next = linesOf(after);
  let passed = 0;
  const rows = linesByResult(linesOf(before), joined).map((old, index) => {
    const line = next[index] ?? "";
    const keepsLast = old.at(-1) === line;
    const removed = (keepsLast ? old.slice(0, -1) : old).flatMap((each) => marked("-", each));
    passed += old.length;
    return {
      first: passed - old.length,
      end: passed,
      isSame: removed.length === 0,
      lines: [...removed, ...marked(keepsLast ? " " : "+", line)],
    };
  });
  const changed = rows.flatMap(({ isSame }, index) =>
    isSame ? [] : { from: Math.max(index - CONTEXT, 0), to: Math.min(index + CONTEXT + 1, rows.length) },
  );
  const hunks = joinedSpans(changed).map(({ from, to }): StructuredPatchHunk => {
    const [first, end] = [rows[from]?.first ?? 0, rows[to - 1]?.end ?? 0];
    const lines = rows.slice(from, to).flatMap((row) => row.lines);
    return { oldStart: first + 1, oldLines: end - first, newStart: from + 1, newLines: to - from, lines };
  });
  const patch = { oldFileName: name, newFileName: name, oldHeader: undefined, newHeader: undefined, hunks };
  const header = inHeader(patchedPath(name));
  return Buffer.concat([
    Buffer.from(`--- ${header}\n+++ ${header}\n`),
    Buffer.from(formatPatch(patch, OMIT_HEADERS), "latin1"),
  ]);
}
