import { type KeyboardEvent, useEffect, useState } from "react";
import { insertionAt } from "../../core/spelling/insert.ts";
import { whyUnspellable } from "../../core/spelling/unspellable.ts";
import { findScalars, type NamedScalar } from "../../core/unicode/names.ts";
import { Chip } from "../parts/Scalars.tsx";
import { Code } from "../parts/Text.tsx";
import { useStore } from "../state/store.ts";
import { edit } from "../state/workspace.ts";
import { closeDialog, takeFocus } from "./modal.ts";

const LISTED = 40;

function moveFocus(event: KeyboardEvent<HTMLElement>) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, button:enabled")];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
}

export default function Insert() {
  const analysis = useStore("analysis");
  const selection = useStore("selection");
  const [query, setQuery] = useState("");
  const [found, setFound] = useState<NamedScalar[] | Error>([]);
  useEffect(() => {
    let isWanted = true;
    findScalars(query, LISTED)
      .catch((error: Error) => error)
      .then((result) => isWanted && setFound(result));
    return () => {
      isWanted = false;
    };
  }, [query]);
  if (found instanceof Error) throw found;

  function insert(scalar: number | undefined) {
    const insertion = scalar !== undefined && insertionAt(analysis, selection, scalar);
    if (!insertion) return;
    closeDialog();
    edit([insertion]);
  }

  return (
    <form
      onKeyDown={moveFocus}
      onSubmit={(event) => {
        event.preventDefault();
        // Searches again, since the list may not have caught up with the last key.
        findScalars(query, 1).then(([first]) => insert(first?.scalar), setFound);
      }}
    >
      <label className="field">
        Name, U+ value or the character itself
        <input
          type="text"
          ref={takeFocus}
          placeholder="subscript zero, U+1F60E, zwj"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </label>
      <p role="status" className="muted">
        {found.length > 0 ? "Enter inserts the first." : query && "No scalar value found."}
      </p>
      <ul className="found" aria-label="Characters">
        {found.map(({ scalar, name }) => {
          const insertion = insertionAt(analysis, selection, scalar);
          return (
            <li key={scalar}>
              <button type="button" className="row" disabled={!insertion} onClick={() => insert(scalar)}>
                <Chip scalar={scalar} />{" "}
                <span className="name" translate="no">
                  {name}
                </span>
                {insertion ? <Code text={insertion.insert.trim()} /> : whyUnspellable(scalar, analysis.dialect)}
              </button>
            </li>
          );
        })}
      </ul>
    </form>
  );
}
