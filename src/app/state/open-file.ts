// Opens a file that was picked or dropped.

import { decodeFile } from "../../core/files/decode.ts";
import type { FileEncoding } from "../../core/files/encodings.ts";
import { formOf } from "../../core/files/file-form.ts";
import { hostOfFile } from "../../core/files/names.ts";
import { baselineOf } from "../../core/proposals/registry.ts";
import type { SharedState } from "../../share/state.ts";
import { bytesOf } from "../workers/bytes-of.ts";
import { openDocument } from "./opening.ts";
import { current, notify } from "./store.ts";

/**
 * The extension picks the host, and the chosen proposal is kept if it is for that host. Returns whether the file
 * opened.
 */
export async function openFile(file: File, wanted: Partial<SharedState> = {}, chosen?: FileEncoding): Promise<boolean> {
  const { options, analysis, notices } = current();
  const ownHost = analysis.dialect.proposal.host;
  const host = hostOfFile(file.name);
  const bytes = await bytesOf(file);
  const decoded =
    typeof bytes === "string"
      ? ({ ok: false, error: bytes } as const)
      : decodeFile(bytes, host ?? ownHost ?? "ocaml", chosen);
  if (!decoded.ok) {
    const text = `${file.name} ${decoded.error}, so it was not opened.`;
    notify("opened", { severity: "error", text, decoded: chosen && notices.opened?.decoded });
    return false;
  }
  const { source, latin1, encoding, notice } = decoded;
  const form = formOf(file.name, bytes as Uint8Array, decoded);
  const proposal = host && host !== ownHost ? baselineOf(host).id : options.proposal;
  const document = { proposal, level: options.level, latin1, source, ...wanted };
  if (!(await openDocument(document, { kind: "file", name: file.name }, form))) return false;
  if (notice || chosen) {
    notify("opened", {
      severity: "warning",
      text: `${file.name} ${notice ?? "is read as UTF-8"}.`,
      decoded: { file, encoding },
    });
  }
  return true;
}
