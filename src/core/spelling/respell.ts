// Turns a document's literals into another notation.

import type { Edit } from "../base/edit.ts";
import type { Span } from "../base/span.ts";
import { bySourceOrder } from "../base/span.ts";
import { otherBoundOf } from "../lexer/context.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed, Literal, LiteralCode } from "../lexer/lexed.ts";
import { markedStringsIn } from "../lexer/ocaml/marked-strings.ts";
import { contentOf } from "../lexer/quoted.ts";
import { escapeText, satysfiString, spellChar, spellIn } from "../lexer/spell.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import type { Proposal } from "../proposals/proposal.ts";
import { isPatternOnly, utf8MarksOf } from "../proposals/proposal.ts";
import { isSafeUnescaped } from "../unicode/appearance.ts";
import { codePoints } from "../unicode/scalar.ts";
import { type Detour, needsEscape } from "./detours.ts";
import { Fixer } from "./fixer.ts";
import { misreadTogether, type NewLiteral } from "./joint-trial.ts";
import { padded } from "./padding.ts";
import { WOULD_NOT_SHOW, whyUnspellable } from "./unspellable.ts";

export interface Respelling {
  /** `detour` says why an edit writes more than a plain literal, and `assumed` what must hold for it to be right. */
  edits: (Edit & { detour?: Detour; assumed?: string })[];
  /** The places that get no literal. With `isUnspellable`, the notation has none for the place. */
  skipped: (Span & { reason: string; isUnspellable?: true })[];
}

/** The intended value of a literal. It is clear even if the literal has a rival's spelling or needs a higher level. */
function meantBy({ scalar, rejection, pieces }: Literal): number | null {
  return rejection === "other-notation" || rejection === "needs-level" ? (pieces[0]?.value ?? null) : scalar;
}

function obstacle(lexed: Lexed, literal: Literal, scalar: number, target: Dialect, inPattern: boolean): string | null {
  const { proposal } = target;
  const spelling = spellIn(scalar, target);
  if (spelling === null) return whyUnspellable(scalar, target);
  const wouldHide = !isSafeUnescaped(scalar) && spelling.includes(String.fromCodePoint(scalar));
  if (wouldHide && literal.pieces[0]?.written !== "raw") return WOULD_NOT_SHOW;
  if (inPattern && !proposal.notation) return "A call cannot stand in a pattern.";
  if (!inPattern && isPatternOnly(proposal)) return "This notation works only in patterns.";
  // A range that the text's own level rejects is a mistake, which is carried over like any other.
  const losesRanges = isPatternOnly(proposal) || (allows(lexed.dialect, "ranges") && !allows(target, "ranges"));
  return losesRanges && otherBoundOf(lexed, literal) ? "This notation has no ranges." : null;
}

/**
 * Gives `u"…"` the target's mark for UTF-8 strings. If the target has none, the `u` is dropped, or it would be a name.
 */
export function remarkedStrings(lexed: Lexed, target: Proposal): Edit[] {
  const { prefix = "", suffix = "" } = utf8MarksOf(target) ?? {};
  return markedStringsIn(lexed).flatMap(({ from, to, unmarked }) => {
    const marked = prefix + lexed.source.slice(unmarked.from, unmarked.to) + suffix;
    return marked === lexed.source.slice(from, to) ? [] : { from, to, insert: padded(lexed, { from, to }, marked) };
  });
}

/** These errors are about a literal's content, so they apply in every notation. */
const WRONG_CONTENT = new Set<LiteralCode | null>(["grapheme-cluster", "multiple-scalars", "not-a-scalar"]);

/** The ways in which a notation might hold some content, raw or escaped. */
function bodiesFor(notation: NonNullable<Proposal["notation"]>, content: string, isRaw: boolean): string[] {
  if (notation.form === "wrapped") return [satysfiString(content) ?? ""];
  const { escape: numeric } = notation;
  if (!numeric) return [content];
  if (isRaw) return [content, numeric.prefix + content + numeric.suffix];
  return [
    codePoints(content)
      .map((value) => escapeText(value, numeric))
      .join(""),
  ];
}

/**
 * Puts a literal's content unchanged between the target's delimiters, if the target gives it the same verdict. The
 * author means to show a bare accent or a whole flag, and repairing it would make one notation look unfairly better.
 */
function withSameContent(lexed: Lexed, literal: Literal, target: Dialect): Edit | null {
  const { notation } = target.proposal;
  const { from, to, pieces, scalar, rejection } = literal;
  const isRaw = pieces.every(({ written }) => written === "raw");
  const isTelling = WRONG_CONTENT.has(rejection) || (isRaw && scalar !== null && !isSafeUnescaped(scalar));
  if (!notation || !isTelling || literal.form !== "notation") return null;
  const content = contentOf(pieces);
  const text = bodiesFor(notation, content, isRaw)
    .map((body) => notation.open + body + notation.close)
    .find((each) => {
      const [reread] = lex(each, target).literals;
      return reread?.to === each.length && reread.scalar === scalar && reread.rejection === rejection;
    });
  return text ? { from, to, insert: padded({ ...lexed, dialect: target }, literal, text) } : null;
}

export interface Intent {
  /** The starts of the ASCII literals that stand for a `Uchar.t`, though they are spelled as a `char`. */
  scalars: ReadonlySet<number>;
  /** The starts of the literals that an overloaded target would take for a `char` without an escape. */
  escaped?: ReadonlySet<number>;
  /** Whether a call such as `Uchar.of_int 97` stays, where the target has that function too. */
  keepsCalls?: boolean;
}

/** Whether the target reads the literal as it stands. A `char` is no `Uchar.t`, and no OCaml notation respells it. */
function staysAsItIs({ from, form, scalar, proposal }: Literal, target: Dialect, intent: Intent): boolean {
  if (form === "call") return intent.keepsCalls === true && proposal.conversion === target.proposal.conversion;
  if (form !== "char" || target.proposal.host !== "ocaml" || intent.escaped?.has(from)) return false;
  const sharesSpelling = spellIn(0x7a, { ...target, level: 3 }) === spellChar(0x7a);
  return scalar === null || !intent.scalars.has(from) || sharesSpelling;
}

/** An escape is kept only if the author chose it. Scalar in braces has no other way to write the letter a. */
function isEscapedByChoice({ form, pieces: [piece], proposal }: Literal, scalar: number): boolean {
  const isEscaped = form !== "call" && piece?.written !== "raw" && piece?.written !== "named";
  return isEscaped && !needsEscape(scalar, { proposal, level: 3, latin1: false });
}

export function respell(lexed: Lexed, target: Dialect, intent: Intent): Respelling {
  const { source, literals } = lexed;
  const fixer = new Fixer({ ...lexed, dialect: target }, () => true);

  /** The edit, or why there is none. */
  function respelled(literal: Literal): NewLiteral | string {
    const scalar = meantBy(literal);
    const reason = scalar === null ? null : obstacle(lexed, literal, scalar, target, fixer.inPattern(literal));
    if (reason) return reason;
    const alike = withSameContent(lexed, literal, target);
    if (alike) return { ...alike, scalar: literal.scalar };
    if (scalar === null) return "It has an error.";
    const isEscaped = isEscapedByChoice(literal, scalar) || intent.escaped?.has(literal.from);
    const fix = (isEscaped && fixer.respell(literal, scalar, "escaped")) || fixer.respell(literal, scalar, "plain");
    return fix ? { from: fix.from, to: fix.to, insert: fix.insert, scalar } : whyUnspellable(scalar, target);
  }

  const drafts: NewLiteral[] = [];
  const skipped: Respelling["skipped"] = [];
  for (const literal of literals.filter((each) => !staysAsItIs(each, target, intent))) {
    const draft = respelled(literal);
    if (typeof draft === "string") skipped.push({ from: literal.from, to: literal.to, reason: draft });
    else if (draft.insert !== source.slice(draft.from, draft.to)) drafts.push(draft);
  }

  // A literal that is skipped is not in the target's notation, and is no reason to skip its neighbours too.
  const strings = remarkedStrings(lexed, target.proposal);
  const others = [...strings, ...skipped.map(({ from, to }) => ({ from, to, insert: " 0 " }))];
  const crowded = misreadTogether(source, drafts, others, target);
  const spaced = drafts.map((each) => (crowded.has(each.from) ? { ...each, insert: ` ${each.insert.trim()} ` } : each));
  const misread = crowded.size > 0 ? misreadTogether(source, spaced, others, target) : crowded;
  const edits = [...strings];
  for (const { from, to, insert } of spaced) {
    if (misread.has(from)) skipped.push({ from, to, reason: "The new spelling would run into the text beside it." });
    else edits.push({ from, to, insert });
  }
  return { edits: edits.sort(bySourceOrder), skipped: skipped.sort(bySourceOrder) };
}
