// The predefined names under one proposal, as the passes look them up.

import { Memo } from "../../base/memo.ts";
import type { Proposal } from "../../proposals/proposal.ts";
import type { TypeSyntax } from "../../syntax/tree.ts";
import { type Binder, binder, type Node, type TypeDeclaration, type Variant } from "../../syntax/tree.ts";
import { OCAML_TYPES, RAISED, TYPES } from "../builtins.ts";
import { OCAML_NAMES } from "../runtime/library/ocaml.ts";
import type { Names, Predefined } from "../runtime/library/predefined.ts";
import { satysfiNames } from "../runtime/library/satysfi.ts";
import { constructorOf, membersOf } from "./declarations.ts";
import { Members, predefine } from "./scope.ts";

export class Library {
  readonly members = new Members();
  readonly predefined = new Map<Binder, Predefined>();

  constructor(names: Names, types: readonly TypeDeclaration[], exceptions: readonly Variant[]) {
    const { members } = this;
    for (const [name, predefined] of Object.entries(names)) {
      const { namespace = "value" } = predefined;
      const own = binder({ from: 0, to: 0 }, name, namespace);
      this.predefined.set(own, predefined);
      predefine(members, namespace, name, { kind: "value", binder: own, stage: null });
    }
    for (const declaration of types) {
      predefine(members, "type", declaration.name, { kind: "type", declaration });
      for (const member of membersOf(declaration)) members.add(member);
    }
    // Lowered code names these in full, since a file may have a `Some` of its own.
    for (const variant of TYPES.option.variants)
      predefine(members, "constructor", `Option.${variant.name}`, { kind: "variant", variant });
    for (const variant of exceptions) members.add(constructorOf(variant));
    predefine(members, "module", "Stdlib", { kind: "module", members });
  }

  find(binder: Binder | undefined): Predefined | undefined {
    return binder && this.predefined.get(binder);
  }

  moduleNamed(name: string): Members | undefined {
    const meaning = this.members.find("module", name);
    return meaning?.kind === "module" ? meaning.members : undefined;
  }

  /** The library's own name for what an expression names: `Uchar.to_int` for `to_int` after `open Uchar`. */
  nameOf(node: Node): string | null {
    return node.kind === "variable" && node.binder && this.predefined.has(node.binder) ? node.binder.name : null;
  }
}

const libraries = new Memo<Proposal | "ocaml", Library>(20);

export function libraryOf(proposal: Proposal): Library {
  if (proposal.host === "ocaml")
    return libraries.get("ocaml", () => new Library(OCAML_NAMES, OCAML_TYPES, Object.values(RAISED)));
  return libraries.get(proposal, () => new Library(satysfiNames(proposal), [TYPES.option], []));
}

/** Points the types in a predefined name's signature at their declarations. */
export function resolveSignature(syntax: TypeSyntax): void {
  if (syntax.kind !== "type") return;
  syntax.declaration = OCAML_TYPES.find(({ name }) => name === syntax.name);
  syntax.parts.forEach(resolveSignature);
}
