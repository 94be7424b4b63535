import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { applyEdits } from "../../../core/base/edit.ts";
import { Lines } from "../../../core/base/lines.ts";
import { compareProposals } from "../../../core/compare/comparison.ts";
import { summaryOfCell } from "../../../core/compare/same-source.ts";
import { QUESTION_TITLES } from "../../../core/compare/trade-offs.ts";
import { judge } from "../../../core/compare/verdict.ts";
import { resolveDialect } from "../../../core/proposals/dialect.ts";
import { FORUM } from "../../../core/proposals/ocaml.ts";
import { isBaseline } from "../../../core/proposals/proposal.ts";
import { proposalsOf } from "../../../core/proposals/registry.ts";
import { categoryOf, UNICODE_VERSION } from "../../../core/unicode/properties.ts";
import { checkedState } from "../../../share/state.ts";
import { reportRun } from "../../workers/run-report.ts";
import { withClaim } from "./claim-report.ts";
import { CLAIMS as claims, findClaim } from "./claims.ts";
import { CREDITS } from "./credits.ts";
import { MORE_EXAMPLES } from "./more-examples.ts";

/** Each view, as what a reader would take from it. */
function viewsOf({ source, view = {}, panel, ...options }) {
  const dialect = resolveDialect(options);
  const { verdict, analysis } = judge(source, dialect);
  const comparison = () =>
    compareProposals({
      tab: view.comparison,
      source,
      options,
      custom: null,
      only: view.rivals ?? [],
      scalar: analysis.literals[0]?.scalar ?? null,
    });
  const lines = new Lines(source);
  const problems = (diagnostics) => diagnostics.map(({ from, code }) => `${lines.label(from).split(":")[0]} ${code}`);
  if (panel === "run") {
    const { results, diagnostics, matches, literalTypes } = reportRun({ source, options, probes: [] });
    return {
      values: Object.fromEntries(results.items.map(({ name, shown }) => [name, shown])),
      types: Object.fromEntries(results.items.map(({ name, type }) => [name, type])),
      problems: problems(diagnostics.items),
      bases: literalTypes.items.map(({ basis }) => basis),
      ranges: matches.items.flatMap(({ ranges }) => ranges),
    };
  }
  if (panel !== "compare")
    return { problems: problems(verdict.problems), messages: verdict.problems.map(({ message }) => message) };
  const { rivals, versions = [], results, matrix, spellings, rows } = comparison();
  const byProposal = (of) => Object.fromEntries(rivals.map(({ id }, index) => [id.split("-")[1], of(index, id)]));
  const versionOf = (id) => versions.find(({ ids }) => ids.includes(id));
  if (rows) return { costs: byProposal((index) => QUESTION_TITLES.filter((_, at) => rows[index].answers[at].isCost)) };
  if (spellings) return { escaped: byProposal((index) => spellings[index].escaped) };
  if (matrix)
    return {
      problems: problems(verdict.problems),
      whole: byProposal((index) => matrix.verdicts[index].words),
      cells: byProposal((index) => matrix.rows.map(({ cells }) => summaryOfCell(cells[index])).join(", ")),
    };
  return {
    outcomes: byProposal((_, id) => versionOf(id).verdict.outcome),
    code: byProposal((_, id) => applyEdits(source, versionOf(id).edits)),
    resultCount: results.length,
  };
}

const has = (text) => expect.stringContaining(text);

/** What each line says. A problem is its line and its code. */
const SHOWN = {
  "match-on-numbers": { code: { today: has("| 0x03C0 (* π *) ->"), prefix: has("| u'π' ->") }, resultCount: 1 },
  abbreviation: { values: { pi: "U+03C0" }, problems: ["4 syntax"] },
  "by-way-of-char": { code: { prefix: has("match u with\n    | u'+' | u'-' -> true") }, resultCount: 1 },
  surrogate: { problems: ["2 not-a-scalar"] },
  clusters: {
    problems: ["2 grapheme-cluster", "3 grapheme-cluster"],
    messages: [has("U+1F3F3 U+FE0F U+200D U+1F308"), has("U+0065 U+0301")],
  },
  versions: { messages: [has("Before 15.1 added rule GB9c, this was two clusters.")] },
  "wrong-comment": { problems: ["1 comment-mismatch"] },
  lookalike: { problems: ["1 confusable", "2 confusable"] },
  "lookalike-strings": { values: { same: "false" } },
  combining: { problems: ["2 combining-delimiter"] },
  "mark-table": { values: { found: "true", missed: "false" }, problems: [] },
  "hidden-characters": { problems: expect.arrayContaining(["1 invisible", "2 bidi-control"]) },
  "latin-1": { values: { code: "233" }, problems: [] },
  "string-but-no-char": { problems: ["2 other-notation"] },
  "two-types": {
    cells: { overload: "char 'a', Uchar.t U+0061" },
    whole: { today: "type error", overload: "accepted" },
  },
  formats: { values: { plain: '"%d"', formatted: '"1"' }, types: { plain: "string" }, problems: [] },
  "like-constructors": {
    types: { last_defined: "wine", expected: "light", byte: "char", scalar: "Uchar.t" },
    problems: [],
  },
  "like-arrays": { types: { bytes: "char list", scalars: "Uchar.t list" }, problems: [] },
  naming: {
    outcomes: { today: "accepted", overload: "rejected", prefix: "accepted", suffix: "accepted", brace: "accepted" },
    code: {
      overload: has("let separator = ','"),
      brace: has("let separator = '\\u{,}'"),
      prefix: has("let separator = u','"),
    },
  },
  principal: { bases: ["expected", "spelling", "order"], problems: [] },
  "type-variable": { whole: { today: "accepted", overload: "syntax error", prefix: "accepted" } },
  breaking: {
    whole: { today: "accepted", overload: "accepted", prefix: "unknown name" },
    cells: {
      today: "char 'a', char 'a'",
      prefix: "Uchar.t U+0020, char 'a'",
      suffix: "char 'a', Uchar.t U+0061",
    },
  },
  "space-is-not-enough": { whole: { today: "accepted", prefix: "unknown name", suffix: "accepted" } },
  "u-is-a-function": { whole: { today: "accepted", overload: "accepted", prefix: "type error" } },
  "warning-first": { problems: ["3 future-break"] },
  uc: { values: { lambda: "U+03BB", quote: "U+0027", code: "97" } },
  criteria: {
    costs: { doubled: [], overload: ["Needs overloading", "Changes existing code"], uc: ["Changes existing code"] },
  },
  "escape-is-free": { whole: { today: "not its spelling", overload: "accepted" } },
  "escape-of-strings": { values: { scalar: "U+03BB", same_in_a_string: '"λ"', not_the_same: '"U+03BB"' } },
  "two-us": { escaped: { prefix: "u'\\u{2080}'" } },
  braces: { problems: ["3 ambiguous-escape"], messages: [has("U+000A")] },
  "range-cost": { ranges: [{ cases: 10 }, { cases: 0x100000 }] },
  "without-ranges": { values: { yes: "true" }, problems: [] },
  json: {
    code: {
      quote: has("| '\"' ->"),
      macro: has('| ~(char `"`) ->'),
      tagged: has('| @char`"` ->'),
      view: has('| (char -> `"`) ->'),
      extractor: has('| Char(`"`) ->'),
    },
    outcomes: { today: "accepted" },
    resultCount: 1,
  },
  "exactly-one": { problems: ["2 multiple-scalars"] },
  "no-literal": { values: { composed: "true", decomposed: "false" } },
  "unicode-point": { problems: ["1 not-a-scalar"] },
  macro: { values: { kinds: "[`two`; `slash`; `three`; `other`]" } },
  tag: { values: { seven: "7" }, problems: [has("aborted")] },
  view: { values: { n: "2" } },
  extractor: { values: { all: "[7; 10; 0]" } },
  welcome: { problems: ["8 grapheme-cluster", "9 confusable", "10 not-a-scalar"] },
  tokenizer: { values: { result: '[Lambda; Name "café"; Arrow; Name "café"; Index 2]' } },
  bytes: { problems: ["4 bad-escape"] },
  decimal: { problems: ["3 decimal-escape"] },
  "less-than": { problems: ["3 delimiter-clash", "4 delimiter-clash"] },
  files: { problems: ["3 proposed-header"] },
};

test("every claim has its evidence here", () => {
  expect(claims.map(({ id }) => id)).toEqual(Object.keys(SHOWN));
});

test.each(claims)("$id", ({ id, document }) => {
  expect(viewsOf(checkedState(document))).toMatchObject(SHOWN[id]);
});

test("every proposal is credited, and one without a source names nobody", () => {
  const proposed = proposalsOf(null).filter((proposal) => !isBaseline(proposal));
  expect(Object.keys(CREDITS).sort()).toEqual(proposed.map(({ id }) => id).sort());
  for (const { id, sources } of proposed) {
    expect(CREDITS[id].origin.includes("no thread")).toBe(sources.length === 0);
    if (CREDITS[id].patch) expect(sources).toContain(CREDITS[id].patch);
  }
});

test("every claim says who made it and where, and no example does", () => {
  expect(claims.filter(({ argued }) => argued.length === 0)).toEqual(MORE_EXAMPLES.claims);
});

test("of the forum's writers, only those are named whom the thread shows", () => {
  const speakers = claims.flatMap(({ argued }) => argued.map(({ speaker }) => speaker));
  const named = speakers.filter(({ source }) => source === FORUM).map(({ name }) => name);
  expect(new Set(named)).toEqual(new Set([null, "jhw", "debugnik"]));
});

test("a post keeps what was argued apart from what we add, and quotes nobody", () => {
  const postOf = (id) => withClaim({ ...findClaim(id).document, view: { claim: id } }, "The program.");
  expect(postOf("mark-table").split("\n\n")).toEqual([
    expect.stringMatching(/^Paraphrased from Octachron on \[ocaml#12696\]\(.*\): It is doubtful .* 328 intervals\.$/),
    expect.stringMatching(/^The rest is from Uchar Playground, .* Unicode 17\.0\.$/),
    "The program.",
  ]);
  for (const { id } of claims) expect(postOf(id)).not.toMatch(/^>|@\w|\s#\d/m);
});

test("no claim opens on an empty list of literals", () => {
  const listed = claims.filter(({ document: { panel = "literals" } }) => panel === "literals");
  const isEmpty = ({ document }) => judge(document.source, resolveDialect(document)).analysis.literals.length === 0;
  expect(listed.filter(isEmpty)).toEqual([]);
});

test("the links to the released claims still find their programs", () => {
  const digestOf = (source) => createHash("sha256").update(source).digest("hex").slice(0, 8);
  const released = JSON.parse(readFileSync(new URL("released-claims.json", import.meta.url), "utf8"));
  expect(Object.fromEntries(claims.map(({ id, document }) => [id, digestOf(document.source)]))).toMatchObject(released);
});

test("the size of the table of marks is that of our version of Unicode", () => {
  const isMark = (scalar) => categoryOf(scalar) === "Nonspacing Mark";
  let intervals = 0;
  for (let scalar = 1; scalar <= 0x10ffff; scalar++) if (isMark(scalar) && !isMark(scalar - 1)) intervals++;
  expect(claims.find(({ id }) => id === "mark-table").remark).toContain(`${intervals} in Unicode ${UNICODE_VERSION}`);
});
