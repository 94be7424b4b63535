import { useMemo } from "react";
import type { Options } from "../../core/proposals/dialect.ts";
import { SafeText } from "../parts/Text.tsx";
import { update, useStore } from "../state/store.ts";
import { edit, view } from "../state/workspace.ts";
import { useJob } from "../workers/use-job.ts";

/** Offers to write the literals, which are spelled for the options `from`, as the chosen proposal wants them. */
export default function RespellBar({ from }: { from: Options }) {
  const { source, dialect } = useStore("analysis");
  const target = useStore("options");
  const input = useMemo(() => ({ source, options: from, target }), [source, from, target]);
  const done = useJob("respell", input);
  if (!done || done.input.target !== target || done.result.edits.length === 0) return null;

  const { edits, remark } = done.result;
  function close(): void {
    update({ respellFrom: null });
    view.focus();
  }
  function apply(): void {
    edit(edits);
    close();
  }
  return (
    <div className="notice">
      <p>
        Your literals are not spelled for <SafeText text={dialect.proposal.title} />. {remark}
      </p>
      <button type="button" disabled={done.input !== input} onClick={apply}>
        Respell all literals
      </button>
      <button type="button" onClick={close}>
        Leave them
      </button>
    </div>
  );
}
