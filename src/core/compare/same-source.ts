// One document under several proposals: a row for each literal or contested place, and a column for each proposal.

import { type Diagnostic, explain, isError } from "../base/diagnostic.ts";
import { Lines } from "../base/lines.ts";
import { bySourceOrder, firstReaching, joinedSpans, overlapsAny, type Span } from "../base/span.ts";
import { describeTokens, shownTokens } from "../lexer/differences.ts";
import { lex } from "../lexer/lex.ts";
import { proposedLiteralsIn } from "../lexer/lexed.ts";
import { spellChar } from "../lexer/spell.ts";
import type { LiteralType } from "../program/typing/literals.ts";
import { LITERAL_BASES } from "../program/typing/literals.ts";
import type { Dialect } from "../proposals/dialect.ts";
import type { Proposal } from "../proposals/proposal.ts";
import { isOverloaded } from "../proposals/proposal.ts";
import { baselineOf } from "../proposals/registry.ts";
import { shortened, uPlus } from "../unicode/scalar.ts";
import { caveatsOf } from "./gaps.ts";
import { plainText } from "./phrase.ts";
import type { Judged } from "./verdict.ts";
import { judge } from "./verdict.ts";

const MOST_ROWS = 50;
/** Rows are chosen from at most this many places. Places on which the proposals disagree are chosen first. */
const MOST_EXAMINED = 2000;
const LONGEST_LINE = 400;
const LONGEST_TEXT = 60;

export interface Cell {
  /**
   * `foreign` is a rival's spelling, which is not a fault in the text. `plain` is ordinary tokens, or no verdict.
   * `absent` is a literal of the other language.
   */
  kind: "value" | "good" | "error" | "foreign" | "plain" | "absent";
  /** The verdict in short. Two cells agree if their `words` and their `type` are the same. */
  words: string;
  /** Set only for OCaml, where a literal can have either type. */
  type?: "char" | "Uchar.t";
  detail: string;
}

/** These symbols go in front of a cell's words, so that no verdict is shown by colour alone. */
export const CELL_MARKS: Partial<Record<Cell["kind"], string>> = { good: "✓ ", error: "✕ " };

const ERROR_WORDS: Partial<Record<string, string>> = {
  "other-notation": "not its spelling",
  "grapheme-cluster": "several scalars",
  "multiple-scalars": "several scalars",
  unterminated: "not closed",
  "delimiter-clash": "quote is taken",
  "needs-level": "above this level",
  syntax: "syntax error",
  "type-mismatch": "type error",
  aborted: "aborts",
  unsupported: "unknown name",
};

const errorCell = (code: string, detail: string): Cell => ({
  kind: code === "other-notation" ? "foreign" : "error",
  words: ERROR_WORDS[code] ?? code.replaceAll("-", " "),
  detail,
});

const OF_OTHER_LANGUAGE: Cell = { kind: "absent", words: "–", detail: "This is a literal of the other language." };

export interface MatrixRow extends Span {
  /** `line:column` */
  at: string;
  text: string;
  cells: Cell[];
}

export interface Matrix {
  rows: MatrixRow[];
  placeCount: number;
  /** Each proposal's verdict on the whole text. Null under `all`, where the text is not a program. */
  verdicts: Cell[] | null;
}

/** Under `all`, places come from that mode's own tokens, since each host would read the other's comments as code. */
function placesUnderAll(source: string, dialect: Dialect): Span[] {
  const { literals, tokens } = lex(source, dialect);
  const { contested } = lex(source, { ...dialect, proposal: baselineOf("ocaml") });
  return joinedSpans([...literals, ...contested.filter(({ from }) => !tokens.isTrivia(tokens.indexAt(from)))]);
}

interface Column extends Judged {
  errors: Diagnostic[];
  /** The literals whose type was chosen by inference, keyed by their start offsets. */
  inferred: Map<number, LiteralType>;
}

function columnOf(source: string, dialect: Dialect, original?: Judged): Column {
  const judged = judge(source, dialect, original);
  const typed = isOverloaded(dialect.proposal) ? (judged.execution?.literalTypes ?? []) : [];
  return {
    ...judged,
    errors: judged.analysis.diagnostics
      .concat(judged.execution?.literalErrors ?? [])
      .filter(isError)
      .sort(bySourceOrder),
    inferred: new Map(typed.map((literal) => [literal.from, literal])),
  };
}

function verdictCell({ verdict }: Column, lines: Lines, original: Judged): Cell {
  const { outcome, problems, gaps } = verdict;
  const errors = problems.filter(({ severity }) => severity === "error");
  // An error about a rival's spelling is reported first, since it may be the cause of the other errors.
  const error = errors.find(({ code }) => code === "other-notation") ?? errors[0];
  if (error) {
    // A proposal without the prefix reads `u'a'` as an undefined name. That is reported as a rival's spelling.
    const isSpelling = error.code === "unsupported" && overlapsAny(proposedLiteralsIn(original.analysis), error);
    const cell = errorCell(
      isSpelling ? "other-notation" : error.code,
      `At ${lines.label(error.from)}: ${error.message}`,
    );
    return outcome === "fails" ? { ...cell, words: "fails when run" } : cell;
  }
  if (outcome === "unchecked") {
    const places = gaps.places.slice(0, 1).map(({ from, reason }) => `At ${lines.label(from)}: ${reason}`);
    return { kind: "plain", words: "no error found", detail: [...caveatsOf(gaps).map(plainText), ...places].join(" ") };
  }
  return { kind: "good", words: "accepted", detail: "The text is read and runs without an error." };
}

const overlapping = <Item extends Span>(items: readonly Item[], { from, to }: Span): Item | null => {
  const item = items[firstReaching(items, from + 1)];
  return item && item.from < to ? item : null;
};

function cellAt({ analysis: { literals, tokens, dialect }, errors, inferred }: Column, place: Span): Cell {
  const error = overlapping(errors, place);
  if (error) return errorCell(error.code, explain(error).message);
  const read = describeTokens(shownTokens(tokens, tokens.indexAt(place.from), tokens.indexAt(place.to - 1)));
  const literal = overlapping(literals, place);
  const detail = `This is read as ${read}.`;
  if (!literal || literal.scalar === null) return { kind: "plain", words: "no literal", detail };
  if (dialect.proposal.host !== "ocaml") return { kind: "value", words: uPlus(literal.scalar), detail };
  const typed = literal.form === "char" ? inferred.get(literal.from) : undefined;
  const type = typed?.type ?? (literal.form === "char" ? "char" : "Uchar.t");
  const words = type === "char" ? spellChar(literal.scalar) : uPlus(literal.scalar);
  return { kind: "value", words, type, detail: typed ? `${detail} ${LITERAL_BASES[typed.basis]}` : detail };
}

export const summaryOfCell = ({ type, words }: Cell): string => (type ? `${type} ${words}` : words);

export function compareSource(source: string, dialect: Dialect, proposals: readonly Proposal[]): Matrix {
  const lines = new Lines(source);
  const original = dialect.proposal.host ? judge(source, dialect) : undefined;
  const columnsOf = (text: string) => proposals.map((proposal) => columnOf(text, { ...dialect, proposal }, original));
  const columns = original && columnsOf(source);
  const places = columns
    ? joinedSpans(columns.flatMap(({ analysis }): Span[] => [...analysis.literals, ...analysis.contested]))
    : placesUnderAll(source, dialect);

  const literals = columns ? [] : lex(source, dialect).literals;

  function cellsAt(place: Span): Cell[] {
    if (columns) return columns.map((column) => cellAt(column, place));
    // Each line is read alone, so that an error on one does not spoil the next.
    const line = { from: lines.spanAt(place.from).from, to: lines.spanAt(place.to).to };
    const { from, to } = line.to - line.from > LONGEST_LINE ? place : line;
    const within = { from: place.from - from, to: place.to - from };
    const alone = columnsOf(source.slice(from, to));
    // That a language rejects the other one's literals is no finding. Nor is it that SATySFi finds `'a'` in `u'a'`.
    const hasLiteral = ({ analysis }: Column) =>
      analysis.literals.some((each) => each.from === within.from && each.to === within.to && each.scalar !== null);
    const hostOf = ({ analysis }: Column) => analysis.dialect.proposal.host;
    const hosts = new Set(alone.filter(hasLiteral).map(hostOf));
    hosts.add(overlapping(literals, place)?.proposal.host ?? "ocaml");
    return alone.map((column) => (hosts.has(hostOf(column)) ? cellAt(column, within) : OF_OTHER_LANGUAGE));
  }

  const rows = places.slice(0, columns ? MOST_EXAMINED : MOST_ROWS).map((place) => ({
    ...place,
    at: lines.label(place.from),
    text: shortened(source.slice(place.from, place.to), LONGEST_TEXT),
    cells: cellsAt(place),
  }));
  const isUnanimous = ({ cells }: MatrixRow) => new Set(cells.map(summaryOfCell)).size === 1;
  const chosen = [...rows.filter((row) => !isUnanimous(row)), ...rows.filter(isUnanimous)].slice(0, MOST_ROWS);
  return {
    rows: chosen.sort(bySourceOrder),
    placeCount: places.length,
    verdicts: (original && columns?.map((column) => verdictCell(column, lines, original))) ?? null,
  };
}
