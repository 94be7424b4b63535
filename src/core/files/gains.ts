// What a proposal would gain in a body of existing code: the places that `adopt` would write with literals.

import { Lines, type Position } from "../base/lines.ts";
import type { Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { programOf } from "../program/program.ts";
import type { Host, Level, Proposal } from "../proposals/proposal.ts";
import { adoptCandidates, candidatesIn } from "../rewrite/adopt/adopt.ts";
import { GAINS, type Gain } from "../rewrite/adopt/candidate.ts";

/** Characters that are shown of a line, and how many of them may stand in front of the place. */
const SHOWN = 120;
const LEAD = 60;

export interface GainedPlace extends Span, Position {
  file: string;
  kind: Gain;
  /** The lowest level that has the new spelling. Null for SATySFi, which has no levels. */
  level: Level | null;
  /** The place's line, today and adopted. */
  before: string;
  after: string;
}

export interface Gains {
  places: GainedPlace[];
  /** How many places `adopt` would leave, each for its reason. */
  left: number;
  /** From the file with the most places to the one with the fewest. */
  files: { file: string; places: number }[];
  /** Files are counted beside places, so that one generated table does not drown the rest. */
  kinds: { kind: Gain; level: Level | null; places: number; files: number }[];
}

export const GAIN_HEADINGS = ["Files that gain", "Places gained", "Places left"];

function lineAround(text: string, lines: Lines, offset: number): string {
  const line = lines.spanAt(offset);
  const from = Math.max(line.from, offset - LEAD);
  const to = Math.min(line.to, from + SHOWN);
  // A cut may fall inside a surrogate pair.
  const shown = text
    .slice(from, to)
    .replace(/^\p{Cs}|\p{Cs}$/gu, "")
    .trim();
  return (from > line.from ? "…" : "") + shown + (to < line.to ? "…" : "");
}

/** Finds the candidates of one file once, and then gives what any proposal of its host makes of them. */
export function gainsIn(file: string, today: Lexed): (proposal: Proposal) => Pick<Gains, "places" | "left"> {
  const { source, dialect } = today;
  const isOcaml = dialect.proposal.host === "ocaml";
  const program = (isOcaml ? /Uchar/ : /0x/i).test(source) ? programOf(today) : null;
  const candidates = program ? candidatesIn(program, true) : [];
  return (proposal) => {
    if (!program || candidates.length === 0) return { places: [], left: 0 };
    const target = { dialect: { ...dialect, proposal }, asciiOnly: dialect.latin1 };
    const { code, edits, left } = adoptCandidates(program, candidates, target);
    const [oldLines, newLines] = [new Lines(source), new Lines(code)];
    const places: GainedPlace[] = [];
    let shift = 0;
    for (const { from, to, insert, gain, level } of edits) {
      if (gain) {
        const [before, after] = [lineAround(source, oldLines, from), lineAround(code, newLines, from + shift)];
        places.push({
          file,
          ...oldLines.positionAt(from),
          from,
          to,
          kind: gain,
          level: isOcaml ? level : null,
          before,
          after,
        });
      }
      shift += insert.length - (to - from);
    }
    return { places, left: left.length };
  };
}

function groupedBy(
  places: readonly GainedPlace[],
  keyOf: (place: GainedPlace) => string,
): [GainedPlace, ...GainedPlace[]][] {
  const groups = new Map<string, [GainedPlace, ...GainedPlace[]]>();
  for (const place of places) {
    const group = groups.get(keyOf(place));
    if (group) group.push(place);
    else groups.set(keyOf(place), [place]);
  }
  return [...groups.values()];
}

export function withTotals({ places, left }: Pick<Gains, "places" | "left">): Gains {
  const order = Object.keys(GAINS);
  const files = groupedBy(places, ({ file }) => file).map((group) => ({ file: group[0].file, places: group.length }));
  const kinds = groupedBy(places, ({ kind, level }) => `${kind} ${level}`).map((group) => ({
    kind: group[0].kind,
    level: group[0].level,
    places: group.length,
    files: new Set(group.map(({ file }) => file)).size,
  }));
  files.sort((a, b) => b.places - a.places);
  kinds.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind) || (a.level ?? 0) - (b.level ?? 0));
  return { places, left, files, kinds };
}

/** The first few places of each file, so that a short list shows many files. */
export const sampleOf = ({ places }: Gains, perFile: number): GainedPlace[] =>
  groupedBy(places, ({ file }) => file).flatMap((group) => group.slice(0, perFile));

/** The proposal whose gains are shown in detail unless another is asked for: of each host, the first that gains most. */
export function leadersOf<Each extends { host: Host; gains: Gains }>(impacts: readonly Each[]): Each[] {
  const ranked = impacts
    .filter(({ gains }) => gains.places.length > 0)
    .toSorted((a, b) => b.gains.places.length - a.gains.places.length);
  return ranked.filter((impact) => ranked.find(({ host }) => host === impact.host) === impact);
}
