// Type inference for OCaml, in the compiler's own order (`typing/typecore.ml` of 5.3). The order matters, since
// the type that is expected so far is all that an overloaded literal has to go by.

import { attempt } from "../../base/attempt.ts";
import { type Diagnostic, diagnostic } from "../../base/diagnostic.ts";
import type { Span } from "../../base/span.ts";
import type { Dialect } from "../../proposals/dialect.ts";
import type { Binder, Item, Match, Pattern, TypeDeclaration, TypeSyntax, Variable } from "../../syntax/tree.ts";
import { bindersOf } from "../../syntax/walk.ts";
import { OCAML_TYPES, TYPES } from "../builtins.ts";
import type { Fuel } from "../fuel.ts";
import type { Library } from "../names/library.ts";
import { Choices } from "./choices.ts";
import { checkItem } from "./definitions.ts";
import { typeOfExpression } from "./expressions.ts";
import type { LiteralType } from "./literals.ts";
import { partsOf, resolved, showTypes, type Type, UNIT } from "./types.ts";
import { Unifier } from "./unifier.ts";
import { typeOfSignature, typeOfSyntax } from "./written.ts";

const OVERLOADING_COST = " An ASCII literal is a Uchar.t only where that type is already expected.";

/** The state of inference. It goes on after a mismatch, since `lower` needs the literals of any file. */
export class Inference {
  readonly unifier: Unifier;
  readonly library: Library;
  readonly dialect: Dialect;
  readonly choices = new Choices();
  readonly types = new Map<Binder, Type>();
  readonly literals: LiteralType[] = [];
  /** The type of each match's subject. */
  readonly subjects = new Map<Match, Type>();
  /** The type of each pattern of the present definition, from which that of an `as` is built. */
  readonly patternTypes = new Map<Pattern, Type>();
  /** Whether some overloaded literal defaulted to `char` because no type was expected. */
  hasDefaulted = false;
  /** Whether the present definition names a constructor or a field where the type is not known, and may pick another. */
  hasGuessed = false;
  /** The start offsets of the type mismatches that a literal that defaulted to `char` may have caused. */
  readonly overloadingCosts = new Set<number>();
  /** If this is not null, an overloaded literal with no expected type waits here instead of defaulting to `char`. */
  undecided: { from: number; type: Type }[] | null = null;
  /** The starts of overloaded literals that are typed as if they had an annotation, wherever they need one. */
  annotatable: ReadonlySet<number> = new Set();
  /** `'a` is one variable throughout a top-level definition. */
  private readonly written = new Map<string, Type>();
  private found: Diagnostic[] = [];

  constructor(library: Library, fuel: Fuel, dialect: Dialect) {
    this.library = library;
    this.dialect = dialect;
    this.unifier = new Unifier(fuel);
  }

  /** Types a top-level definition, or gives the type of a bare expression. */
  unit(item: Item): { diagnostics: Diagnostic[]; type: Type } {
    this.written.clear();
    this.patternTypes.clear();
    this.found = [];
    this.hasGuessed = false;
    this.unifier.level = 0;
    const outcome = attempt(() => {
      if (item.kind === "statement") return this.unifier.deeper(() => typeOfExpression(this, item.value));
      checkItem(this, item);
      return UNIT;
    });
    if (!outcome.ok && outcome.diagnostic) this.found.push(outcome.diagnostic);
    // A name without a type fits anywhere, so its uses add no further errors.
    if (item.kind === "values" && this.found.some(({ code }) => code !== "unsupported"))
      for (const binder of item.bindings.flatMap(({ pattern }) => bindersOf(pattern))) this.types.delete(binder);
    return { diagnostics: this.found, type: outcome.ok ? outcome.value : UNIT };
  }

  report(found: Diagnostic): void {
    this.found.push(found);
  }

  /** Reports only the first mismatch in a definition, since the later ones may follow from it. */
  mismatch(at: Span, word: () => string): void {
    if (!this.found.some(({ code }) => code === "type-mismatch")) this.report(diagnostic("type-mismatch", at, word()));
  }

  expect(at: Span, actual: Type, expected: Type): void {
    if (this.unifier.unify(actual, expected, at)) return;
    this.mismatch(at, () => {
      const [has, wanted] = showTypes(actual, expected);
      const isCost = this.hasDefaulted && has?.replaceAll("Uchar.t", "char") === wanted?.replaceAll("Uchar.t", "char");
      if (isCost) this.overloadingCosts.add(at.from);
      return `This has type ${has}, but ${wanted} is expected here.${isCost ? OVERLOADING_COST : ""}`;
    });
  }

  unknown(): Type {
    return this.unifier.fresh(true);
  }

  /** Expects the type constructor `of` with `count` arguments, and returns those arguments. */
  expectParts(at: Span, of: TypeDeclaration, count: number, expected: Type): Type[] {
    const known = partsOf(expected, of);
    if (known?.length === count) return known;
    const parts = Array.from({ length: count }, () => this.unifier.fresh());
    this.expect(at, { of, parts }, expected);
    return parts;
  }

  /** Expects a function, and returns its parameter and result. */
  expectArrow(at: Span, expected: Type): [Type, Type] {
    return this.expectParts(at, TYPES.arrow, 2, expected) as [Type, Type];
  }

  /** Expects the declared type. The result gives the type of any of its fields or of a constructor's parts. */
  expectDeclared(at: Span, owner: TypeDeclaration, expected: Type): (syntax: TypeSyntax) => Type {
    const end = resolved(expected);
    if ("link" in end && end.isUnknown && !OCAML_TYPES.includes(owner)) this.hasGuessed = true;
    const parts = this.expectParts(at, owner, owner.parameters.length, expected);
    const variableOf = (name: string | null) => parts[owner.parameters.indexOf(name ?? "")] ?? this.unknown();
    return (syntax) => typeOfSyntax(syntax, variableOf, this.unifier.fuel);
  }

  annotation(syntax: TypeSyntax): Type {
    const variableOf = (name: string | null) => {
      if (name === null || name === "_") return this.unifier.fresh(name === null);
      if (!this.written.has(name)) this.written.set(name, { level: 1, link: null, isUnknown: false });
      return this.written.get(name) as Type;
    };
    return typeOfSyntax(syntax, variableOf, this.unifier.fuel);
  }

  typeOfUse({ binder, from, to }: Variable): Type {
    const signature = this.library.find(binder)?.signature;
    const type = signature ? typeOfSignature(signature) : binder && this.types.get(binder);
    return type ? this.unifier.instantiate(type, { from, to }) : this.unknown();
  }
}
