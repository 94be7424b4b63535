// What can be said about one match without running it.

import { type Diagnostic, diagnostic } from "../../base/diagnostic.ts";
import type { Span } from "../../base/span.ts";
import type { Host } from "../../proposals/proposal.ts";
import { isLeftOut } from "../../syntax/arms.ts";
import type { Match, Pattern } from "../../syntax/tree.ts";
import { descendants } from "../../syntax/walk.ts";
import { soleCodePoint } from "../../unicode/scalar.ts";
import type { Fuel } from "../fuel.ts";
import { show } from "../runtime/show.ts";
import { deadAlternatives } from "./alternatives.ts";
import { ANY, alternativesOf, type Domain, isOpaque, type Known, type Shape, shapeOf, within } from "./shapes.ts";
import { witness } from "./usefulness.ts";

export interface ArmReport extends Span {
  pattern: Span;
  /** Why the checker cannot tell what the arm takes, or null if it can. */
  undecidable: string | null;
  unreachable: boolean;
  /** The numbers that its pattern names, or `rest` for a wildcard. */
  intervals: [low: number, high: number][] | "rest";
}

interface RangeReport extends Span {
  /** How many constants OCaml's present expansion of a range would make. */
  cases: number;
}

export interface MatchReport extends Span {
  /** What one scalar of typed text becomes, or null if the match is not on characters. */
  subject: Exclude<Domain, "boolean"> | "string" | null;
  arms: ArmReport[];
  ranges: RangeReport[];
  coverage: "complete" | "partial" | "undecidable";
}

function showShape(shape: Shape, host: Host): string {
  if (shape.kind === "string") return show(shape.text, host);
  if (shape.kind === "interval") {
    const { domain, low } = shape;
    if (domain === "boolean" || domain === "integer") return String(domain === "integer" ? low : low === 1n);
    return show({ kind: "char", code: Number(low), type: domain }, host);
  }
  if (shape.kind !== "data") return "_";
  const parts = shape.parts.map((part) => showShape(part, host));
  const grouped = parts.map((part, index) => (index === 0 && /^[^(].* /.test(part) ? `(${part})` : part));
  if (shape.tag === ",") return `(${parts.join(", ")})`;
  const { tag } = shape;
  if (typeof tag === "string") return tag === "::" ? grouped.join(" :: ") : tag;
  if ("fields" in tag) return `{ ${tag.fields.map(({ name }, index) => `${name} = ${parts[index]}`).join("; ")} }`;
  return tag.parts.length > 0 ? `${tag.name} ${grouped[0]}` : tag.name;
}

function intervalsOf(shape: Shape): ArmReport["intervals"] {
  const alternatives = alternativesOf(shape);
  if (alternatives.some((each) => each.kind === "any" && !each.opaque)) return "rest";
  return alternatives.flatMap((each): [number, number][] => {
    const scalar = each.kind === "string" ? soleCodePoint(each.text) : null;
    if (each.kind !== "interval") return scalar === null ? [] : [[scalar, scalar]];
    return within(each.domain, [each.low, each.high]).map(([low, high]) => [Number(low), Number(high)]);
  });
}

/** Integers count as characters when they are written in hex, as programs write scalar values today. */
function subjectOf({ arms }: Match, shapes: readonly Shape[], source: string, host: Host): MatchReport["subject"] {
  const heads = shapes.flatMap(alternativesOf);
  const domains = heads.flatMap((head) => (head.kind === "interval" ? [head.domain] : []));
  const domain = domains.find((each) => each === "scalar" || each === "byte");
  if (domain) return domain;
  if (domains.includes("integer"))
    return arms.some(({ pattern }) => /0x/i.test(source.slice(pattern.from, pattern.to))) ? "integer" : null;
  if (host === "ocaml" || heads.some(({ kind }) => kind === "data")) return null;
  return heads.some((head) => isOpaque(head) || (head.kind === "string" && soleCodePoint(head.text) !== null))
    ? "string"
    : null;
}

function whyUndecidable({ pattern, guard }: Match["arms"][number], shape: Shape): string | null {
  if (!isOpaque(shape)) return guard && "a guard";
  const nodes = descendants([pattern]);
  if (nodes.some(({ kind }) => kind === "view")) return "a view";
  return nodes.some((node) => "extractor" in node) ? "an extractor" : "a pattern that is not known";
}

export interface MatchContext {
  source: string;
  host: Host;
  fuel: Fuel;
  /** Fuel for the search for dead alternatives. Running out of it only ends that search. */
  spareFuel: Fuel;
  known: Known;
}

function partial(at: Span, missed: Shape, sentence: (example: string) => string, host: Host): Diagnostic {
  const scalars = missed.kind === "interval" && missed.domain === "scalar" ? [Number(missed.low)] : [];
  return diagnostic("partial-match", at, { message: sentence(showShape(missed, host)), scalars });
}

/** The pattern of a `let` or a parameter is a match with one arm. */
export function checkRefutable(pattern: Pattern, { host, fuel, known }: MatchContext, found: Diagnostic[]): void {
  const missed = pattern.kind === "bind" ? undefined : witness([[shapeOf(pattern, known)]], [ANY], pattern, fuel)?.[0];
  if (missed)
    found.push(
      partial(pattern, missed, (example) => `This pattern can fail. For example, it does not take ${example}.`, host),
    );
}

/** A warning is given only where it is certain, whatever the guards, views and extractors do. */
export function checkMatch(
  match: Match,
  { source, host, fuel, spareFuel, known }: MatchContext,
  found: Diagnostic[],
): MatchReport {
  const { keyword } = match;
  const shapes = match.arms.map(({ pattern }) => shapeOf(pattern, known));
  const certain: Shape[][] = [];
  const arms = match.arms.map((arm, index): ArmReport => {
    const shape = shapes[index] as Shape;
    const undecidable = whyUndecidable(arm, shape);
    const unreachable =
      alternativesOf(shape).length > 0 && !isLeftOut(arm) && witness(certain, [shape], keyword, fuel) === null;
    for (const dead of unreachable ? [] : deadAlternatives(arm.pattern, certain, known, spareFuel))
      found.push(
        diagnostic(
          "unreachable-arm",
          dead,
          "What comes before this alternative already takes everything that it matches.",
        ),
      );
    if (!undecidable) certain.push([shape]);
    if (unreachable)
      found.push(
        diagnostic("unreachable-arm", arm.pattern, "The arms above already take everything that this one matches."),
      );
    const pattern = { from: arm.pattern.from, to: arm.pattern.to };
    return { from: arm.from, to: arm.to, pattern, undecidable, unreachable, intervals: intervalsOf(shape) };
  });

  // A `try` need not be exhaustive, since an exception that it does not catch propagates.
  const isComplete = match.form === "try" || witness(certain, [ANY], keyword, fuel) === null;
  // What is missed even if every guard and view succeeds.
  const hopeful = shapes.map((shape) => [shape]);
  const missed = isComplete ? undefined : witness(hopeful, [ANY], keyword, fuel)?.[0];
  if (missed)
    found.push(
      partial(keyword, missed, (example) => `This match is partial. For example, no arm takes ${example}.`, host),
    );

  const ranges = descendants(match.arms.map(({ pattern }) => pattern)).flatMap((node) => {
    const intervals = node.kind === "range" ? intervalsOf(shapeOf(node, known)) : "rest";
    if (intervals === "rest" || intervals.length === 0) return [];
    return [
      { from: node.from, to: node.to, cases: intervals.reduce((count, [low, high]) => count + high - low + 1, 0) },
    ];
  });
  const coverage = isComplete ? "complete" : missed ? "partial" : "undecidable";
  return { from: match.from, to: match.to, subject: subjectOf(match, shapes, source, host), arms, ranges, coverage };
}
