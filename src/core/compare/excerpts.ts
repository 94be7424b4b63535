// What a post shows of each version. Each is told against the program, and versions that differ only in how they spell
// their literals are told together.

import { groupedBy } from "../base/groups.ts";
import { counted } from "../base/wording.ts";
import type { Host } from "../proposals/proposal.ts";
import { hasGlyph } from "../unicode/appearance.ts";
import { withStandIns } from "../unicode/display.ts";
import type { Change, Passage } from "./alignment.ts";
import { type Part, textOf } from "./listing.ts";
import { code, listed, type Phrase, say, strong } from "./phrase.ts";
import { type Rival, titlesAmong } from "./rivals.ts";
import type { Version } from "./versions.ts";

const MOST_QUOTED = 3;
const LONGEST_QUOTED = 80;

export interface Excerpt {
  lead: Phrase;
  /** Lines of the version that the lead names, with a comment where some are left out. May be empty. */
  code: string;
  /** Names the versions that differ from this one only in spelling. */
  sequel: Phrase;
}

type Placed = Change & Pick<Passage, "first" | "last">;

interface Telling {
  /** The proposals whose versions have this very text. */
  ids: string[];
  /** The changes that are shown as code, and those that only respell literals. */
  shown: Placed[];
  respelled: Placed[];
}

/** What a reader takes for the same code, whichever way its literals are spelled. */
const shapeOf = (lines: readonly Part[][]) =>
  lines.map((parts) =>
    parts.filter(({ kind }) => kind !== "space").map(({ text, scalar }) => (scalar === undefined ? text : scalar)),
  );

const isRespelling = ({ before, after }: Change) => JSON.stringify(shapeOf(before)) === JSON.stringify(shapeOf(after));

/** A new literal that can stand in a sentence as it is. One beyond ASCII is the most typical. */
function sampleOf({ shown, respelled }: Telling): string | undefined {
  const samples = [...shown, ...respelled].flatMap(({ before, after }) => {
    const old = new Set(before.flat().map(({ text }) => text));
    const literals = after.flat().filter(({ text, scalar }) => typeof scalar === "number" && !old.has(text));
    return literals.filter(({ text }) => withStandIns(text) === text);
  });
  return (samples.find(({ scalar }) => Number(scalar) >= 0x80 && hasGlyph(Number(scalar))) ?? samples[0])?.text;
}

function droppedLines(lines: readonly string[]): Phrase {
  const quotes = lines.slice(0, MOST_QUOTED).map((line) => code(line, LONGEST_QUOTED));
  return listed(lines.length > MOST_QUOTED ? [...quotes, [counted(lines.length - MOST_QUOTED, "more line")]] : quotes);
}

function codeOf(changes: readonly Placed[], host: Host): string {
  const gap = host === "satysfi" ? "% …" : "(* … *)";
  const lines = changes.flatMap(({ first, after }, index) => [
    ...(index > 0 && changes[index - 1]?.last !== first - 1 ? [gap] : []),
    ...after.map((parts) => textOf(parts).replace(/\r$/, "")),
  ]);
  return lines.join("\n");
}

export function excerptsOf(
  versions: readonly Version[],
  passages: readonly Passage[],
  origin: Rival,
  rivals: readonly Rival[],
  isPartial: boolean,
): Excerpt[] {
  // Nothing is claimed of the passages that are not listed.
  const extent = isPartial ? say` in the lines that there is room for` : [];
  const titlesOf = ({ ids }: Pick<Version, "ids">) => titlesAmong(rivals, ids).map(strong);
  function withSample(telling: Telling): Phrase[] {
    const sample = sampleOf(telling);
    return titlesOf(telling).map((title) => (sample ? say`${title} (${code(sample)})` : title));
  }

  function tellingOf(alike: [Version, ...Version[]]): Telling {
    const [version] = alike;
    const ids = alike.flatMap(({ ids }) => ids);
    const changes = passages.flatMap(({ first, last, changes }) =>
      changes.flatMap((change) => (change.version === version ? { ...change, first, last } : [])),
    );
    // Between today's code and a notation, a new spelling is the very thing to be shown.
    const isAcross = [origin, ...rivals.filter(({ id }) => ids.includes(id))].some(({ isToday }) => isToday);
    const isShown = (change: Change) => isAcross || !isRespelling(change);
    return { ids, shown: changes.filter(isShown), respelled: changes.filter((change) => !isShown(change)) };
  }

  function excerptOf(group: [Telling, ...Telling[]]): Excerpt {
    const [leader, ...followers] = group;
    const { shown, respelled } = leader;
    if (shown.length === 0)
      return {
        lead: say`Only the spelling of the literals changes under ${listed(group.flatMap(withSample))}${extent}.`,
        code: "",
        sequel: [],
      };
    const written = shown.filter(({ after }) => after.length > 0);
    const dropped = shown.flatMap((change) => change.dropped);
    const deeds = [
      ...(respelled.length > 0 ? [say`respell the literals`] : []),
      ...(dropped.length > 0 ? [say`drop ${droppedLines(dropped)}`] : []),
      ...(written.length > 0 ? [say`write this`] : []),
    ];
    const names = listed(respelled.length > 0 ? withSample(leader) : titlesOf(leader));
    return {
      lead: [...say`${names} would ${listed(deeds)}`, written.length > 0 ? ":" : "."],
      code: codeOf(written, origin.host ?? "ocaml"),
      sequel:
        followers.length > 0
          ? say`So would ${listed(followers.flatMap(withSample))}, apart from the spelling of the literals${extent}.`
          : [],
    };
  }

  const tellings = [...groupedBy(versions, ({ lexed }) => lexed.source).values()]
    .map(tellingOf)
    .filter(({ shown, respelled }) => shown.length + respelled.length > 0);
  const groups = groupedBy(tellings, ({ shown }) =>
    JSON.stringify(shown.map(({ first, after }) => [first, shapeOf(after)])),
  );
  const excerpts = [...groups.values()].sort((a, b) => b.length - a.length).map(excerptOf);

  const unchanged = versions.flatMap(({ ids, edits, verdict }) => (verdict && edits.length === 0 ? ids : []));
  const names = titlesOf({ ids: unchanged.filter((id) => id !== origin.id) });
  if (names.length > 0)
    excerpts.push({ lead: say`The text stays as it is under ${listed(names)}.`, code: "", sequel: [] });
  return excerpts;
}
