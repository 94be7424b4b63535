//   | 0x2E :: rest -> …       | c :: rest when c == char-to-unicode-point '.' -> …
//
// A `char` cannot match an integer inside a list or a tuple, and converting the whole would change the rest of it.

import { withParentheses } from "../../../lexer/context.ts";
import type { Tokens } from "../../../lexer/tokens.ts";
import type { Arm } from "../../../syntax/tree.ts";
import { descendants } from "../../../syntax/walk.ts";
import type { Candidate } from "../candidate.ts";
import { candidate, change, insertion, whyNoScalar } from "../candidate.ts";
import type { CharacterNumber } from "../characters.ts";
import { CHAR_AS_INTEGER } from "./numbers.ts";

/** `names` are new to the file, and there is one for each number. */
export function adoptGuardedArm(
  tokens: Tokens,
  arm: Arm,
  numbers: readonly CharacterNumber[],
  names: readonly string[],
): Candidate {
  const { pattern, arrow } = arm;
  const hasAlternatives = descendants([pattern]).some(({ kind }) => kind === "or" || kind === "range");
  const obstacle = hasAlternatives
    ? "A char cannot match an integer, and a guard cannot stand for one alternative of a pattern."
    : numbers.map(({ value }) => whyNoScalar(value)).find(Boolean);
  if (obstacle) return candidate(pattern, { obstacle });
  const renamed = numbers.map(({ node }, index) => change(node, null, names[index] as string));
  const guard = arm.guard && withParentheses(tokens, arm.guard);
  const { from } = guard ?? arrow;
  const at = { from, to: from };
  // SATySFi's `&&` evaluates both sides, and the arm's own guard must still run only after the tests.
  const tests = numbers.map(({ value }, index) => {
    const lead = index > 0 ? " && " : guard ? "(if " : "when ";
    const end = guard ? " then " : " ";
    return change(
      at,
      "pattern",
      `${lead}${names[index]} == ${CHAR_AS_INTEGER} `,
      Number(value),
      index === numbers.length - 1 ? end : "",
    );
  });
  const rest = guard ? [insertion(guard.to, " else false)")] : [];
  return { ...candidate(pattern, [...renamed, ...tests, ...rest]), addsConversion: true };
}
