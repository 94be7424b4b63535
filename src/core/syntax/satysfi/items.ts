// The items of a SATySFi file or module.
import { Kind } from "../../lexer/tokens.ts";
import { type Expression, type Item, other } from "../tree.ts";
import { bindersOf, patternsOf } from "../walk.ts";
import { startsSatysfiItem } from "./atoms.ts";
import { parseDeclaration } from "./definitions.ts";
import { parseExpression, parseMatchArms } from "./expressions.ts";
import type { Reader } from "./reader.ts";
import { parseSignature, parseTypes } from "./types.ts";

/** 0.1's `fun (X : S) -> …` and `F X`. */
function parseFunctor(cursor: Reader): Expression {
  const start = cursor.next();
  cursor.noteNewer(start, "A functor");
  const parts: Expression[] = [];
  if (start.text === "fun") {
    cursor.expect("(");
    cursor.next();
    cursor.expect(":");
    parseSignature(cursor);
    cursor.expect(")");
    cursor.expect("->");
    parts.push(parseModule(cursor));
  } else cursor.next();
  return other(cursor.since(start), "functor", parts);
}

function parseModule(cursor: Reader): Expression {
  const start = cursor.peek();
  return cursor.nested((): Expression => {
    if (cursor.at("fun") || (start.kind === Kind.Constructor && cursor.peek(1).kind === Kind.Constructor))
      return parseFunctor(cursor);
    if (start.kind === Kind.Constructor) {
      cursor.noteNewer(start, "A second name for a module");
      return { kind: "module name", ...cursor.since(cursor.next()), name: start.text };
    }
    cursor.expect("struct");
    const items: Item[] = [];
    while (!cursor.accept("end")) {
      if (!startsSatysfiItem(cursor.peek())) cursor.unexpected("end");
      cursor.matchTakesEnd = cursor.at("val");
      items.push(parseBound(cursor));
    }
    return { kind: "structure", ...cursor.since(start), items };
  });
}

function parseModuleItem(cursor: Reader): Item {
  const start = cursor.expect("module");
  const { text: name } = cursor.expectKind(Kind.Constructor, "the name of a module");
  if (cursor.at(":>")) cursor.respell(cursor.peek(), ":");
  const signature = (cursor.accept(":") ?? cursor.accept(":>")) ? parseSignature(cursor) : undefined;
  cursor.expect("=");
  const value = parseModule(cursor);
  const members = value.kind === "structure" ? value.items.flatMap(patternsOf).flatMap(bindersOf) : [];
  // A signature is about the last definition of each name.
  for (const member of new Map(members.map((each) => [each.name, each])).values())
    cursor.stating(member, signature?.types.get(member.name));
  return { kind: "module", ...cursor.since(start), name, value, signature: signature?.names };
}

/** An item that starts with its keyword. */
function parseBound(cursor: Reader): Item {
  const start = cursor.peek();
  if (cursor.at("type")) return parseTypes(cursor);
  if (cursor.at("module")) return parseModuleItem(cursor);
  if (cursor.accept("include")) {
    cursor.noteNewer(start, "An include");
    const value = parseModule(cursor);
    return { kind: "open", ...cursor.since(start), value, isInclude: true };
  }
  if (!cursor.accept("signature")) return parseDeclaration(cursor);
  cursor.noteNewer(start, "A named signature");
  cursor.next();
  cursor.expect("=");
  parseSignature(cursor);
  return { kind: "other item", ...cursor.since(start), form: "signature", names: [], parts: [] };
}

export function parseSatysfiItem(cursor: Reader): Item {
  const start = cursor.peek();
  cursor.matchTakesEnd = true;
  if (startsSatysfiItem(start)) {
    const item = parseBound(cursor);
    // In a document, `in` leads from the preamble to the body.
    cursor.accept("in");
    return item;
  }
  // Arms without their `match`, as people paste them.
  const value = start.text === "|" ? parseMatchArms(cursor, start, null) : parseExpression(cursor);
  return { kind: "statement", ...cursor.since(start), value };
}
