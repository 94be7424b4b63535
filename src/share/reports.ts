// What "Copy as Markdown" copies.

import type { Analysis } from "../core/analysis.ts";
import type { Diagnostic } from "../core/base/diagnostic.ts";
import { explain } from "../core/base/diagnostic.ts";
import { LIMITS } from "../core/base/limits.ts";
import { Lines } from "../core/base/lines.ts";
import type { Span } from "../core/base/span.ts";
import { counted, grouped } from "../core/base/wording.ts";
import { shortened, uPlus } from "../core/unicode/scalar.ts";
import { code, codeBlock, prose, table } from "./markdown.ts";

const MOST_ROWS = 50;
const LONGEST_EXCERPT = 60;

function capped<Item>(head: string[], items: readonly Item[], row: (item: Item) => string[]): string[] {
  if (items.length === 0) return [];
  const rest = items.length > MOST_ROWS ? [`And ${counted(items.length - MOST_ROWS, "more row")}.`] : [];
  return [table(head, items.slice(0, MOST_ROWS).map(row)), ...rest];
}

/** `diagnostics` may add those of the run to the analysis's own. */
export function resultTables(analysis: Analysis, diagnostics: readonly Diagnostic[] = analysis.diagnostics): string[] {
  const { source, literals } = analysis;
  const lines = new Lines(source);
  const excerpt = ({ from, to }: Span) => code(shortened(source.slice(from, to), LONGEST_EXCERPT));
  return [
    ...capped(["At", "Literal", "Value"], literals, (literal) => [
      lines.label(literal.from),
      excerpt(literal),
      literal.scalar === null ? "rejected" : uPlus(literal.scalar),
    ]),
    ...capped(["At", "Problem", "Message"], diagnostics, (problem) => [
      lines.label(problem.from),
      `${problem.severity} ${code(problem.code)}`,
      // The message of an abort or an exception is the program's own text.
      (problem.code === "aborted" ? code : prose)(explain(problem).message),
    ]),
  ];
}

export const paragraphs = (parts: readonly string[]): string => `${parts.join("\n\n")}\n`;

export const linkTo = (url: string): string => `[Open in Uchar Playground](<${url}>)`;

/** The link if there is one, and the proposal. */
export function reportFooter({ dialect: { proposal, level } }: Analysis, url: string | null): string {
  const under = `${prose(proposal.title)}${level === 3 ? "" : `, level ${level}`}`;
  return `${url ? linkTo(url) : "Read by Uchar Playground"}, under ${under}.`;
}

/** The snippet, some tables, and the link. */
export function report(analysis: Analysis, tables: string[], url: string | null): string {
  const snippet = codeBlock(analysis.source, analysis.dialect.proposal.host ?? "text");
  return paragraphs([snippet, ...tables, reportFooter(analysis, url)]);
}

/** `npm start` serves the playground at such an address. */
export const localLinkWarning = (url: string | null): string | null =>
  url !== null && /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(new URL(url).hostname)
    ? "This link works only on this computer. To get one that others can open, publish the playground: copy its folder dist/site to any static host, such as GitHub Pages, and share from there."
    : null;

export const postLengthWarning = (markdown: string): string | null =>
  markdown.length > LIMITS.postLength
    ? `This Markdown has ${grouped(markdown.length)} characters. Discourse refuses a post of more than ${grouped(LIMITS.postLength)}.`
    : null;
