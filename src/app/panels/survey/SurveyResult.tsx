import { counted } from "../../../core/base/wording.ts";
import { type ContestedPlace, gapsOf, type Impact, type Survey, summaryOf } from "../../../core/files/survey.ts";
import { describeTokens } from "../../../core/lexer/differences.ts";
import { withStandIns } from "../../../core/unicode/display.ts";
import { surveyReport } from "../../../share/survey-report.ts";
import { CopyButton } from "../../parts/CopyButton.tsx";
import { More } from "../../parts/More.tsx";
import { Code, SafeText } from "../../parts/Text.tsx";
import type { Found } from "../../workers/survey-protocol.ts";
import { Counts } from "./Counts.tsx";
import { PlaceList } from "./PlaceList.tsx";
import { SurveyGains } from "./SurveyGains.tsx";

const LISTED = 100;

function Breaks({ impact: { title, host, places }, files }: { impact: Impact; files: Found[] }) {
  function placeAt(index: number) {
    const place = places[index] as ContestedPlace;
    return { ...place, before: describeTokens(place.before), after: describeTokens(place.after) };
  }
  return (
    <div className="places">
      <h2>
        {counted(places.length, "place")} under <SafeText text={title} />
      </h2>
      <PlaceList label={`Places under ${title}`} host={host} count={places.length} placeAt={placeAt} files={files} />
    </div>
  );
}

export function SurveyResult({ survey, files }: { survey: Survey; files: Found[] }) {
  const { proposals } = survey;
  const taken = proposals.flatMap(({ title, takenNames }) =>
    takenNames.map(({ file, line, name }) => ({
      file: `${file}:${line}`,
      reason: `defines ${name}, which ${withStandIns(title)} needs`,
    })),
  );
  const notes = [...gapsOf(survey), ...taken];
  const rows = proposals.map(({ title, files, places, takenNames, constants }) => ({
    name: <SafeText text={title} />,
    cells: [files, places.length, takenNames.length, constants],
    isMarked: files + takenNames.length > 0,
  }));
  return (
    <>
      <div className="toolbar">
        <p role="status">{summaryOf(survey)}</p>
        <CopyButton label="Copy as Markdown" text={() => surveyReport(survey)} />
      </div>
      {proposals.length > 0 && (
        <>
          <h2>What each would read differently</h2>
          <Counts
            label="Survey"
            headings={["Proposal", "Files changed", "Places changed", "Names taken", "Constants replaced"]}
            rows={rows}
          />
          {proposals.map(
            (impact) => impact.places.length > 0 && <Breaks key={impact.id} impact={impact} files={files} />,
          )}
          <SurveyGains proposals={proposals} files={files} />
        </>
      )}
      <ul className="lines" aria-label="Files with trouble">
        {notes.slice(0, LISTED).map(({ file, reason }) => (
          <li key={file + reason}>
            <Code text={file} /> {reason}.
          </li>
        ))}
      </ul>
      <More shown={LISTED} count={notes.length} />
    </>
  );
}
