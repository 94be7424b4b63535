// What there is to say about the places of one version.

import { mapOffset, placed } from "../base/edit.ts";
import { otherBoundOf } from "../lexer/context.ts";
import type { Literal } from "../lexer/lexed.ts";
import { startsMeantAsScalar } from "../program/settle.ts";
import { unspellableIn } from "../rewrite/by-way-of-today.ts";
import { needsEscape } from "../spelling/detours.ts";
import type { Respelling } from "../spelling/respell.ts";
import type { Mark } from "./listing.ts";
import type { Rewritten } from "./rewriting.ts";
import type { Judged } from "./verdict.ts";

const DETOURS = {
  annotation: {
    kind: "cost",
    cost: "annotation",
    note: { label: "Annotation", text: "Without it or a numeric escape, the literal would be taken for a char." },
  },
  conversion: {
    kind: "cost",
    cost: "conversion",
    note: { label: "Conversion", text: "The value is an integer, and a literal in quotes is a char." },
  },
  precaution: {
    kind: "remark",
    note: {
      label: "Precaution",
      text: "The playground cannot tell which type is expected here, so it wrote an annotation that a compiler may not need.",
    },
  },
} as const;

const ESCAPE = { label: "Escape", text: "A shorter spelling would be read as something else here." };

const GUESSED_CHAR = {
  label: "Assumption",
  text: "The playground cannot tell which type is expected here, so it takes the literal for a char.",
};

const SEVERITIES = {
  error: { kind: "error", label: "Error" },
  warning: { kind: "warning", label: "Warning" },
  hint: { kind: "remark", label: "Hint" },
} as const;

/** The literals that a proposal adds, including each `'a'` that overloading makes a `Uchar.t`. */
export function newLiteralsIn({ analysis, execution }: Judged): Literal[] {
  const typed = new Set(execution?.literalTypes.flatMap(({ from, type }) => (type === "Uchar.t" ? from : [])));
  return analysis.literals.filter(({ form, from }) => form === "notation" || (form === "char" && typed.has(from)));
}

export const usesRanges = (judged: Judged): boolean =>
  newLiteralsIn(judged).some((literal) => otherBoundOf(judged.analysis, literal));

export const leftMark = ({ from, to, reason, isUnspellable }: Respelling["skipped"][number]): Mark =>
  isUnspellable
    ? { from, to, kind: "cost", cost: "number", note: { label: "No literal", text: reason } }
    : { from, to, kind: "remark", isLeft: true, note: { label: "Not rewritten", text: reason } };

/** What the rewriting wrote, and where it wrote no literal. */
export function rewritingMarks({ step: { edits, skipped } }: Rewritten): Mark[] {
  const moved = placed(edits);
  const written = moved.flatMap(({ insert, detour, assumed, after }): Mark[] => {
    const from = after.to - insert.trimStart().length;
    const span = { from, to: from + insert.trim().length };
    if (span.from === span.to) return [];
    const assumption: Mark[] = assumed
      ? [{ ...span, kind: "remark", note: { label: "Assumption", text: assumed } }]
      : [];
    return [{ ...span, ...(detour ? DETOURS[detour] : { kind: "differs" }) }, ...assumption];
  });
  const left = skipped.map((place) =>
    leftMark({ ...place, from: mapOffset(moved, place.from, "after"), to: mapOffset(moved, place.to, "after") }),
  );
  return [...written, ...left];
}

/** In a text that was only respelled, or not at all, the numbers for which its notation has no literal. */
export const numberMarks = ({ analysis }: Judged): Mark[] => unspellableIn(analysis).map(leftMark);

/** An escape is a cost only for the scalars that `plain` has, which some other version writes without their number. */
export const escapeMarks = (judged: Judged, plain: ReadonlySet<number | null>): Mark[] =>
  judged.analysis.literals
    .filter(
      ({ form, scalar }) =>
        form === "notation" && scalar !== null && plain.has(scalar) && needsEscape(scalar, judged.analysis.dialect),
    )
    .map(({ from, to }) => ({ from, to, kind: "cost", cost: "escape", note: ESCAPE }));

/** In a text with overloaded quotes, the literals that the other versions keep as a `char` only for want of a type. */
export function guessMarks({ analysis, execution }: Judged): Mark[] {
  const assumed = execution?.literalTypes.filter(({ basis }) => basis === "assumed") ?? [];
  const meant = assumed.length > 0 ? startsMeantAsScalar(analysis) : new Set();
  return assumed.flatMap(({ from, to }) => (meant.has(from) ? [] : { from, to, kind: "remark", note: GUESSED_CHAR }));
}

export function verdictMarks({ verdict: { problems, gaps } }: Judged): Mark[] {
  const ofProblems = problems.map(({ from, to, severity, code, message }): Mark => {
    const { kind, label } = SEVERITIES[severity];
    return { from, to, kind, note: { label, text: message, isQuoted: code === "aborted" } };
  });
  const ofGaps = gaps.places.map(
    ({ from, to, reason }): Mark => ({ from, to, kind: "remark", note: { label: "Not checked", text: reason } }),
  );
  return [...ofProblems, ...ofGaps];
}
