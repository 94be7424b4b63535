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

const LABELS = {
  link: "a link",
  example: "an example",
  outdated: "a version of your draft that another tab or page has replaced",
} as const;

/** Completes "This is …". The draft needs no label. */
export function labelOf(origin: Origin): string | null {
  if (origin.kind === "file") return origin.name;
  return origin.kind === "draft" ? null : LABELS[origin.kind];
}

/** Earlier releases stored these words in place of the origin. Any other string that they stored is a file's name. */
const STORED_LABELS = new Map<string, Origin>([
  ["a link", { kind: "link" }],
  ["an example", { kind: "example" }],
  ["another version of your draft", { kind: "outdated" }],
]);

function originOf(stored: Origin | string | null = null): Origin {
  if (typeof stored === "string") return STORED_LABELS.get(stored) ?? { kind: "file", name: stored };
  return stored?.kind ? stored : { kind: "draft" };
}

/** Throws if the value is not a stored entry. */
export function checkedEntry(value: unknown): Entry {
  const { id, document, origin, file } = value as Entry;
  return { id, document: checkedState(document), origin: originOf(origin), ...(file?.name && { file }) };
}
