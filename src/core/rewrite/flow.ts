// Finds which integers of a file are characters. Values that can flow into one another share a cell, as they would
// share a type. So a number that is matched against a result of `string-explode` is known to be a character.

import type { Library } from "../program/names/library.ts";
import type { Node, Variable } from "../syntax/tree.ts";
import { NEGATION } from "../syntax/tree.ts";
import { childrenOf, isPositional } from "../syntax/walk.ts";
import { isScalar } from "../unicode/scalar.ts";

interface Cell {
  mergedInto: Cell | null;
  /** What is known about the values that share this cell. `text` means an integer that is a character's code. */
  signs: Set<"text" | "length" | "integer" | "string" | "no scalar">;
  /** The cells of a list's `item`, a function's `in` and `out`, a field, and so on. */
  parts: Map<string, Cell>;
}

const COMPARED = [["in", "out in"]];
const mapping = (part: string) => [
  ["in in", `out in ${part}`],
  ["in out", `out out ${part}`],
];

/** For well-known functions, the paths from the function to the parts that are the same value. */
const SAME_PARTS: Record<string, string[][]> = {
  ...Object.fromEntries(
    "= == != <> < > <= >= compare Int.compare Int.equal".split(" ").map((operator) => [operator, COMPARED]),
  ),
  "|>": [
    ["in", "out in in"],
    ["out in out", "out out"],
  ],
  "@@": [["in", "out"]],
  ref: [["in", "out #contents"]],
  "!": [["in #contents", "out"]],
  ":=": [["in #contents", "out in"]],
  "Option.map": mapping("Some"),
  "List.map": mapping("item"),
  "List.rev_map": mapping("item"),
  "List.iter": [["in in", "out in item"]],
  "List.filter": [["in in", "out in item", "out out item"]],
  "List.exists": [["in in", "out in item"]],
  "List.for_all": [["in in", "out in item"]],
  "List.mem": [["in", "out in item"]],
  "List.rev": [["in", "out"]],
  "List.reverse": [["in", "out"]],
  "List.append": [["in", "out in", "out out"]],
  "List.concat": [["in item", "out"]],
  "List.nth": [["out in item", "out out Some"]],
  "List.fold-left": [
    ["in out in", "out out in item"],
    ["in in", "in out out", "out in", "out out out"],
  ],
};

/** For well-known functions, the path to the part that is a scalar value. */
const TEXT_PARTS: Record<string, string> = {
  "string-explode": "out item",
  "string-unexplode": "in item",
  "char-of-unicode-point": "in",
  "char-to-unicode-point": "out",
  "Char.of-codepoint": "in",
  "Char.to-codepoint": "out",
  "Uchar.to_int": "out",
  "Uchar.of_int": "in",
  "Uchar.unsafe_of_int": "in",
};

/** For SATySFi's primitives, the paths to the parts that are strings. */
const STRING_PARTS: Record<string, string[]> = {
  "^": ["in", "out in", "out out"],
  "string-same": ["in", "out in"],
  "string-sub": ["in", "out out out"],
  "string-length": ["in"],
  "string-explode": ["in"],
  "string-unexplode": ["out"],
};

const LENGTHS = new Set(["string-length", "string-byte-length", "String.length", "List.length"]);

const ARITHMETIC = new Set(["+", "-", "*", "/", "mod", NEGATION]);

const entryOf = <Entry>(table: Record<string, Entry>, name: string) =>
  Object.hasOwn(table, name) ? table[name] : undefined;

function rootOf(cell: Cell): Cell {
  let root = cell;
  while (root.mergedInto) root = root.mergedInto;
  if (root !== cell) cell.mergedInto = root;
  return root;
}

const newCell = (): Cell => ({ mergedInto: null, signs: new Set(), parts: new Map() });

function partOf(cell: Cell, path: string): Cell {
  return path.split(" ").reduce((whole, key) => {
    const { parts } = rootOf(whole);
    if (!parts.has(key)) parts.set(key, newCell());
    return parts.get(key) as Cell;
  }, cell);
}

function merge(first: Cell, second: Cell): void {
  const pending: [Cell, Cell][] = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [kept, gone] = [rootOf(pair[0]), rootOf(pair[1])];
    if (kept === gone) continue;
    gone.mergedInto = kept;
    for (const sign of gone.signs) kept.signs.add(sign);
    for (const [key, part] of gone.parts) {
      const own = kept.parts.get(key);
      if (own) pending.push([own, part]);
      else kept.parts.set(key, part);
    }
  }
}

function showsInteger(cell: Cell): boolean {
  const { signs } = rootOf(cell);
  return (signs.has("text") || signs.has("integer")) && !signs.has("string");
}

export class Flow {
  private readonly cells = new Map<Node, Cell>();
  private readonly library: Library;

  constructor(nodes: readonly Node[], library: Library) {
    this.library = library;
    for (const node of nodes) this.connect(node);
  }

  markAsText(node: Node): void {
    this.signsOf(node).add("text");
  }

  /** A cell that is also a length does not count: the two were merged by a function on any integers, such as `max`. */
  isText(node: Node): boolean {
    return this.signsOf(node).has("text") && !this.signsOf(node).has("length");
  }

  /**
   * Whether the value shares a cell with a number such as `0xD800` or `n - 1`, which may not convert to a character.
   */
  mayBeNoScalar(node: Node): boolean {
    return this.signsOf(node).has("no scalar");
  }

  /** Whether the file shows that the value is an integer, and nowhere that it is a string. */
  isInteger(node: Node): boolean {
    return showsInteger(this.cellOf(node));
  }

  /** Whether the file shows that this function's argument is an integer, and nowhere that it is a string. */
  takesInteger(node: Node): boolean {
    return showsInteger(partOf(this.cellOf(node), "in"));
  }

  private signsOf(node: Node): Cell["signs"] {
    return rootOf(this.cellOf(node)).signs;
  }

  private cellOf(node: Node): Cell {
    if (!this.cells.has(node)) this.cells.set(node, newCell());
    return this.cells.get(node) as Cell;
  }

  private join(cell: Cell, ...nodes: (Node | null | undefined)[]): void {
    for (const node of nodes) if (node) merge(cell, this.cellOf(node));
  }

  /** Joins each of `inputs` to the function's next parameter, and returns its result. */
  private applied(callee: Cell, inputs: readonly Node[]): Cell {
    let rest = callee;
    for (const input of inputs.filter(isPositional)) {
      this.join(partOf(rest, "in"), input);
      rest = partOf(rest, "out");
    }
    return rest;
  }

  private connectUse(use: Variable, cell: Cell): void {
    if (use.binder && !this.library.find(use.binder)) {
      merge(this.cellOf(use.binder), cell);
      return;
    }
    const name = use.binder?.name ?? use.name;
    const text = entryOf(TEXT_PARTS, name);
    if (text) rootOf(partOf(cell, text)).signs.add("text");
    if (LENGTHS.has(name)) rootOf(partOf(cell, "out")).signs.add("length");
    for (const path of entryOf(STRING_PARTS, name) ?? []) rootOf(partOf(cell, path)).signs.add("string");
    for (const [first = "", ...others] of entryOf(SAME_PARTS, name) ?? [])
      for (const path of others) merge(partOf(cell, first), partOf(cell, path));
  }

  private connect(node: Node): void {
    const cell = this.cellOf(node);
    switch (node.kind) {
      case "variable":
        this.connectUse(node, cell);
        break;
      case "plain":
        if (typeof node.value === "string") this.signsOf(node).add("string");
        if (typeof node.value !== "bigint") break;
        this.signsOf(node).add("integer");
        if (!isScalar(Number(node.value))) this.signsOf(node).add("no scalar");
        break;
      case "apply": {
        const operator = this.library.nameOf(node.callee) ?? "";
        this.join(this.applied(this.cellOf(node.callee), node.operands), node);
        if (!ARITHMETIC.has(operator)) break;
        for (const each of [node, ...node.operands]) this.signsOf(each).add("integer");
        this.signsOf(node).add("no scalar");
        break;
      }
      case "view":
        this.join(this.applied(this.cellOf(node.view), [node]), node.inner);
        break;
      case "annotated":
        this.join(cell, node.inner);
        break;
      case "lambda":
        this.join(this.applied(cell, node.parameters), node.body);
        break;
      case "values":
        for (const { pattern, value } of node.bindings) this.join(this.cellOf(pattern), value);
        break;
      case "match":
        for (const { pattern, body } of node.arms) {
          this.join(node.subject ? this.cellOf(node.subject) : partOf(cell, "in"), pattern);
          this.join(node.subject ? cell : partOf(cell, "out"), body);
        }
        break;
      case "list":
        for (const item of node.items) this.join(partOf(cell, "item"), item);
        this.join(cell, node.tail);
        break;
      case "tuple":
        for (const [index, item] of node.items.entries()) this.join(partOf(cell, String(index)), item);
        break;
      case "construct":
        if (!node.extractor) this.join(partOf(cell, node.name), node.argument);
        else {
          this.connectUse(node.extractor, this.cellOf(node.extractor));
          this.join(partOf(this.applied(this.cellOf(node.extractor), [node]), "Some"), node.argument);
        }
        break;
      case "record":
        for (const { label, value } of node.entries) this.join(partOf(cell, `#${label.name}`), value);
        this.join(cell, node.base);
        break;
      case "field":
        this.join(partOf(this.cellOf(node.record), `#${node.label.name}`), node);
        break;
      case "if":
        for (const { body } of node.branches) this.join(cell, body);
        this.join(cell, node.otherwise);
        break;
      case "block":
        this.join(cell, node.result);
        break;
      case "or":
      case "alias":
      case "range":
        for (const part of childrenOf(node)) this.join(cell, part);
    }
  }
}
