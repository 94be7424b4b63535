// The program once, and under each line that differs, what the notations write there.

import { groupedBy } from "../../../core/base/groups.ts";
import type { Fragment } from "../../../core/compare/fragments.ts";
import { shownLinesOf, textOf } from "../../../core/compare/listing.ts";
import type { SideBySide } from "../../../core/compare/side-by-side.ts";
import { SafeText } from "../../parts/Text.tsx";
import { Listing, Notes, Parts } from "./Listing.tsx";

/** Longer spellings stand under one another, and shorter ones beside one another. */
const LONGEST_IN_COLUMN = 14;

function Spellings({ fragments }: { fragments: Fragment[] }) {
  const isInColumns = fragments.every(
    ({ ids, parts }) => ids.length === 1 && textOf(parts).length <= LONGEST_IN_COLUMN,
  );
  return (
    <dl className={isInColumns ? "spelled in-columns" : "spelled"}>
      {fragments.map(({ ids, label, parts }) => (
        <div key={ids[0]}>
          <dt>
            <SafeText text={label} />
          </dt>
          <dd>
            <Parts parts={parts} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Aligned({ program, differences, notes, legend }: SideBySide) {
  const shown = shownLinesOf(program);
  /** What is about a passage stands under its last line. What is about a line that is not shown stands at the end. */
  function lineFor(line: number): number | null {
    const last = differences.find(({ first, last }) => first <= line && line <= last)?.last ?? line;
    return [last, line].find((each) => shown.has(each)) ?? null;
  }
  const differenceAt = new Map(differences.map((difference) => [lineFor(difference.first), difference]));
  const notesAt = groupedBy(notes, ({ line }) => lineFor(line));
  function under(line: number) {
    const difference = differenceAt.get(line);
    return (
      <>
        {difference && <Spellings fragments={difference.fragments} />}
        <Notes notes={notesAt.get(line) ?? []} />
      </>
    );
  }
  return (
    <section className="sheet" aria-label="Differences">
      <Listing listing={program} under={under} />
      {notesAt.has(null) && (
        <div className="listed-line">
          <Notes notes={notesAt.get(null) ?? []} />
        </div>
      )}
      {legend.length > 0 && (
        <ul className="mark-legend" aria-label="What the marks mean">
          {legend.map(({ kind, words }) => (
            <li key={kind}>
              <mark data-mark={kind}>{words}</mark>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
