import { useMemo } from "react";
import { rivalsOf } from "../../../core/proposals/custom.ts";
import { useStore } from "../../state/store.ts";
import { givesWay } from "../../state/switching.ts";
import { proposalFor } from "../../state/workspace.ts";
import { useJob } from "../../workers/use-job.ts";
import { SwitchButton } from "../compare/SwitchButton.tsx";

export function FittingProposals() {
  const { source } = useStore("analysis");
  const options = useStore("options");
  const custom = useStore("custom");
  const rivals = useMemo(() => rivalsOf(null, custom), [custom]);
  const input = useMemo(
    () => ({ source, options, rivals: rivals.map(({ id }) => proposalFor(id)) }),
    [source, options, rivals],
  );
  const fit = useJob("fit", input)?.result;
  if (!fit) return <p className="empty">Looking for proposals that fit…</p>;
  const otherwise = givesWay({ ...options, source })
    ? "Choose one to get a program in its notation."
    : "None accepts the whole document. Choose one, and a bar offers to respell your literals.";
  return (
    <div className="padded">
      <h2>Running needs a single proposal</h2>
      <p>{fit.isAccepted ? "These fit the document." : otherwise}</p>
      <div className="offers">
        {rivals.map(({ id, title }) => fit.ids.includes(id) && <SwitchButton key={id} id={id} title={title} />)}
      </div>
    </div>
  );
}
