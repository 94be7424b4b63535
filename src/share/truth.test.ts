// Every sentence of a comparison is checked against the versions themselves, on the page and in the rendered post.
import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { applyEdits, mapOffset, placed } from "../core/base/edit.ts";
import { textOf } from "../core/compare/listing.ts";
import { plainText } from "../core/compare/phrase.ts";
import { offerToRespell } from "../core/compare/rewriting.ts";
import { namesOf } from "../core/compare/rivals.ts";
import { resolveDialect } from "../core/proposals/dialect.ts";
import { withStandIns } from "../core/unicode/display.ts";
import { analyze, run } from "../index.ts";
import { runs } from "../testing/arbitraries.ts";
import { compare, comparedProgram, postOf, textIn, versionOf } from "../testing/comparisons.ts";

const ENTITIES = { lt: "<", gt: ">", quot: '"', amp: "&" };
const render = (markdown) =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
const shownText = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/&(?:#(\d+)|(\w+));/g, (_, number, name) => ENTITIES[name] ?? String.fromCodePoint(number));

/** Checks each generated program, and one of its versions as if that had been pasted. */
function forComparisons(count, check) {
  const property = fc.property(comparedProgram, fc.nat(), (program, choice) => {
    const first = compare(program.proposal, program.source);
    const { id } = first.rivals[choice % first.rivals.length];
    const source = textIn(program.source, first, id);
    check({ ...program, comparison: first });
    check({ proposal: id, source, comparison: compare(id, source) });
  });
  fc.assert(property, runs(count));
}

/** The ids that some words name, worked out from the words alone. */
function idsNamedBy(words, rivals) {
  if (words === "every version") return rivals.map(({ id }) => id);
  const [, named, every, excepted = ""] = /^(.*?)(every notation(?: but (.*))?)?$/i.exec(words);
  const has = (list, title) => list.split(/, | and /).includes(title);
  return rivals.flatMap(({ id, title, isToday }) =>
    has(named, title) || (every && !isToday && !has(excepted, title)) ? id : [],
  );
}

const valuesOf = (source, proposal) =>
  run(source, { proposal })
    .values.filter(({ shown }) => shown !== "<fun>")
    .map(({ name, shown }) => `${name} = ${shown}`);

test("a program has the same verdicts and values, whichever notation it is pasted in or respelled from", () => {
  const property = fc.property(comparedProgram, ({ proposal, source }) => {
    const first = compare(proposal, source);
    const values = valuesOf(source, proposal);
    for (const { id: pastedIn } of first.rivals) {
      const pasted = textIn(source, first, pastedIn);
      const comparison = compare(pastedIn, pasted);
      expect(comparison.finding).toMatch(/^All [56] notations accept this program(?:, but the warnings differ)?\.$/);
      for (const { id } of first.rivals) {
        const offer = offerToRespell(pasted, resolveDialect({ proposal: pastedIn }), resolveDialect({ proposal: id }));
        for (const text of [textIn(pasted, comparison, id), applyEdits(pasted, offer.edits)]) {
          const errors = run(text, { proposal: id }).diagnostics.filter(({ severity }) => severity === "error");
          expect({ id, text, errors, values: valuesOf(text, id) }).toEqual({ id, text, errors: [], values });
        }
      }
    }
  });
  fc.assert(property, runs(40));
});

test("some rivals are named as exactly those", () => {
  const { rivals } = compare("ocaml-prefix", "let a = u'a'");
  for (let set = 1; set < 2 ** rivals.length; set++) {
    const ids = rivals.flatMap(({ id }, index) => (set & (1 << index) ? id : []));
    expect(idsNamedBy(namesOf(rivals, ids), rivals)).toEqual(ids);
  }
});

test("the page shows the text of the versions that it names, so each literal keeps its value", () => {
  forComparisons(100, ({ source, comparison }) => {
    for (const { label, parts } of comparison.differences.flatMap(({ fragments }) => fragments))
      for (const id of idsNamedBy(label, comparison.rivals)) {
        expect(textIn(source, comparison, id)).toContain(textOf(parts));
        for (const { text, scalar } of parts.filter(({ scalar }) => scalar !== undefined))
          expect(analyze(text, { proposal: id }).literals.map((literal) => literal.scalar)).toEqual([scalar]);
      }
  });
});

test("the rendered post shows the text of the versions that it names, and names each", () => {
  forComparisons(100, ({ proposal, source, comparison }) => {
    const html = render(postOf({ proposal }, source, comparison));
    const textUnder = (title) =>
      textIn(source, comparison, comparison.rivals.find((rival) => rival.title === title).id);
    for (const [, title, sample] of html.matchAll(/<strong>([^<]*)<\/strong> \((<code>.*?<\/code>)\)/g))
      expect(textUnder(title)).toContain(shownText(sample));
    for (const [, title, block] of html.matchAll(
      /<p><strong>([^<]*)<\/strong>[^\n]*:<\/p>\n(?:<details>.*\n)?<pre>([\s\S]*?)<\/pre>/g,
    ))
      for (const line of shownText(block)
        .trimEnd()
        .split("\n")
        .filter((each) => !each.includes("…"))) {
        expect(textUnder(title).split("\n")).toContain(line);
        expect(source.split("\n")).not.toContain(line);
      }
    for (const { title, id } of comparison.rivals)
      if (id !== comparison.origin.id) expect(html).toContain(`<strong>${title}</strong>`);
    for (const phrase of [...comparison.notes.map(({ sentence }) => sentence), ...comparison.results])
      expect(shownText(html)).toContain(withStandIns(plainText(phrase)));
    expect(shownText(html)).not.toMatch(/uchar |subset|[Ll]ines? \d/);
  });
});

/** Whether a note of each kind is true of the code that a version has at the place, and of that code's line. */
const NOTE_CHECKS = {
  Annotation: ({ line }) => line.includes(": Uchar.t"),
  Conversion: ({ line }) => /char-(?:of|to)-unicode-point/.test(line),
  Assumption: ({ line }) => line.includes("char-of-unicode-point"),
  Escape: ({ code }) => /\\u(?:\{|0x)[\dA-F]{4}/.test(code),
  "No literal": ({ code }) => /^0x[\dA-F]+$/.test(code),
  "Not rewritten": ({ code, before }) => code === before || /0x[\dA-F]+/.test(code),
  Warning: ({ problems, sentence }) => problems.some(({ message }) => sentence.endsWith(message)),
  Hint: ({ problems, sentence }) => problems.some(({ message }) => sentence.endsWith(message)),
};

test("a note is true of each place and each version that it names", () => {
  const seen = new Set();
  forComparisons(150, ({ source, comparison }) => {
    for (const note of comparison.notes) {
      const sentence = plainText(note.sentence);
      const words = note.sentence.filter((piece) => !piece.code);
      const [, label, names] = /^(.*?) at .*?, (?:in|under) (.*?)\. /.exec(plainText(words));
      seen.add(label);
      for (const id of idsNamedBy(names, comparison.rivals)) {
        const [text, moved] = [textIn(source, comparison, id), placed(versionOf(comparison, id).edits)];
        const all = [...analyze(text, { proposal: id }).diagnostics, ...run(text, { proposal: id }).diagnostics];
        for (const place of note.places) {
          const edit = moved.find(({ from, to }) => from === place.from && to === place.to);
          const { from, to } = edit?.after ?? {
            from: mapOffset(moved, place.from, "after"),
            to: mapOffset(moved, place.to, "after"),
          };
          const found = {
            sentence,
            id,
            before: source.slice(place.from, place.to),
            code: text.slice(from, to).trim(),
            line: text.slice(text.lastIndexOf("\n", from - 1) + 1, text.indexOf("\n", to)),
            problems: all.filter((problem) => problem.from <= to && from <= problem.to),
          };
          expect(found).toSatisfy(NOTE_CHECKS[label]);
        }
      }
    }
  });
  expect([...seen]).toEqual(expect.arrayContaining(["Annotation", "Conversion", "Escape", "No literal", "Hint"]));
});

test("the lines that change are counted, ranges are declared, and one result stands for every version", () => {
  forComparisons(100, ({ proposal, source, comparison }) => {
    const { rivals, summary, results } = comparison;
    const texts = rivals.map(({ id }) => textIn(source, comparison, id));
    const lines = source.split("\n");
    const tally = (all, line) => all.filter((each) => each === line).length;
    const changed = lines.filter((line) => texts.some((text) => tally(text.split("\n"), line) < tally(lines, line)));
    expect(Number(/^(\d+) lines? would change/.exec(summary)?.[1] ?? 0)).toBe(changed.length);

    const ranging = /Range patterns are used under (.*), though/.exec(summary)?.[1] ?? "";
    expect(idsNamedBy(ranging, rivals)).toEqual(
      rivals.flatMap(({ id }, index) => (texts[index].includes(" .. ") ? id : [])),
    );

    const values = valuesOf(source, proposal);
    expect(results.map((result) => [plainText(result.slice(0, 2)), result.flatMap(({ code }) => code ?? [])])).toEqual(
      values.length > 0 ? [["Result in every version", values]] : [],
    );
  });
});
