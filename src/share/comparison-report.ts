// Each view of Compare as Markdown.

import type { Analysis } from "../core/analysis.ts";
import { groupedBy } from "../core/base/groups.ts";
import { counted } from "../core/base/wording.ts";
import type { Comparison } from "../core/compare/comparison.ts";
import type { Rival } from "../core/compare/rivals.ts";
import { CELL_MARKS, type Cell, type Matrix } from "../core/compare/same-source.ts";
import { QUESTION_TITLES, type TradeOffs } from "../core/compare/trade-offs.ts";
import { uPlus } from "../core/unicode/scalar.ts";
import { code, prose, table } from "./markdown.ts";
import { linkTo, paragraphs, report, reportFooter } from "./reports.ts";
import { sideBySideReport } from "./side-by-side-report.ts";

const heading = ({ title }: Rival) => prose(title);

function cellText({ kind, type, words }: Cell): string {
  if (kind === "value") return type ? `${type === "char" ? code(words) : words} : ${code(type)}` : words;
  return kind === "error" ? `**${CELL_MARKS.error}${words}**` : (CELL_MARKS[kind] ?? "") + words;
}

/** Each proposal gets a row if there are fewer places than proposals, since a forum post is narrow. */
function matrixTables({ rows, placeCount, verdicts }: Matrix, rivals: readonly Rival[]): string[] {
  const grid = [
    ["Proposal", ...rivals.map(heading)],
    ...(verdicts ? [["Whole text", ...verdicts.map(cellText)]] : []),
    ...rows.map(({ at, text, cells }) => [`${code(text)} at ${at}`, ...cells.map(cellText)]),
  ];
  const turned = (grid[0] ?? []).map((_, column) => grid.map((row) => row[column] ?? ""));
  const [head = [], ...body] = grid.length <= turned.length ? turned : grid;
  const faults = (verdicts ?? []).flatMap(({ kind, detail }, index) =>
    kind === "error" ? { detail, name: heading(rivals[index] as Rival) } : [],
  );
  const reasons = [...groupedBy(faults, ({ detail }) => detail)].map(
    ([detail, alike]) => `**${alike.map(({ name }) => name).join(", ")}.** ${prose(detail)}`,
  );
  const rest = placeCount > rows.length ? [`And ${counted(placeCount - rows.length, "more place")}.`] : [];
  return [table(head, body), ...rest, ...reasons];
}

function tradeOffTable(rows: readonly TradeOffs[], rivals: readonly Rival[]): string {
  return table(
    ["Proposal", "Spelling", "Length", ...QUESTION_TITLES],
    rows.map(({ spelling, length, answers }, index) => [
      heading(rivals[index] as Rival),
      code(spelling),
      length,
      ...answers.map(
        ({ verdict, isCost, except }) => `${verdict}${except ? `: ${prose(except)}` : ""}${isCost ? " ▲" : ""}`,
      ),
    ]),
  );
}

export function comparisonReport(analysis: Analysis, comparison: Comparison, url: string | null): string {
  const { rivals, misplaced } = comparison;
  const footer = reportFooter(analysis, url);
  switch (comparison.tab) {
    case "side-by-side":
      return sideBySideReport(analysis.source, comparison, url ? `${linkTo(url)}.` : "Compared by Uchar Playground.");
    case "same-source":
      return report(
        analysis,
        [...(misplaced ? [misplaced.sentence] : []), ...matrixTables(comparison.matrix, rivals)],
        url,
      );
    case "trade-offs":
      return paragraphs([tradeOffTable(comparison.rows, rivals), "▲ marks a cost.", footer]);
    case "same-value": {
      if (comparison.scalar === null) return report(analysis, [], url);
      const rows = comparison.spellings.map(({ plain, escaped, whyNot }, index) => [
        heading(rivals[index] as Rival),
        plain === null ? prose(whyNot) : code(plain),
        code(escaped ?? ""),
      ]);
      return paragraphs([table(["Proposal", uPlus(comparison.scalar), "Escaped"], rows), footer]);
    }
  }
}
