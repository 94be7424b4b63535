import { CUSTOM_ID, rivalsOf } from "../../core/proposals/custom.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import { LEVELS, type Level, type Proposal } from "../../core/proposals/proposal.ts";
import { ALL } from "../../core/proposals/registry.ts";
import { typicalSpelling } from "../../core/spelling/samples.ts";
import { ProposalOptions } from "../parts/ProposalOptions.tsx";
import { storedCustom } from "../state/storage.ts";
import { update, useStore } from "../state/store.ts";
import { switchTo } from "../state/switching.ts";
import { proposalFor } from "../state/workspace.ts";
import { Menu } from "./Menu.tsx";

const LEVEL_NAMES: Record<Level, string> = { 1: "escapes only", 2: "unescaped too", 3: "ranges too" };

function ProposalPicker() {
  const { proposal, level } = resolveDialect(useStore("options"));
  const custom = useStore("custom");
  // A notation that came in a link is somebody else's.
  const owner = JSON.stringify(custom) === JSON.stringify(storedCustom.read()) ? " (yours)" : " (from a link)";
  const labelOf = (each: Proposal) =>
    `${each.title} · ${typicalSpelling({ proposal: each, level: 3, latin1: false })}${each.id === CUSTOM_ID ? owner : ""}`;
  return (
    <div className="pickers">
      <select
        aria-label="Proposal"
        value={proposal.id}
        onChange={({ target }) => switchTo({ proposal: proposalFor(target.value) })}
      >
        <option value={ALL.id}>{ALL.title}</option>
        <ProposalOptions proposals={rivalsOf(null, custom)} labelOf={labelOf} />
      </select>
      {proposal.host === "ocaml" && proposal.notation && (
        <select
          aria-label="Level"
          value={level}
          onChange={({ target }) => switchTo({ level: Number(target.value) as Level })}
        >
          {LEVELS.map((each) => (
            <option key={each} value={each}>
              Level {each}: {LEVEL_NAMES[each]}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

export function Header() {
  return (
    <header className="header">
      <h1 translate="no">
        <span className="logo" aria-hidden="true">
          U+
        </span>
        Uchar Playground
      </h1>
      <ProposalPicker />
      <div className="actions">
        <Menu />
        <button type="button" className="primary" aria-haspopup="dialog" onClick={() => update({ dialog: "share" })}>
          Share
        </button>
      </div>
    </header>
  );
}
