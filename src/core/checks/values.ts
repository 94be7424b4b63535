// Accepted literals whose value may not be the one that the author meant.
import { type Diagnostic, diagnostic, type Wording } from "../base/diagnostic.ts";
import type { Literal, Piece } from "../lexer/lexed.ts";
import type { Fixer } from "../spelling/fixer.ts";
import { categoryOf, isNoncharacter, UNICODE_VERSION } from "../unicode/properties.ts";
import { isScalar, uPlus } from "../unicode/scalar.ts";

function decimalEscape(fixer: Fixer, literal: Literal, value: number): Wording {
  const asHex = Number.parseInt(String(value), 16);
  const meant = isScalar(asHex) && asHex !== value ? [asHex, value] : [value];
  return {
    message: `Without 0x these digits are decimal, so this is ${meant.toReversed().map(uPlus).join(", not ")}.`,
    scalars: [value],
    fixes: meant.map((scalar) => fixer.respell(literal, scalar, "escaped")),
  };
}

function ambiguousEscape(fixer: Fixer, literal: Literal, value: number, digit: string): Wording {
  const character = digit.charCodeAt(0);
  return {
    message: `Hex digits win, so this is ${uPlus(value)} and not the character ${digit} (${uPlus(character)}).`,
    scalars: [value],
    fixes: [fixer.respell(literal, value, "escaped", "Pad with zeros"), fixer.respell(literal, character, "escaped")],
  };
}

export function checkEscape(source: string, fixer: Fixer, literal: Literal, piece: Piece, found: Diagnostic[]): void {
  const { from, to, value, written } = piece;
  const { notation } = literal.proposal;
  if (written === "decimal")
    found.push(diagnostic("decimal-escape", literal, () => decimalEscape(fixer, literal, value)));
  const digit = notation?.form === "quoted" && notation.scalarInEscape && /\{(.)\}/.exec(source.slice(from, to))?.[1];
  if (digit) found.push(diagnostic("ambiguous-escape", literal, () => ambiguousEscape(fixer, literal, value, digit)));
}

export function checkAssigned(literal: Literal, scalar: number, found: Diagnostic[]): void {
  const category = categoryOf(scalar);
  if (category !== "Unassigned" && category !== "Private Use") return;
  const why = isNoncharacter(scalar)
    ? "a noncharacter: a valid scalar value, reserved for a program's internal use"
    : category === "Private Use"
      ? "for private use: what it means depends on an agreement or a font"
      : `not assigned in Unicode ${UNICODE_VERSION}`;
  found.push(diagnostic("unassigned", literal, { message: `${uPlus(scalar)} is ${why}.`, scalars: [scalar] }));
}
