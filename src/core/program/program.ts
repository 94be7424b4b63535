// The first stage: a file, parsed and with its names resolved. This is all that `adopt` needs.

import type { Lexed } from "../lexer/lexed.ts";
import type { Host } from "../proposals/proposal.ts";
import { mechanismOf } from "../proposals/proposal.ts";
import type { Parsed } from "../syntax/parse.ts";
import { parse } from "../syntax/parse.ts";
import type { Node } from "../syntax/tree.ts";
import { type Library, libraryOf } from "./names/library.ts";
import type { Unit } from "./names/resolve.ts";
import { Resolver } from "./names/resolve.ts";

export interface Program {
  lexed: Lexed;
  host: Host;
  parsed: Parsed;
  library: Library;
  units: readonly Unit[];
  /** The splices and quotes that are SATySFi's own staging, and no macro of a proposal's. */
  staged: ReadonlySet<Node>;
  /** Where opening an unknown module may first have changed what any name means. */
  openedAt: number;
  /** Where the program first uses a name that it does not define. */
  firstUnknownAt: number;
}

/** In a file of stage 0, `&` and `~` are SATySFi's own, whatever the proposal. */
function hasMacros({ dialect, source }: Lexed): boolean {
  const mechanism = mechanismOf(dialect.proposal);
  return (mechanism === "macro" || mechanism === "tag") && !/^@stage: *0/m.test(source);
}

/** Null under `all`, which is no language. */
export function programOf(lexed: Lexed): Program | null {
  const { proposal } = lexed.dialect;
  const { host } = proposal;
  if (!host) return null;
  const parsed = parse(lexed, host);
  const library = libraryOf(proposal);
  const resolver = new Resolver(host, library, hasMacros(lexed));
  const units = resolver.file(parsed.items);
  const { staged, openedAt, firstUnknownAt } = resolver;
  return { lexed, host, parsed, library, units, staged, openedAt, firstUnknownAt };
}
