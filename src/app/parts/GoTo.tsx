import type { Span } from "../../core/base/span.ts";
import { useStore } from "../state/store.ts";
import { select, view } from "../state/workspace.ts";

/** A line and column, which a click selects in the editor. */
export function GoTo({ span }: { span: Span }) {
  const label = useStore("lines").label(span.from);
  function go() {
    select(span);
    view.focus();
  }
  return (
    <button type="button" className="place" aria-label={`Go to ${label}`} onClick={go}>
      {label}
    </button>
  );
}
