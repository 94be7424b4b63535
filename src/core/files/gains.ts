// What a proposal would gain in a body of existing code: the places that `adopt` would write with literals.

import { placed } from "../base/edit.ts";
import { groupedBy } from "../base/groups.ts";
import { Lines, type Position } from "../base/lines.ts";
import type { Span } from "../base/span.ts";
import type { Program } from "../program/program.ts";
import type { Host, Level, Proposal } from "../proposals/proposal.ts";
import { adoptFindings, adoptIn, findingsIn } from "../rewrite/adopt/adopt.ts";
import { GAINS, type Gain } from "../rewrite/adopt/candidate.ts";
import type { Findings, Left } from "../rewrite/adopt/decide.ts";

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

export interface LeftPlace extends Span, Position {
  file: string;
  reason: string;
  isUnspellable: boolean;
  /** The place's line. */
  text: string;
}

export interface Gains {
  places: GainedPlace[];
  /** How many places `adopt` would leave, each for its reason. */
  left: number;
  /** Those places. `isUnspellable` is true where the notation has no spelling for the place. */
  leftPlaces: LeftPlace[];
  /** How many types have to be stated, and how many literals are numeric escapes. */
  annotations: number;
  escapes: number;
  /** From the file with the most places to the one with the fewest. */
  files: { file: string; places: number }[];
  /** Files are counted beside places, so that one generated table does not drown the rest. */
  kinds: { kind: Gain; level: Level | null; places: number; files: number }[];
}

/** What is gathered file by file. */
export type FileGains = Pick<Gains, "places" | "leftPlaces" | "annotations" | "escapes">;

export const GAIN_HEADINGS = [
  "Files that gain",
  "Places gained",
  "Annotations",
  "Escapes",
  "Places left",
  "Of those, unspellable",
];

/** The counts that go under `GAIN_HEADINGS`. */
export function gainCounts({ files, places, annotations, escapes, leftPlaces }: Gains): number[] {
  const unspellable = leftPlaces.filter(({ isUnspellable }) => isUnspellable);
  return [files.length, places.length, annotations, escapes, leftPlaces.length, unspellable.length];
}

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

export function leftPlacesIn(file: string, source: string, left: readonly Left[]): LeftPlace[] {
  const lines = new Lines(source);
  return left.map(({ from, to, reason, isUnspellable = false }) => {
    return { file, ...lines.positionAt(from), from, to, reason, isUnspellable, text: lineAround(source, lines, from) };
  });
}

/** Gives what any proposal of a file's host makes of it. */
export function gainsIn(file: string, program: Program): (proposal: Proposal, isContested: boolean) => FileGains {
  const { source, dialect } = program.lexed;
  const isOcaml = program.host === "ocaml";
  let shared: Findings | undefined;
  return (proposal, isContested) => {
    const target = { dialect: { ...dialect, proposal }, asciiOnly: dialect.latin1 };
    // OCaml's notations differ only in their spelling, so they all have the same candidates.
    const findings = shared ?? findingsIn(program, target);
    if (isOcaml) shared = findings;
    // If the proposal reads some of the file differently, `adopt` may have to leave all of it.
    const { code, edits, left, annotations } =
      isContested && findings.candidates.length > 0
        ? adoptIn(source, target.dialect)
        : adoptFindings(program, findings, target);
    const [oldLines, newLines] = [new Lines(source), new Lines(code)];
    const places = placed(edits).flatMap(({ from, to, gain: kind, level, after: now }) => {
      if (!kind) return [];
      const [before, after] = [lineAround(source, oldLines, from), lineAround(code, newLines, now.from)];
      return { file, ...oldLines.positionAt(from), from, to, kind, level: isOcaml ? level : null, before, after };
    });
    const escapes = edits.flatMap(({ literals }) => literals).filter(({ isNumber }) => isNumber).length;
    return { places, leftPlaces: leftPlacesIn(file, source, left), annotations, escapes };
  };
}

const groupsOf = (places: readonly GainedPlace[], keyOf: (place: GainedPlace) => string) => [
  ...groupedBy(places, keyOf).values(),
];

export function withTotals(all: readonly FileGains[]): Gains {
  const places = all.flatMap((each) => each.places);
  const leftPlaces = all.flatMap((each) => each.leftPlaces);
  const totalOf = (key: "annotations" | "escapes") => all.reduce((sum, each) => sum + each[key], 0);
  const order = Object.keys(GAINS);
  const files = groupsOf(places, ({ file }) => file).map((group) => ({ file: group[0].file, places: group.length }));
  const kinds = groupsOf(places, ({ kind, level }) => `${kind} ${level}`).map((group) => ({
    kind: group[0].kind,
    level: group[0].level,
    places: group.length,
    files: new Set(group.map(({ file }) => file)).size,
  }));
  files.sort((a, b) => b.places - a.places);
  kinds.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind) || (a.level ?? 0) - (b.level ?? 0));
  return {
    places,
    left: leftPlaces.length,
    leftPlaces,
    annotations: totalOf("annotations"),
    escapes: totalOf("escapes"),
    files,
    kinds,
  };
}

/** The first few places of each file, so that a short list shows many files. */
export const sampleOf = ({ places }: Gains, perFile: number): GainedPlace[] =>
  groupsOf(places, ({ file }) => file).flatMap((group) => group.slice(0, perFile));

/** For each host, the first proposal with the most gains. Its gains are shown in detail by default. */
export function leadersOf<Each extends { host: Host; gains: Gains }>(impacts: readonly Each[]): Each[] {
  const ranked = impacts
    .filter(({ gains }) => gains.places.length > 0)
    .toSorted((a, b) => b.gains.places.length - a.gains.places.length);
  return ranked.filter((impact) => ranked.find(({ host }) => host === impact.host) === impact);
}
