import { Fragment, type ToggleEvent } from "react";
import { counted } from "../../../core/base/wording.ts";
import type { Comparison } from "../../../core/compare/comparison.ts";
import { notationsAmong, type Rival } from "../../../core/compare/rivals.ts";
import { SafeText } from "../../parts/Text.tsx";
import { updateView } from "../../state/store.ts";

/** Pixels. The menu stays this far inside the window. */
const MARGIN = 8;

/** Puts the menu under its button, or as near to that as the window allows. */
function place({ currentTarget: menu, newState }: ToggleEvent<HTMLElement>): void {
  const button = menu.previousElementSibling?.getBoundingClientRect();
  if (newState !== "open" || !button) return;
  const within = (wanted: number, room: number) => `${Math.max(Math.min(wanted, room - MARGIN), MARGIN)}px`;
  menu.style.left = within(button.left, document.documentElement.clientWidth - menu.offsetWidth);
  menu.style.top = within(button.bottom, innerHeight - menu.offsetHeight);
}

/** The choice of rivals. Those that are compared are ticked, and the last of them cannot be taken away. */
export function Narrowing({
  offered,
  rivals,
  only,
}: Pick<Comparison, "offered" | "rivals"> & { only: readonly string[] }) {
  // A tick shows at once, though the comparison for it is still being made.
  const ids = offered.some(({ id }) => only.includes(id)) ? only : rivals.map(({ id }) => id);
  const chosen = offered.filter(({ id }) => ids.includes(id));
  const narrowTo = (proposals: Rival[]) => updateView({ rivals: proposals.map(({ id }) => id) });
  return (
    <div className="narrowing">
      <button type="button" className="link" popoverTarget="rivals">
        <span className="disclosure">{counted(notationsAmong(chosen).length, "notation")}</span>
      </button>
      <fieldset id="rivals" popover="auto" className="menu" onToggle={place}>
        <legend>Compare these</legend>
        {offered.map((proposal, index) => (
          <Fragment key={proposal.id}>
            {proposal.variantOf && !offered[index - 1]?.variantOf && <p>Other escapes for overloading</p>}
            {index > 0 && proposal.host !== offered[index - 1]?.host && <hr />}
            <label>
              <input
                type="checkbox"
                checked={chosen.includes(proposal)}
                disabled={chosen.length === 1 && chosen.includes(proposal)}
                onChange={({ target }) =>
                  narrowTo(target.checked ? [...chosen, proposal] : chosen.filter((each) => each !== proposal))
                }
              />
              <SafeText text={proposal.title} />
            </label>
          </Fragment>
        ))}
      </fieldset>
    </div>
  );
}
