// Values that can flow into one another share a cell, as they would share a type.

/** What may be known about a cell's values, as bits. */
export const Sign = {
  /** An integer that is a character's code. */
  Text: 1,
  Length: 2,
  Integer: 4,
  /** A type in the source says that it is an integer. */
  StatedInteger: 8,
  String: 16,
  StatedString: 32,
  NoScalar: 64,
  /** It is given to code that is not followed here, and may come back from there anywhere. */
  Lost: 128,
} as const;

export interface Cell {
  mergedInto: Cell | null;
  signs: number;
  /** The signs of what callers pass. They tell about a function's own numbers, but not about another caller's. */
  fromCallers: number;
  /** The earliest place in the source whose value is in the cell. */
  since: number;
  /** The cells of a list's `item`, a function's `in` and `out`, a field, and so on. */
  parts: Map<string, Cell> | null;
}

export const newCell = (since: number): Cell => ({ mergedInto: null, signs: 0, fromCallers: 0, since, parts: null });

export function rootOf(cell: Cell): Cell {
  let root = cell;
  while (root.mergedInto) root = root.mergedInto;
  if (root !== cell) cell.mergedInto = root;
  return root;
}

export function partOf(cell: Cell, path: string): Cell {
  if (path === "") return cell;
  if (path.includes(" ")) return path.split(" ").reduce(partOf, cell);
  const root = rootOf(cell);
  root.parts ??= new Map();
  if (!root.parts.has(path)) root.parts.set(path, newCell(root.since));
  return root.parts.get(path) as Cell;
}

export function markDeeply(cells: Cell[], sign: number): void {
  const roots = new Set(cells.map(rootOf));
  for (const root of roots) {
    root.signs |= sign;
    for (const part of root.parts?.values() ?? []) roots.add(rootOf(part));
  }
}

function backdate(cell: Cell, since: number): void {
  const pending = [cell];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const root = rootOf(next);
    if (root.since <= since) continue;
    root.since = since;
    for (const part of root.parts?.values() ?? []) pending.push(part);
  }
}

export function merge(first: Cell, second: Cell): void {
  const pending: [Cell, Cell][] = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [kept, gone] = [rootOf(pair[0]), rootOf(pair[1])];
    if (kept === gone) continue;
    if (kept.since !== gone.since) backdate(kept.since < gone.since ? gone : kept, Math.min(kept.since, gone.since));
    gone.mergedInto = kept;
    kept.signs |= gone.signs;
    for (const [key, part] of gone.parts ?? []) {
      kept.parts ??= new Map();
      const own = kept.parts.get(key);
      if (own) pending.push([own, part]);
      else kept.parts.set(key, part);
    }
  }
}

/** Copies can double with each definition, so a larger function is shared by its uses. */
const MOST_COPIED = 100;

/**
 * Copies the cells of a function that starts at `start` for one use of it, as a polymorphic type is copied. The cells
 * that it shares with earlier code stay shared. Returns each cell's copy, or null if there are too many.
 */
export function copiesOf(cell: Cell, start: number, use: number): Map<Cell, Cell> | null {
  const copies = new Map<Cell, Cell>();
  function copyOf(part: Cell): Cell {
    const root = rootOf(part);
    if (root.since < start) return root;
    const copy = copies.get(root) ?? newCell(use);
    copies.set(root, copy);
    return copy;
  }
  copyOf(cell);
  for (const [{ parts }, copy] of copies) {
    if (copies.size + (parts?.size ?? 0) > MOST_COPIED) return null;
    if (parts) copy.parts = new Map([...parts].map(([key, part]) => [key, copyOf(part)]));
  }
  return copies;
}

/** Passes each function's signs on to its uses, and then the signs of all its uses back to the function. */
export function spreadSigns(copies: readonly (readonly [original: Cell, copy: Cell])[]): void {
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const [original, copy] of copies) {
      const [from, to] = [rootOf(original), rootOf(copy)];
      hasChanged ||= (from.signs & ~to.signs) !== 0;
      to.signs |= from.signs;
    }
    for (const [original, copy] of copies.toReversed()) {
      const [from, to] = [rootOf(copy), rootOf(original)];
      const signs = from.signs | from.fromCallers;
      hasChanged ||= (signs & ~to.fromCallers) !== 0;
      to.fromCallers |= signs;
    }
  }
}
