// The proposals that are compared, and how a sentence names some of them.

import { joined } from "../base/wording.ts";
import { type Host, isBaseline, type Proposal } from "../proposals/proposal.ts";

export interface Rival {
  id: string;
  title: string;
  host: Host | null;
  /** Today's syntax is compared too, but it is no notation, and is never counted as one. */
  isToday: boolean;
  variantOf?: string;
}

export function rivalOf(proposal: Proposal): Rival {
  const { id, title, host, variantOf } = proposal;
  return { id, title, host, isToday: isBaseline(proposal), variantOf };
}

export const notationsAmong = (rivals: readonly Rival[]): Rival[] => rivals.filter(({ isToday }) => !isToday);

export const titlesAmong = (rivals: readonly Rival[], ids: readonly string[]): string[] =>
  rivals.flatMap(({ id, title }) => (ids.includes(id) ? title : []));

const isEveryVersion = (rivals: readonly Rival[], ids: readonly string[]) =>
  rivals.length > 1 && rivals.every(({ id }) => ids.includes(id));

/** Exactly these rivals, in few words: "OCaml today and every notation but Prefix u". */
export function namesOf(rivals: readonly Rival[], ids: readonly string[]): string {
  if (isEveryVersion(rivals, ids)) return "every version";
  const notations = notationsAmong(rivals);
  const others = notations.filter(({ id }) => !ids.includes(id)).map(({ title }) => title);
  if (notations.length - others.length <= others.length + 1) return joined(titlesAmong(rivals, ids));
  const today = titlesAmong(
    rivals.filter(({ isToday }) => isToday),
    ids,
  );
  return joined([...today, others.length === 0 ? "every notation" : `every notation but ${joined(others)}`]);
}

/** "under Prefix u", or "in every version". */
export const scopeOf = (rivals: readonly Rival[], ids: readonly string[]): string =>
  `${isEveryVersion(rivals, ids) ? "in" : "under"} ${namesOf(rivals, ids)}`;
