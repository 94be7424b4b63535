// Why a literal holds several scalars where its author saw, or typed, just one.

import type { Fix } from "../base/diagnostic.ts";
import type { Literal } from "../lexer/lexed.ts";
import type { Fixer } from "../spelling/fixer.ts";
import { isSelector } from "../unicode/clusters.ts";
import { withStandIns } from "../unicode/display.ts";
import { decodeUnits } from "../unicode/encodings.ts";
import { isDefaultIgnorable } from "../unicode/properties.ts";
import { isPrintableAscii, textOf, uPlus } from "../unicode/scalar.ts";
import { westernByteOf } from "../unicode/windows-1252.ts";
import { LISTED_SCALARS, uPluses } from "./wording.ts";

export interface Cause {
  /** A sentence. */
  remark: string;
  fix: Fix | null;
}

const YEN_SIGNS = /[\xa5\uffe5\u20a9]/g;

/** `'Ã¼'` */
function mojibake(fixer: Fixer, literal: Literal, values: number[]): Cause | null {
  const bytes = values.flatMap((value) => westernByteOf(value) ?? []);
  const [decoded] = bytes.length === values.length ? decodeUnits(bytes, "UTF-8") : [];
  if (!decoded || decoded.scalar === null || decoded.to !== values.length) return null;
  const remark = `These are the UTF-8 bytes of ${uPlus(decoded.scalar)}, read as Latin-1 or Windows-1252.`;
  return { remark, fix: fixer.respell(literal, decoded.scalar, "plain") };
}

/** A zero-width space that came along with a pasted character. A selector has a fix of its own. */
function strayInvisible(fixer: Fixer, literal: Literal, values: number[]): Cause | null {
  const strays = values.filter(isDefaultIgnorable);
  const [meant, more] = values.filter((value) => !isDefaultIgnorable(value));
  if (meant === undefined || more !== undefined || strays.every(isSelector)) return null;
  const remark = `${uPluses(strays)} cannot be seen, and probably came along with a paste.`;
  return { remark, fix: fixer.repair(literal, meant, "plain", "Remove what is invisible") };
}

/** `'¥n'` */
function yenSign(fixer: Fixer, literal: Literal, values: number[], source: string): Cause | null {
  if (textOf(values).search(YEN_SIGNS) !== 0) return null;
  const text = source.slice(literal.from, literal.to).replace(YEN_SIGNS, "\\");
  const fix = fixer.replace(literal, text, `Write ${withStandIns(text)}`);
  return (
    fix && { remark: `Japanese and Korean keyboards type ${uPlus(values[0] ?? 0)} where a backslash is meant.`, fix }
  );
}

export function likelyCause(source: string, fixer: Fixer, literal: Literal): Cause | null {
  if (literal.pieces.length > LISTED_SCALARS || literal.pieces.some(({ written }) => written !== "raw")) return null;
  const values = literal.pieces.map(({ value }) => value);
  if (values.every(isPrintableAscii)) return null;
  return (
    mojibake(fixer, literal, values) ??
    strayInvisible(fixer, literal, values) ??
    yenSign(fixer, literal, values, source)
  );
}
