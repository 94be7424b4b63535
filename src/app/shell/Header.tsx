import { useRef } from "react";
import { CUSTOM_ID, rivalsOf } from "../../core/proposals/custom.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import { LEVELS, type Level, type Proposal } from "../../core/proposals/proposal.ts";
import { ALL } from "../../core/proposals/registry.ts";
import { typicalSpelling } from "../../core/spelling/samples.ts";
import { ProposalOptions } from "../parts/ProposalOptions.tsx";
import { type State, showPanel, update, useStore } from "../state/store.ts";
import { switchTo } from "../state/switching.ts";
import { proposalFor } from "../state/workspace.ts";
import { receiveFile } from "./drop.ts";

const LEVEL_NAMES: Record<Level, string> = { 1: "escapes only", 2: "unescaped too", 3: "ranges too" };

function labelFor(proposal: Proposal): string {
  const spelling = typicalSpelling({ proposal, level: 3, latin1: false });
  return `${proposal.title} · ${spelling}${proposal.id === CUSTOM_ID ? " (yours)" : ""}`;
}

function ProposalPicker() {
  const { proposal, level } = resolveDialect(useStore("options"));
  const custom = useStore("custom");
  const hasLevels = proposal.host === "ocaml" && proposal.notation !== null;
  return (
    <>
      <select
        aria-label="Proposal"
        value={proposal.id}
        onChange={({ target }) => switchTo({ proposal: proposalFor(target.value) })}
      >
        <option value={ALL.id}>{ALL.title}</option>
        <ProposalOptions proposals={rivalsOf(null, custom)} labelOf={labelFor} />
      </select>
      <select
        aria-label="Level"
        title={hasLevels ? undefined : "Levels apply to the notations proposed for OCaml"}
        className={hasLevels ? undefined : "idle"}
        value={level}
        onChange={({ target }) => switchTo({ level: Number(target.value) as Level })}
      >
        {LEVELS.map((each) => (
          <option key={each} value={each}>
            Level {each}: {LEVEL_NAMES[each]}
          </option>
        ))}
      </select>
    </>
  );
}

function OpenButton() {
  const input = useRef<HTMLInputElement>(null);
  function receive(picker: HTMLInputElement) {
    const file = picker.files?.[0];
    if (file) void receiveFile(file);
    // The picker is cleared so that picking the same file again fires a `change` event.
    picker.value = "";
  }
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        Open
      </button>
      <input ref={input} type="file" aria-label="File to open" hidden onChange={({ target }) => receive(target)} />
    </>
  );
}

const opens = (dialog: State["dialog"]) =>
  ({ type: "button", "aria-haspopup": "dialog", onClick: () => update({ dialog }) }) as const;

export function Header() {
  return (
    <header className="header">
      <h1>
        <span className="logo" aria-hidden="true">
          U+
        </span>
        Uchar Playground
      </h1>
      <div className="pickers">
        <ProposalPicker />
        <button type="button" className="debate-button" onClick={() => showPanel("debate")}>
          The debate
        </button>
      </div>
      <div className="actions">
        <button {...opens("insert")} aria-label="Insert a character">
          Insert
        </button>
        <button {...opens("adopt")} aria-label="Adopt a notation">
          Adopt
        </button>
        <button {...opens("custom")} aria-label="Invent a proposal">
          Invent
        </button>
        <OpenButton />
        <button {...opens("share")} className="primary">
          Share
        </button>
        <button {...opens("help")} aria-label="Help">
          ?
        </button>
      </div>
    </header>
  );
}
