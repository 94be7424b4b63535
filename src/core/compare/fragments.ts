// What the page shows under a passage: the part of it that differs, as each version that changes it would write it.

import { groupedBy } from "../base/groups.ts";
import type { Passage } from "./alignment.ts";
import { type Part, textOf } from "./listing.ts";
import { namesOf, type Rival } from "./rivals.ts";

export interface Fragment {
  ids: string[];
  /** Names the versions that write it. */
  label: string;
  parts: Part[];
}

const REMOVED: Part = { text: "(left out)", kind: "comment", mark: null };

const DEPTHS = new Map(Object.entries({ "(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1 }));

const isSpace = (part: Part | undefined) => part?.kind === "space";

/** Whether a bracket lacks its partner, when the parts are read from the given end. */
function leavesOpen(parts: readonly Part[], direction: 1 | -1): boolean {
  let depth = 0;
  for (const { text } of direction === 1 ? parts : parts.toReversed())
    depth = Math.max(depth + direction * (DEPTHS.get(text) ?? 0), 0);
  return depth > 0;
}

/**
 * Cuts off the parts that all have at their start and at their end. Something is left of each, and a bracket keeps its
 * partner: `Some (Uchar.to_int c)` does not end at `to_int`.
 */
function withoutSharedEnds(all: readonly Part[][]): Part[][] {
  const cut = (head: number, tail: number) => all.map((parts) => parts.slice(head, parts.length - tail));
  const isShared = (index: number) => all.every((parts) => parts.at(index)?.text === all[0]?.at(index)?.text);
  const isLeft = (rests: Part[][]) => rests.every((parts) => parts.some((part) => !isSpace(part)));
  let [head, tail] = [0, 0];
  while (isShared(head) && isLeft(cut(head + 1, tail))) head++;
  while (isShared(-tail - 1) && isLeft(cut(head, tail + 1))) tail++;
  while (head > 0 && cut(head, tail).some((parts) => leavesOpen(parts, -1))) head--;
  while (tail > 0 && cut(head, tail).some((parts) => leavesOpen(parts, 1))) tail--;
  return cut(head, tail).map((parts) =>
    parts.filter((part, index) => !isSpace(part) || (index > 0 && index < parts.length - 1)),
  );
}

export function fragmentsOf({ parts, changes }: Passage, rivals: readonly Rival[]): Fragment[] {
  const writing = changes.filter(({ after }) => after.length > 0);
  const cut = withoutSharedEnds([...writing.map((change) => change.parts), parts]);
  const all = changes.map((change) => ({ ids: change.version.ids, parts: cut[writing.indexOf(change)] ?? [REMOVED] }));
  return [...groupedBy(all, ({ parts }) => textOf(parts)).values()].map((alike) => {
    const ids = alike.flatMap(({ ids }) => ids);
    return { ids, label: capitalized(namesOf(rivals, ids)), parts: alike[0].parts };
  });
}

/** Only our own words: a title stays as its author wrote it. */
const capitalized = (names: string) => names.replace(/^every /, "Every ");
