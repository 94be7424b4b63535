// The actions, panels and settings that are one step away.

import { useEffect, useRef } from "react";
import { messageOf } from "../../core/base/errors.ts";
import { PANELS } from "../panels/registry.ts";
import { notify, type State, showPanel, update, useStore } from "../state/store.ts";
import { changeSettings } from "../state/workspace.ts";
import { explained } from "../workers/loading.ts";
import { receiveFile } from "./drop.ts";

/** The encoders are loaded on demand, since the first screen does not need them. */
function save(): void {
  explained(import("../state/save-file.ts")).then(
    ({ saveFile }) => saveFile(),
    (error) => notify("saved", { severity: "error", text: `The text was not saved. ${messageOf(error)}` }),
  );
}

function saveOnKey(event: KeyboardEvent): void {
  if (event.key.toLowerCase() !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
  event.preventDefault();
  save();
}

function receive(picker: HTMLInputElement): void {
  const file = picker.files?.[0];
  if (file) void receiveFile(file);
  // The picker is cleared so that picking the same file again fires a `change` event.
  picker.value = "";
}

function Toggle({ label, setting }: { label: string; setting: "showsValues" | "wrapsLines" }) {
  const isOn = useStore("settings")[setting];
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={() => changeSettings({ [setting]: !isOn })} />
      {label}
    </label>
  );
}

/** The menu closes first, so that a dialog gives the focus back to the menu's button. */
function Item({ label, act }: { label: string; act: () => void }) {
  function click(): void {
    document.getElementById("menu")?.hidePopover();
    document.getElementById("menu-button")?.focus();
    act();
  }
  return (
    <button type="button" onClick={click}>
      {label}
    </button>
  );
}

const opens = (dialog: State["dialog"]) => () => update({ dialog });

export function Menu() {
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => {
    addEventListener("keydown", saveOnKey);
    return () => removeEventListener("keydown", saveOnKey);
  }, []);
  return (
    <>
      <button type="button" id="menu-button" popoverTarget="menu">
        <span className="disclosure">More</span>
      </button>
      <div id="menu" popover="auto" className="menu">
        <Item label="Insert a character by name" act={opens("insert")} />
        <Item label="Rewrite today's code with literals" act={opens("adopt")} />
        <Item label="Define your own notation" act={opens("custom")} />
        <hr />
        {PANELS.map(({ id, inMenu }) => inMenu && <Item key={id} label={inMenu} act={() => showPanel(id)} />)}
        <hr />
        <Item label="Open a file" act={() => picker.current?.click()} />
        <Item label="Save as a file" act={save} />
        <Toggle label="Show values" setting="showsValues" />
        <Toggle label="Wrap lines" setting="wrapsLines" />
        <hr />
        <Item label="Help and keys" act={opens("help")} />
      </div>
      <input ref={picker} type="file" aria-label="File to open" hidden onChange={({ target }) => receive(target)} />
    </>
  );
}
