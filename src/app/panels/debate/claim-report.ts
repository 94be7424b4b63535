// A claim in a post. It is no block quotation, since the words are not the person's own.

import type { SharedState } from "../../../share/state.ts";
import { claimOf } from "./claims.ts";

const OURS = "The rest is from Uchar Playground, whose program may be adapted from that discussion.";

/** Puts the claim in front of the Markdown for its program. Its sentences are our own text, and are Markdown. */
export function withClaim(state: SharedState, markdown: string): string {
  const claim = claimOf(state);
  if (!claim) return markdown;
  const argued = claim.argued.map(({ speaker: { name, source }, paraphrase }) => {
    const link = `[${source.title}](${source.url})`;
    // GitHub would link the number in "UTS #55" to an issue.
    return `Paraphrased from ${name ? `${name} on ${link}` : `a post on the ${link}`}: ${paraphrase.replace(/#(?=\d)/g, "")}`;
  });
  const ours = argued.length > 0 ? `${OURS} ${claim.remark ?? ""}` : (claim.remark ?? "");
  return [...argued, ours.trim(), markdown].join("\n\n");
}
