// The notes of a comparison. Each is true of every place and every version that it names.

import { placed, spanBefore } from "../base/edit.ts";
import { groupedBy } from "../base/groups.ts";
import { Lines } from "../base/lines.ts";
import { bySourceOrder, type Span } from "../base/span.ts";
import { counted, joined } from "../base/wording.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { MARK_KINDS, type Mark, type MarkKind } from "./listing.ts";
import { code, type Phrase, say, strong } from "./phrase.ts";
import { quotedPlaces } from "./quoting.ts";
import { type Rival, scopeOf } from "./rivals.ts";
import type { Version } from "./versions.ts";

const MOST_NOTES = 30;

export interface Note {
  kind: MarkKind;
  ids: string[];
  /** In the program, and not in a version's own text. */
  places: Span[];
  /** The line of the first place. */
  line: number;
  sentence: Phrase;
}

type Noted = Mark & Required<Pick<Mark, "note">>;

const hasNote = (mark: Mark): mark is Noted => mark.note !== undefined;

export const wordsOf = ({ text, isQuoted }: Noted["note"]): Phrase => (isQuoted ? code(text) : say`${text}`);

/** Each place with each thing that is said of it, and the versions of which that is said. */
function statementsOf(versions: readonly Version[]): (Noted & { ids: string[] })[] {
  const all = versions.flatMap(({ ids, edits, marks }) => {
    const moved = placed(edits);
    return marks.filter(hasNote).map((mark) => ({ ...mark, ...spanBefore(moved, mark), ids }));
  });
  const alike = groupedBy(all, ({ from, to, note }) => `${from} ${to} ${note.label} ${note.text}`);
  return [...alike.values()].map((same) => ({ ...same[0], ids: [...new Set(same.flatMap(({ ids }) => ids))] }));
}

/** `omitted` counts the notes that there is no room for. Errors are the last to be left out. */
export function notesOf(
  program: Lexed,
  versions: readonly Version[],
  rivals: readonly Rival[],
): { notes: Note[]; omitted: Phrase[] } {
  const lines = new Lines(program.source);
  const statements = statementsOf(versions).sort(bySourceOrder);
  const groups = [...groupedBy(statements, ({ note, ids }) => `${ids} ${note.label} ${note.text}`).values()];
  groups.sort(([a], [b]) => MARK_KINDS.indexOf(a.kind) - MARK_KINDS.indexOf(b.kind));

  const notes = groups.slice(0, MOST_NOTES).map((group): Note => {
    const [{ kind, ids, note, from }] = group;
    const places = group.map(({ from, to }) => ({ from, to }));
    const sentence = say`${strong(note.label)} at ${quotedPlaces(program, lines, places)}, ${scopeOf(rivals, ids)}. ${wordsOf(note)}`;
    return { kind, ids, places, line: lines.positionAt(from).line, sentence };
  });

  const rest = groupedBy(groups.slice(MOST_NOTES).flat(), ({ kind }) =>
    kind === "error" || kind === "warning" ? kind : "note",
  );
  const counts = [...rest].map(([noun, { length }]) => counted(length, `more ${noun}`));
  return { notes, omitted: counts.length > 0 ? [say`There is no room here for ${joined(counts)}.`] : [] };
}
