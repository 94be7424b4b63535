// Lowers one file that has been read. Its diagnostics go to standard error, since standard output is a compiler's input.

import { analyzeIn } from "../../core/analysis.ts";
import { shownDiagnostics } from "../../core/base/diagnostic.ts";
import { counted } from "../../core/base/wording.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import { hasLexicalError, lowerAndExplain } from "../../core/rewrite/lower/lower.ts";
import { importsOf } from "../files/imports.ts";
import { displayName, type OpenedFile, type Reader } from "../files/input.ts";
import { bytesFor, withoutMark } from "../files/output.ts";
import { printDiagnostics } from "../print/report.ts";
import { warn } from "../print/terminal.ts";

export interface LoweredFile {
  /** Null after an error. */
  bytes: Uint8Array | null;
  /** Whether there was nothing to lower. */
  isUnchanged: boolean;
  /** Prints the file's diagnostics. The caller decides whether to do so. */
  report: () => Promise<void>;
  /** Whether some `@import:` could not be followed, in which case a name may have been misunderstood. */
  lacksImports: boolean;
  /** Whether lowering failed before the file's literals, views or macros were looked at. */
  hasSyntaxError: boolean;
}

export async function lowerFile(name: string, file: OpenedFile, read: Reader): Promise<LoweredFile> {
  const { source, options } = file;
  const analysis = analyzeIn(source, resolveDialect(options));
  const imports = analysis.dialect.proposal.host === "satysfi" ? await importsOf(name, analysis, read) : undefined;
  const { code, diagnostics } = lowerAndExplain(analysis, imports);
  const failures = imports?.failures ?? [];
  const bytes = code === null ? null : withoutMark(bytesFor(name, file, code));
  return {
    bytes,
    isUnchanged: bytes !== null && Buffer.compare(bytes, withoutMark(file.bytes)) === 0,
    lacksImports: failures.length > 0,
    hasSyntaxError: hasLexicalError(analysis) || diagnostics.some(({ code }) => code === "syntax"),
    async report() {
      for (const failure of failures) warn(`uchar: ${failure}`);
      const shown = shownDiagnostics(diagnostics);
      await printDiagnostics(displayName(name), source, shown, warn);
      if (shown.length < diagnostics.length)
        warn(`${displayName(name)}: and ${counted(diagnostics.length - shown.length, "more problem")}.`);
    },
  };
}
