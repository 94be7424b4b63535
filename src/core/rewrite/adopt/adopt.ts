// `adopt` rewrites today's code in a proposal's notation, with the same meaning. It says why it skips a place.

import { explain } from "../../base/diagnostic.ts";
import { applyEdits, byEditOrder } from "../../base/edit.ts";
import { bySourceOrder, overlapsAny, type Span } from "../../base/span.ts";
import { describeTokens, differences } from "../../lexer/differences.ts";
import { lex } from "../../lexer/lex.ts";
import { type Lexed, refusedSpans } from "../../lexer/lexed.ts";
import type { Program } from "../../program/program.ts";
import { programOf } from "../../program/program.ts";
import type { Dialect } from "../../proposals/dialect.ts";
import { isBaseline } from "../../proposals/proposal.ts";
import { baselineOf } from "../../proposals/registry.ts";
import { bindersOf, descendants } from "../../syntax/walk.ts";
import { repeatingComment } from "./comments.ts";
import type { Decision, Findings, Left } from "./decide.ts";
import { decide } from "./decide.ts";
import { ocamlFindings } from "./ocaml/find.ts";
import { satysfiFindings } from "./satysfi/find.ts";
import { PLAIN_EDIT, type Spelled, type Target } from "./spelling.ts";

export type Adoption = Decision & { code: string };

const BECAUSE_OF_CONFLICT = "Another place in this file would be read differently under the proposal.";

export const findingsIn = (program: Program, target: Target): Findings =>
  program.host === "ocaml" ? ocamlFindings(program, target) : satysfiFindings(program, target);

/**
 * Finds where the proposal would change the meaning of today's code. A partly adopted file also lexes differently, but
 * is not reported: today's lexer sees a name in `u'a'`, but the file does not define that name.
 */
function conflictsIn(program: Program, advice: string): Adoption["left"] {
  const { lexed, host, parsed } = program;
  const today = lex(lexed.source, { ...lexed.dialect, proposal: baselineOf(host) });
  const found = refusedSpans(today).length === 0 ? differences(today, lexed) : [];
  const old = found.length > 0 ? programOf(today) : null;
  if (!old || old.parsed.diagnostics.length > 0) return [];
  const names = descendants(old.parsed.items)
    .flatMap((node): Span[] => {
      if (node.kind === "values") return node.bindings.flatMap(({ pattern }) => bindersOf(pattern));
      return node.kind === "variable" && node.binder ? [node] : [];
    })
    .sort(bySourceOrder);
  const isBroken = parsed.diagnostics.length > 0 || refusedSpans(lexed).length > 0;
  return found
    .filter((difference) => isBroken || overlapsAny(names, difference))
    .map(({ from, to, before, after }) => ({
      from,
      to,
      reason: `Today this is ${describeTokens(before)}, and under the proposal ${describeTokens(after)}.${advice}`,
    }));
}

function inOtherNotations({ literals, flaws }: Lexed): Left[] {
  const rivals = [
    ...literals.filter(({ rejection }) => rejection === "other-notation"),
    ...flaws.filter((flaw) => flaw.reason === "rival tag"),
  ];
  return rivals.sort(bySourceOrder).map(({ from, to, proposal }) => ({
    from,
    to,
    reason: `This is already in another notation, that of ${proposal.title}. Lower it to today's code first.`,
  }));
}

/** Deletes the comments that the new literals make needless. A comment stays if its literal is a numeric escape. */
function droppedComments(lexed: Lexed, edits: readonly Spelled[]): Spelled[] {
  const dropped = new Map<number, Spelled>();
  for (const { to, insert, literals } of edits) {
    for (const { scalar, isNumber } of literals) {
      const isShown = !isNumber && insert.includes(String.fromCodePoint(scalar));
      const comment = isShown ? repeatingComment(lexed, to, scalar) : null;
      if (comment && !overlapsAny(edits, comment)) dropped.set(comment.from, { ...PLAIN_EDIT, ...comment });
    }
  }
  return [...dropped.values()];
}

export function adoptFindings(program: Program, findings: Findings, target: Target): Adoption {
  const { lexed } = program;
  const { edits: made, ...rest } = decide(program, findings, target);
  const edits = made.concat(droppedComments(lexed, made)).sort(byEditOrder);
  return { code: applyEdits(lexed.source, edits), edits, ...rest };
}

/** A baseline has nothing to adopt. */
export function adoptIn(source: string, dialect: Dialect, file: Partial<Omit<Target, "dialect">> = {}): Adoption {
  const target = { dialect, asciiOnly: dialect.latin1, ...file };
  const program = programOf(lex(source, dialect));
  if (!program) throw new RangeError("Adopting needs a single proposal, and all reads every notation at once.");
  if (isBaseline(dialect.proposal)) return { code: source, edits: [], left: [], annotations: 0 };
  const findings = findingsIn(program, target);
  const conflicts = conflictsIn(program, target.isForReading ? "" : " Change it first.");
  if (conflicts.length > 0) {
    const waiting = findings.candidates.map(({ from, to, obstacle }) => ({
      from,
      to,
      reason: obstacle ?? BECAUSE_OF_CONFLICT,
    }));
    return { code: source, edits: [], annotations: 0, left: conflicts.concat(waiting).sort(bySourceOrder) };
  }
  const adoption = adoptFindings(program, findings, target);
  const unread = program.parsed.diagnostics.map((found) => ({
    from: found.from,
    to: found.to,
    reason: `This definition cannot be read. ${explain(found).message}`,
  }));
  const foreign = inOtherNotations(program.lexed);
  const flawed = refusedSpans(program.lexed)
    .filter((place) => !overlapsAny(foreign, place))
    .map(({ from, to }) => ({
      from,
      to,
      reason: "A lexical error here keeps the code around it from being read. uchar check says more.",
    }));
  const skipped = [...unread, ...flawed].map((place): Left => ({ ...place, isUnread: true }));
  return { ...adoption, left: adoption.left.concat(skipped, foreign).sort(bySourceOrder) };
}
