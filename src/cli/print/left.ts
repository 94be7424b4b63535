// The places that `adopt` leaves, on standard error.

import { groupedBy } from "../../core/base/groups.ts";
import { counted } from "../../core/base/wording.ts";
import type { LeftPlace } from "../../core/files/gains.ts";
import { warn } from "./terminal.ts";

const LONGEST_LIST = 30;
const EXAMPLES_PER_CAUSE = 3;

const labelOf = ({ file, line, column }: LeftPlace) => `${file}:${line}:${column}`;

/** A long list is grouped by cause, unless `listsAll` is set. */
export function printLeft(places: readonly LeftPlace[], listsAll: boolean): void {
  if (listsAll || places.length <= LONGEST_LIST) {
    for (const place of places) warn(`${labelOf(place)}: left: ${place.reason}`);
    return;
  }
  const causes = [...groupedBy(places, ({ reason }) => reason)].sort(([, a], [, b]) => b.length - a.length);
  for (const [reason, own] of causes) {
    warn(`${counted(own.length, "place")} left: ${reason}`);
    const lines = [...groupedBy(own, ({ file, line }) => `${file}:${line}`).values()];
    for (const [place] of lines.slice(0, EXAMPLES_PER_CAUSE)) warn(`  ${labelOf(place)}: ${place.text}`);
  }
  warn("--list-left lists every place.");
}
