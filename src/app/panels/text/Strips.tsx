// Shows one text split in five ways. The strips share a grid with a column for each byte, so their boundaries line up.

import type { ReactNode } from "react";
import { useMemo } from "react";
import { grouped } from "../../../core/base/wording.ts";
import { clustersBeforeGb9c, clustersOf } from "../../../core/unicode/clusters.ts";
import { utf8Bytes, utf16Units } from "../../../core/unicode/encodings.ts";
import { codePointAt, hex } from "../../../core/unicode/scalar.ts";
import { clusterWidth, inspectText } from "../../../core/unicode/text.ts";
import { Scroller } from "../../parts/Scroller.tsx";
import { Glyph, keyed, SafeText } from "../../parts/Text.tsx";

const DRAWN_UNITS = 100;

type Cell = [bytes: number, content: ReactNode];

const bytesIn = (text: string) => utf8Bytes(text).length;

function drawnClusters(text: string): string[] {
  let length = 0;
  return clustersOf(text.slice(0, 4 * DRAWN_UNITS)).filter((cluster) => {
    length += cluster.length;
    return length <= DRAWN_UNITS;
  });
}

export function Strips({ text }: { text: string }) {
  const lengths = inspectText(text);
  const clusters = drawnClusters(text);
  const scalars = [...clusters.join("")];
  const olderCount = useMemo(() => clustersOf(text).reduce((sum, each) => sum + clustersBeforeGb9c(each), 0), [text]);
  const glyph = (cluster: string) =>
    [...cluster].length === 1 ? <Glyph scalar={codePointAt(cluster, 0)} /> : <SafeText text={cluster} />;
  const strips: [title: string, length: number, cells: Cell[]][] = [
    ["Clusters", lengths.clusters, clusters.map((cluster) => [bytesIn(cluster), glyph(cluster)])],
    ["Scalars", lengths.scalars, scalars.map((scalar) => [bytesIn(scalar), hex(codePointAt(scalar, 0))])],
    [
      "UTF-16 units",
      lengths.utf16Units,
      scalars.flatMap((scalar) => utf16Units(scalar).map((unit): Cell => [bytesIn(scalar) / scalar.length, hex(unit)])),
    ],
    ["UTF-8 bytes", lengths.utf8Bytes, scalars.flatMap(utf8Bytes).map((byte) => [1, hex(byte, 2)])],
    ["Columns", lengths.width, clusters.map((cluster) => [bytesIn(cluster), clusterWidth(cluster)])],
  ];
  return (
    <>
      <Scroller label="Lengths">
        <table className="strips">
          <tbody>
            {strips.map(([title, length, cells]) => (
              <tr key={title}>
                <th scope="row">
                  {title} <b>{grouped(length)}</b>
                </th>
                {keyed(cells).map(([key, [bytes, content]]) => (
                  <td key={key} colSpan={bytes}>
                    {content}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {olderCount > lengths.clusters && (
        <p>Before Unicode 15.1 added rule GB9c, which joins conjuncts, this was {grouped(olderCount)} clusters.</p>
      )}
      {clusters.length < lengths.clusters && (
        <p className="muted">The strips show the start of the text; the counts are of all of it.</p>
      )}
    </>
  );
}
