// Side by side as Markdown: the verdicts first, and then each version with what is to be said about its lines.

import { groupedBy } from "../core/base/groups.ts";
import { LIMITS } from "../core/base/limits.ts";
import { counted, joined } from "../core/base/wording.ts";
import { provenanceOf } from "../core/compare/agreement.ts";
import type { SideBySideResult } from "../core/compare/comparison.ts";
import { titlesAmong } from "../core/compare/comparison.ts";
import type { Line, MarkKind, Stretch } from "../core/compare/listing.ts";
import type { Version } from "../core/compare/side-by-side.ts";
import type { Verdict } from "../core/compare/verdict.ts";
import { OUTCOME_MARKS, verdictInWords } from "../core/compare/verdict.ts";
import type { Host } from "../core/proposals/proposal.ts";
import { startOf } from "../core/unicode/scalar.ts";
import { code, codeBlock, prose, table } from "./markdown.ts";
import { paragraphs } from "./reports.ts";

/** A listing is cut to each of these lengths in turn, until a forum would take the post. */
const LINE_LIMITS = [Number.POSITIVE_INFINITY, 120, 80, 50, 30, 15];
const LISTED_LINE_NUMBERS = 8;

const NOTE_LABELS: Partial<Record<MarkKind, string>> = {
  cannot: "**Cannot be written.** ",
  error: "**Error.** ",
  warning: "**Warning.** ",
  kept: "Stays as it is. ",
};

const bullets = (items: readonly string[]) => (items.length > 0 ? [items.map((item) => `- ${item}`).join("\n")] : []);

function listedCode(listing: readonly Stretch[], host: Host, most: number): { text: string; lines: Line[] } {
  const gap = (count: number) => {
    const words = `… ${counted(count, "line")} …`;
    return host === "satysfi" ? `% ${words}` : `(* ${words} *)`;
  };
  const texts: string[] = [];
  const lines: Line[] = [];
  let skipped = 0;
  for (const stretch of listing) {
    const shown = stretch.isFolded ? [] : stretch.lines.slice(0, Math.max(most - lines.length, 0));
    if (shown.length > 0) {
      if (skipped > 0) texts.push(gap(skipped));
      skipped = 0;
    }
    texts.push(...shown.map(({ parts }) => parts.map(({ text }) => text.replace(/\r$/, "")).join("")));
    lines.push(...shown);
    skipped += stretch.count - shown.length;
  }
  return { text: [...texts, ...(skipped > 0 ? [gap(skipped)] : [])].join("\n"), lines };
}

/** A forum shows no line numbers, so a note that stands on one line quotes the place. */
function notesOn(lines: readonly Line[]): string[] {
  const notes = lines.flatMap((line) => line.notes.map((note) => ({ ...note, line })));
  return [...groupedBy(notes, ({ text }) => text)].map(([text, alike]) => {
    const { kind, line } = alike[0] as (typeof notes)[number];
    const numbers = alike.slice(0, LISTED_LINE_NUMBERS).map((each) => String(each.line.number));
    const rest = alike.length > numbers.length ? [`${alike.length - numbers.length} more`] : [];
    const marked = line.parts.flatMap((part) => (part.mark === kind ? part.text : [])).join("");
    const quoted = marked.trim() && `, ${code(startOf(marked.trim(), 40))}`;
    const place = alike.length > 1 ? `Lines ${joined([...numbers, ...rest])}` : `Line ${line.number}${quoted}`;
    return `${place}: ${NOTE_LABELS[kind] ?? ""}${prose(text)}`;
  });
}

const resultsOf = ({ values, printed }: Verdict): string[] => [
  ...values.map(({ name, shown }) => code(`${name} = ${shown}`)),
  ...(printed === "" ? [] : [`prints ${printed.trimEnd().split("\n").map(code).join(" ")}`]),
];

export function sideBySideReport({ origin, versions, rivals }: SideBySideResult, footer: string): string {
  const host = origin?.host;
  if (!origin || !host) return paragraphs(["No single proposal reads this text as a program.", footer]);
  const namesOf = (ids: readonly string[]) => titlesAmong(rivals, ids).map(prose).join(", ");
  const rows = [
    ...groupedBy(versions, ({ verdict }) => JSON.stringify([verdictInWords(verdict), resultsOf(verdict)])),
  ].map(([, alike]) => {
    const { verdict } = alike[0] as Version;
    const names = namesOf(alike.flatMap(({ ids }) => ids));
    return [names, `${OUTCOME_MARKS[verdict.outcome]} ${verdictInWords(verdict)}`, resultsOf(verdict).join("<br>")];
  });
  const width = rows.some(([, , values]) => values) ? 3 : 2;
  const verdicts = table(
    ["Proposal", "Verdict", "Values"].slice(0, width),
    rows.map((row) => row.slice(0, width)),
  );
  const caveats = [...new Set(versions.flatMap(({ verdict }) => verdict.caveat ?? []))].slice(0, 1).map(prose);
  const versionBlocks = ({ ids, listing, verdict }: Version, most: number) => {
    const { text, lines } = listedCode(listing, host, most);
    const heading = `#### ${namesOf(ids)}: ${verdictInWords(verdict).toLowerCase()}`;
    return [heading, codeBlock(text, host), ...bullets(notesOn(lines))];
  };
  let post = "";
  for (const most of LINE_LIMITS) {
    const blocks = versions.flatMap((version) => versionBlocks(version, most));
    post = paragraphs([verdicts, ...caveats, ...blocks, `${prose(provenanceOf(origin))} ${footer}`]);
    if (post.length <= LIMITS.postLength) break;
  }
  return post;
}
