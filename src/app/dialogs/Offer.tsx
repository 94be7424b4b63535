import type { ReactNode } from "react";
import { CopyButton } from "../parts/CopyButton.tsx";

/** Laying out megabytes in a field takes seconds. The button still copies all. */
const LONGEST_SHOWN = 50_000;

interface Props {
  name: string;
  /** The heading, if that says more than the name. */
  title?: string;
  /** Null while it is being worked out. */
  text: string | null;
  rows: number;
  /** Stands between the heading and the button. */
  children?: ReactNode;
}

/** A text to copy. */
export function Offer({ name, title = name, text, rows, children }: Props) {
  const shown = text && text.length > LONGEST_SHOWN ? "Too long to show here. Use the button to copy it." : text;
  return (
    <div className="offer">
      <div className="toolbar start">
        <h3>{title}</h3>
        {children}
        {text !== null && (
          <CopyButton label={`Copy ${name === "Markdown" ? name : name.toLowerCase()}`} text={() => text} />
        )}
      </div>
      {shown === null ? (
        <p className="muted">Working it out…</p>
      ) : (
        <textarea aria-label={name} readOnly rows={rows} value={shown} onFocus={({ target }) => target.select()} />
      )}
    </div>
  );
}
