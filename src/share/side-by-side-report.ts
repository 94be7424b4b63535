// Side by side as a post: the finding, the program once, and then only what each notation writes differently.

import { groupedBy } from "../core/base/groups.ts";
import { LIMITS } from "../core/base/limits.ts";
import { counted, joined } from "../core/base/wording.ts";
import { agreementOf } from "../core/compare/agreement.ts";
import { isGrave, type Note, type Place, textOf } from "../core/compare/alignment.ts";
import { type SideBySideResult, scopeOf, titlesAmong } from "../core/compare/comparison.ts";
import { findingOf } from "../core/compare/finding.ts";
import type { MarkKind, Part } from "../core/compare/listing.ts";
import type { Verdict } from "../core/compare/verdict.ts";
import type { Host } from "../core/proposals/proposal.ts";
import { baselineOf } from "../core/proposals/registry.ts";
import { startOf } from "../core/unicode/scalar.ts";
import { code, codeBlock, details, prose } from "./markdown.ts";
import { paragraphs } from "./reports.ts";

/** The longest blocks are folded until a post shows about this many lines. */
const SHOWN_LINES = 30;
const LISTED_LINE_NUMBERS = 3;
const LONGEST_EXCERPT = 40;

const NOTE_LABELS: Partial<Record<MarkKind, string>> = {
  cannot: "**Cannot be written.** ",
  error: "**Error.** ",
  warning: "**Warning.** ",
  kept: "Stays as it is. ",
};

interface Section {
  /** A sentence that is always shown. */
  lead?: string;
  /** What `body` is called when it is folded. */
  summary: string;
  body: string;
  /** Whether it is folded before the others are. */
  isMinor?: boolean;
}

const lineCount = (text: string) => text.split("\n").length;

const bullets = (items: readonly string[]) => items.map((item) => `- ${item}`).join("\n");

/** What a reader takes for the same code, whichever way its literals are spelled. */
const shapeOf = (lines: readonly Part[][]) =>
  lines.map((parts) => parts.map(({ kind, text }) => (kind === "literal" ? "\0" : text)).join("")).join("\n");

function blockOf(places: readonly Place[], linesAt: (place: Place) => Part[][], host: Host): string {
  const gap = host === "satysfi" ? "% …" : "(* … *)";
  const texts = places.flatMap((place, index) => [
    ...(index > 0 && places[index - 1]?.last !== place.first - 1 ? [gap] : []),
    ...linesAt(place).map((parts) => textOf(parts).replace(/\r$/, "")),
  ]);
  return codeBlock(texts.join("\n"), host);
}

/** A literal that is spelled otherwise than in the base. One beyond ASCII is the most typical. */
function sampleOf(pairs: readonly [base: Part[][], own: Part[][]][]): string | undefined {
  const literalsIn = (lines: Part[][]) => lines.flat().filter(({ kind }) => kind === "literal");
  const alike = pairs.filter(([base, own]) => shapeOf(base) === shapeOf(own));
  const differing = alike.flatMap(([base, own]) =>
    literalsIn(own).filter(({ text }, index) => text !== literalsIn(base)[index]?.text),
  );
  return (differing.find(({ text }) => /[^ -~]/.test(text)) ?? differing[0])?.text;
}

/**
 * The versions are told against a base: the program itself if it has literals, and otherwise the first of the versions
 * that most others resemble. One that only spells its literals in its own way takes a few words.
 */
function versionSections(
  { alignment: { columns, places }, rivals }: SideBySideResult,
  host: Host,
  isToday: boolean,
): Section[] {
  const nameOf = (column: number) => `**${prose(joined(titlesAmong(rivals, columns[column] ?? [])))}**`;
  const linesIn = (column: number) => (place: Place) => place.spellings[column]?.lines ?? [];
  const groups = [
    ...groupedBy(columns.keys(), (column) => places.map(linesIn(column)).map(shapeOf).join("\n")).values(),
  ];
  const leader = isToday ? groups.toSorted((a, b) => b.length - a.length)[0]?.[0] : undefined;
  const base = leader === undefined ? ({ original }: Place) => original : linesIn(leader);

  const sections: Section[] = [];
  const addBlock = (lead: string, some: readonly Place[], column: number) =>
    sections.push({
      lead,
      summary: `Show ${counted(some.flatMap(linesIn(column)).length, "line")}`,
      body: blockOf(some, linesIn(column), host),
    });
  if (leader !== undefined) {
    const changed = places.filter((place) => `${place.original.map(textOf)}` !== `${base(place).map(textOf)}`);
    addBlock(`${nameOf(leader)} would write these lines:`, changed, leader);
  }

  const told = groups.map((group) => {
    const own = places.filter((place) => shapeOf(base(place)) !== shapeOf(linesIn(group[0])(place)));
    const names = group
      .filter((column) => column !== leader)
      .map((column) => {
        const sample = sampleOf(places.map((place) => [base(place), linesIn(column)(place)]));
        return sample ? `${nameOf(column)} (${code(sample)})` : nameOf(column);
      });
    return { column: group[0], own, names };
  });
  for (const { column, own, names } of told.sort((a, b) => a.own.length - b.own.length)) {
    if (names.length === 0) continue;
    if (own.length === 0)
      sections.push({
        lead: `Only the spelling of the literals differs under ${joined(names)}.`,
        summary: "",
        body: "",
      });
    else addBlock(`${joined(names)} ${names.length > 1 ? "differ" : "differs"} in more than spelling:`, own, column);
  }
  return sections;
}

function noteText({ kind, text, isQuoted, lines, excerpt, ids }: Note, result: SideBySideResult): string {
  const numbers = lines.slice(0, LISTED_LINE_NUMBERS).map(String);
  const rest = lines.length > numbers.length ? [`${lines.length - numbers.length} more`] : [];
  // A forum shows no line numbers, so a note on a problem quotes its place.
  const quoted = NOTE_LABELS[kind] && excerpt.trim() ? ` (${code(startOf(excerpt.trim(), LONGEST_EXCERPT))})` : "";
  const scope = scopeOf(result, { kind, ids });
  const under = scope ? `, under ${prose(scope)}` : "";
  const place = `${lines.length > 1 ? "Lines" : "Line"} ${joined([...numbers, ...rest])}${quoted}${under}`;
  return `${place}: ${NOTE_LABELS[kind] ?? ""}${isQuoted ? code(text) : prose(text)}`;
}

const resultsOf = ({ values, printed }: Verdict): string[] => [
  ...values.map(({ name, shown }) => code(`${name} = ${shown}`)),
  ...(printed === "" ? [] : [`prints ${printed.trimEnd().split("\n").map(code).join(" ")}`]),
];

function resultLines({ versions, rivals }: SideBySideResult): string[] {
  const { groups } = agreementOf(versions.filter(({ verdict }) => resultsOf(verdict).length > 0));
  const results = groups.map(({ ids, verdict }) => {
    const under = groups.length > 1 ? ` under ${prose(joined(titlesAmong(rivals, ids)))}` : "";
    return `Result${under}: ${resultsOf(verdict).join(", ")}`;
  });
  const [caveat] = versions.flatMap(({ verdict }) => verdict.caveat ?? []);
  return [...results, ...(caveat ? [prose(caveat)] : [])];
}

/** Folds the minor sections first, and of those the longest. */
function rendered(sections: readonly Section[]): string[] {
  const folded = new Set<Section>();
  const shownLines = () =>
    sections.reduce((sum, each) => sum + (each.lead ? 1 : 0) + (folded.has(each) ? 1 : lineCount(each.body) - 1), 1);
  for (const section of sections.toSorted(
    (a, b) => Number(b.isMinor ?? 0) - Number(a.isMinor ?? 0) || lineCount(b.body) - lineCount(a.body),
  ))
    if (shownLines() > SHOWN_LINES && lineCount(section.body) > 3) folded.add(section);
  return sections
    .flatMap((each) => [each.lead ?? "", folded.has(each) ? details(each.summary, [each.body]) : each.body])
    .filter(Boolean);
}

/** `link` is a sentence. */
export function sideBySideReport(source: string, result: SideBySideResult, link: string): string {
  const { origin, alignment } = result;
  if (!origin?.host) return paragraphs([`No single proposal reads this text as a program. ${link}`]);
  const opening = `${prose(findingOf(result))} ${link}`;
  const remarks = [
    ...alignment.notes.filter(isGrave).map((note) => noteText(note, result)),
    ...resultLines(result),
    ...(alignment.unlisted > 0 ? [`The link has ${counted(alignment.unlisted, "more place")} that would change.`] : []),
  ];
  const notes = alignment.notes.filter((note) => !isGrave(note)).map((note) => noteText(note, result));
  const sections: Section[] = [
    {
      lead: `The program, as written under ${prose(origin.title)}:`,
      summary: `Show ${counted(lineCount(source.trimEnd()), "line")}`,
      body: codeBlock(source.trimEnd(), origin.host),
      isMinor: true,
    },
    ...versionSections(result, origin.host, origin.id === baselineOf(origin.host).id),
    { summary: "Show the errors and results", body: bullets(remarks) },
    {
      summary: `Show ${counted(notes.length, "note")}`,
      body: bullets(notes),
      isMinor: true,
    },
  ];
  // What a forum would not take is left to the link, the longest part first.
  const byLength = sections.toSorted((a, b) => b.body.length - a.body.length);
  const postOf = () => paragraphs([opening, ...rendered(sections)]);
  for (const section of byLength)
    if (postOf().length > LIMITS.postLength) section.body = "This is too long for a post.";
  return postOf();
}
