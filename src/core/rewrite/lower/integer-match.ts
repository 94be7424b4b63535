// A match on scalar values alone becomes what a person writes today. The compiler can still check it for unused arms,
// and compile it to a jump table.
//
//   match u with                        match Uchar.to_int u with
//   | u'λ' | u'μ' -> 1                  | 0x03BB | 0x03BC -> 1
//   | u'0' .. u'9' -> 2                 | n when 0x0030 <= n && n <= 0x0039 -> 2
//   | c -> f c                          | c -> let c = Uchar.unsafe_of_int c in f c

import { firstIndex } from "../../base/search.ts";
import { overlapsAny, type Span } from "../../base/span.ts";
import type { Unit } from "../../program/names/resolve.ts";
import type { Program } from "../../program/program.ts";
import type { Arm, Binder, Match, Pattern } from "../../syntax/tree.ts";
import { descendants, sidesOf, subpatterns } from "../../syntax/walk.ts";
import { hex } from "../../unicode/scalar.ts";
import { addGuard, keepComplete } from "./binding-sites.ts";
import type { LineKeepingEdits } from "./edits.ts";
import { testOf } from "./patterns.ts";
import type { Translator } from "./translator.ts";

/** An arm's pattern, taken apart. `scalars` is null if it takes every value. */
interface ScalarArm {
  arm: Arm;
  scalars: Pattern | null;
  name: Binder | null;
}

/** Inside an attribute or an extension, and in a definition that is too deep, the uses of a name are not known. */
function isResolved({ parsed, units }: Program, { from, to }: Span): boolean {
  const unit = units[firstIndex(units.length, (index) => (units[index] as Unit).item.to >= to)];
  return !unit?.isRejected && !parsed.payloads.some((payload) => payload.from <= from && to <= payload.to);
}

function scalarArmOf({ host, around, program }: Translator, arm: Arm): ScalarArm | null {
  const { pattern } = arm;
  const isScalars = (part: Pattern): boolean =>
    part.kind === "or" || part.kind === "range" ? subpatterns(part).every(isScalars) : host.numberOf(part) !== null;
  if (
    pattern.kind === "any" ||
    (pattern.kind === "exception" && !descendants([pattern]).some(({ kind }) => kind === "char"))
  )
    return { arm, scalars: null, name: null };
  if (isScalars(pattern)) return { arm, scalars: pattern, name: null };
  const name = pattern.kind === "alias" ? pattern.binder : pattern;
  if (name.kind !== "bind" || !isResolved(program, arm) || around().mayHideUse(name, arm)) return null;
  if (pattern.kind !== "alias") return { arm, scalars: null, name };
  return isScalars(pattern.inner) ? { arm, scalars: pattern.inner, name } : null;
}

/** Converts the subject to an integer. Returns false for arms that were pasted without their `match`. */
function convertSubject(
  { program, fresh }: Translator,
  edits: LineKeepingEdits,
  node: Match,
  toInteger: string,
): boolean {
  const { tokens } = program.lexed;
  const { keyword, subject, arms } = node;
  const first = tokens.next(tokens.indexAt(keyword.from));
  if (tokens.is(tokens.indexAt(keyword.from), "|") || /^(?:%|\[@)/.test(tokens.text(first))) return false;
  if (!subject) {
    const name = fresh.readable("u");
    edits.replace(keyword, `fun ${name} -> match ${toInteger} ${name} with`);
    return true;
  }
  let last = tokens.indexAt((arms[0] as Arm).from);
  while (!tokens.is(last, "with")) last--;
  const written = { from: tokens.from(first), to: tokens.to(tokens.previous(last)) };
  const isArgument =
    subject.kind === "variable" || subject.kind === "field" || (tokens.is(first, "(") && written.from < subject.from);
  edits.wrap(written, isArgument ? [`${toInteger} `, ""] : [`${toInteger} (`, ")"], keyword);
  return true;
}

function lowerScalarArm(
  translator: Translator,
  edits: LineKeepingEdits,
  { arm, scalars, name }: ScalarArm,
  ofInteger: string,
): void {
  const { host, fresh, around, program } = translator;
  const parts = descendants(scalars ? [scalars] : []);
  if (scalars && parts.some(({ kind }) => kind === "range")) {
    const number = fresh.readable("n");
    const tests = sidesOf(scalars).map((side) => testOf(host, side, number));
    edits.replace(scalars, number);
    addGuard(translator, edits, arm, [
      { test: tests.length > 1 && arm.guard ? `(${tests.join(" || ")})` : tests.join(" || ") },
    ]);
  } else for (const part of parts) if (part.kind === "char") edits.replace(part, `0x${hex(part.code)}`);
  if (!name) return;
  const spelled = program.lexed.source.slice(name.from, name.to);
  const binding = `let ${spelled} = ${ofInteger} ${spelled} in `;
  if (arm.guard && around().isUsed(name, arm.guard)) edits.wrap(arm.guard, [`(${binding}`, ")"], arm);
  if (around().isUsed(name, { from: arm.arrow.to, to: arm.to })) edits.insert(arm.arrow.to, ` ${binding.trimEnd()}`);
}

/** Returns false, and edits nothing, if the match cannot be lowered to a match on integers. */
export function lowerAsIntegerMatch(translator: Translator, edits: LineKeepingEdits, node: Match): boolean {
  const { host } = translator;
  const { conversions } = host;
  const hasScalar = node.arms.some(({ pattern }) => host.lacks(pattern.kind === "alias" ? pattern.inner : pattern));
  if (!conversions || node.form === "try" || !hasScalar) return false;
  const arms = node.arms.map((arm) => scalarArmOf(translator, arm));
  if (!arms.every((arm) => arm !== null) || !convertSubject(translator, edits, node, conversions.toInteger))
    return false;
  // Whole arms may be under an `#if`, but an arm that was not read would get the integer too.
  if (overlapsAny(translator.program.parsed.unreadBranches, node)) edits.refuseDirectiveIn(node);
  // Ranges may cover every scalar value, but never every integer.
  keepComplete(translator, edits, node, new Set(arms.flatMap(({ arm, scalars }) => (scalars ? arm : []))));
  for (const arm of arms) lowerScalarArm(translator, edits, arm, conversions.ofInteger);
  return true;
}
