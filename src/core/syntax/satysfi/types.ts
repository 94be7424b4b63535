// SATySFi is checked as it runs, so the tree has no types. What they state is noted beside it, for lowering.

import { fail } from "../../base/attempt.ts";
import { Kind } from "../../lexer/tokens.ts";
import type { Lexeme } from "../lexemes.ts";
import { bracketStep } from "../lexemes.ts";
import { abstractType, type Item, type Of, type TypeDeclaration, type TypeSyntax } from "../tree.ts";
import { startsSatysfiItem } from "./atoms.ts";
import type { Reader } from "./reader.ts";
import { statedType, TYPE_FUNCTIONS } from "./stated-type.ts";

const TYPE_ENDS = new Set(["=", "|", "and", "in", "end", "direct", ",", ";"]);

const BASE_TYPES = new Set("int string bool float length unit char".split(" "));

const isTypeName = ({ kind }: Lexeme) => kind === Kind.Name || kind === Kind.Constructor;

/** The last lexeme of the types that stand side by side from the cursor on, such as the `result` of `int (t list) result`. */
function lastOfApplication(cursor: Reader): Lexeme {
  for (let [offset, depth] = [1, 0]; ; offset++) {
    const lexeme = cursor.peek(offset);
    const goesOn = depth > 0 || isTypeName(lexeme) || lexeme.kind === Kind.TypeVariable || lexeme.text === "(";
    if (!goesOn || lexeme.kind === null || (TYPE_ENDS.has(lexeme.text) && depth === 0)) return cursor.peek(offset - 1);
    depth += bracketStep(lexeme);
  }
}

/** Whether the name at the cursor is applied to the types after it, as in 0.1's `list int`. In 0.0, that is `int list`. */
function isAppliedInFront(cursor: Reader): boolean {
  const [before, name, last] = [cursor.peek(-1), cursor.peek(), lastOfApplication(cursor)];
  if (last === name) return false;
  const followsType = isTypeName(before) || before.kind === Kind.TypeVariable || bracketStep(before) < 0;
  return !isTypeName(last) || BASE_TYPES.has(last.text) || (TYPE_FUNCTIONS.has(name.text) && !followsType);
}

/** Notes what lowering must know about the next lexeme, which is part of a type. */
function noteInType(cursor: Reader): void {
  const [lexeme, next] = [cursor.peek(), cursor.peek(1)];
  if (lexeme.text === ",") cursor.respell(lexeme, ";");
  if (lexeme.text === "?" && next.text === "(") cursor.noteNewer(lexeme, "A labelled parameter");
  // In front of a colon, a name is a field or a value.
  if (lexeme.kind !== Kind.Name || next.text === ":") return;
  cursor.typeNames.push(lexeme);
  if (isAppliedInFront(cursor)) cursor.noteNewer(lexeme, "A type whose arguments follow its name");
}

export function parseStatedType(cursor: Reader): TypeSyntax {
  const first = cursor.index;
  skipType(cursor);
  return statedType(cursor.lexemes.slice(first, cursor.index));
}

/** Reads the `: t` of `(x : t)`, if one comes next. 0.0 has no annotation in such a place, so lowering drops it. */
export function parseAnnotation(cursor: Reader): TypeSyntax | undefined {
  const { to: from } = cursor.peek(-1);
  if (!cursor.accept(":")) return undefined;
  const notes = [cursor.respellings, cursor.typeNames, cursor.beyondOldRelease];
  const counts = notes.map(({ length }) => length);
  const type = parseStatedType(cursor);
  // What was noted inside the type goes with it.
  for (const [index, list] of notes.entries()) list.length = counts[index] as number;
  cursor.respell({ from, to: type.to }, "");
  return type;
}

/** Skips a type, a kind or a signature's name. */
export function skipType(cursor: Reader): TypeSyntax {
  const start = cursor.peek();
  const first = cursor.index;
  for (let depth = 0; !cursor.atKind(null); cursor.next()) {
    const lexeme = cursor.peek();
    if ((lexeme.literal || lexeme.kind === Kind.Tag) && !lexeme.flawed)
      fail("syntax", lexeme, "A literal cannot stand in a type.");
    if (startsSatysfiItem(lexeme) || (depth === 0 && TYPE_ENDS.has(lexeme.text))) break;
    depth += bracketStep(lexeme);
    if (depth < 0) break;
    noteInType(cursor);
  }
  if (cursor.index === first) cursor.unexpected("a type");
  return { kind: "skipped type", ...cursor.since(start) };
}

function parseTypeDeclaration(cursor: Reader): TypeDeclaration {
  // The parameters come before the name in 0.0, and after it in 0.1.
  while (cursor.atKind(Kind.TypeVariable)) cursor.next();
  const owner = abstractType(cursor.expectKind(Kind.Name, "the name of a type").text);
  while (cursor.atKind(Kind.TypeVariable)) cursor.noteNewer(cursor.next(), "A type whose parameters follow its name");
  cursor.expect("=");
  if (!cursor.accept("|") && !cursor.atKind(Kind.Constructor)) skipType(cursor);
  else {
    owner.variants = cursor.separated("|", () => {
      const { text: name } = cursor.expectKind(Kind.Constructor, "a constructor");
      const type = cursor.accept("of") ? parseStatedType(cursor) : undefined;
      const parts: TypeSyntax[] = type ? [{ kind: "skipped type", from: type.from, to: type.to }] : [];
      return cursor.stating({ name, parts, owner }, type);
    });
  }
  if (cursor.at("constraint")) skipType(cursor);
  return owner;
}

export function parseTypes(cursor: Reader): Item {
  const start = cursor.expect("type");
  const declarations = cursor.separated("and", () => parseTypeDeclaration(cursor));
  return { kind: "types", ...cursor.since(start), recursive: true, declarations };
}

export interface Signature {
  names: NonNullable<Of<"module", Item>["signature"]>;
  types: Map<string, TypeSyntax>;
}

/** The values that `sig … end` declares. Undefined for a signature that is only named. */
export function parseSignature(cursor: Reader): Signature | undefined {
  if (!cursor.accept("sig")) {
    cursor.noteNewer(skipType(cursor), "A named signature");
    return undefined;
  }
  const signature: Signature = { names: new Map(), types: new Map() };
  for (let depth = 1; depth > 0; ) {
    if (cursor.atKind(null)) cursor.unexpected("end");
    noteInType(cursor);
    const lexeme = cursor.next();
    const { text } = lexeme;
    if (["module", "signature", "include", "~"].includes(text)) cursor.noteNewer(lexeme, `A signature with ${text}`);
    if (text === "sig") depth++;
    if (text === "end") depth--;
    if (text === "val" && (cursor.at("match") || cursor.atKind(Kind.Tag)))
      cursor.noteNewer(cursor.peek(), "An extractor or a tag in a signature");
    if (depth === 1 && (text === "val" || text === "direct")) {
      cursor.accept("~");
      const name = cursor.peek(cursor.at("(") ? 1 : 0).text;
      signature.names.set(name, text);
      if (cursor.peek(1).text === ":" && cursor.atKind(Kind.Name)) {
        cursor.next();
        cursor.expect(":");
        signature.types.set(name, parseStatedType(cursor));
      }
    }
  }
  return signature;
}
