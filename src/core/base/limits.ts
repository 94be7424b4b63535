/** The limits that docs/limits.md lists. A bound that only shortens a message, a list or a search stands in its own file. */
export const LIMITS = {
  /** Bytes of a file, and UTF-16 units of the editor's text. */
  sourceSize: 5 * 1024 * 1024,
  /** Bytes that a link may inflate to. */
  linkPayload: 2 * 1024 * 1024,
  /** Characters of a link's fragment. Firefox opens no URL over 1 MiB. */
  linkLength: 1_000_000,
  /** Characters of a link that chat sites still take whole. */
  portableLinkLength: 2000,
  /** Characters of a post that a Discourse forum takes, unless it is set up otherwise. */
  postLength: 32_000,
  /** ASCII characters between two quotes that can still be one attempted literal. */
  quotedLength: 80,
  /** Problems that the editor underlines, and that the command prints for one file. */
  diagnosticsShown: 1000,
  /** UTF-16 units of a text that Compare parses and runs in each notation. */
  comparedText: 50_000,
  /** UTF-16 units of text that the Text panel takes apart. */
  inspectedText: 20_000,
  /** Brackets, functions and matches inside one another. A list, or a chain of `;`, `let` or `else if`, is one level. */
  nesting: 400,
  /** Depth of a definition that is typed and run. In `1 + 1 + …`, each operator is a level. */
  treeDepth: 800,
  /** Depth of the evaluator's stack. */
  callDepth: 100_000,
  /** Evaluation steps of a whole program. One definition may take half of what is left. */
  evaluationFuel: 2_400_000,
  /** Steps of type inference and match checking, shared in the same way. */
  checkingFuel: 2_000_000,
  /** UTF-16 units of a string that a program builds. */
  stringLength: 1_000_000,
  /** Bytes that a program prints. */
  printedLength: 20_000,
  /** Characters of a value as it is shown. */
  shownLength: 10_000,
} as const;
