// The editor that typing is compared with: CodeMirror with its own OCaml mode, and nothing else. It runs in a page.
import { defaultKeymap, history } from "@codemirror/commands";
import { defaultHighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { oCaml } from "@codemirror/legacy-modes/mode/mllike";
import { drawSelection, EditorView, keymap, lineNumbers } from "@codemirror/view";

new EditorView({
  parent: document.body,
  doc: document.querySelector("template")?.textContent ?? "",
  extensions: [
    lineNumbers(),
    history(),
    drawSelection(),
    keymap.of(defaultKeymap),
    StreamLanguage.define(oCaml),
    syntaxHighlighting(defaultHighlightStyle),
    EditorView.theme({ "&": { height: "100vh" } }),
    EditorView.contentAttributes.of({ "aria-label": "Source code" }),
  ],
});
