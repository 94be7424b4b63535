// The syntax tree that both parsers build. A node's span leaves out its own parentheses.
// No pass changes a node's shape. The fields that are marked "Resolved" are written by `program/names/` alone.

import type { Span } from "../base/span.ts";
import type { OtherForm } from "./other-forms.ts";

/** `byte` is OCaml's `char`. `overloaded` is an ASCII literal, for which inference chooses `byte` or `scalar`. */
type CharType = "byte" | "scalar" | "overloaded";

/** The value of an OCaml string holds one byte in each UTF-16 code unit. */
export type Constant = Span &
  (
    | { kind: "plain"; value: bigint | boolean | string }
    | { kind: "char"; code: number; type: CharType; isEscaped: boolean }
  );

/** A name as it is written, with its path: `Uchar.to_int`. */
export type Name = Span & { name: string };

/** Two names hide one another only if they are in the same namespace. Tags and extractors are SATySFi's proposed ones. */
export type Namespace = "value" | "tag" | "extractor" | "constructor" | "field" | "type" | "module";

/** A name where it is introduced. Each use points at its binder, so later passes need no scopes. */
export type Binder = Name & {
  kind: "bind";
  namespace: Namespace;
  /** Resolved. In `A x | B x`, the second `x` points at the first. */
  same?: Binder;
};

export type Variable = Name & {
  kind: "variable";
  namespace: Namespace;
  /** Resolved. */
  binder?: Binder;
};

/** `~(f x)`, which runs before the program. */
export type Splice = Span & { kind: "splice"; body: Expression };

/** The type operators `->` and `*` are stored as ordinary type names. */
export type TypeSyntax = Span &
  (
    | { kind: "type variable"; name: string }
    | { kind: "type"; name: string; parts: TypeSyntax[] /** Resolved. */; declaration?: TypeDeclaration }
    | { kind: "skipped type" }
  );

/** A constructor of a variant type, or an exception. */
export interface Variant {
  name: string;
  parts: TypeSyntax[];
  owner: TypeDeclaration;
}

export interface Field {
  name: string;
  type: TypeSyntax;
  isMutable: boolean;
  owner: TypeDeclaration;
}

/** With no alias, variants or fields, the type is abstract. */
export interface TypeDeclaration {
  name: string;
  parameters: string[];
  alias: TypeSyntax | null;
  variants: Variant[];
  fields: Field[];
}

export type Label = Name & {
  /** Resolved. It is the field that is in scope, and typing may choose another of that name. */
  field?: Field;
};

export interface Entry<Part> {
  label: Label;
  value: Part;
}

export interface Arm extends Span {
  pattern: Pattern;
  guard: Expression | null;
  arrow: Span;
  body: Expression;
}

/** The `sedlex` of `match%sedlex`. A preprocessor reads the patterns of such a node, so they need not mean what they do in OCaml. */
type Extensible = Span & { extension?: string };

/** `function` has no subject. `cases` is SATySFi's `let-rec f | 0 = … | n = …`, whose arms take no guard. */
export type Match = Extensible & {
  kind: "match";
  form: "match" | "function" | "try" | "cases";
  subject: Expression | null;
  arms: Arm[];
  keyword: Span;
};

export type Lambda = Extensible & { kind: "lambda"; parameters: Pattern[]; body: Expression };

/** A chain of `let … in` and `;`, kept flat, since it may be thousands long. A step's span has its `in`. */
export type Block = Span & { kind: "block"; steps: Item[]; result: Expression };

export type Application = Span & { kind: "apply"; callee: Expression; operands: Expression[] };

// The forms that expressions and patterns share.

interface Tuple<Part> extends Span {
  kind: "tuple";
  items: Part[];
}

/** `[a; b]`, or with a tail `a :: b :: rest`. */
interface List<Part> extends Span {
  kind: "list";
  items: Part[];
  tail: Part | null;
}

interface Construct<Part> extends Name {
  kind: "construct";
  argument: Part | null;
  /** Resolved. It is the constructor that is in scope, and typing may choose another of that name. */
  variant?: Variant;
  /** Resolved. In a pattern, it is the extractor that this name means. */
  extractor?: Variable;
}

interface Fields<Part> extends Span {
  kind: "record";
  base: Part | null;
  entries: Entry<Part>[];
}

interface Annotated<Part> extends Span {
  kind: "annotated";
  inner: Part;
  type: TypeSyntax;
}

/** Valid code that does not run here, such as an array. */
export interface Other<Part> extends Span {
  kind: "other";
  form: OtherForm;
  parts: Part[];
}

export type Expression =
  | Constant
  | Variable
  | Splice
  | Match
  | Lambda
  | Block
  | Application
  | Tuple<Expression>
  | List<Expression>
  | Construct<Expression>
  | Fields<Expression>
  | Annotated<Expression>
  | Other<Expression>
  | (Span &
      (
        | { kind: "if"; branches: { condition: Expression; body: Expression }[]; otherwise: Expression | null }
        | { kind: "field"; record: Expression; label: Label }
        | { kind: "assign"; record: Expression; label: Label; value: Expression }
        | { kind: "while"; condition: Expression; body: Expression }
        | { kind: "for"; index: Pattern; first: Expression; last: Expression; step: bigint; body: Expression }
        | { kind: "assert"; condition: Expression }
        /** OCaml's `~x:1`, and SATySFi's `?:1` or, without a value, `?*`. */
        | { kind: "labelled"; name?: string; value: Expression | null }
        | { kind: "structure"; items: Item[] }
        | {
            kind: "module name";
            name: string /** Resolved. Two names of one module have the same. */;
            members?: object;
          }
        /** SATySFi's prose and formulas, of which only the commands are kept. */
        | { kind: "text"; commands: Expression[] }
        /** SATySFi's `&x`. */
        | { kind: "quote"; inner: Expression }
        /**
         * `column` is where the literal starts, from 1. `contentColumn` is where its text starts, from 0, as SATySFi
         * counts.
         */
        | { kind: "positioned"; text: string; line: number; column: number; contentColumn: number }
        | { kind: "hole" }
      ));

export type Pattern =
  | Constant
  | Binder
  | Splice
  | Tuple<Pattern>
  | List<Pattern>
  | Construct<Pattern>
  | Fields<Pattern>
  | Annotated<Pattern>
  | Other<Pattern>
  | (Span &
      (
        | { kind: "any" }
        | { kind: "range"; low: Constant | Splice; high: Constant | Splice }
        | { kind: "or"; alternatives: Pattern[] }
        | { kind: "alias"; inner: Pattern; binder: Binder }
        | { kind: "view"; view: Expression; inner: Pattern }
        | { kind: "exception"; inner: Pattern }
        /** `M.(p)`, which does not run here. */
        | { kind: "opened"; module: string; inner: Pattern }
        /** OCaml's `~x` and `?(x = 1)`, and SATySFi's `?:x`. */
        | { kind: "labelled parameter"; inner: Pattern; fallback: Expression | null }
      ));

export interface Binding {
  pattern: Pattern;
  value: Expression;
  /** All that stands in front of the `=`, and all that stands after it, with any parentheses. */
  head: Span;
  rest: Span;
}

export type Definition = Extensible & {
  kind: "values";
  recursive: boolean;
  bindings: Binding[];
  /** `operator` is `let*` or `let%name`, and `command` is one of SATySFi's. Neither runs here. */
  form: "plain" | "operator" | "command" | "mutable";
};

/** What a file, a module or a block is made of. */
export type Item =
  | Definition
  | (Span &
      (
        | { kind: "statement"; value: Expression }
        | { kind: "types"; recursive: boolean; declarations: TypeDeclaration[] }
        | { kind: "exception declaration"; variant: Variant }
        /** A SATySFi signature says which names show outside, and which commands need no path there. */
        | { kind: "module"; name: string; value: Expression; signature?: Map<string, "val" | "direct"> }
        | { kind: "open"; value: Expression; isInclude: boolean }
        /** An item that does not run here. Its names still shadow earlier definitions. */
        | { kind: "other item"; form: OtherForm; names: Binder[]; parts: Expression[] }
        /** An item that could not be parsed, with the names that it seems to define. */
        | { kind: "broken item"; names: Binder[] }
      ));

export type Node = Expression | Pattern | Item;

/** Picks the nodes of one kind. */
export type Of<Kind extends Node["kind"], Among extends Node = Node> = Extract<Among, { kind: Kind }>;

/** The name under which the value of a bare expression is listed. */
export const EXPRESSION_NAME = "-";

export const NEGATION = "~-";

export const variable = ({ from, to }: Span, name: string, namespace: Namespace = "value"): Variable => ({
  kind: "variable",
  from,
  to,
  name,
  namespace,
});

export const binder = ({ from, to }: Span, name: string, namespace: Namespace = "value"): Binder => ({
  kind: "bind",
  from,
  to,
  name,
  namespace,
});

export const other = <Part>({ from, to }: Span, form: OtherForm, parts: Part[] = []): Other<Part> => ({
  kind: "other",
  from,
  to,
  form,
  parts,
});

export const annotated = <Part extends Span>(inner: Part, type: TypeSyntax | null) =>
  type ? { kind: "annotated" as const, from: inner.from, to: inner.to, inner, type } : inner;

export const abstractType = (name: string, parameters: string[] = []): TypeDeclaration => ({
  name,
  parameters,
  alias: null,
  variants: [],
  fields: [],
});

/** The type that all exceptions belong to. It lists no variants, since a program can always declare another. */
export const EXCEPTIONS = abstractType("exn");

/** The `x` of `M.x`. */
export const lastPart = (path: string): string => path.replace(/^(?:\p{Lu}[^.]*\.)+/u, "");
