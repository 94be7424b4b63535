// The edits of one lowering. None adds or removes a line break, so the compiler's messages point to the right line.

import { fail } from "../../base/attempt.ts";
import { applyEdits, byEditOrder, type Edit } from "../../base/edit.ts";
import { LIMITS } from "../../base/limits.ts";
import { bySourceOrder, firstReaching, overlapsAny, type Span } from "../../base/span.ts";
import { lex } from "../../lexer/lex.ts";
import { stringBytes } from "../../lexer/ocaml/strings.ts";
import { spellChar } from "../../lexer/spell.ts";
import { Kind } from "../../lexer/tokens.ts";
import type { Program } from "../../program/program.ts";
import { baselineOf } from "../../proposals/registry.ts";
import { padded, remainsOf } from "../../spelling/padding.ts";
import { cutsConditional } from "../../syntax/ocaml/cppo.ts";
import { hex } from "../../unicode/scalar.ts";

const HOLDS_PAYLOAD =
  "This code has to move, and a literal in an attribute or an extension inside it cannot be translated then.";

const SPANS_DIRECTIVE = "This cannot be translated, since its translation would span a directive for cppo.";

export class LineKeepingEdits {
  /**
   * Whether an edit has replaced syntax that today's compiler lacks. Standing edits and added parentheses do not count.
   */
  hasChanges = false;
  private readonly program: Program;
  private readonly standing: readonly Edit[];
  private readonly changes: Edit[] = [];
  /** The closing texts of wraps. Where several end at one place, the wrap that was opened last must close first. */
  private readonly closers: Edit[] = [];

  /** The `standing` edits are made too, except inside code that is replaced as a whole. */
  constructor(program: Program, standing: readonly Edit[]) {
    this.program = program;
    this.standing = standing;
  }

  private fitted({ from, to }: Span, text: string): Edit {
    const { lexed } = this.program;
    // Only a string that loses its mark has line breaks in its new text, and they are the ones that it had.
    const remains = text.includes("\n") ? "" : remainsOf(lexed, { from, to });
    return { from, to, insert: padded(lexed, { from, to }, text + remains) };
  }

  refuseDirectiveIn({ from, to }: Span): void {
    if (from < to && overlapsAny(this.program.parsed.directives, { from, to }))
      fail("unsupported", { from, to }, SPANS_DIRECTIVE);
  }

  /**
   * Fails if the span has a cppo directive or the payload of an attribute or extension. A payload is lowered in place,
   * so neither can be copied or deleted.
   */
  private refuseUnmovableIn({ from, to }: Span): void {
    const { lexed, parsed } = this.program;
    this.refuseDirectiveIn({ from, to });
    const held =
      /\[[@%]/.test(lexed.source.slice(from, to)) &&
      parsed.payloads.find((payload) => from < payload.from && payload.to < to);
    if (held) fail("unsupported", held, HOLDS_PAYLOAD);
  }

  /** For a rewrite with edits at both ends of the span. Fails if cppo could keep one of them and drop the other. */
  refuseSplit({ from, to }: Span): void {
    const { directives, unreadBranches } = this.program.parsed;
    if (cutsConditional(directives, { from, to }) || overlapsAny(unreadBranches, { from, to }))
      fail("unsupported", { from, to }, SPANS_DIRECTIVE);
  }

  /** `text` must be on one line. */
  replace(span: Span, text: string): void {
    this.refuseUnmovableIn(span);
    this.hasChanges = true;
    this.changes.push(this.fitted(span, text));
  }

  insert(at: number, text: string): void {
    this.replace({ from: at, to: at }, text);
  }

  /** `cause` is the earlier code that needs the wrap, such as a pattern. Outer wraps must come before inner ones. */
  wrap({ from, to }: Span, [before, after]: Wrapper, cause: Span): void {
    this.refuseSplit({ from: cause.from, to: from });
    this.refuseSplit({ from: cause.from, to });
    this.insert(from, before);
    this.closers.push({ from: to, to, insert: after });
  }

  parenthesize(span: Span): void {
    const { hasChanges } = this;
    this.wrap(span, ["(", ")"], span);
    this.hasChanges = hasChanges;
  }

  /** The edits in order. `span` must hold all but the standing ones. */
  within(span: Span): Edit[] {
    const { standing } = this;
    const replaced = this.changes.filter(({ from, to }) => from < to).sort(bySourceOrder);
    const kept = standing
      .slice(firstReaching(standing, span.from + 1), firstReaching(standing, span.to + 1))
      .filter((edit) => !overlapsAny(replaced, edit))
      .map((edit) => this.fitted(edit, edit.insert));
    return this.closers.toReversed().concat(this.changes, kept).sort(byEditOrder);
  }

  /**
   * Returns a copy of the span with the edits that `lower` makes, on one line and without comments. The edits of this
   * object are not affected.
   */
  copyOf(span: Span, lower: (edits: LineKeepingEdits) => void): string {
    const { host, lexed } = this.program;
    const { dialect } = lexed;
    this.refuseUnmovableIn(span);
    const own = new LineKeepingEdits(this.program, this.standing);
    lower(own);
    const text = bounded(span, applyEdits(lexed.source, own.within(span), span));
    if (!/[\r\n%]|\(\*/.test(text)) return text;
    const { tokens } = lex(text, { ...dialect, proposal: baselineOf(host) });
    const parts = Array.from({ length: tokens.length }, (_, index) => {
      if (tokens.isTrivia(index)) return tokens.isTrivia(index - 1) ? "" : " ";
      const token = tokens.text(index);
      if (!token.includes("\n")) return token;
      if (host === "ocaml" && tokens.kind(index) === Kind.Literal) return spellChar(0x0a);
      if (host === "ocaml")
        return `"${stringBytes(token, dialect.latin1)
          .map((byte) => `\\x${hex(byte, 2)}`)
          .join("")}"`;
      return fail("unsupported", span, "This cannot be translated, since it has a string that spans lines.");
    });
    return parts.join("");
  }
}

/** What goes in front of some code, and what goes after it. */
export type Wrapper = [before: string, after: string];

/** Limits the length of the output. A step is written in both the guard and the body, so each nesting doubles it. */
export const bounded = (at: Span, text: string): string =>
  text.length <= 2 * LIMITS.sourceSize ? text : fail("out-of-fuel", at, "The translation of this is too long.");
