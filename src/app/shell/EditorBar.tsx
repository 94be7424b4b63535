import { useEffect } from "react";
import { messageOf } from "../../core/base/errors.ts";
import { SafeText } from "../parts/Text.tsx";
import { notify, useStore } from "../state/store.ts";
import { changeSettings } from "../state/workspace.ts";
import { explained } from "../workers/loading.ts";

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

function Toggle({ label, setting }: { label: string; setting: "showsValues" | "wrapsLines" }) {
  const isOn = useStore("settings")[setting];
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={() => changeSettings({ [setting]: !isOn })} />
      {label}
    </label>
  );
}

export function EditorBar() {
  const file = useStore("file");
  useEffect(() => {
    addEventListener("keydown", saveOnKey);
    return () => removeEventListener("keydown", saveOnKey);
  }, []);
  return (
    <div className="bar editor-bar">
      <span>{file && <SafeText text={file.name} />}</span>
      <Toggle label="Show values" setting="showsValues" />
      <Toggle label="Wrap lines" setting="wrapsLines" />
      <button type="button" onClick={save}>
        Save
      </button>
    </div>
  );
}
