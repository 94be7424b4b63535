// Shows what adopting a notation would change, before it is done.

import { type ReactNode, useMemo, useState } from "react";
import { counted } from "../../core/base/wording.ts";
import { likelyHost } from "../../core/compare/origin.ts";
import { rivalsOf } from "../../core/proposals/custom.ts";
import { ProposalOptions } from "../parts/ProposalOptions.tsx";
import { keyed, SafeText } from "../parts/Text.tsx";
import { WindowedList } from "../parts/WindowedList.tsx";
import { useStore } from "../state/store.ts";
import { edit, proposalFor, select, view } from "../state/workspace.ts";
import type { AdoptionPreview, Excerpt } from "../workers/adoption-preview.ts";
import { useJob } from "../workers/use-job.ts";
import { closeDialog } from "./modal.ts";

/** A row that shows its line in the editor. */
function LineButton({ line, children }: { line: number; children: ReactNode }) {
  function go(): void {
    closeDialog();
    select(view.state.doc.line(line));
    view.focus();
  }
  return (
    <button type="button" className="row place-row" onClick={go}>
      {children}
    </button>
  );
}

const Excerpts = ({ parts, Mark }: { parts: Excerpt[]; Mark: "del" | "ins" }) => (
  <code className="excerpt">
    {keyed(parts).map(([key, { text, isChanged }]) => {
      const Tag = isChanged ? Mark : "span";
      return (
        <Tag key={key}>
          <SafeText text={text} />
        </Tag>
      );
    })}
  </code>
);

function Changes({ preview: { changes, left, assumptions, unread } }: { preview: AdoptionPreview }) {
  return (
    <>
      {unread && (
        <p>
          <SafeText text={unread} />
        </p>
      )}
      {assumptions.map((text) => (
        <p key={text}>{text}</p>
      ))}
      {changes.length > 0 && (
        <div className="places">
          <WindowedList label="Changes" count={changes.length} rowHeight={48}>
            {(index) => {
              const { line, before, after } = changes[index] as AdoptionPreview["changes"][number];
              return (
                <LineButton line={line}>
                  <span className="muted">{line}</span> <Excerpts parts={before} Mark="del" />
                  <span className="muted">→</span> <Excerpts parts={after} Mark="ins" />
                </LineButton>
              );
            }}
          </WindowedList>
        </div>
      )}
      {left.length > 0 && (
        <div className="places">
          <h3>{counted(left.length, "place stays", "places stay")}</h3>
          <WindowedList label="Places that stay" count={left.length} rowHeight={28}>
            {(index) => (
              <LineButton line={left[index]?.line ?? 1}>
                <span className="muted">{left[index]?.line}</span>{" "}
                <span>
                  <SafeText text={left[index]?.reason ?? ""} />
                </span>
              </LineButton>
            )}
          </WindowedList>
        </div>
      )}
    </>
  );
}

export default function Adopt() {
  const { source, dialect } = useStore("analysis");
  const options = useStore("options");
  const custom = useStore("custom");
  const own = dialect.proposal;
  const [host] = useState(() => own.host ?? likelyHost(source));
  const offered = rivalsOf(own.host, custom).filter(({ notation }) => notation !== null);
  const [id, setId] = useState(
    (own.notation ? own : (offered.find((each) => each.host === host) ?? offered[0]))?.id ?? "",
  );
  const input = useMemo(() => ({ source, options: { ...options, proposal: proposalFor(id) } }), [source, options, id]);
  const done = useJob("adopt", input);
  const preview = done?.input === input ? done.result : null;
  function apply(): void {
    closeDialog();
    if (preview) edit(preview.edits, { proposal: input.options.proposal });
  }
  return (
    <>
      <p>
        Writes today's code with literals wherever that keeps its meaning: matches and comparisons on numbers, guards
        that bound a value, and conversions of constants. One Undo takes it back.
      </p>
      <div className="toolbar start">
        <select aria-label="Notation to adopt" value={id} onChange={({ target }) => setId(target.value)}>
          <ProposalOptions proposals={offered} />
        </select>
        <button type="button" className="primary" disabled={!preview?.edits.length} onClick={apply}>
          Rewrite the code
        </button>
        <span role="status" className="muted">
          {preview ? `${counted(preview.count, "place")} can be written with literals.` : "Reading the code…"}
        </span>
      </div>
      {preview && <Changes preview={preview} />}
    </>
  );
}
