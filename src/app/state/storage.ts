// What is kept in the browser. A key names its format's version, so no release overwrites what it cannot read.
import { checkedCustom } from "../../core/proposals/custom.ts";
import { checkedState } from "../../share/state.ts";

/** Merely naming a blocked storage throws, so an area is a function. */
export type Area = () => Pick<Storage, "getItem" | "setItem">;

export interface Slot<Value> {
  /** Null if there is none, or if storage is blocked. */
  read(): Value | null;
  write(value: unknown): "kept" | "full" | "blocked";
}

export function slot<Value>(area: Area, name: string, checked: (value: unknown) => Value): Slot<Value> {
  const key = `uchar-playground.${name}`;
  return {
    read() {
      try {
        return checked(JSON.parse(area().getItem(key) ?? ""));
      } catch {
        return null;
      }
    },
    write(value) {
      try {
        area().setItem(key, JSON.stringify(value));
        return "kept";
      } catch (error) {
        return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
      }
    },
  };
}

export const draftSlot = (area: Area) => slot(area, "draft.v1", checkedState);

export const otherDraftsSlot = (area: Area) =>
  slot(area, "other-drafts.v1", (list) => (list as unknown[]).map(checkedState));

export const storedCustom = slot(() => localStorage, "custom.v1", checkedCustom);
