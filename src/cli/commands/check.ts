import { type Analysis, analyzeIn } from "../../core/analysis.ts";
import { explain, SEVERITIES, shownDiagnostics } from "../../core/base/diagnostic.ts";
import { Lines } from "../../core/base/lines.ts";
import { counted } from "../../core/base/wording.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import { parse, readerFrom, SOURCE_FLAGS } from "../arguments.ts";
import { displayName } from "../files/input.ts";
import { expandFolders } from "../files/walk.ts";
import { JsonArrayPrinter, LazyList } from "../print/json.ts";
import { printDiagnostics } from "../print/report.ts";
import { EXIT, print, UsageError, warn } from "../print/terminal.ts";

async function printReport(file: string, { source, diagnostics }: Analysis): Promise<void> {
  const shown = shownDiagnostics(diagnostics);
  await printDiagnostics(file, source, shown.map(explain), print);
  if (shown.length < diagnostics.length)
    print(`${file}: and ${counted(diagnostics.length - shown.length, "more problem")}; --json lists all.`);
}

function asJson({ source, dialect, literals, diagnostics }: Analysis) {
  const lines = new Lines(source);
  return {
    proposal: dialect.proposal.id,
    // The fields are listed because object spread takes seconds for a million literals.
    literals: new LazyList(literals, ({ from, to, scalar }) => {
      const { line, column } = lines.positionAt(from);
      return { from, to, line, column, scalar };
    }),
    diagnostics: new LazyList(diagnostics, (problem) => {
      const { line, column } = lines.positionAt(problem.from);
      const { from, to, severity, code, message, scalars, fixes } = explain(problem);
      return { line, column, from, to, severity, code, message, scalars, fixes };
    }),
  };
}

/** Each `--ignore` flag may list several codes, separated by commas. */
function ignoredCodes(flags: readonly string[]): Set<string> {
  const codes = flags.flatMap((flag) => flag.split(","));
  const unknown = codes.find((code) => !Object.hasOwn(SEVERITIES, code));
  if (unknown !== undefined)
    throw new UsageError(
      `--ignore takes a code, and ${unknown || "nothing"} is none. The codes are ${Object.keys(SEVERITIES).join(", ")}.`,
    );
  return new Set(codes);
}

export async function check(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, {
    ...SOURCE_FLAGS,
    json: { type: "boolean" },
    strict: { type: "boolean" },
    ignore: { type: "string", multiple: true },
  });
  const ignored = ignoredCodes(flags.ignore ?? []);
  if (positionals.length === 0) throw new UsageError("Usage: uchar check FILE… (a folder, or - for standard input)");
  const read = await readerFrom(flags);
  const files = expandFolders(positionals);
  const json = flags.json ? new JsonArrayPrinter() : null;
  const counts = { error: 0, warning: 0, hint: 0, unreadable: 0 };
  for (const { path: file, error: whyNot } of files) {
    try {
      if (whyNot) throw new UsageError(`${file} ${whyNot}.`);
      const { source, options, notice } = await read(file);
      const analysis = analyzeIn(source, resolveDialect(options));
      analysis.diagnostics = analysis.diagnostics.filter(({ code }) => !ignored.has(code));
      for (const { severity } of analysis.diagnostics) counts[severity]++;
      if (json) json.add({ file, ...(notice && { notice }), ...asJson(analysis) });
      else await printReport(displayName(file), analysis);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      warn(`uchar: ${error.message}`);
      json?.add({ file, error: error.message });
      counts.unreadable++;
    }
  }
  const checked = files.length - counts.unreadable;
  const found = `${counted(counts.error, "error")}, ${counted(counts.warning + counts.hint, "warning or hint", "warnings or hints")}`;
  if (json) json.end();
  else if (checked > 0) print(`${counted(checked, "file")}: ${found}.`);
  if (counts.unreadable > 0) return EXIT.usage;
  return counts.error > 0 || (flags.strict && counts.warning > 0) ? EXIT.errors : EXIT.clean;
}
