import { useState } from "react";
import { GAIN_HEADINGS, type GainedPlace, gainCounts, leadersOf } from "../../../core/files/gains.ts";
import type { Impact } from "../../../core/files/survey.ts";
import { GAINS } from "../../../core/rewrite/adopt/candidate.ts";
import { withStandIns } from "../../../core/unicode/display.ts";
import { More } from "../../parts/More.tsx";
import { SafeText } from "../../parts/Text.tsx";
import type { Found } from "../../workers/survey-protocol.ts";
import { Counts } from "./Counts.tsx";
import { PlaceList } from "./PlaceList.tsx";

const LISTED_FILES = 10;

function Detail({ impact: { title, host, gains }, files }: { impact: Impact; files: Found[] }) {
  const kinds = gains.kinds.map(({ kind, level, places, files }) => ({
    name: GAINS[kind],
    cells: [level ?? "", places, files],
  }));
  const leading = gains.files
    .slice(0, LISTED_FILES)
    .map(({ file, places }) => ({ name: <SafeText text={file} />, cells: [places] }));
  return (
    <div className="places">
      <Counts label="Gains by kind" headings={["Kind", "Level", "Places", "Files"]} rows={kinds} />
      <Counts label="Gains by file" headings={["File", "Places"]} rows={leading} />
      <More shown={LISTED_FILES} count={gains.files.length} />
      <PlaceList
        label={`Gains under ${withStandIns(title)}`}
        host={host}
        count={gains.places.length}
        placeAt={(index) => gains.places[index] as GainedPlace}
        files={files}
      />
    </div>
  );
}

export function SurveyGains({ proposals, files }: { proposals: Impact[]; files: Found[] }) {
  const [chosen, setChosen] = useState<string | null>(null);
  const gaining = proposals.filter(({ gains }) => gains.places.length > 0);
  const shown = gaining.find(({ id }) => id === chosen) ?? leadersOf(proposals)[0];
  const rows = proposals.map(({ title, gains }) => ({
    name: <SafeText text={title} />,
    cells: gainCounts(gains),
  }));
  return (
    <>
      <h2>What each would gain</h2>
      <Counts label="Gains" headings={["Proposal", ...GAIN_HEADINGS]} rows={rows} />
      {shown && (
        <>
          <div className="toolbar start">
            <h2>The gains under</h2>
            <select
              aria-label="Proposal whose gains are shown"
              value={shown.id}
              onChange={({ target }) => setChosen(target.value)}
            >
              {gaining.map(({ id, title }) => (
                <option key={id} value={id}>
                  {withStandIns(title)}
                </option>
              ))}
            </select>
          </div>
          <Detail key={shown.id} impact={shown} files={files} />
        </>
      )}
    </>
  );
}
