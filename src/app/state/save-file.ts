// Downloads the text, as the file that it came from if there is one.

import { likelyHost } from "../../core/compare/origin.ts";
import { ENCODING_NAMES } from "../../core/files/encodings.ts";
import type { FileForm } from "../../core/files/file-form.ts";
import { bytesInForm } from "../../core/files/file-form.ts";
import { codePointAt, uPlus } from "../../core/unicode/scalar.ts";
import { documentField } from "../../editor/document-field.ts";
import { current, notify } from "./store.ts";
import { view } from "./workspace.ts";

/** How long the download's URL stays valid. The browser reads it only after the click has been handled. */
const DOWNLOAD_PATIENCE = 60_000;

function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_PATIENCE);
}

export function saveFile(): void {
  const { source, dialect } = view.state.field(documentField).analysis;
  const host = dialect.proposal.host ?? likelyHost(source);
  const form: FileForm = current().file ?? {
    name: host === "satysfi" ? "untitled.satyg" : "untitled.ml",
    encoding: dialect.latin1 ? "windows-1252" : "utf-8",
    hasMark: false,
    lineEnd: "\n",
  };
  const bytes = bytesInForm(source, form);
  if (bytes instanceof Uint8Array) {
    notify("saved");
    download(form.name, bytes);
    return;
  }
  const lacking = `${ENCODING_NAMES[form.encoding]} has no ${uPlus(codePointAt(bytes.lacking, 0))}`;
  notify("saved", { severity: "warning", text: `${lacking}, so ${form.name} was saved as UTF-8.` });
  download(form.name, bytesInForm(source, { ...form, encoding: "utf-8" }) as Uint8Array);
}
