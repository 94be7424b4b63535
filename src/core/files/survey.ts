// What each proposal would do to a body of existing code.

import { groupedBy } from "../base/groups.ts";
import { Lines, type Position } from "../base/lines.ts";
import type { Span } from "../base/span.ts";
import { counted, grouped } from "../base/wording.ts";
import { differences, type ShownToken } from "../lexer/differences.ts";
import { lex } from "../lexer/lex.ts";
import { refusedSpans } from "../lexer/lexed.ts";
import { programOf } from "../program/program.ts";
import { HOST_NAMES, type Host, isBaseline, type Proposal } from "../proposals/proposal.ts";
import { baselineOf, proposalsOf } from "../proposals/registry.ts";
import { namesTakenBy } from "../rewrite/adopt/satysfi/taken-names.ts";
import { descendants } from "../syntax/walk.ts";
import { decodeFile } from "./decode.ts";
import type { FileEncoding } from "./encodings.ts";
import { type FileGains, GAIN_HEADINGS, type Gains, gainCounts, gainsIn, withTotals } from "./gains.ts";
import { hostOfFile, isGrammarFile } from "./names.ts";

export interface ContestedPlace extends Span, Position {
  file: string;
  before: ShownToken[];
  after: ShownToken[];
}

export interface Impact {
  id: string;
  title: string;
  host: Host;
  /** How many files have a place. */
  files: number;
  places: ContestedPlace[];
  /** `Uchar.of_int` constants that a literal would replace. */
  constants: number;
  gains: Gains;
  /** Where a file defines a name that the notation needs, such as a constructor `Char`, and so cannot use it. */
  takenNames: (Position & { file: string; name: string })[];
}

export interface Survey {
  /** How many files of each host were read. */
  files: Record<Host, number>;
  /** Files with a lexical error today. The places of those errors are not counted. */
  filesWithErrors: string[];
  unreadable: { file: string; reason: string }[];
  /** Files with a definition that could not be parsed. Its gains are not counted. */
  filesWithSyntaxErrors: string[];
  /** The `.mll` and `.mly` files. */
  notRead: string[];
  proposals: Impact[];
}

export class Surveyor {
  private readonly survey: Survey = {
    files: { ocaml: 0, satysfi: 0 },
    filesWithErrors: [],
    unreadable: [],
    filesWithSyntaxErrors: [],
    notRead: [],
    proposals: [],
  };
  private readonly impacts = new Map<Proposal, Omit<Impact, "gains"> & { gains: FileGains[] }>();

  constructor(custom: Proposal | null) {
    for (const proposal of [...proposalsOf(null), ...(custom ? [custom] : [])]) {
      const { id, title, host } = proposal;
      if (host && !isBaseline(proposal))
        this.impacts.set(proposal, {
          id,
          title,
          host,
          files: 0,
          places: [],
          constants: 0,
          gains: [],
          takenNames: [],
        });
    }
  }

  /** `reason` completes a sentence that starts with the file's name. */
  skip(file: string, reason: string): void {
    this.survey.unreadable.push({ file, reason });
  }

  add(file: string, bytes: Uint8Array, encoding?: FileEncoding): void {
    if (isGrammarFile(file)) {
      this.survey.notRead.push(file);
      return;
    }
    const host = hostOfFile(file) ?? "ocaml";
    const decoded = decodeFile(bytes, host, encoding);
    if (!decoded.ok) {
      this.skip(file, decoded.error);
      return;
    }
    const { source, latin1 } = decoded;
    const today = lex(source, { proposal: baselineOf(host), level: 3, latin1 });
    const constants = today.literals.filter(({ form, scalar }) => form === "call" && scalar !== null).length;
    const lines = new Lines(source);
    // Parsing takes most of the time, and an OCaml file that names no character at all has nothing to gain.
    const program = host === "satysfi" || /Uchar|0x/i.test(source) ? programOf(today) : null;
    const gainsUnder = program && gainsIn(file, program);
    const nodes = host === "satysfi" && program ? descendants(program.parsed.items) : [];
    this.survey.files[host]++;
    if (refusedSpans(today).length > 0) this.survey.filesWithErrors.push(file);
    else if (program?.parsed.diagnostics.length) this.survey.filesWithSyntaxErrors.push(file);
    for (const [proposal, impact] of this.impacts) {
      if (proposal.host !== host) continue;
      const found = differences(today, lex(source, { proposal, level: 3, latin1 }));
      for (const difference of found) impact.places.push({ file, ...lines.positionAt(difference.from), ...difference });
      impact.files += Number(found.length > 0);
      impact.constants += constants;
      for (const { from, name } of namesTakenBy(proposal, nodes))
        impact.takenNames.push({ file, ...lines.positionAt(from), name });
      if (gainsUnder) impact.gains.push(gainsUnder(proposal, found.length > 0));
    }
  }

  /** Only the proposals of hosts that had a file. */
  result(): Survey {
    const impacts = [...this.impacts.values()].filter(({ host }) => this.survey.files[host] > 0);
    return { ...this.survey, proposals: impacts.map((impact) => ({ ...impact, gains: withTotals(impact.gains) })) };
  }
}

/** Each file that the counts leave out in whole or in part. `reason` completes a sentence that starts with its name. */
export function gapsOf({ unreadable, filesWithErrors, filesWithSyntaxErrors, notRead }: Survey): Survey["unreadable"] {
  const each = (files: string[], reason: string) => files.map((file) => ({ file, reason }));
  return [
    ...unreadable,
    ...each(filesWithErrors, "has a lexical error today, and the code around it is not counted"),
    ...each(filesWithSyntaxErrors, "has a definition that could not be parsed, and that is not counted"),
    ...each(notRead, "is for ocamllex or Menhir, and was not read"),
  ];
}

export const COUNT_HEADINGS = [
  "Files changed",
  "Places changed",
  "Names taken",
  "Constants replaced",
  ...GAIN_HEADINGS,
];

/** Proposals of the same host that have the same counts share a row. The counts follow `COUNT_HEADINGS`. */
export function rowsOf(impacts: readonly Impact[]): { impacts: [Impact, ...Impact[]]; counts: number[] }[] {
  const countsOf = ({ files, places, takenNames, constants, gains }: Impact) => [
    files,
    places.length,
    takenNames.length,
    constants,
    ...gainCounts(gains),
  ];
  const groups = groupedBy(impacts, (impact) => `${impact.host} ${countsOf(impact)}`);
  return [...groups.values()].map((group) => ({ impacts: group, counts: countsOf(group[0]) }));
}

export function summaryOf({ files, filesWithErrors, filesWithSyntaxErrors, notRead, unreadable }: Survey): string {
  const read = (["ocaml", "satysfi"] as const)
    .filter((host) => files[host] > 0)
    .map((host) => counted(files[host], `${HOST_NAMES[host]} file`));
  const sentences = [
    read.length > 0 ? `Read ${read.join(" and ")}.` : "Found no .ml, .mli, .saty, .satyh or .satyg file to read.",
    filesWithErrors.length > 0 &&
      `${grouped(filesWithErrors.length)} had a lexical error already; those places are not counted.`,
    filesWithSyntaxErrors.length > 0 && `${grouped(filesWithSyntaxErrors.length)} could not be parsed whole.`,
    unreadable.length > 0 && `${grouped(unreadable.length)} could not be read.`,
    notRead.length > 0 && `Left out ${counted(notRead.length, ".mll or .mly file")}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
