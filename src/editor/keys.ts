// The editor's keys. CodeMirror's own keymaps would add 14 kB of code for commands that need a grammar. Tab is left
// unbound, so that the editor does not trap the keyboard focus.

import * as commands from "@codemirror/commands";
import { type Command, keymap } from "@codemirror/view";
import { explain } from "../core/base/diagnostic.ts";
import { documentField } from "./document-field.ts";
import { applyEdit } from "./edits.ts";
import { deleteCharacter, moveCharacter } from "./stepping.ts";

const applyFirstFix: Command = (view) => {
  const { head } = view.state.selection.main;
  const here = view.state.field(documentField).problems.filter(({ from, to }) => from <= head && head <= to);
  const [fix] = view.state.readOnly ? [] : here.flatMap((problem) => explain(problem).fixes);
  if (fix) applyEdit(view, [fix]);
  return fix !== undefined;
};

export const keys = keymap.of([
  { key: "Mod-.", run: applyFirstFix },
  { key: "Mod-a", run: commands.selectAll },
  { key: "Escape", run: commands.simplifySelection },
  { key: "Enter", run: commands.insertNewlineKeepIndent, shift: commands.insertNewlineKeepIndent },
  { key: "Backspace", run: deleteCharacter(false), shift: deleteCharacter(false) },
  { key: "Delete", run: deleteCharacter(true) },
  { key: "Mod-Backspace", mac: "Alt-Backspace", run: commands.deleteGroupBackward },
  { key: "Mod-Delete", mac: "Alt-Delete", run: commands.deleteGroupForward },
  { mac: "Mod-Backspace", run: commands.deleteLineBoundaryBackward },
  ...[
    { key: "ArrowLeft", run: moveCharacter(false, false), shift: moveCharacter(false, true) },
    { key: "ArrowRight", run: moveCharacter(true, false), shift: moveCharacter(true, true) },
    { key: "ArrowUp", run: commands.cursorLineUp, shift: commands.selectLineUp },
    { key: "ArrowDown", run: commands.cursorLineDown, shift: commands.selectLineDown },
    { key: "Mod-ArrowLeft", mac: "Alt-ArrowLeft", run: commands.cursorGroupLeft, shift: commands.selectGroupLeft },
    { key: "Mod-ArrowRight", mac: "Alt-ArrowRight", run: commands.cursorGroupRight, shift: commands.selectGroupRight },
    { key: "PageUp", run: commands.cursorPageUp, shift: commands.selectPageUp },
    { key: "PageDown", run: commands.cursorPageDown, shift: commands.selectPageDown },
    { key: "Home", run: commands.cursorLineBoundaryBackward, shift: commands.selectLineBoundaryBackward },
    { key: "End", run: commands.cursorLineBoundaryForward, shift: commands.selectLineBoundaryForward },
    { key: "Mod-Home", run: commands.cursorDocStart, shift: commands.selectDocStart },
    { key: "Mod-End", run: commands.cursorDocEnd, shift: commands.selectDocEnd },
    { mac: "Mod-ArrowLeft", run: commands.cursorLineBoundaryLeft, shift: commands.selectLineBoundaryLeft },
    { mac: "Mod-ArrowRight", run: commands.cursorLineBoundaryRight, shift: commands.selectLineBoundaryRight },
    { mac: "Mod-ArrowUp", run: commands.cursorDocStart, shift: commands.selectDocStart },
    { mac: "Mod-ArrowDown", run: commands.cursorDocEnd, shift: commands.selectDocEnd },
  ].map((binding) => ({ ...binding, preventDefault: true })),
  ...commands.historyKeymap,
]);
