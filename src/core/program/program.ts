// The first stage: a file, parsed and with its names resolved. This is all that `adopt` needs.

import type { Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import type { Host } from "../proposals/proposal.ts";
import { mechanismOf } from "../proposals/proposal.ts";
import type { Parsed } from "../syntax/parse.ts";
import { parse } from "../syntax/parse.ts";
import type { Node } from "../syntax/tree.ts";
import { type Library, libraryOf } from "./names/library.ts";
import type { Unit } from "./names/resolve.ts";
import { Resolver } from "./names/resolve.ts";
import { outsideSubset } from "./names/unsupported.ts";

export interface Program {
  lexed: Lexed;
  host: Host;
  parsed: Parsed;
  library: Library;
  units: readonly Unit[];
  /** The splices and quotes that belong to SATySFi's own staging, and not to a proposal's macros. */
  staged: ReadonlySet<Node>;
  /** Where opening an unknown module may first have changed what any name means. */
  openedAt: number;
  /** Where the program first uses a name that it does not define. */
  firstUnknownAt: number;
  /** The SATySFi files whose names it sees, each after those that it imports itself. */
  imports: readonly ImportedFile[];
  /** Whether it may see further names, from files that were not read. */
  hasUnreadImports: boolean;
}

export type ImportedFile = Pick<Program, "lexed" | "parsed" | "units">;

/** What the caller has found behind a file's `@import:` lines. */
export interface Imports {
  files: readonly Lexed[];
  isComplete: boolean;
}

export const isStageZero = ({ source }: Lexed): boolean => /^@stage: *0/m.test(source);

/** In a file of stage 0, `&` and `~` are SATySFi's own, whatever the proposal. */
export function hasMacros(lexed: Lexed): boolean {
  const mechanism = mechanismOf(lexed.dialect.proposal);
  return (mechanism === "macro" || mechanism === "tag") && !isStageZero(lexed);
}

/** The parser has read all the branches of cppo's `#if` as one text, so the results for that code are not reliable. */
function markPreprocessed(units: readonly Unit[], directives: readonly Span[]): void {
  const first = directives[0];
  for (const unit of units) {
    unit.hasOther ||= first !== undefined && first.from < unit.item.to;
  }
  if (first) units.at(-1)?.diagnostics.push(outsideSubset(first, "A directive for cppo", "ocaml"));
}

/** Null under `all`, which has no host language. */
export function programOf(lexed: Lexed, found?: Imports): Program | null {
  const { proposal } = lexed.dialect;
  const { host } = proposal;
  if (!host) return null;
  const parsed = parse(lexed, host);
  const library = libraryOf(proposal);
  const resolver = new Resolver(host, library, hasMacros(lexed));
  const imports = (found?.files ?? []).map((file) => {
    const own = parse(file, host);
    return { lexed: file, parsed: own, units: resolver.file(own.items) };
  });
  const units = resolver.file(parsed.items);
  markPreprocessed(units, parsed.directives);
  const { staged, openedAt, firstUnknownAt } = resolver;
  const hasUnreadImports = found ? !found.isComplete : /^@(?:require|import):/m.test(lexed.source);
  return { lexed, host, parsed, library, units, staged, openedAt, firstUnknownAt, imports, hasUnreadImports };
}
