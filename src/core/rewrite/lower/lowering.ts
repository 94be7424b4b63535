// One walk over a file, which edits its literals and leaves every other byte alone.

import { fail } from "../../base/attempt.ts";
import { applyEdits, type Edit } from "../../base/edit.ts";
import { LIMITS } from "../../base/limits.ts";
import { bySourceOrder, firstReaching, type Span } from "../../base/span.ts";
import { needsParentheses } from "../../lexer/context.ts";
import { lex } from "../../lexer/lex.ts";
import type { Lexed, Literal } from "../../lexer/lexed.ts";
import { satysfiString } from "../../lexer/spell.ts";
import { Kind } from "../../lexer/tokens.ts";
import type { Execution } from "../../program/execute.ts";
import { isPredefinedMacro } from "../../program/names/resolve.ts";
import { type Leaf, needsGrouping, write } from "../../program/runtime/show.ts";
import type { Value } from "../../program/runtime/values.ts";
import { utf8MarksOf } from "../../proposals/proposal.ts";
import type { Constant, Expression, Node, Of, Pattern, Splice } from "../../syntax/tree.ts";
import { childrenOf, descendants, walk } from "../../syntax/walk.ts";
import { codePoints, hex } from "../../unicode/scalar.ts";
import { padded } from "../padding.ts";
import { lowerArms, lowerTopLevel, lowerUnguarded } from "./binding-sites.ts";
import { Coverage } from "./coverage.ts";
import { LineKeepingEdits } from "./edits.ts";
import { LoweredNames } from "./names.ts";
import { PatternLowering } from "./patterns.ts";
import { StepWriter } from "./steps.ts";

/** A record, a string that is built, and a negative number. */
const ONLY_IN_EXPRESSIONS = /\(\||string-unexplode|[ ([]-\d/;

export class Lowering {
  readonly execution: Execution;
  readonly isOcaml: boolean;
  readonly names: LoweredNames;
  readonly writer: StepWriter;
  readonly coverage: Coverage;
  readonly patterns = new PatternLowering(this);
  /** The parameters of classes, and the patterns of their own `let`. No expression follows these. */
  readonly classPatterns = new Set<Pattern>();
  edits: LineKeepingEdits;
  /** The starts of the literals that have been rewritten. */
  private readonly covered = new Set<number>();
  /** Whether 0.1's forms are written as 0.0's, which they are once anything else has to change. */
  private respells = false;
  private readonly respellings: readonly Edit[];
  private readonly hasUsersMacros: boolean;

  constructor(execution: Execution) {
    const { host, lexed, machine, parsed, library } = execution;
    this.execution = execution;
    this.isOcaml = host === "ocaml";
    this.names = new LoweredNames(execution);
    this.writer = new StepWriter(host);
    this.coverage = new Coverage(machine);
    this.edits = new LineKeepingEdits(lexed);
    this.respellings = parsed.respellings.toSorted(bySourceOrder);
    this.hasUsersMacros = [...machine.spliced.keys()].some((splice) => !isPredefinedMacro(splice, library));
  }

  file(): string {
    const { lexed, parsed } = this.execution;
    const whole = { from: 0, to: lexed.source.length };
    const lowerAll = () => {
      for (const item of parsed.items.concat(parsed.payloads)) this.lowerCode(item);
    };
    let edits = this.editsIn(whole, lowerAll);
    if (!this.isOcaml && edits.all.length > 0) {
      this.respells = true;
      this.names.restart();
      edits = this.editsIn(whole, lowerAll);
    }
    const isLeft = ({ form, from }: Literal) => form === "notation" && !this.covered.has(from);
    const missed = this.isOcaml ? lexed.literals.find(isLeft) : undefined;
    if (missed) fail("unsupported", missed, "A literal cannot be translated here, where no code is expected.");
    const code = applyEdits(lexed.source, edits.all);
    return utf8MarksOf(lexed.dialect.proposal) ? withoutStringMarks(code, lexed) : code;
  }

  /** Collects the edits that `lower` makes inside a span, apart from any others. */
  private editsIn(span: Span, lower: () => void): LineKeepingEdits {
    const outer = this.edits;
    const edits = new LineKeepingEdits(this.execution.lexed);
    this.edits = edits;
    lower();
    this.edits = outer;
    if (this.respells) {
      const inside = this.respellings.slice(
        firstReaching(this.respellings, span.from + 1),
        firstReaching(this.respellings, span.to + 1),
      );
      edits.addUnlessReplaced(inside);
    }
    return edits;
  }

  lineOf(span: Span, lower: () => void): string {
    return this.editsIn(span, lower).lineOf(span);
  }

  /** An expression on one line, fit to be applied or to be an argument. */
  operandOf(node: Expression): string {
    const today = node.kind === "variable" ? this.names.todayOf(node, true) : null;
    if (today) return today;
    const line = this.lineOf(node, () => this.lowerCode(node));
    return node.kind === "variable" ? line : `(${line})`;
  }

  cover(node: Node): void {
    for (const { kind, from } of descendants([node])) if (kind === "char") this.covered.add(from);
  }

  constantOf(node: Constant | Splice): Value {
    const { machine } = this.execution;
    if (node.kind !== "splice" || machine.spliced.has(node)) return machine.constantOf(node);
    return fail("unsupported", node, "This macro cannot be run here, so what it stands for is not known.");
  }

  private lowerChar(node: Of<"char">): void {
    this.covered.add(node.from);
    const number = `0x${hex(node.code)}`;
    const call = `${this.names.uchar}.of_int ${number}`;
    if (!this.isOcaml) this.edits.replace(node, number);
    else this.edits.replace(node, needsParentheses(this.execution.lexed.tokens, node) ? `(${call})` : call);
  }

  /** What a macro returned. A function has no spelling, so there the macro's body stays. */
  lowerSplice(node: Splice, isPattern: boolean): void {
    let isWritable = true;
    const leaf = (value: Leaf) => {
      if (typeof value === "string") {
        const literal = /[\r\n]/.test(value) ? null : satysfiString(value);
        return literal ?? `(string-unexplode [${codePoints(value).join("; ")}])`;
      }
      if (typeof value !== "object") return String(value);
      isWritable &&= value.kind === "char";
      return value.kind === "char" ? `0x${hex(value.code)}` : "";
    };
    const text = write(this.constantOf(node), leaf, "satysfi", LIMITS.shownLength);
    const outsideStrings = text.replace(/(`+).*?\1/g, "");
    isWritable &&= !outsideStrings.includes("…");
    if (isPattern && (!isWritable || ONLY_IN_EXPRESSIONS.test(outsideStrings)))
      fail("unsupported", node, "What this macro returns has no spelling as a pattern.");
    if (!isWritable) this.edits.replace(node, this.operandOf(node.body));
    else this.edits.replace(node, needsGrouping(text) || /^\p{Lu}/u.test(text) ? `(${text})` : text);
  }

  /** Returns the class expression inside one. */
  private noteClassPatterns(node: Node): readonly Node[] {
    if (node.kind === "lambda") {
      for (const parameter of node.parameters) this.classPatterns.add(parameter);
      return [node.body];
    }
    if (node.kind !== "block") return node.kind === "other" && node.form === "class" ? node.parts.slice(0, 1) : [];
    for (const { pattern } of node.steps.flatMap((step) => (step.kind === "values" ? step.bindings : [])))
      this.classPatterns.add(pattern);
    return [node.result];
  }

  /** Edits what belongs to the node itself, and returns the code inside it that is still to do. */
  private visit(node: Node): readonly Node[] {
    const { lexed, parsed, machine } = this.execution;
    if (this.respells && parsed.bare.has(node)) this.edits.wrap(node, ["(", ")"]);
    switch (node.kind) {
      case "char":
        if (node.type === "scalar") this.lowerChar(node);
        return [];
      case "bind":
      case "variable": {
        const today = this.isOcaml ? null : this.names.todayOf(node);
        if (today) this.edits.replace(node, today);
        return [];
      }
      case "splice":
        // What cannot be run here is SATySFi's own staging, or a library's macro, and stays. A tag cannot stay.
        if (!machine.spliced.has(node) && lexed.source[node.from] === "~") return [node.body];
        this.lowerSplice(node, false);
        return [];
      case "quote":
        if (this.hasUsersMacros) this.edits.replace({ from: node.from, to: node.from + 1 }, "");
        return [node.inner];
      case "positioned":
        if (lexed.source[node.from] !== "@") this.edits.insert(node.from, " @");
        return [];
      case "match":
        lowerArms(this, node);
        return [node.subject ?? [], ...node.arms.flatMap(({ guard, body }) => (guard ? [guard, body] : [body]))].flat();
      case "lambda":
        lowerUnguarded(this, node.parameters, node.body);
        return [node.body];
      case "values":
        for (const binding of node.bindings) lowerTopLevel(this, binding);
        return node.bindings.map(({ value }) => value);
      case "block":
        return node.steps
          .flatMap((step): readonly Node[] => {
            if (step.kind !== "values") return [step];
            lowerUnguarded(
              this,
              step.bindings.map(({ pattern }) => pattern),
              { from: step.to, to: node.to },
            );
            return step.bindings.map(({ value }) => value);
          })
          .concat(node.result);
      case "other item":
        if (node.form === "class") walk(node.parts, (part) => this.noteClassPatterns(part));
        return node.parts;
      default:
        return childrenOf(node);
    }
  }

  lowerCode(root: Node): void {
    walk([root], (node) => this.visit(node));
  }
}

/** `u"…"` is `"…"`, once the lexer has found it valid. This comes last, since copied code may have such strings too. */
function withoutStringMarks(code: string, { dialect }: Lexed): string {
  if (!/u["{]|["}]u/.test(code)) return code;
  const lexed = lex(code, dialect);
  const { tokens } = lexed;
  const edits: Edit[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const text = tokens.scannedKind(index) === Kind.String ? tokens.text(index) : "";
    const span = tokens.span(index);
    if (/^\w|\w$/.test(text)) edits.push({ ...span, insert: padded(lexed, span, text.replace(/^\w|\w$/g, "")) });
  }
  return applyEdits(code, edits);
}
