// Records what the editor's text does not show, such as a file's encoding and line ends, so that saving restores it.

import { diffArrays } from "diff";
import type { SourceFile } from "./decode.ts";
import { encodeAs } from "./encode.ts";
import type { FileEncoding } from "./encodings.ts";
import { BOM, decodeTolerantly, startsWithBytes, UTF8_BOM } from "./encodings.ts";

export interface FileForm {
  name: string;
  encoding: FileEncoding;
  hasMark: boolean;
  /** What most of its lines end in. */
  lineEnd: string;
  /** The decoded text with its original line ends. It is set only if the file mixes line ends. */
  mixed?: string;
}

const LINES = /[^\n]*\n|[^\n]+/g;
const LINE_END = /\r?\n$/;
/** Milliseconds that pairing the old and new lines of a mixed file may take. After that, every line gets `lineEnd`. */
const PAIRING_TIME = 1000;

/** `source` is what `decodeFile` made of the bytes. */
export function formOf(name: string, bytes: Uint8Array, { encoding, source }: SourceFile): FileForm {
  const text = decodeTolerantly(bytes, encoding) ?? "";
  const ends = text.match(/\r?\n/g) ?? [];
  const pairs = ends.filter((end) => end === "\r\n").length;
  const usual = 2 * pairs > ends.length ? "\r\n" : "\n";
  return {
    name,
    encoding,
    hasMark: text.startsWith(BOM) || startsWithBytes(bytes, UTF8_BOM),
    lineEnd: ends.length === 0 && source.includes("\n") ? "\r" : usual,
    ...(pairs > 0 && pairs < ends.length && { mixed: text.replace(BOM, "") }),
  };
}

/** An unchanged line keeps its line end, and a changed line gets the end of the line that it replaced. */
function withLineEnds(source: string, { lineEnd, mixed }: FileForm): string {
  if (mixed === undefined) return lineEnd === "\n" ? source : source.replace(/\r?\n/g, lineEnd);
  const [old, lines] = [mixed.match(LINES) ?? [], source.match(LINES) ?? []];
  const plain = old.map((line) => line.replace(LINE_END, "\n"));
  const changes = diffArrays(plain, [...lines], { timeout: PAIRING_TIME }) ?? [];
  const ends: (string | undefined)[] = [];
  let removed: string[] = [];
  let at = 0;
  for (const { added, removed: isRemoved, count } of changes) {
    const own = added ? removed : old.slice(at, at + count).map((line) => LINE_END.exec(line)?.[0] ?? lineEnd);
    if (!added) at += count;
    if (!isRemoved) for (let index = 0; index < count; index++) ends.push(own[index]);
    removed = isRemoved ? own : [];
  }
  return lines.map((line, index) => line.replace(LINE_END, ends[index] ?? lineEnd)).join("");
}

/** The bytes, or the first character that the encoding lacks. */
export function bytesInForm(source: string, form: FileForm): Uint8Array | { lacking: string } {
  const { encoding, hasMark } = form;
  const isUnicode = encoding.startsWith("utf");
  const bytes = encodeAs((hasMark && isUnicode ? BOM : "") + withLineEnds(source, form), encoding);
  return hasMark && !isUnicode && bytes instanceof Uint8Array ? Uint8Array.from([...UTF8_BOM, ...bytes]) : bytes;
}
