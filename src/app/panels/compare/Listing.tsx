import type { ReactNode } from "react";
import type { Severity } from "../../../core/base/diagnostic.ts";
import { counted } from "../../../core/base/wording.ts";
import type { Line, MarkKind, Part, Stretch } from "../../../core/compare/listing.ts";
import { SeverityIcon } from "../../parts/SeverityIcon.tsx";
import { keyed, SafeText } from "../../parts/Text.tsx";

const NOTE_ICONS: Partial<Record<MarkKind, Severity>> = {
  cannot: "error",
  error: "error",
  warning: "warning",
  detour: "hint",
  hint: "hint",
};

export const Parts = ({ parts }: { parts: Part[] }) => (
  <code className="code">
    {keyed(parts).map(([key, { text, kind, mark }]) => {
      const Tag = mark ? "mark" : "span";
      return (
        <Tag key={key} className={`token-${kind}`} data-mark={mark ?? undefined}>
          <SafeText text={text.replaceAll("\t", "  ")} />
        </Tag>
      );
    })}
  </code>
);

export const NoteLine = ({ kind, text }: Line["notes"][number]) => (
  <p className="note" data-mark={kind}>
    {NOTE_ICONS[kind] && <SeverityIcon severity={NOTE_ICONS[kind]} />} <SafeText text={text} />
  </p>
);

interface Props {
  /** What stands under the line with this number. */
  under?: (number: number) => ReactNode;
}

function ListedLines({ lines, under }: Props & { lines: Line[] }) {
  return lines.map(({ number, parts, notes }) => (
    <div key={number} className="listed-line">
      <span className="position" aria-hidden="true" data-number={number} />
      <Parts parts={parts} />
      {under?.(number)}
      {notes.map((note) => (
        <NoteLine key={note.text} {...note} />
      ))}
    </div>
  ));
}

function Fold({ stretch: { count, lines } }: { stretch: Stretch }) {
  if (lines.length === 0) return <p className="fold">{counted(count, "more line")}</p>;
  return (
    <details>
      <summary className="fold">{counted(count, "unchanged line")}</summary>
      <ListedLines lines={lines} />
    </details>
  );
}

export const Listing = ({ listing, under }: Props & { listing: Stretch[] }) => (
  <div className="listing">
    {listing.map((stretch) =>
      stretch.isFolded ? (
        <Fold key={stretch.first} stretch={stretch} />
      ) : (
        <ListedLines key={stretch.first} lines={stretch.lines} under={under} />
      ),
    )}
  </div>
);
