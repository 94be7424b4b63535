import { UNICODE_VERSION } from "../../core/unicode/properties.ts";

const KEYS = [
  ["F8, Shift+F8", "Go to the next or previous problem"],
  ["Ctrl+. or ⌘.", "Apply the first fix at the cursor"],
  ["Ctrl+Z or ⌘Z", "Undo, also a fix or a respelling"],
  ["Ctrl+Space", "Complete a character by its name, after a literal's quote or \\u{"],
  ["Ctrl+S or ⌘S", "Save the text as a file"],
  ["Ctrl+F or ⌘F", "Search and replace"],
  ["Ctrl+/ or ⌘/", "Comment or uncomment"],
  ["Tab", "Leave the editor"],
];

export default function Help() {
  return (
    <div className="help">
      <p>
        OCaml and SATySFi have no literal for a Unicode scalar value. This page lexes and runs the rival proposals, so
        that you can try them. It takes no side, and sends nothing anywhere.
      </p>
      <p>
        A <dfn>scalar value</dfn> is U+0000 to U+D7FF or U+E000 to U+10FFFF. A <dfn>grapheme cluster</dfn> is what a
        reader takes for one character, and may be several scalar values. Verdicts follow Unicode {UNICODE_VERSION} in
        every browser.
      </p>
      <p>
        <dfn>Levels</dfn> are the steps in which OCaml could adopt a notation: 1 has escapes only, 2 adds unescaped
        characters, and 3 adds range patterns.
      </p>
      <table aria-label="Keys">
        <tbody>
          {KEYS.map(([keys, effect]) => (
            <tr key={keys}>
              <th scope="row">
                <kbd>{keys}</kbd>
              </th>
              <td>{effect}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        <a href="embed-demo.html" target="_blank" rel="noreferrer">
          Embedding examples
        </a>{" "}
        ·{" "}
        <a href="notice.txt" target="_blank" rel="noreferrer">
          Unicode data notice
        </a>{" "}
        ·{" "}
        <a href="licenses.txt" target="_blank" rel="noreferrer">
          Licences
        </a>
      </p>
    </div>
  );
}
