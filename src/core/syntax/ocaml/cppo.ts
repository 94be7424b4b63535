// The lines that the preprocessor cppo reads, such as `#if OCAML_VERSION >= (4, 14, 0)`. The parser does not see them.

import type { Span } from "../../base/span.ts";
import { firstReaching, joinedSpans } from "../../base/span.ts";
import type { Lexed } from "../../lexer/lexed.ts";
import { Kind } from "../../lexer/tokens.ts";

const DIRECTIVE = /^[ \t]*#[ \t]*(?:if|ifdef|ifndef|elif|else|endif|include|define|undef|error|warning)\b.*/gm;

export type Directive = Span & { name: string };

/** The directives in source order. Text inside a comment or a string is never a directive. */
export function directivesIn({ source, tokens }: Lexed): Directive[] {
  if (!source.includes("#")) return [];
  const found = [...source.matchAll(DIRECTIVE)].flatMap(({ 0: text, index }) => {
    const from = index + text.indexOf("#");
    const token = tokens.indexAt(from);
    const isCode = tokens.from(token) === from && tokens.kind(token) === Kind.Operator;
    return isCode ? { from, to: index + text.length, name: /\w+/.exec(text)?.[0] ?? "" } : [];
  });
  // cppo takes an indented `#error` too. In a file that shows no other sign of cppo, it is a method call.
  const mayBeMethod = ({ from, name }: Directive) =>
    /^(?:error|warning)$/.test(name) && /[ \t]/.test(source.charAt(from - 1));
  return found.every(mayBeMethod) ? [] : found;
}

/** From each `#elif` or `#else` to the end of its branch. */
export function laterBranches(directives: readonly Directive[]): Span[] {
  const branches: Span[] = [];
  const open: (number | null)[] = [];
  for (const { from, to, name } of directives) {
    if (name.startsWith("if")) open.push(null);
    else if (name === "else" || name === "elif") open.push(open.pop() ?? from);
    else if (name === "endif") branches.push({ from: open.pop() ?? from, to });
  }
  return joinedSpans(branches);
}

/** Whether the span starts or ends on a directive's line, or has only a part of some `#if … #endif`. */
export function cutsConditional(directives: readonly Directive[], { from, to }: Span): boolean {
  let depth = 0;
  for (let index = firstReaching(directives, from); index < directives.length; index++) {
    const directive = directives[index] as Directive;
    if (directive.from > to) break;
    if (directive.from <= from || to <= directive.to) return true;
    if (directive.name.startsWith("if")) depth++;
    else if (depth === 0 && /^(?:elif|else|endif)$/.test(directive.name)) return true;
    else if (directive.name === "endif") depth--;
  }
  return depth > 0;
}
