// Turns a document's literals into another notation.

import type { Edit } from "../base/edit.ts";
import type { Span } from "../base/span.ts";
import { bySourceOrder } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed, Literal, LiteralCode } from "../lexer/lexed.ts";
import { markedStringsIn } from "../lexer/ocaml/marked-strings.ts";
import { contentOf } from "../lexer/quoted.ts";
import { escapeText, satysfiString, spellIn } from "../lexer/spell.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import type { Proposal } from "../proposals/proposal.ts";
import { isOverloaded, isPatternOnly, utf8MarksOf } from "../proposals/proposal.ts";
import { isSafeUnescaped } from "../unicode/appearance.ts";
import { codePoints } from "../unicode/scalar.ts";
import { whyEscaped } from "./detours.ts";
import { Fixer } from "./fixer.ts";
import { padded } from "./padding.ts";
import { whyUnspellable } from "./unspellable.ts";

export interface Respelling {
  /** `detour` says why an edit writes more than a plain literal. */
  edits: (Edit & { detour?: string })[];
  /** The places that the target notation cannot express. */
  skipped: (Span & { reason: string })[];
}

/** The intended value of a literal. It is clear even if the literal has a rival's spelling or needs a higher level. */
function meantBy({ scalar, rejection, pieces }: Literal): number | null {
  return rejection === "other-notation" || rejection === "needs-level" ? (pieces[0]?.value ?? null) : scalar;
}

function obstacle(
  { tokens }: Lexed,
  literal: Literal,
  scalar: number,
  target: Dialect,
  inPattern: boolean,
): string | null {
  const { proposal } = target;
  if (spellIn(scalar, target) === null) return whyUnspellable(scalar, target);
  if (inPattern && !proposal.notation) return "A call cannot stand in a pattern.";
  if (!inPattern && isPatternOnly(proposal)) return "This notation works only in patterns.";
  const neighbours = [tokens.previous(tokens.indexAt(literal.from)), tokens.next(tokens.indexAt(literal.to - 1))];
  const isBound = neighbours.some((index) => tokens.is(index, ".."));
  return isBound && (isPatternOnly(proposal) || !allows(target, "ranges")) ? "This notation has no ranges." : null;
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
}

export function respell(lexed: Lexed, target: Dialect, intent: Intent): Respelling {
  const { source, literals } = lexed;
  const { proposal } = target;
  const fixer = new Fixer({ ...lexed, dialect: target });

  /** The edit, or why there is none. */
  function respelled(literal: Literal): Respelling["edits"][number] | string {
    const { from, form, pieces } = literal;
    const scalar = meantBy(literal);
    const reason = scalar === null ? null : obstacle(lexed, literal, scalar, target, fixer.inPattern(literal));
    const alike = reason === null ? withSameContent(lexed, literal, target) : null;
    if (alike || scalar === null || reason !== null) return alike ?? reason ?? "It has an error.";
    const wasEscaped = form !== "call" && pieces[0]?.written !== "raw" && pieces[0]?.written !== "named";
    const isForType = intent.escaped?.has(from) === true;
    const fix =
      (wasEscaped || isForType ? fixer.respell(literal, scalar, "escaped") : null) ??
      fixer.respell(literal, scalar, "plain");
    if (!fix) return "The new spelling would run into the text beside it.";
    const detour = !wasEscaped && whyEscaped(scalar, target);
    return { from: fix.from, to: fix.to, insert: fix.insert, ...(detour && { detour }) };
  }

  const { edits, skipped }: Respelling = { edits: remarkedStrings(lexed, proposal), skipped: [] };
  for (const literal of literals) {
    const { from, to, form } = literal;
    // A `char` is not a `Uchar.t`, and no OCaml notation changes how it is spelled.
    const isMarked = isOverloaded(proposal) ? intent.escaped?.has(from) : intent.scalars.has(from);
    if (form === "char" && proposal.host === "ocaml" && !isMarked) continue;
    const edit = respelled(literal);
    if (typeof edit === "string") skipped.push({ from, to, reason: edit });
    else if (edit.insert !== source.slice(edit.from, edit.to)) edits.push(edit);
  }
  return { edits: edits.sort(bySourceOrder), skipped };
}
