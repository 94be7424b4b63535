import { memo, useState } from "react";
import type { Rival } from "../../../core/compare/rivals.ts";
import { CELL_MARKS, type Cell, type Matrix, summaryOfCell } from "../../../core/compare/same-source.ts";
import { HOST_NAMES, type Host } from "../../../core/proposals/proposal.ts";
import { withStandIns } from "../../../core/unicode/display.ts";
import { GoTo } from "../../parts/GoTo.tsx";
import { More } from "../../parts/More.tsx";
import { Code, keyed, SafeText } from "../../parts/Text.tsx";
import { WideTable } from "../../parts/WideTable.tsx";
import { SwitchButton } from "./SwitchButton.tsx";

import "./same-source.css";

/** The row of the whole text is number -1. */
type Position = { row: number; column: number };

const WHOLE_TEXT = -1;

const cellAt = ({ rows, verdicts }: Matrix, { row, column }: Position) =>
  (row === WHOLE_TEXT ? verdicts : rows[row]?.cells)?.[column];

/** Neighbours that agree become one cell. */
function runsOf(cells: [column: number, cell: Cell][]) {
  const runs: { column: number; count: number; cell: Cell }[] = [];
  for (const [column, cell] of cells) {
    const last = runs.at(-1);
    if (last && summaryOfCell(last.cell) === summaryOfCell(cell)) last.count++;
    else runs.push({ column, count: 1, cell });
  }
  return runs;
}

interface TableProps {
  matrix: Matrix;
  rivals: Rival[];
  host: Host;
  opened: Position | null;
  setOpened: (position: Position) => void;
}

/** The table for one host's proposals. The columns of both hosts would not fit side by side. */
function HostTable({ matrix: { rows, verdicts }, rivals, host, opened, setOpened }: TableProps) {
  const ofHost = <Item,>(columns: Item[]) => keyed(columns).filter(([column]) => rivals[column]?.host === host);
  const ownRows = keyed(rows).filter(([, { cells }]) => ofHost(cells).some(([, { kind }]) => kind !== "absent"));
  if (ofHost(rivals).length === 0 || (ownRows.length === 0 && !verdicts)) return null;
  const cellsOf = (row: number, cells: Cell[]) =>
    runsOf(ofHost(cells)).map(({ column, count, cell: { kind, type, words, detail } }) => (
      <td key={column} colSpan={count}>
        <button
          type="button"
          className={`cell cell-${kind}`}
          title={withStandIns(detail)}
          aria-pressed={opened?.row === row && opened.column === column}
          onClick={() => setOpened({ row, column })}
        >
          {type && <small>{type} </small>}
          {CELL_MARKS[kind]}
          <SafeText text={words} />
        </button>
      </td>
    ));
  return (
    <WideTable label={`Same source under ${HOST_NAMES[host]}`}>
      <table className="matrix">
        <thead>
          <tr>
            <th>{HOST_NAMES[host]}</th>
            {ofHost(rivals).map(([, { id, title }]) => (
              <th key={id}>
                <SwitchButton id={id} title={title} keepsText />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {verdicts && (
            <tr>
              <th scope="row">Whole text</th>
              {cellsOf(WHOLE_TEXT, verdicts)}
            </tr>
          )}
          {ownRows.map(([row, place]) => (
            <tr key={row}>
              <th scope="row">
                <GoTo span={place} /> <Code text={place.text} />
              </th>
              {cellsOf(row, place.cells)}
            </tr>
          ))}
        </tbody>
      </table>
    </WideTable>
  );
}

export const SameSource = memo(({ matrix, rivals }: { matrix: Matrix; rivals: Rival[] }) => {
  const { rows, placeCount } = matrix;
  const [opened, setOpened] = useState<Position | null>(null);
  const openCell = opened && cellAt(matrix, opened);
  if (rows.length === 0 && !matrix.verdicts)
    return <p className="empty">No proposal finds a literal here, or reads any place differently.</p>;
  return (
    <>
      {(["ocaml", "satysfi"] as const).map((host) => (
        <HostTable key={host} {...{ matrix, rivals, host, opened, setOpened }} />
      ))}
      <More shown={rows.length} count={placeCount} />
      <p role="status" className="cell-detail">
        {opened && openCell ? (
          <>
            {opened.row === WHOLE_TEXT ? "The whole text" : <Code text={rows[opened.row]?.text ?? ""} />}
            <SafeText text={` under ${rivals[opened.column]?.title}: ${openCell.detail}`} />
          </>
        ) : (
          <span className="muted">
            Choose a cell for the reason, or a heading to read the text under that proposal.
          </span>
        )}
      </p>
    </>
  );
});
