// Edits that the history does not have: it refused them, or their entry was left a moment after they were made.
import { checkedEntry, type Entry } from "./entry.ts";
import { type Area, type Slot, slot } from "./storage.ts";

/** Names an entry of the history by the id in it, or by its address if nothing was ever written there. */
export const placeOf = (stored: Entry | null, hash: string): string => (stored ? `entry ${stored.id}` : `at ${hash}`);

const checkedPairs = (value: unknown) =>
  (value as [string, unknown][]).map(([place, entry]): [string, Entry] => [place, checkedEntry(entry)]);

export class UnsavedEdits {
  /** By place. They are in memory too, so that Back and Forward find them with storage blocked. */
  private readonly entries: Map<string, Entry>;
  private readonly stored: Slot<[string, Entry][]>;

  constructor(area: Area) {
    this.stored = slot(area, "unsaved.v2", checkedPairs);
    // Version 1 held a single entry. Once version 2 has been written, it has that one too.
    const single = slot(area, "unsaved.v1", checkedEntry).read();
    this.entries = new Map(this.stored.read() ?? (single ? [[placeOf(single, ""), single]] : []));
  }

  at(place: string): Entry | undefined {
    return this.entries.get(place);
  }

  /** Says whether the edit will outlast a reload. */
  keep(place: string, entry: Entry): boolean {
    this.entries.set(place, entry);
    return this.store();
  }

  forget(place: string): void {
    if (this.entries.delete(place)) this.store();
  }

  private store(): boolean {
    return this.stored.write([...this.entries]) === "kept";
  }
}
