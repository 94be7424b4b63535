// Names, scripts and blocks. The page imports this module on demand, and it imports the names in chunks.
import {
  BLOCK_NAMES,
  BLOCK_RUNS,
  NAME_CHUNK_SIZE,
  NAME_CHUNKS,
  NAME_PREFIX_RUNS,
  NAME_PREFIXES,
  SCRIPT_NAMES,
  SCRIPT_RUNS,
} from "./generated/catalogue.ts";
import { categoryOf, isNoncharacter } from "./properties.ts";
import { runTable } from "./run-table.ts";
import { codePoints, hex, isScalar, MAX_CODE_POINT } from "./scalar.ts";

const scripts = runTable(SCRIPT_RUNS);
const blocks = runTable(BLOCK_RUNS);
const namePrefixes = runTable(NAME_PREFIX_RUNS);
const chunks = new Map<number, string[]>();

export const scriptOf = (codePoint: number): string => SCRIPT_NAMES[scripts(codePoint) - 1] ?? "Unknown";

export const blockOf = (codePoint: number): string => BLOCK_NAMES[blocks(codePoint) - 1] ?? "No Block";

async function loadChunk(index: number): Promise<string[]> {
  const names = chunks.get(index) ?? (await NAME_CHUNKS[index]?.())?.NAMES.split("\n") ?? [];
  chunks.set(index, names);
  return names;
}

/** The character's name; for a control its alias, and for the nameless a label such as `<private-use-E000>`. */
export async function nameOf(codePoint: number): Promise<string> {
  if (codePoint < 0 || codePoint > MAX_CODE_POINT) return "not a code point";
  const prefix = NAME_PREFIXES[namePrefixes(codePoint) - 1];
  if (prefix) return prefix + hex(codePoint);
  const name = (await loadChunk(Math.floor(codePoint / NAME_CHUNK_SIZE)))[codePoint % NAME_CHUNK_SIZE];
  if (name) return name;
  const category = categoryOf(codePoint).toLowerCase().replace(" ", "-").replace("unassigned", "reserved");
  return `<${isNoncharacter(codePoint) ? "noncharacter" : category}-${hex(codePoint)}>`;
}

export interface NamedScalar {
  scalar: number;
  name: string;
}

/** What the query spells out directly: a U+ value, or pasted characters. */
function scalarsSpelledBy(query: string): number[] {
  const digits = /(?:^(?:U\+|0x|\\u\{?)|^[A-Z ]+-(?=\w{4}))([\dA-F]{1,6})\}?$|^([\dA-F]{4,6})$/i.exec(query.trim());
  if (digits) return [Number.parseInt(digits[1] ?? digits[2] ?? "", 16)].filter(isScalar);
  const pasted = codePoints(query).filter(isScalar);
  return pasted.length === 1 ? pasted : pasted.filter((scalar) => scalar > 0x7f);
}

/** The standard writes LAMDA in most names, and LAMBDA in some. */
const wordsOf = (name: string) => name.replaceAll("LAMBDA", "LAMDA").split(/[ -]+/);

/** Lower is better: whole words come first, then short names, then those of the first plane. Null if it does not match. */
function rankOf(name: string, scalar: number, wanted: readonly string[]): number | null {
  if (!wanted.every((word) => name.includes(word) || name.includes("LAMBDA"))) return null;
  const words = wordsOf(name);
  if (!wanted.every((part) => words.some((word) => word.includes(part)))) return null;
  const partial = wanted.filter((word) => !words.includes(word)).length;
  return partial * 100 + words.length + (scalar > 0xffff ? 1.5 : 0);
}

/** Loads every chunk of names, and returns the aliases. */
export async function loadAllNames(): Promise<string> {
  const indices = Object.keys(NAME_CHUNKS).map(Number);
  const [{ ALIASES }] = await Promise.all([import("./generated/aliases.ts"), ...indices.map(loadChunk)]);
  return ALIASES;
}

/** Calls `visit` with every name, and every alias. */
async function eachName(visit: (scalar: number, name: string) => void): Promise<void> {
  const aliases = await loadAllNames();
  for (const index of Object.keys(NAME_CHUNKS).map(Number)) {
    for (const [offset, name] of chunks.get(index)?.entries() ?? []) visit(index * NAME_CHUNK_SIZE + offset, name);
  }
  for (const [scalar, alias = ""] of aliases.split("\n").map((line) => line.split(";"))) visit(Number(scalar), alias);
}

/** Finds scalars by U+ value, by themselves, or by words of their names and aliases. */
export async function findScalars(query: string, limit: number): Promise<NamedScalar[]> {
  // NEWLINE is what people call it. The standard's alias is NEW LINE.
  const wanted = query
    .trim()
    .toUpperCase()
    .replace(/^NEWLINE$/, "NEW LINE");
  const ranks = new Map<number, number>();
  if (wanted.length >= 2 && /^[A-Z\d -]+$/.test(wanted)) {
    const words = wordsOf(wanted);
    await eachName((scalar, name) => {
      const rank = rankOf(name, scalar, words);
      if (rank !== null) ranks.set(scalar, Math.min(rank, ranks.get(scalar) ?? rank));
    });
  }
  const named = [...ranks].sort(([, a], [, b]) => a - b).map(([scalar]) => scalar);
  const found = [...new Set([...scalarsSpelledBy(query), ...named])].slice(0, limit);
  return Promise.all(found.map(async (scalar) => ({ scalar, name: await nameOf(scalar) })));
}
