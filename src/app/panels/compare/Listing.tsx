import { Fragment, type ReactNode } from "react";
import type { Severity } from "../../../core/base/diagnostic.ts";
import type { Line, MarkKind, Part, Stretch } from "../../../core/compare/listing.ts";
import type { WholeVersion } from "../../../core/compare/whole-version.ts";
import { SeverityIcon } from "../../parts/SeverityIcon.tsx";
import { keyed, Verbatim } from "../../parts/Text.tsx";
import { Sentence } from "./Sentence.tsx";

const NOTE_ICONS: Partial<Record<MarkKind, Severity>> = { error: "error", warning: "warning", cost: "hint" };

/** Between tokens a tab or a line feed is layout. In a literal or a string it is the value, and is drawn as a label. */
function PartText({ text, kind }: Part) {
  if (kind === "literal" || kind === "string") return <Verbatim text={text} />;
  return keyed(text.replaceAll("\t", "  ").split("\n")).map(([index, line]) => (
    <Fragment key={index}>
      {index > 0 && "\n"}
      <Verbatim text={line} />
    </Fragment>
  ));
}

export const Parts = ({ parts }: { parts: Part[] }) => (
  <code className="code">
    {keyed(parts).map(([key, part]) => {
      const Tag = part.mark ? "mark" : "span";
      return (
        <Tag key={key} className={`token-${part.kind}`} data-mark={part.mark ?? undefined}>
          <PartText {...part} />
        </Tag>
      );
    })}
  </code>
);

export const Notes = ({ notes }: Pick<WholeVersion, "notes">) =>
  keyed(notes).map(([key, { kind, sentence }]) => (
    <p key={key} className="note" data-mark={kind}>
      {NOTE_ICONS[kind] && <SeverityIcon severity={NOTE_ICONS[kind]} />} <Sentence phrase={sentence} />
    </p>
  ));

interface Props {
  /** What stands under the line with this number. */
  under?: (number: number) => ReactNode;
}

function ListedLines({ lines, under }: Props & { lines: Line[] }) {
  return lines.map(({ number, parts }) => (
    <div key={number} className="listed-line">
      <span className="position" aria-hidden="true" data-number={number} />
      <Parts parts={parts} />
      {under?.(number)}
    </div>
  ));
}

function Fold({ fold, lines }: Stretch) {
  if (lines.length === 0) return <p className="fold">{fold}</p>;
  return (
    <details>
      <summary className="fold">{fold}</summary>
      <ListedLines lines={lines} />
    </details>
  );
}

export const Listing = ({ listing, under }: Props & { listing: Stretch[] }) => (
  <div className="listing">
    {listing.map((stretch) =>
      stretch.fold ? (
        <Fold key={stretch.first} {...stretch} />
      ) : (
        <ListedLines key={stretch.first} lines={stretch.lines} under={under} />
      ),
    )}
  </div>
);
