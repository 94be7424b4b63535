import { type ClipboardEvent, memo, useMemo } from "react";
import { LIMITS } from "../../../core/base/limits.ts";
import { counted, grouped } from "../../../core/base/wording.ts";
import { subjectNear } from "../../../core/lexer/subject.ts";
import { codePoints, hex, isScalar, startOf, textOf } from "../../../core/unicode/scalar.ts";
import { frequencies } from "../../../core/unicode/text.ts";
import { More } from "../../parts/More.tsx";
import { Chip, Name } from "../../parts/Scalars.tsx";
import { Code } from "../../parts/Text.tsx";
import { canOpenHere } from "../../state/opening.ts";
import { updateView, useStore } from "../../state/store.ts";
import { Strips } from "./Strips.tsx";

const SAMPLE = "føøbær e\u0301 \u{1f1ef}\u{1f1f5} \ufb01";
const FORMS = ["NFC", "NFD", "NFKC", "NFKD"] as const;
/** This much of a selected text goes into a link, to tell it from others. */
const RECOGNIZED_LENGTH = 100;
const LISTED_SCALARS = 24;
const LISTED_FREQUENCIES = 100;

/** The string or literal at the cursor, or else what is selected. */
function useSelectedText(): string | null {
  const analysis = useStore("analysis");
  const { from, to } = useStore("selection");
  return useMemo(() => {
    const subject = subjectNear(analysis, from);
    if (!subject || to > subject.to) return analysis.source.slice(from, to) || null;
    if (subject.kind === "string") return subject.text;
    return textOf(
      subject.kind === "number" ? [subject.scalar] : subject.literal.pieces.map(({ value }) => value).filter(isScalar),
    );
  }, [analysis, from, to]);
}

const Inspection = memo(({ text }: { text: string }) => {
  const counts = frequencies(text);
  return (
    <>
      <Strips text={text} />
      <h2>Normalization</h2>
      <table aria-label="Normalization">
        <tbody>
          {FORMS.map((form) => {
            const normalized = text.normalize(form);
            const scalars = codePoints(normalized);
            return (
              <tr key={form}>
                <th scope="row">{form}</th>
                <td className="nowrap">
                  {normalized === text ? "unchanged" : <b>{counted(scalars.length, "scalar")}</b>}
                </td>
                <td>
                  <Code text={normalized} longest={60} />{" "}
                  <code className="muted small">
                    {scalars
                      .slice(0, LISTED_SCALARS)
                      .map((scalar) => hex(scalar))
                      .join(" ")}
                    {scalars.length > LISTED_SCALARS && " …"}
                  </code>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <h2>Frequency</h2>
      <table className="frequency" aria-label="Frequency">
        <tbody>
          {counts.slice(0, LISTED_FREQUENCIES).map(([scalar, count]) => (
            <tr key={scalar}>
              <th scope="row">{grouped(count)}×</th>
              <td>
                <Chip scalar={scalar} />
              </td>
              <td>
                <Name scalar={scalar} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <More shown={LISTED_FREQUENCIES} count={counts.length} />
    </>
  );
});

export function InspectText() {
  const { source } = useStore("analysis");
  // An embed is there to show its author's text, and its reader has not put the cursor anywhere yet.
  const hasOwnText = useStore("view").text !== undefined || canOpenHere();
  const selected = useSelectedText() ?? (hasOwnText ? null : source.replace(/\n$/, "") || null);
  // What was typed here stays until other text is selected in the editor.
  const { text: typed = SAMPLE, textOver } = useStore("view");
  const over = selected?.slice(0, RECOGNIZED_LENGTH);
  const setTyped = (text: string) => updateView({ text, textOver: over });
  const isTyped = selected === null || over === textOver;
  const text = isTyped ? typed : selected;
  const inspected = startOf(text, LIMITS.inspectedText);

  /** A text field turns CR LF into LF, which would change every count. */
  function pasteExactly(event: ClipboardEvent<HTMLTextAreaElement>) {
    const pasted = event.clipboardData.getData("text/plain");
    if (!pasted.includes("\r")) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    setTyped(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
  }

  return (
    <>
      <label className="field">
        Paste any text, or put the cursor in a string
        <textarea
          rows={2}
          spellCheck={false}
          value={isTyped ? text.replace(/\r\n?/g, "\n") : ""}
          onPaste={pasteExactly}
          onChange={({ target }) => setTyped(target.value)}
        />
      </label>
      {/* Not in the field: a field that changes with each key makes Chromium copy the history entry every second. */}
      {!isTyped && (
        <p>
          From the editor: <Code text={text} />
        </p>
      )}
      {inspected !== text && (
        <p role="alert" className="severity-warning">
          Only the first {grouped(LIMITS.inspectedText)} UTF-16 units are inspected.
        </p>
      )}
      <Inspection text={inspected} />
    </>
  );
}
