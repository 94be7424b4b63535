// Prints a value as its host would write it.

import { LIMITS } from "../../base/limits.ts";
import { satysfiString, spellChar } from "../../lexer/spell.ts";
import type { Host } from "../../proposals/proposal.ts";
import { decodeUnits } from "../../unicode/encodings.ts";
import { isControl } from "../../unicode/properties.ts";
import { codePoints, uPlus } from "../../unicode/scalar.ts";
import type { Data, RecordValue, Value } from "./values.ts";
import { cellsOf } from "./values.ts";

function ocamlString(binary: string): string {
  const bytes = codePoints(binary);
  const parts = [...decodeUnits(bytes, "UTF-8")].map(({ from, to, scalar }) => {
    if (scalar === 0x22 || scalar === 0x5c) return `\\${binary[from]}`;
    if (scalar !== null && !isControl(scalar)) return String.fromCodePoint(scalar);
    return bytes
      .slice(from, to)
      .map((byte) => spellChar(byte).slice(1, -1))
      .join("");
  });
  return `"${parts.join("")}"`;
}

/** A value without parts. */
export type Leaf = Exclude<Value, Data | RecordValue>;

/** Whether a written value needs parentheses as an argument, as `Some 1` and `-1` do. */
const needsGrouping = (written: string): boolean => /^(?:-|\p{Lu}\S* )/u.test(written);

/** `leaf` writes what has no parts. Output past `limit` characters becomes an ellipsis. */
function write(value: Value, leaf: (value: Leaf) => string, host: Host, limit: number): string {
  let budget = limit;
  const counted = (text: string) => {
    budget -= text.length + 2;
    return text;
  };
  const writeAll = (values: Iterable<Value>, depth: number) => {
    const written: string[] = [];
    for (const item of values) {
      written.push(writeOne(item, depth + 1));
      if (written.at(-1) === "…") break;
    }
    return written;
  };
  function writeOne(item: Value, depth: number): string {
    if (budget <= 0 || depth > LIMITS.nesting) return "…";
    if (typeof item === "object" && item.kind === "record") {
      const names = [...item.fields.keys()];
      const fields = writeAll(item.fields.values(), depth).map(
        (part, index) => `${counted(names[index] ?? "")} = ${part}`,
      );
      return host === "ocaml" ? `{${fields.join("; ")}}` : `(| ${fields.join("; ")} |)`;
    }
    if (typeof item !== "object" || item.kind !== "data") return counted(leaf(item));
    const name = counted(typeof item.tag === "object" ? item.tag.name : item.tag);
    if (item.tag === ",") return `(${writeAll(item.parts, depth).join(", ")})`;
    if (item.tag === "::" || item.tag === "[]") return `[${writeAll(cellsOf(item), depth).join("; ")}]`;
    return [name, ...writeAll(item.parts, depth).map((part) => (needsGrouping(part) ? `(${part})` : part))].join(" ");
  }
  return writeOne(value, 0);
}

export function show(value: Value, host: Host, limit: number = LIMITS.shownLength): string {
  const leaf = (item: Leaf) => {
    if (typeof item === "string") {
      const start = item.slice(0, limit);
      return (
        (host === "ocaml" ? ocamlString(start) : (satysfiString(start) ?? `\`${start}\``)) + (start === item ? "" : "…")
      );
    }
    if (typeof item !== "object") return String(item);
    // A macro's character takes the place of an integer in today's code, so it is shown as that.
    if (item.kind === "char" && item.type === "either") return String(item.code);
    if (item.kind === "char") return item.type === "byte" ? spellChar(item.code) : uPlus(item.code);
    return item.kind === "closure" || item.kind === "primitive" ? "<fun>" : "<abstr>";
  };
  return write(value, leaf, host, limit);
}
