import type { Rival } from "../../../core/compare/rivals.ts";
import { SafeText } from "../../parts/Text.tsx";
import { useSelected } from "../../state/store.ts";
import { switchTo } from "../../state/switching.ts";
import { choose, proposalFor } from "../../state/workspace.ts";
import "./switch.css";

/** A button that switches to a proposal. With `keepsText`, even a starter program is not replaced. */
export function SwitchButton({ id, title, keepsText = false }: Pick<Rival, "id" | "title"> & { keepsText?: boolean }) {
  const isCurrent = useSelected(({ analysis }) => analysis.dialect.proposal.id === id);
  const change = keepsText ? choose : switchTo;
  return (
    <button
      type="button"
      className="switch"
      aria-pressed={isCurrent}
      onClick={() => change({ proposal: proposalFor(id) })}
    >
      <SafeText text={title} />
    </button>
  );
}
