// The expressions that end in a value of their own, so that nothing in them is a tail call.

import { fail, failQuietly } from "../../base/attempt.ts";
import { type Expression, lastPart, type Of } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { RAISED } from "../builtins.ts";
import type { Machine } from "./machine.ts";
import {
  asData,
  asInteger,
  asRecord,
  type Data,
  data,
  type Environment,
  listOf,
  NONE,
  some,
  type Task,
  tuple,
  UNIT_VALUE,
  type Value,
} from "./values.ts";

function* buildRecord(machine: Machine, node: Of<"record", Expression>, environment: Environment): Task {
  const { base, entries } = node;
  const declared = entries[0] && machine.choices.fieldOf(entries[0].label)?.owner.fields.map(({ name }) => name);
  if (machine.host === "ocaml" && !declared) failQuietly();
  const old = base && asRecord(yield machine.evaluate(base, environment), base);
  // OCaml keeps the fields in the order of their declaration, and evaluates them like a tuple in that order.
  const written = new Map(entries.map(({ label, value }) => [lastPart(label.name), value]));
  const names = (declared ?? [...written.keys()]).filter((name) => written.has(name));
  const values = yield* machine.evaluateAll(
    names.map((name) => written.get(name) as Expression),
    environment,
    node,
  );
  const fields = new Map(old?.fields);
  machine.fuel.spend(node, fields.size >> 2);
  for (const [index, name] of names.entries()) {
    if (old && !old.fields.has(name)) fail("type-mismatch", node, `This record has no field ${name}.`);
    fields.set(name, values[index] as Value);
  }
  return { kind: "record", fields };
}

function* fieldsOf(
  machine: Machine,
  { record, label }: Of<"field" | "assign">,
  environment: Environment,
): Task<Map<string, Value>> {
  if (machine.host === "ocaml" && !machine.choices.fieldOf(label)) failQuietly();
  const { fields } = asRecord(yield machine.evaluate(record, environment), record);
  return fields.has(lastPart(label.name))
    ? fields
    : fail("type-mismatch", label, `This record has no field ${label.name}.`);
}

function* countedLoop(machine: Machine, node: Of<"for">, environment: Environment): Task {
  const first = asInteger(yield machine.evaluate(node.first, environment), node.first);
  const last = asInteger(yield machine.evaluate(node.last, environment), node.last);
  for (let index = first; (last - index) * node.step >= 0n; index += node.step)
    yield machine.evaluate(node.body, yield* machine.bind(node.index, index, environment));
  return UNIT_VALUE;
}

export function* build(machine: Machine, node: Expression, environment: Environment): Task {
  switch (node.kind) {
    case "tuple":
      return tuple(yield* machine.evaluateAll(node.items, environment, node));
    case "list": {
      const values = yield* machine.evaluateAll(childrenOf(node) as Expression[], environment, node);
      if (!node.tail) return listOf(values);
      return listOf(values.slice(0, -1), asData(values.at(-1) as Value, "a list", node.tail));
    }
    case "construct": {
      const { argument } = node;
      const variant = machine.choices.variantOf(node) ?? failQuietly();
      const takesArgument = variant.parts.length > 0;
      if (takesArgument !== (argument !== null))
        fail("type-mismatch", node, `${variant.name} takes ${takesArgument ? "an" : "no"} argument.`);
      return argument ? data(variant, yield machine.evaluate(argument, environment)) : data(variant);
    }
    case "record":
      return yield* buildRecord(machine, node, environment);
    case "field":
      return (yield* fieldsOf(machine, node, environment)).get(lastPart(node.label.name)) as Value;
    case "assign": {
      const value = yield machine.evaluate(node.value, environment);
      (yield* fieldsOf(machine, node, environment)).set(lastPart(node.label.name), value);
      return UNIT_VALUE;
    }
    case "while":
      while (yield* machine.holds(node.condition, environment)) yield machine.evaluate(node.body, environment);
      return UNIT_VALUE;
    case "for":
      return yield* countedLoop(machine, node, environment);
    case "assert":
      if (yield* machine.holds(node.condition, environment)) return UNIT_VALUE;
      return machine.raiseAt(RAISED.assertFailure, node, "This assertion does not hold.");
    case "labelled":
      if (machine.host === "ocaml") failQuietly();
      return { kind: "optional", option: node.value ? some(yield machine.evaluate(node.value, environment)) : NONE };
    case "positioned": {
      const { line, column, contentColumn, text } = node;
      const position: Data = { ...tuple([BigInt(line), BigInt(column)]), contentColumn };
      return tuple([position, text]);
    }
    case "lambda":
      return { kind: "closure", code: node, applied: 0, environment };
    case "hole":
      return fail("aborted", node, "The program has reached code that is left out.");
    default:
      return failQuietly();
  }
}
