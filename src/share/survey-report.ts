// A survey as Markdown.

import { counted, grouped } from "../core/base/wording.ts";
import { leadersOf, sampleOf } from "../core/files/gains.ts";
import { COUNT_HEADINGS, type Impact, rowsOf, type Survey, summaryOf } from "../core/files/survey.ts";
import { GAINS } from "../core/rewrite/adopt/candidate.ts";
import { code, prose, table } from "./markdown.ts";

/** A post shows a few places from each of several files, and the command's `--json` has them all. */
const LISTED_FILES = 10;
const PLACES_PER_FILE = 2;
const LISTED_PLACES = 12;

const nameOf = ({ title }: Impact) => prose(title);

function gainsReport(impact: Impact): string[] {
  const { gains } = impact;
  const kinds = gains.kinds.map(({ kind, level, places, files }) => [
    GAINS[kind],
    String(level ?? ""),
    grouped(places),
    grouped(files),
  ]);
  const files = gains.files.slice(0, LISTED_FILES).map(({ file, places }) => [code(file), grouped(places)]);
  const places = sampleOf(gains, PLACES_PER_FILE)
    .slice(0, LISTED_PLACES)
    .map(({ file, line, before, after }) => [code(`${file}:${line}`), code(before), code(after)]);
  return [
    `Under ${nameOf(impact)}, by kind, in the ${counted(files.length, "file")} with the most, and ${grouped(places.length)} of the ${grouped(gains.places.length)} places:`,
    table(["Kind", "Level", "Places", "Files"], kinds),
    table(["File", "Places"], files),
    table(["Place", "Today", "Then"], places),
  ];
}

export function surveyReport(survey: Survey): string {
  const { proposals } = survey;
  const rows = rowsOf(proposals).map(({ impacts, counts }) => [impacts.map(nameOf).join(", "), ...counts.map(grouped)]);
  const totals = table(["Proposal", ...COUNT_HEADINGS], rows);
  return `${[summaryOf(survey), totals, ...leadersOf(proposals).flatMap(gainsReport)].join("\n\n")}\n`;
}
