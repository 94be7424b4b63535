// A whole document in another notation, as edits of its source.

import { diffArrays } from "diff";
import type { Edit } from "../base/edit.ts";
import { bySourceOrder, overlapsAny, type Span } from "../base/span.ts";
import { lex } from "../lexer/lex.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { startsTypedAsScalar } from "../program/settle.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { isBaseline } from "../proposals/proposal.ts";
import { adoptIn } from "./adopt/adopt.ts";
import { lowerText } from "./lower/lower.ts";
import { type Respelling, respell } from "./respell.ts";

/** Milliseconds that finding the small edits may take. After that, one large edit does. */
const DIFF_TIME = 1000;

const tokenTexts = ({ tokens }: Lexed) => Array.from({ length: tokens.length }, (_, index) => tokens.text(index));

function editsBetween(before: Lexed, after: Lexed): Edit[] {
  const changes = diffArrays(tokenTexts(before), tokenTexts(after), { timeout: DIFF_TIME });
  if (!changes) return [{ from: 0, to: before.source.length, insert: after.source }];
  const edits: Edit[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    const text = value.join("");
    const to = added ? at : at + text.length;
    const last = edits.at(-1);
    const gap = last ? before.source.slice(last.to, at) : "";
    if (added || removed) {
      // Changes that only a space keeps apart read as one.
      if (last && /^ ?$/.test(gap)) Object.assign(last, { to, insert: last.insert + gap + (added ? text : "") });
      else edits.push({ from: at, to, insert: added ? text : "" });
    }
    at = to;
  }
  return edits;
}

/** What `adopt` does, and the conversions that only the lexer knows, such as `~: 97`, which it leaves for their operator's sake. */
function adopted(lexed: Lexed, target: Dialect): Respelling {
  const { edits, left } = adoptIn(lexed.source, target);
  const taken = [...edits, ...left].sort(bySourceOrder);
  const isFree = (span: Span) => !overlapsAny(taken, span);
  const rest = respell(lexed, target, new Set());
  const plain = edits.map(({ from, to, insert }) => ({ from, to, insert }));
  return {
    edits: plain.concat(rest.edits.filter(isFree)).sort(bySourceOrder),
    skipped: left.concat(rest.skipped.filter(isFree)).sort(bySourceOrder),
  };
}

export function translate(lexed: Lexed, target: Dialect): Respelling {
  const { proposal } = target;
  const { dialect } = lexed;
  // Today's syntax has no literal for a pattern, so that takes more than respelling.
  const isLowering = isBaseline(proposal) && proposal.host === dialect.proposal.host && !isBaseline(dialect.proposal);
  const today = isLowering ? lowerText(lexed).code : null;
  if (today !== null) return { edits: editsBetween(lexed, lex(today, target)), skipped: [] };
  if (isBaseline(dialect.proposal) && !isBaseline(proposal) && proposal.host === dialect.proposal.host)
    return adopted(lexed, target);
  return respell(lexed, target, startsTypedAsScalar(lexed));
}
