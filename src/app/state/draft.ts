// Decides which history entry may write the user's draft.
//
// A link, an example or a file leaves the draft alone, unless it is edited while there is none. An entry stops
// being the draft when another entry or tab has written a different one. If it is edited after that, it becomes the draft
// again, so that the latest edit is what opens, and the text that it replaces is kept as another version.
import type { SharedState } from "../../share/state.ts";
import type { Entry, Origin } from "./entry.ts";
import { type Area, draftSlot, otherDraftsSlot, type Slot } from "./storage.ts";
import { WELCOME } from "./welcome.ts";

const DRAFT: Origin = { kind: "draft" };
const OUTDATED: Origin = { kind: "outdated" };

export class Draft {
  private readonly stored: Slot<SharedState>;
  private readonly others: Slot<SharedState[]>;
  /** The source that this page showed when it last opened or saved an entry. */
  private shown: string | undefined;
  /** The stored draft's source, when this page last read or wrote it. */
  private known: string | undefined;

  constructor(area: Area) {
    this.stored = draftSlot(area);
    this.others = otherDraftsSlot(area);
  }

  read(): SharedState | null {
    return this.stored.read();
  }

  /** The latest of the versions that were replaced while the draft was open in two places. */
  otherVersion(): SharedState | undefined {
    const draft = this.read()?.source;
    return this.others.read()?.findLast(({ source }) => source !== draft);
  }

  discard(unwanted: string | undefined): void {
    this.others.write(this.othersWithout(unwanted));
  }

  private othersWithout(...sources: (string | undefined)[]): SharedState[] {
    return (this.others.read() ?? []).filter(({ source }) => !sources.includes(source));
  }

  /** The origin of an entry that is about to be shown. */
  originOnOpening({ origin, document }: Entry): Origin {
    this.known = this.read()?.source;
    this.shown = document.source;
    return origin.kind === "draft" && this.known && this.known !== document.source ? OUTDATED : origin;
  }

  /** The origin of an entry whose text is now `source`. */
  originOnSaving({ origin, document }: Entry, source: string): Origin {
    const [stored, before] = [this.read(), this.shown];
    this.shown = source;
    if (!stored?.source) return source === document.source ? origin : DRAFT;
    if (origin.kind !== "draft" && origin.kind !== "outdated") return origin;
    if (stored.source === source || (origin.kind === "draft" && stored.source === this.known)) return DRAFT;
    if (source === before) return OUTDATED;
    // The text that this edit was made to needs no keeping, since the edit carries it on.
    const isKept = this.others.write([...this.othersWithout(before, stored.source), stored]) === "kept";
    return isKept ? DRAFT : OUTDATED;
  }

  /** The user lets the open document replace the draft, whatever that is now. */
  claim(): Origin {
    this.known = this.read()?.source;
    return DRAFT;
  }

  write(document: SharedState): "kept" | "full" | "blocked" {
    // The first screen is no draft until it is edited.
    if (document.source === WELCOME.source && this.read() === null) return "kept";
    const outcome = this.stored.write(document);
    if (outcome === "kept") this.known = document.source;
    return outcome;
  }
}
