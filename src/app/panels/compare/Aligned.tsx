// The program once, and under each line that differs, what the notations write there.

import { groupedBy } from "../../../core/base/groups.ts";
import { joined } from "../../../core/base/wording.ts";
import { type Note, type Place, textOf } from "../../../core/compare/alignment.ts";
import { type SideBySideResult, scopeOf, titlesAmong } from "../../../core/compare/comparison.ts";
import { More } from "../../parts/More.tsx";
import { SafeText } from "../../parts/Text.tsx";
import { Listing, NoteLine, Parts } from "./Listing.tsx";

/** Longer spellings stand under one another, and shorter ones beside one another. */
const LONGEST_IN_COLUMN = 14;
const LISTED_LINE_NUMBERS = 6;

function Spellings({ place, result: { alignment, rivals } }: { place: Place; result: SideBySideResult }) {
  const all = place.spellings.map(({ fragment }, column) => ({ fragment, ids: alignment.columns[column] ?? [] }));
  const alike = [...groupedBy(all, ({ fragment }) => textOf(fragment))];
  const isInColumns = alike.length === all.length && alike.every(([text]) => text.length <= LONGEST_IN_COLUMN);
  const largest = Math.max(...alike.map(([, same]) => same.length));
  const isRest = (same: readonly unknown[]) =>
    same.length > 2 && same.length === largest && alike.filter(([, each]) => each.length === largest).length === 1;
  return (
    <dl className={isInColumns ? "spelled in-columns" : "spelled"}>
      {alike
        .toSorted(([, a], [, b]) => Number(isRest(a)) - Number(isRest(b)))
        .map(([text, same]) => (
          <div key={text}>
            <dt>
              {isRest(same) ? (
                alike.length > 1 ? (
                  "The others"
                ) : (
                  "All"
                )
              ) : (
                <SafeText
                  text={titlesAmong(
                    rivals,
                    same.flatMap(({ ids }) => ids),
                  ).join(", ")}
                />
              )}
            </dt>
            <dd>
              <Parts parts={same[0].fragment} />
            </dd>
          </div>
        ))}
    </dl>
  );
}

function sentenceOf(note: Note, result: SideBySideResult): string {
  const scope = scopeOf(result, note);
  const others = note.lines.slice(1);
  const numbers =
    others.length > LISTED_LINE_NUMBERS
      ? `${others.length} more lines`
      : `${others.length > 1 ? "lines" : "line"} ${joined(others.map(String))}`;
  // Nothing in the spellings points to code that no notation changes.
  const subject = note.kind === "kept" ? `${note.excerpt} stays. ` : "";
  return `${scope ? `Under ${scope}: ` : ""}${subject}${note.text}${others.length > 0 ? ` The same on ${numbers}.` : ""}`;
}

export function Aligned({ result }: { result: SideBySideResult }) {
  const { program, places, notes, unlisted } = result.alignment;
  const placeEnding = new Map(places.map((place) => [place.last, place]));
  const notesAt = groupedBy(
    notes,
    ({ lines: [line] }) => places.find(({ first, last }) => first <= line && line <= last)?.last ?? line,
  );
  function under(line: number) {
    const place = placeEnding.get(line);
    return (
      <>
        {place && <Spellings place={place} result={result} />}
        {notesAt.get(line)?.map((note) => (
          <NoteLine key={note.text} kind={note.kind} text={sentenceOf(note, result)} />
        ))}
      </>
    );
  }
  return (
    <section className="sheet" aria-label="Differences">
      <Listing listing={program} under={under} />
      <More shown={places.length} count={places.length + unlisted} />
    </section>
  );
}
