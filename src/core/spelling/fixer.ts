// Builds the edits that diagnostics offer, so that each fits the notation and the text around it.

import type { Fix } from "../base/diagnostic.ts";
import type { Span } from "../base/span.ts";
import { needsParentheses, patternContext } from "../lexer/context.ts";
import type { Lexed, Literal, Piece } from "../lexer/lexed.ts";
import { contentOf } from "../lexer/quoted.ts";
import { escapeText, type Style, satysfiString, spellChar, spellIn } from "../lexer/spell.ts";
import { STRING_ESCAPE } from "../proposals/ocaml.ts";
import { isOverloaded, type Proposal } from "../proposals/proposal.ts";
import { withStandIns } from "../unicode/display.ts";
import { hex } from "../unicode/scalar.ts";
import { padded } from "./padding.ts";
import { leavesNoError } from "./trial.ts";

const LONGEST_OPENER = 40;

/** Whether the text ends with the opener, however that is spaced. `MyChar(` does not end with `Char(`. */
function endsWithOpener(text: string, opener: string): boolean {
  const wordsOf = (code: string) => ` ${code.match(/[A-Za-z][\w-]*|\S/g)?.join(" ")}`;
  return wordsOf(text).endsWith(wordsOf(opener));
}

export class Fixer {
  readonly inPattern: (span: Span) => boolean;
  private readonly lexed: Lexed;
  private readonly isSound: typeof leavesNoError;

  /** `isSound` tries one edit. Whoever makes many edits at once has to try them together instead. */
  constructor(lexed: Lexed, isSound = leavesNoError) {
    const patternAt = patternContext(lexed.tokens);
    this.lexed = lexed;
    this.isSound = isSound;
    this.inPattern = ({ from }) => patternAt(lexed.tokens.indexAt(from));
  }

  /** Replaces whole tokens, with a space where the new text would fuse with a neighbour. Null if an error is left. */
  replace({ from, to }: Span, text: string, label: string): Fix | null {
    const insert = padded(this.lexed, { from, to }, text);
    // Fusing may reach further than one character, as when a quote pairs up with an earlier one.
    return this.tried({ from, to, label, insert }) ?? this.tried({ from, to, label, insert: ` ${insert.trimStart()}` });
  }

  private tried(fix: Fix): Fix | null {
    return this.isSound(this.lexed, fix) ? fix : null;
  }

  /** The proposal in which a literal is rewritten: under `all` its own, else the one in force. */
  private targetOf(literal: Literal): Proposal {
    const { proposal } = this.lexed.dialect;
    return proposal.host ? proposal : literal.proposal;
  }

  /** A call cannot stand in a pattern, and needs parentheses as an argument. */
  private placeCall(span: Span, call: string): string | null {
    if (this.inPattern(span)) return null;
    return needsParentheses(this.lexed.tokens, span) ? `(${call})` : call;
  }

  /** Writes `scalar` in place of the literal. Null if the notation cannot, or cannot here. */
  respell(literal: Literal, scalar: number, style: Style, label?: string): Fix | null {
    const proposal = this.targetOf(literal);
    const spelled = spellIn(scalar, { ...this.lexed.dialect, proposal }, style);
    const text = spelled && !proposal.notation ? this.placeCall(literal, spelled) : spelled;
    if (!text) return null;
    const [piece] = literal.pieces;
    const character = String.fromCodePoint(scalar);
    const worded = label ?? `Write ${withStandIns(text)}`;
    // In ``~( char `a` )`` only the `a` is replaced, which keeps the author's fences and spacing.
    if (piece && proposal === literal.proposal && proposal.notation?.form === "wrapped" && !/[ `\n]/.test(character)) {
      return { from: piece.from, to: piece.to, insert: character, label: worded };
    }
    // In `~(char 'a')`, the notation already stands around the quotes.
    const { notation } = proposal;
    const before = this.lexed.source.slice(Math.max(literal.from - LONGEST_OPENER, 0), literal.from);
    if (notation?.form === "wrapped" && endsWithOpener(before, notation.open)) {
      const insert = text.slice(notation.open.length, text.length - notation.close.length);
      return { from: literal.from, to: literal.to, insert, label: worded };
    }
    return this.replace(literal, text, worded);
  }

  /** As `respell`, but what was meant as a `char` stays one: `'\65'` becomes `'A'`, and not `u'A'`. */
  repair(literal: Literal, scalar: number, style: Style, label?: string): Fix | null {
    const target = this.targetOf(literal);
    const text = this.lexed.source.slice(literal.from, literal.to);
    const wasChar = target.host === "ocaml" && /^'(?!\\?u|U\+)/i.test(text) && !text.endsWith("u");
    const staysChar = literal.form === "char" ? scalar <= 0xff : wasChar && scalar < 0x80;
    if (!staysChar) return this.respell(literal, scalar, style, label);
    return this.replace(literal, spellChar(scalar), label ?? `Write ${spellChar(scalar)}`);
  }

  escape(literal: Literal, scalar: number): (Fix | null)[] {
    if (literal.form !== "char") return [this.respell(literal, scalar, "escaped", "Escape it")];
    const asByte = scalar < 0x80 ? spellChar(scalar) : `'\\x${hex(scalar, 2)}'`;
    const asScalar = isOverloaded(this.lexed.dialect.proposal) && this.respell(literal, scalar, "escaped");
    return [this.replace(literal, asByte, "Escape it"), asScalar || null];
  }

  private inOcamlString({ from, to, value, written }: Piece): string {
    const text = this.lexed.source.slice(from, to);
    if (written === "raw") return /["\\]/.test(text) ? `\\${text}` : text;
    return written === "named" || /^\\(?:x..|o?\d{3})$/.test(text) ? text : escapeText(value, STRING_ESCAPE);
  }

  useString(literal: Literal): (Fix | null)[] {
    const { host, notation } = this.targetOf(literal);
    if (host === "satysfi") {
      const string = satysfiString(contentOf(literal.pieces));
      return string ? [this.replace(literal, string, "Use a string")] : [];
    }
    const string = `"${literal.pieces.map((piece) => this.inOcamlString(piece)).join("")}"`;
    const marks = notation?.form === "quoted" && !/\\[xo\d]/.test(string) && notation.utf8Strings;
    const marked = marks ? [this.replace(literal, marks.prefix + string + marks.suffix, "Use a UTF-8 string")] : [];
    return [this.replace(literal, string, "Use a string"), ...marked];
  }
}
