// What one entry of the browser's history holds, and how it is stored.
import type { FileForm } from "../../core/files/file-form.ts";
import { checkedState, type SharedState } from "../../share/state.ts";

/** Where a document came from. `outdated` is a draft that another entry or tab has since replaced. */
export type Origin = { kind: "draft" | "link" | "example" | "outdated" } | { kind: "file"; name: string };

export interface Entry {
  id: number;
  document: SharedState;
  origin: Origin;
  /** This is kept outside the document, so that a link never reveals a file's name. */
  file?: FileForm;
}

const LABELS = { link: "a link", example: "an example", outdated: "another version of your draft" } as const;

/** Completes "This is …". The draft needs no label. */
export function labelOf(origin: Origin): string | null {
  if (origin.kind === "file") return origin.name;
  return origin.kind === "draft" ? null : LABELS[origin.kind];
}

/** A stored entry has only the label. Any label that is not in `LABELS` is a file's name. */
function originOf(label: unknown): Origin {
  if (typeof label !== "string") return { kind: "draft" };
  const kind = (["link", "example", "outdated"] as const).find((each) => LABELS[each] === label);
  return kind ? { kind } : { kind: "file", name: label };
}

export const storedEntry = (entry: Entry) => ({ ...entry, origin: labelOf(entry.origin) });

/** Throws if the value is not a stored entry. */
export function checkedEntry(value: unknown): Entry {
  const { id, document, origin, file } = value as ReturnType<typeof storedEntry>;
  return { id, document: checkedState(document), origin: originOf(origin), ...(file?.name && { file }) };
}
