// What the Run panel shows.

import { analyzeIn } from "../../core/analysis.ts";
import type { Diagnostic } from "../../core/base/diagnostic.ts";
import { isError } from "../../core/base/diagnostic.ts";
import type { Span } from "../../core/base/span.ts";
import { bySourceOrder } from "../../core/base/span.ts";
import { writtenIn } from "../../core/compare/origin.ts";
import { execute } from "../../core/program/execute.ts";
import type { MatchReport } from "../../core/program/matching/check-match.ts";
import { probe, type Route } from "../../core/program/matching/probe.ts";
import { missingNamesNote } from "../../core/program/names/unsupported.ts";
import type { Result } from "../../core/program/results.ts";
import { LITERAL_BASES, type LiteralType } from "../../core/program/typing/literals.ts";
import { rivalsOf } from "../../core/proposals/custom.ts";
import { type Options, resolveDialect } from "../../core/proposals/dialect.ts";
import { type CustomProposal, isOverloaded } from "../../core/proposals/proposal.ts";
import { lowered } from "../../core/rewrite/lower/lower.ts";
import { codePoints, isScalar } from "../../core/unicode/scalar.ts";

/** The panel lists this many of each thing, and counts the rest. */
const LISTED = 100;
/** Matches and diagnostics take more room. */
const LISTED_LARGE = 20;
const PROBED_SCALARS = 60;

interface Listed<Item> {
  items: Item[];
  count: number;
}

export interface ProbedMatch extends MatchReport {
  armCount: number;
  routes: { scalar: number; route: Route }[];
}

export interface RunReport {
  /** The title of the proposal that was used in place of `all`. */
  readAs: string | undefined;
  results: Listed<Result>;
  diagnostics: Listed<Diagnostic>;
  unsupported: Listed<Diagnostic>;
  /** Says which names the text lacks. They are not among `unsupported`. */
  missingNames: string | null;
  literalTypes: Listed<LiteralType & { reason: string }>;
  matches: Listed<ProbedMatch>;
  /** The arms that the typed text takes. */
  lit: Span[];
  today: string | null;
  /** `dropped` counts the bytes past the limit. */
  printed: { text: string; dropped: number };
}

const listed = <Item>(items: readonly Item[], most = LISTED): Listed<Item> => ({
  items: items.slice(0, most),
  count: items.length,
});

interface RunRequest {
  source: string;
  options: Options;
  custom: CustomProposal | null;
  /** The text that was typed for each match on characters, by the index among those matches. */
  probes: readonly string[];
}

/** Under `all`, the text is run in the notation that it is written in. Null if it is in none. */
export function reportRun({ source, options, custom, probes }: RunRequest): RunReport | null {
  const chosen = resolveDialect(options);
  const readAs = chosen.proposal.host ? null : writtenIn(source, chosen, rivalsOf(null, custom));
  const analysis = analyzeIn(source, { ...chosen, proposal: readAs ?? chosen.proposal });
  const execution = execute(analysis);
  if (!execution) return null;
  // The output is read before any probe runs, since the guards that a probe runs may print too.
  const { printed } = execution.machine.output;
  const today = lowered(execution);
  const onCharacters = listed(
    execution.matches.filter(({ report }) => report.subject !== null || report.ranges.length > 0),
    LISTED_LARGE,
  );
  const lit = new Set<Span>();
  const matches = onCharacters.items.map(({ match, report }, index) => {
    const scalars = codePoints(probes[index] ?? "")
      .filter(isScalar)
      .slice(0, PROBED_SCALARS);
    const routes = scalars.map((scalar) => ({
      scalar,
      route: probe(execution.machine, match, report.subject, scalar),
    }));
    for (const { route } of routes) if (typeof route === "number") lit.add(report.arms[route] as Span);
    return {
      ...report,
      arms: report.arms.slice(0, LISTED),
      ranges: report.ranges.slice(0, LISTED),
      armCount: report.arms.length,
      routes,
    };
  });
  const { results, literalTypes } = execution;
  const typed = isOverloaded(analysis.dialect.proposal) ? literalTypes.toSorted(bySourceOrder) : [];
  const diagnostics = [...new Set(execution.diagnostics.concat(today.diagnostics.filter(isError)))];
  return {
    readAs: readAs?.title,
    results: listed(results),
    diagnostics: listed(
      diagnostics.filter(({ code }) => code !== "unsupported"),
      LISTED_LARGE,
    ),
    unsupported: listed(
      diagnostics.filter(({ code, missingName }) => code === "unsupported" && !missingName),
      LISTED_LARGE,
    ),
    missingNames: missingNamesNote(diagnostics),
    literalTypes: listed(typed.map((literal) => ({ ...literal, reason: LITERAL_BASES[literal.basis] }))),
    matches: { items: matches, count: onCharacters.count },
    lit: [...lit].map(({ from, to }) => ({ from, to })),
    today: today.code,
    printed,
  };
}
