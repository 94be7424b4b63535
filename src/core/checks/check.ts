// Runs every check on what a lexer left.

import type { Diagnostic } from "../base/diagnostic.ts";
import { bySourceOrder } from "../base/span.ts";
import type { Lexed, Literal } from "../lexer/lexed.ts";
import { Fixer } from "../spelling/fixer.ts";
import { rangesAboveLevel } from "../spelling/ranges.ts";
import { isPrintableAscii } from "../unicode/scalar.ts";
import { checkAppearance } from "./appearance.ts";
import { checkBidi } from "./bidi.ts";
import { checkComment } from "./comment-mismatch.ts";
import { checkComposition, checkRadicals } from "./composition.ts";
import { checkConfusables } from "./confusables.ts";
import { flawError } from "./flaws.ts";
import { checkForeignEscapes } from "./foreign-escapes.ts";
import { futureBreak } from "./future-break.ts";
import { checkInvisible } from "./invisible.ts";
import { checkLikelyLiterals } from "./likely-literal.ts";
import { checkLongFences } from "./long-fence.ts";
import { checkMixedWords } from "./mixed-words.ts";
import { findProse } from "./prose.ts";
import { rejectionError } from "./rejections.ts";
import { withSoundFixes } from "./sound-fixes.ts";
import { checkTakenMarks } from "./taken-mark.ts";
import { checkAssigned, checkEscape } from "./values.ts";

export function check(lexed: Lexed): Diagnostic[] {
  const { source, literals, flaws, contested } = lexed;
  const fixer = new Fixer(lexed);
  const found = flaws.map((flaw) => flawError(lexed, flaw));
  const unescaped: Literal[] = [];
  for (const literal of literals) {
    const { scalar, rejection, pieces } = literal;
    const [piece] = pieces;
    if (rejection) found.push(rejectionError(lexed, fixer, literal, rejection));
    if (scalar === null || !piece) continue;
    if (piece.written !== "raw") checkEscape(source, fixer, literal, piece, found);
    else {
      unescaped.push(literal);
      if (!isPrintableAscii(scalar)) checkAppearance(source, fixer, literal, piece, found);
    }
    if (scalar > 0xff) checkAssigned(literal, scalar, found);
  }
  checkConfusables(lexed, fixer, unescaped, found);
  checkForeignEscapes(lexed, found);
  checkLongFences(lexed, found);
  for (const error of rangesAboveLevel(lexed)) found.push(error);
  checkTakenMarks(lexed, found);
  checkLikelyLiterals(lexed, fixer, found);
  for (const prose of findProse(lexed)) {
    checkBidi(source, prose, found);
    checkInvisible(prose, found);
    checkComposition(prose, found);
    checkRadicals(prose, found);
    checkMixedWords(prose, found);
    if (prose.kind === "comment") checkComment(lexed, fixer, prose, found);
  }
  for (const place of contested) found.push(futureBreak(lexed, place));
  return found.sort(bySourceOrder).map((each) => withSoundFixes(lexed, each));
}
