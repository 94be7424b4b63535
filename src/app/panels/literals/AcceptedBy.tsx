import { memo } from "react";
import { acceptingProposals } from "../../../core/compare/same-value.ts";
import { withoutVariants } from "../../../core/proposals/proposal.ts";
import { proposalsOf } from "../../../core/proposals/registry.ts";

/** Under `all`, the proposals that accept a spelling. */
export const AcceptedBy = memo(({ text, scalar, latin1 }: { text: string; scalar: number; latin1: boolean }) => {
  const accepting = acceptingProposals(text, scalar, latin1);
  const isAllOfOcaml = proposalsOf("ocaml").every((proposal) => accepting.includes(proposal));
  const titles = withoutVariants(accepting).flatMap(({ title, host }) =>
    isAllOfOcaml && host === "ocaml" ? [] : title,
  );
  return <span className="accepted-by">{[...(isAllOfOcaml ? ["any OCaml"] : []), ...titles].join(", ")}</span>;
});
