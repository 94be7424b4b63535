import { type FocusEvent, Fragment, type KeyboardEvent } from "react";
import { counted } from "../../../core/base/wording.ts";
import type { Comparison } from "../../../core/compare/comparison.ts";
import { notationsAmong, type Rival } from "../../../core/compare/rivals.ts";
import { SafeText } from "../../parts/Text.tsx";
import { updateView } from "../../state/store.ts";

function closeOnLeaving({ currentTarget, relatedTarget }: FocusEvent<HTMLDetailsElement>): void {
  // Safari does not focus a checkbox that is clicked, and then names no target.
  if (relatedTarget && !currentTarget.contains(relatedTarget) && relatedTarget.id !== "panel")
    currentTarget.open = false;
}

function closeOnEscape({ currentTarget, key }: KeyboardEvent<HTMLDetailsElement>): void {
  if (key !== "Escape") return;
  currentTarget.open = false;
  currentTarget.querySelector("summary")?.focus();
}

/** The choice of rivals. With none ticked, the usual ones are compared. */
export function Narrowing({
  offered,
  rivals,
  only,
}: Pick<Comparison, "offered" | "rivals"> & { only: readonly string[] }) {
  const chosen = offered.filter(({ id }) => only.includes(id));
  const narrowTo = (proposals: Rival[]) =>
    updateView({ rivals: proposals.length > 0 ? proposals.map(({ id }) => id) : undefined });
  return (
    <details className="narrowing" onBlur={closeOnLeaving} onKeyDown={closeOnEscape}>
      <summary>
        <span className="disclosure">{counted(notationsAmong(rivals).length, "notation")}</span>
      </summary>
      <fieldset className="menu">
        <legend>Compare only these</legend>
        {offered.map((proposal, index) => (
          <Fragment key={proposal.id}>
            {proposal.variantOf && !offered[index - 1]?.variantOf && <p>Other escapes for overloading</p>}
            {index > 0 && proposal.host !== offered[index - 1]?.host && <hr />}
            <label>
              <input
                type="checkbox"
                checked={chosen.includes(proposal)}
                onChange={({ target }) =>
                  narrowTo(target.checked ? [...chosen, proposal] : chosen.filter((each) => each !== proposal))
                }
              />
              <SafeText text={proposal.title} />
            </label>
          </Fragment>
        ))}
      </fieldset>
    </details>
  );
}
