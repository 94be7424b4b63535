// Side by side as a post. The words are the comparison's, and this file only lays them out and folds the long parts.

import { LIMITS } from "../core/base/limits.ts";
import { counted } from "../core/base/wording.ts";
import type { Comparison } from "../core/compare/comparison.ts";
import type { Phrase } from "../core/compare/phrase.ts";
import { codeBlock, details, prose, sentence } from "./markdown.ts";
import { paragraphs } from "./reports.ts";

/** Blocks are folded until a post shows about this many lines. */
const SHOWN_LINES = 30;
const SHORTEST_FOLD = 4;

interface Section {
  /** Sentences that are always shown, in front of the body and after it. */
  lead?: string;
  sequel?: string;
  body: string;
  /** How many lines the body shows, and what it is called when it is folded. */
  height: number;
  name: string;
  /** Whether it is folded before the others are. */
  isMinor?: boolean;
}

function codeSection(code: string, language: string): Section {
  const height = code === "" ? 0 : code.split("\n").length;
  return { body: code && codeBlock(code, language), height, name: counted(height, "line") };
}

const listSection = (items: readonly Phrase[], name: string): Section => ({
  body: items.map((item) => `- ${sentence(item)}`).join("\n"),
  height: items.length,
  name,
});

/** Folds the minor sections first, and otherwise the longest. Of two that are equally long, the later one folds. */
function drawn(sections: readonly Section[]): string[] {
  let shownLines = sections.reduce(
    (sum, { lead, sequel, height }) => sum + (lead ? 1 : 0) + (sequel ? 1 : 0) + height,
    1,
  );
  const folded = new Set<Section>();
  for (const section of sections
    .toReversed()
    .sort((a, b) => Number(b.isMinor ?? 0) - Number(a.isMinor ?? 0) || b.height - a.height)) {
    if (shownLines <= SHOWN_LINES || section.height < SHORTEST_FOLD) continue;
    folded.add(section);
    shownLines -= section.height - 1;
  }
  return sections
    .flatMap((each) => [
      each.lead ?? "",
      folded.has(each) ? details(`Show ${each.name}`, [each.body]) : each.body,
      each.sequel ?? "",
    ])
    .filter(Boolean);
}

/** `link` is a sentence. */
export function sideBySideReport(
  source: string,
  comparison: Comparison & { tab: "side-by-side" },
  link: string,
): string {
  if (!comparison.origin) return paragraphs([`${prose(comparison.refusal)} ${link}`]);
  const { origin, finding, summary, introduction, excerpts, notes, results, caveats } = comparison;
  const language = origin.host ?? "text";
  const errors = notes.flatMap((note) => (note.kind === "error" ? [note.sentence] : []));
  const others = notes.flatMap((note) => (note.kind === "error" ? [] : [note.sentence]));
  const sections: Section[] = [
    { ...codeSection(source.trimEnd(), language), lead: sentence(introduction), isMinor: true },
    ...excerpts.map(({ lead, code, sequel }) => ({
      ...codeSection(code, language),
      lead: sentence(lead),
      sequel: sentence(sequel),
    })),
    listSection(errors, "the errors"),
    { ...listSection(others, counted(others.length, "note")), isMinor: true },
  ];
  const opening = [prose(finding), prose(summary), link].filter(Boolean).join(" ");
  const closing = [...results.map(sentence), caveats.map(sentence).join(" ")].filter(Boolean);
  const post = () => paragraphs([opening, ...drawn(sections), ...closing]);
  // What a forum would not take is left to the link, the longest part first.
  for (const section of sections.toSorted((a, b) => b.body.length - a.body.length))
    if (section.body && post().length > LIMITS.postLength)
      Object.assign(section, { body: `A post has no room for ${section.name}.`, height: 1 });
  return post();
}
