// Finds the integers of a file that clearly stand for characters, unlike a number in a table of colours.

import type { Span } from "../../base/span.ts";
import type { Program } from "../../program/program.ts";
import type { Node, Pattern } from "../../syntax/tree.ts";
import { integerIn, patternsOf, subpatterns, walk } from "../../syntax/walk.ts";
import type { Flow } from "../flow/flow.ts";
import type { Surroundings } from "../surroundings.ts";
import type { Gain } from "./candidate.ts";
import { whyNoScalar } from "./candidate.ts";
import { showsCharacter } from "./comments.ts";

/** Code charts write printable ASCII with four digits, as in `0x0022`. Other numbers are rarely written that way. */
const AS_IN_CHARTS = /^0x00(?:[2-6][\dA-F]|7[\dA-E])$/i;
/** A file with this many numbers in the style of `0x0022` is assumed to be about characters. */
const CHARTED_FILE = 3;
/** The byte order mark and the replacement character. A value that is compared with either must be a character. */
const TELLING = new Set([0xfeffn, 0xfffdn]);
/** Beside a character's code, a decimal number below this is mostly a count or a mark for "none". */
const FIRST_DECIMAL = 9n;
/** A number that is added to or subtracted from a code is a character only if it starts an alphabet: `c - 0x30`. */
const FIRST_OF_ALPHABET = /^[0aA\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Hiragana}\p{Script=Katakana}\p{N}]$/u;

export const COMPARISONS: ReadonlySet<string> = new Set(["=", "==", "<>", "!=", "<", ">", "<=", ">="]);

export interface CharacterNumber {
  node: Node;
  value: bigint;
  gain: Gain;
}

/**
 * Also marks in `flow` the numbers whose spelling shows that they are characters. With `guesses`, more numbers count in
 * a file that is about characters. That is good enough for listing skipped places, but too risky for edits.
 */
export function characterNumbers(
  program: Program,
  around: Surroundings,
  flow: Flow,
  guesses = false,
): CharacterNumber[] {
  const { lexed, library } = program;
  const textOf = ({ from, to }: Span) => lexed.source.slice(from, to);
  const inPatterns = new Set<Node>();
  walk(around.nodes.flatMap(patternsOf), (pattern) => {
    inPatterns.add(pattern);
    return subpatterns(pattern as Pattern);
  });
  const callAround = (node: Node) => {
    const call = around.parentOf(node);
    return call?.kind === "apply" ? { call, operator: library.nameOf(call.callee) ?? "" } : null;
  };
  const numbers = around.nodes.flatMap((node): CharacterNumber[] => {
    const value = integerIn(node);
    if (value === null || value < 0n) return [];
    if (inPatterns.has(node)) return [{ node, value, gain: "pattern" }];
    return [{ node, value, gain: COMPARISONS.has(callAround(node)?.operator ?? "") ? "comparison" : "constant" }];
  });

  // When the integers come from another file, the way this file spells its numbers can still show they are characters.
  const isAboutCharacters =
    guesses && numbers.filter(({ node }) => AS_IN_CHARTS.test(textOf(node))).length >= CHARTED_FILE;
  for (const { node, value, gain } of numbers) {
    const text = textOf(node);
    const isTested = gain !== "constant";
    // OCaml code often names its flags in this style, as in `let o_creat = 0x0040`.
    const isNamed = program.host === "satysfi" && around.parentOf(node)?.kind === "values";
    const isCharted = AS_IN_CHARTS.test(text) && (isTested || isNamed || callAround(node)?.operator === "");
    const isLikely =
      isAboutCharacters &&
      (isTested ? /^0x/i : /^0x[\dA-F]{4,5}$/i).test(text) &&
      !/^l(?:and|or)$/.test(callAround(node)?.operator ?? "");
    if (isCharted || isLikely || (isTested && TELLING.has(value)) || showsCharacter(lexed, node.to, Number(value)))
      flow.markAsText(node);
  }

  function isOffset({ node, value }: CharacterNumber): boolean {
    const { call, operator } = callAround(node) ?? {};
    if (!call || (operator !== "+" && operator !== "-") || whyNoScalar(value)) return false;
    return (
      FIRST_OF_ALPHABET.test(String.fromCodePoint(Number(value))) &&
      [call, ...call.operands].some((each) => flow.isText(each))
    );
  }

  return numbers.filter((number) => {
    const { node, value } = number;
    const isCount = value < FIRST_DECIMAL && !/^0x/i.test(textOf(node));
    return (flow.isText(node) && !isCount) || isOffset(number);
  });
}
