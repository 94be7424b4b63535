// Finds which integers of a file are characters. A number that is matched against a result of `string-explode` shares
// its cell, and so is known to be one.

import type { Span } from "../../base/span.ts";
import type { Program } from "../../program/program.ts";
import { type Binder, NEGATION, type Node, type TypeSyntax, type Variable, type Variant } from "../../syntax/tree.ts";
import { childrenOf, integerIn, isFunction, isPositional } from "../../syntax/walk.ts";
import { isScalar } from "../../unicode/scalar.ts";
import { type Cell, copiesOf, markDeeply, merge, newCell, partOf, rootOf, Sign, spreadSigns } from "./cells.ts";
import { ARITHMETIC, entryOf, isKnown, LENGTHS, SAME_PARTS, STRING_PARTS, TEXT_PARTS, TYPE_PARTS } from "./known.ts";

const INTEGER_SIGNS = Sign.Text | Sign.Integer | Sign.StatedInteger;

function mark(cell: Cell, sign: number): void {
  rootOf(cell).signs |= sign;
}

function markByType(cell: Cell, type: TypeSyntax | undefined): void {
  if (type?.kind !== "type") return;
  if (type.name === "int") mark(cell, Sign.StatedInteger);
  if (type.name === "string") mark(cell, Sign.String | Sign.StatedString);
  for (const [index, part] of type.parts.entries())
    markByType(partOf(cell, entryOf(TYPE_PARTS, type.name)?.[index] ?? String(index)), part);
}

/** A function, another name for one, `[]` or `None`. */
const mayBePolymorphic = (value: Node) =>
  isFunction(value) || (["variable", "list", "construct"].includes(value.kind) && childrenOf(value).length === 0);

export class Flow {
  private readonly cells = new Map<Node, Cell>();
  private readonly library: Program["library"];
  private readonly statedTypes: ReadonlyMap<Node | Variant, TypeSyntax>;
  /** The definition that each function's name comes from. */
  private readonly functions = new Map<Binder, Span>();
  private readonly copies: [original: Cell, copy: Cell][] = [];
  private readonly negatives: Node[];
  private isSpread = false;

  /** Each node comes before its children, and after the code in front of it. */
  constructor(nodes: readonly Node[], { library, parsed }: Program) {
    this.library = library;
    this.statedTypes = parsed.statedTypes;
    for (const node of nodes) this.connect(node);
    markDeeply(
      nodes.flatMap((node) => this.lostIn(node)).map((node) => this.cellOf(node)),
      Sign.Lost,
    );
    this.negatives = nodes.filter((node) => this.isNegative(node));
  }

  markAsText(node: Node): void {
    mark(this.cellOf(node), Sign.Text);
    this.isSpread = false;
  }

  /** A cell that is also a length does not count: the two were merged by a function on any integers, such as `max`. */
  isText(node: Node): boolean {
    return this.has(node, Sign.Text) && !this.has(node, Sign.Length);
  }

  /** Whether the value shares a cell with a number such as `0xD800` or `n - 1`, or a negative number may reach it unseen. */
  mayBeNoScalar(node: Node): boolean {
    return this.has(node, Sign.NoScalar) || this.negatives.some((each) => this.has(each, Sign.Lost));
  }

  /** `-1`, or `0 - 1` as SATySFi often has it. */
  private isNegative(node: Node): boolean {
    if (node.kind !== "apply") return (integerIn(node) ?? 0n) < 0n;
    const operator = this.library.nameOf(node.callee);
    return operator === NEGATION || (operator === "-" && integerIn(node.operands[0]) === 0n);
  }

  /** The values that a node takes to where `connect` does not follow them. */
  private lostIn(node: Node): readonly Node[] {
    if (node.kind === "variable")
      return (node.binder && !this.library.find(node.binder)) || isKnown(node.binder?.name ?? node.name) ? [] : [node];
    const isOpaque =
      ["other", "assign", "labelled"].includes(node.kind) || (node.kind === "values" && node.form === "mutable");
    return isOpaque ? childrenOf(node) : [];
  }

  /** Whether the file shows that the value, or its part, is an integer. A stated type beats any other sign. */
  isInteger(node: Node, path = ""): boolean {
    const contrary = this.has(node, Sign.StatedInteger, path) ? Sign.StatedString : Sign.String;
    return this.has(node, INTEGER_SIGNS, path) && !this.has(node, contrary, path);
  }

  /** Whether the file would still show that if the numbers themselves were gone. */
  staysInteger(node: Node): boolean {
    return (this.isText(node) || this.has(node, Sign.StatedInteger)) && this.isInteger(node);
  }

  isString(node: Node): boolean {
    return (
      this.has(node, Sign.String) &&
      !this.has(node, this.has(node, Sign.StatedString) ? Sign.StatedInteger : INTEGER_SIGNS)
    );
  }

  private has(node: Node, signs: number, path = ""): boolean {
    if (!this.isSpread) spreadSigns(this.copies);
    this.isSpread = true;
    const root = rootOf(partOf(this.cellOf(node), path));
    return ((root.signs | root.fromCallers) & signs) !== 0;
  }

  private cellOf(node: Node): Cell {
    const known = this.cells.get(node);
    if (known) return known;
    const cell = newCell(node.from);
    this.cells.set(node, cell);
    return cell;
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

  /** Each use of a function gets its own cells, so that one caller's characters do not make characters of another's. */
  private cellForUse(binder: Binder, use: Variable): Cell {
    const cell = this.cellOf(binder);
    const definition = this.functions.get(binder);
    const copies = definition && definition.to <= use.from ? copiesOf(cell, definition.from, use.from) : null;
    for (const pair of copies ?? []) this.copies.push(pair);
    return copies?.get(rootOf(cell)) ?? cell;
  }

  private connectUse(use: Variable, cell: Cell): void {
    if (use.binder && !this.library.find(use.binder)) {
      merge(this.cellForUse(use.binder, use), cell);
      return;
    }
    const name = use.binder?.name ?? use.name;
    const text = entryOf(TEXT_PARTS, name);
    if (text) mark(partOf(cell, text), Sign.Text);
    if (LENGTHS.has(name)) mark(partOf(cell, "out"), Sign.Length);
    for (const path of entryOf(STRING_PARTS, name) ?? []) mark(partOf(cell, path), Sign.String);
    for (const [first = "", ...others] of entryOf(SAME_PARTS, name) ?? [])
      for (const path of others) merge(partOf(cell, first), partOf(cell, path));
  }

  private connect(node: Node): void {
    const cell = this.cellOf(node);
    markByType(cell, this.statedTypes.get(node));
    switch (node.kind) {
      case "variable":
        this.connectUse(node, cell);
        break;
      case "plain":
        if (typeof node.value === "string") mark(cell, Sign.String);
        if (typeof node.value !== "bigint") break;
        mark(cell, Sign.Integer);
        if (!isScalar(Number(node.value))) mark(cell, Sign.NoScalar);
        break;
      case "apply": {
        const operator = this.library.nameOf(node.callee) ?? "";
        this.join(this.applied(this.cellOf(node.callee), node.operands), node);
        if (!ARITHMETIC.has(operator)) break;
        for (const each of [node, ...node.operands]) mark(this.cellOf(each), Sign.Integer);
        mark(cell, Sign.NoScalar);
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
        for (const { pattern, value } of node.bindings) {
          this.join(this.cellOf(pattern), value);
          if (pattern.kind === "bind" && mayBePolymorphic(value)) this.functions.set(pattern, node);
        }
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
        if (node.variant) markByType(partOf(cell, node.name), this.statedTypes.get(node.variant));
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
