// Whether a type or a pattern is expected, told from the tokens alone, so that it works in code that does not parse.

import type { Span } from "../base/span.ts";
import { firstReaching } from "../base/span.ts";
import type { Lexed, Literal } from "./lexed.ts";
import { Kind, type Tokens } from "./tokens.ts";

type Transition<State> = (text: string, state: State, opener: string) => State;

/**
 * Tracks one state for each open bracket. The result gives the state in front of a token, and may be asked
 * while the tokens are still being scanned. Nothing is walked until then.
 */
function tracker<State>(tokens: Tokens, initial: State, transition: Transition<State>): (index: number) => State {
  const outer: { state: State; opener: string }[] = [];
  const before: State[] = [];
  let state = initial;
  return (wanted) => {
    for (let index = before.length; index < wanted; index++) {
      before.push(state);
      const kind = tokens.kind(index);
      if (kind !== Kind.Keyword && kind !== Kind.Operator && kind !== Kind.Punctuation) continue;
      const text = tokens.text(index);
      if (kind === Kind.Punctuation && /[([{]/.test(text)) outer.push({ state, opener: text });
      if (kind === Kind.Punctuation && /[)\]}]/.test(text)) state = outer.pop()?.state ?? initial;
      else state = transition(text, state, outer.at(-1)?.opener ?? "");
    }
    return before[wanted] ?? state;
  };
}

const DECLARATION_STARTS = new Set(["type", "exception", "constraint"]);
const ANNOTATION_STARTS = new Set([":", ":>", "class"]);
const TYPE_ENDS = new Set("let in ;; module open include struct sig object end method initializer".split(" "));

/** OCaml expects a type in a declaration, and from a `:` to the next `=` or closing bracket. */
export function typeContext(tokens: Tokens): (index: number) => boolean {
  const stateAt = tracker<"value" | "declared name" | "declaration" | "annotation">(tokens, "value", (text, state) => {
    // The type of `val x : t` has no `=` to end it, while an object's `val x = 1` has no type.
    if (text === "val" || text === "external") return "declared name";
    if (state === "declared name" && (text === ":" || text === "=")) return text === ":" ? "declaration" : "value";
    if (TYPE_ENDS.has(text) || text.startsWith("[@")) return "value";
    // In `S with type t = 'a`, a type follows the `=`.
    if (state === "annotation" && text === "with") return "declaration";
    if (state === "annotation") return text === "=" ? "value" : state;
    if (DECLARATION_STARTS.has(text)) return "declaration";
    return state === "value" && ANNOTATION_STARTS.has(text) ? "annotation" : state;
  });
  return (index) => stateAt(index) !== "value";
}

const PATTERN_STARTS = new Set(["|", "function", "fun", "let", "let-rec", "and", "val"]);
const PATTERN_ENDS = new Set(["->", "=", "when"]);

export const patternContext = (tokens: Tokens): ((index: number) => boolean) =>
  tracker(tokens, false, (text, inPattern, opener) => {
    if (text === "with") return opener !== "{" && opener !== "(|";
    return PATTERN_STARTS.has(text) || (inPattern && !PATTERN_ENDS.has(text));
  });

/** Whether a call in place of these tokens needs parentheses: `f u'a'` must become `f (Uchar.of_int 97)`. */
export function needsParentheses(tokens: Tokens, { from, to }: Span): boolean {
  const isAtom = (index: number, symbols: RegExp) => {
    const kind = tokens.kind(index);
    const isSymbol = kind === Kind.Keyword || kind === Kind.Operator || kind === Kind.Punctuation;
    return isSymbol ? symbols.test(tokens.text(index)) : kind !== null;
  };
  const before = tokens.previous(tokens.indexAt(from));
  const after = tokens.next(tokens.indexAt(to - 1));
  return isAtom(before, /[)\]}]$|^[!~?]|^(?:assert|lazy|true|false|end)$/) || isAtom(after, /^[([{.]/);
}

/** If the literal is one end of a range, the literal at the other end. */
export function otherBoundOf({ tokens, literals }: Lexed, { from, to }: Span): Literal | undefined {
  const index = firstReaching(literals, to);
  const [before, after] = [tokens.previous(tokens.indexAt(from)), tokens.next(tokens.indexAt(to - 1))];
  if (tokens.is(after, "..") && literals[index + 1]?.from === tokens.from(tokens.next(after)))
    return literals[index + 1];
  const isUpperBound = tokens.is(before, "..") && literals[index - 1]?.to === tokens.to(tokens.previous(before));
  return isUpperBound ? literals[index - 1] : undefined;
}

/** Widens a span to include the parentheses around it. Those of `M.(…)` and `a.(…)` do not count. */
export function withParentheses(tokens: Tokens, span: Span): Span {
  let { from, to } = span;
  for (;;) {
    const [before, after] = [tokens.previous(tokens.indexAt(from)), tokens.next(tokens.indexAt(to - 1))];
    const isEnclosed = tokens.is(before, "(") && tokens.is(after, ")");
    if (!isEnclosed || tokens.text(tokens.previous(before)).startsWith(".")) return { from, to };
    [from, to] = [tokens.from(before), tokens.to(after)];
  }
}
