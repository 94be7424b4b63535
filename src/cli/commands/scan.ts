import { counted, grouped } from "../../core/base/wording.ts";
import { leadersOf, sampleOf } from "../../core/files/gains.ts";
import { isSurveyed } from "../../core/files/names.ts";
import {
  COUNT_HEADINGS,
  gapsOf,
  type Impact,
  rowsOf,
  type Survey,
  Surveyor,
  summaryOf,
} from "../../core/files/survey.ts";
import { describeTokens } from "../../core/lexer/differences.ts";
import { resolveProposal } from "../../core/proposals/dialect.ts";
import { GAINS } from "../../core/rewrite/adopt/candidate.ts";
import { ENCODING_FLAG, encodingFrom, onlyArgument, parse, proposalFrom } from "../arguments.ts";
import { readBytes, whyUnreadable } from "../files/input.ts";
import { kindOf, saySkipped, sourceFilesIn } from "../files/walk.ts";
import { printJson } from "../print/json.ts";
import { EXIT, print, UsageError } from "../print/terminal.ts";

const NAME_WIDTH = 34;
const COUNTS_PER_LINE = 4;
/** Only this many places are shown for each file, unless a single proposal is asked for. */
const PLACES_PER_FILE = 3;

function printTable(headings: string[], rows: (string | number)[][]): void {
  print();
  for (const [name = "", ...counts] of [headings, ...rows]) {
    const cells = counts.map((count) => (typeof count === "number" ? grouped(count) : count).padStart(11));
    print(String(name).padEnd(NAME_WIDTH) + cells.join(""));
  }
}

function printGains({ id, gains }: Impact, listsAll: boolean): void {
  print();
  print(`Gained under ${id}:`);
  printTable(
    ["kind", "level", "places", "files"],
    gains.kinds.map(({ kind, level, places, files }) => [GAINS[kind], level ?? "", places, files]),
  );
  print();
  for (const { file, places } of gains.files) print(`${grouped(places).padStart(7)}  ${file}`);
  print();
  const places = listsAll ? gains.places : sampleOf(gains, PLACES_PER_FILE);
  for (const { file, line, column, before, after } of places)
    print(`${file}:${line}:${column}: ${before}  =>  ${after}`);
  if (places.length < gains.places.length)
    print(`And ${counted(gains.places.length - places.length, "more place")}; --proposal ${id} lists all.`);
}

function printSurvey(survey: Survey): void {
  const { proposals } = survey;
  print(summaryOf(survey));
  for (const { impacts, counts } of rowsOf(proposals)) {
    print();
    print(impacts.map(({ id }) => id).join(", "));
    const cells = counts.map((count, index) => `${COUNT_HEADINGS[index]}: ${grouped(count)}`);
    for (let first = 0; first < cells.length; first += COUNTS_PER_LINE)
      print(`  ${cells.slice(first, first + COUNTS_PER_LINE).join("   ")}`);
  }
  for (const { id, places, takenNames } of proposals) {
    if (places.length + takenNames.length === 0) continue;
    print();
    print(`Under ${id}:`);
    for (const { file, line, column, before, after } of places) {
      print(`${file}:${line}:${column}: ${describeTokens(before)}  =>  ${describeTokens(after)}`);
    }
    for (const { file, line, column, name } of takenNames)
      print(`${file}:${line}:${column}: This defines ${name}, which the notation needs.`);
  }
  for (const impact of leadersOf(proposals)) printGains(impact, proposals.length === 1);
  const gaps = gapsOf(survey);
  if (gaps.length > 0) print();
  for (const { file, reason } of gaps) print(`${file} ${reason}.`);
}

export async function scan(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, {
    json: { type: "boolean" },
    proposal: { type: "string" },
    ...ENCODING_FLAG,
  });
  const root = onlyArgument(positionals, "scan DIR");
  const wanted = flags.proposal === undefined ? null : await proposalFrom(flags.proposal);
  const surveyor = new Surveyor(typeof wanted === "object" && wanted ? resolveProposal(wanted) : null);
  const encoding = encodingFrom(flags);
  if (kindOf(root) === "file") throw new UsageError(`${root} is not a folder. For one file, use uchar check.`);
  const { files, skipped } = sourceFilesIn(root, isSurveyed);
  skipped.forEach(saySkipped);
  for (const { path, error } of files) {
    const bytes = error ?? (await readBytes(path).catch(whyUnreadable));
    if (typeof bytes === "string") surveyor.skip(path, bytes);
    else surveyor.add(path, bytes, encoding);
  }
  const survey = surveyor.result();
  if (typeof wanted === "string" && wanted !== "all")
    survey.proposals = survey.proposals.filter(({ id }) => id === wanted);
  if (flags.json) printJson(survey);
  else printSurvey(survey);
  return survey.unreadable.length > 0 ? EXIT.usage : EXIT.clean;
}
