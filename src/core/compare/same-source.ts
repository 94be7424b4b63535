// One document under several proposals: a row for each literal or contested place, and a column for each proposal.

import { type Analysis, analyzeIn } from "../analysis.ts";
import { type Diagnostic, explain, isError } from "../base/diagnostic.ts";
import { Lines } from "../base/lines.ts";
import { bySourceOrder, firstReaching, joinedSpans, type Span } from "../base/span.ts";
import { describeTokens, shownTokens } from "../lexer/differences.ts";
import { lex } from "../lexer/lex.ts";
import type { Dialect } from "../proposals/dialect.ts";
import type { Proposal } from "../proposals/proposal.ts";
import { baselineOf } from "../proposals/registry.ts";
import { hex, startOf, uPlus } from "../unicode/scalar.ts";

const MOST_ROWS = 50;
/** Rows are chosen from this many places, those on which the proposals disagree first. */
const MOST_EXAMINED = 2000;
const LONGEST_LINE = 400;
const LONGEST_TEXT = 60;

export type Cell =
  | { kind: "value"; scalar: number; isChar: boolean; detail: string }
  | { kind: "error"; code: string; detail: string }
  /** The place is ordinary tokens, which `detail` lists. */
  | { kind: "tokens"; detail: string };

export interface MatrixRow extends Span {
  /** `line:column` */
  at: string;
  text: string;
  cells: Cell[];
}

export interface Matrix {
  rows: MatrixRow[];
  placeCount: number;
  /** For each proposal, its lexical errors in the whole document. Null under `all`, whose text is no program. */
  errorCounts: number[] | null;
}

/** Under `all` only its own literals count, since each host would take the other's comments for code. */
function placesUnderAll(source: string, dialect: Dialect): Span[] {
  const { literals, tokens } = lex(source, dialect);
  const { contested } = lex(source, { ...dialect, proposal: baselineOf("ocaml") });
  return joinedSpans([...literals, ...contested.filter(({ from }) => !tokens.isTrivia(tokens.indexAt(from)))]);
}

interface Column {
  analysis: Analysis;
  errors: Diagnostic[];
}

function columnOf(source: string, dialect: Dialect): Column {
  const analysis = analyzeIn(source, dialect);
  return { analysis, errors: analysis.diagnostics.filter(isError) };
}

const overlapping = <Item extends Span>(items: readonly Item[], { from, to }: Span): Item | null => {
  const item = items[firstReaching(items, from + 1)];
  return item && item.from < to ? item : null;
};

function cellAt({ analysis: { literals, tokens }, errors }: Column, place: Span): Cell {
  const error = overlapping(errors, place);
  if (error) return { kind: "error", code: error.code, detail: explain(error).message };
  const detail = describeTokens(shownTokens(tokens, tokens.indexAt(place.from), tokens.indexAt(place.to - 1)));
  const literal = overlapping(literals, place);
  if (!literal || literal.scalar === null) return { kind: "tokens", detail };
  return { kind: "value", scalar: literal.scalar, isChar: literal.form === "char", detail };
}

/** What a cell says in short. Cells agree if this does. */
export function summaryOfCell(cell: Cell): string {
  if (cell.kind === "value") return cell.isChar ? `char ${hex(cell.scalar, 2)}` : uPlus(cell.scalar);
  return cell.kind === "error" ? cell.code : "no literal";
}

export function compareSource(source: string, dialect: Dialect, proposals: readonly Proposal[]): Matrix {
  const lines = new Lines(source);
  const columnsOf = (text: string) => proposals.map((proposal) => columnOf(text, { ...dialect, proposal }));
  const columns = dialect.proposal.host ? columnsOf(source) : null;
  const places = columns
    ? joinedSpans(columns.flatMap(({ analysis }): Span[] => [...analysis.literals, ...analysis.contested]))
    : placesUnderAll(source, dialect);

  function cellsAt(place: Span): Cell[] {
    if (columns) return columns.map((column) => cellAt(column, place));
    // Each line is read alone, so that an error on one does not spoil the next.
    const line = { from: lines.spanAt(place.from).from, to: lines.spanAt(place.to).to };
    const { from, to } = line.to - line.from > LONGEST_LINE ? place : line;
    const within = { from: place.from - from, to: place.to - from };
    return columnsOf(source.slice(from, to)).map((column) => cellAt(column, within));
  }

  const rows = places.slice(0, columns ? MOST_EXAMINED : MOST_ROWS).map((place) => ({
    ...place,
    at: lines.label(place.from),
    text: startOf(source.slice(place.from, place.to), LONGEST_TEXT),
    cells: cellsAt(place),
  }));
  const isUnanimous = ({ cells }: MatrixRow) => new Set(cells.map(summaryOfCell)).size === 1;
  const chosen = [...rows.filter((row) => !isUnanimous(row)), ...rows.filter(isUnanimous)].slice(0, MOST_ROWS);
  return {
    rows: chosen.sort(bySourceOrder),
    placeCount: places.length,
    errorCounts: columns?.map(({ errors }) => errors.length) ?? null,
  };
}
