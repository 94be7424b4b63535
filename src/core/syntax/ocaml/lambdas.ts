// `fun`. In `a >>= fun () -> b >>= fun () -> …`, each function is inside the one before, but nobody thinks of such a
// chain as nested, and it may be thousands long. So its links are read in a loop.

import type { Cursor } from "../cursor.ts";
import type { Lambda, Node, TypeSyntax } from "../tree.ts";
import { annotated } from "../tree.ts";
import { childrenOf } from "../walk.ts";
import { parseSequence } from "./expressions.ts";
import { parseParameters } from "./patterns.ts";
import { parseAppliedType } from "./types.ts";

interface Link {
  node: Lambda;
  type: TypeSyntax | null;
  /** The index of the body's first lexeme. */
  bodyAt: number;
}

/**
 * The state while a link's body is read: the depth at which a `fun` is the next link, and that link once it is found.
 */
interface Chain {
  depth: number;
  next: Link | null;
}

const chains = new WeakMap<Cursor, Chain | undefined>();

function parseHead(cursor: Cursor): Link {
  const { from, to } = cursor.next();
  const parameters = parseParameters(cursor);
  if (parameters.length === 0) cursor.unexpected("a parameter");
  const type = cursor.accept(":") && parseAppliedType(cursor);
  cursor.expect("->");
  return {
    node: { kind: "lambda", from, to, parameters, body: { kind: "hole", from, to } },
    type,
    bodyAt: cursor.index,
  };
}

/** Returns the last link. */
function parseBodies(cursor: Cursor, first: Link): Link {
  for (let link = first; ; ) {
    const chain: Chain = { depth: cursor.depth + 1, next: null };
    chains.set(cursor, chain);
    cursor.index = link.bodyAt;
    link.node.body = annotated(parseSequence(cursor), link.type);
    if (!chain.next) return link;
    link = chain.next;
  }
}

export function parseLambda(cursor: Cursor): Lambda {
  const first = parseHead(cursor);
  const outer = chains.get(cursor);
  if (outer?.depth === cursor.depth) {
    // This `fun` takes up the rest of the enclosing body, so the cursor jumps to the end to finish parsing that body.
    outer.next = first;
    cursor.index = cursor.lexemes.length;
    return first.node;
  }
  try {
    const last = parseBodies(cursor, first).node;
    for (let node: Node = first.node; node !== last; node = childrenOf(node).at(-1) as Node) node.to = cursor.to;
    last.to = cursor.to;
    return first.node;
  } finally {
    chains.set(cursor, outer);
  }
}
