// Follows a literal path to the primitive that loads it, through SATySFi's functions, commands and imports.

import { bySourceOrder, firstReaching, type Span } from "../base/span.ts";
import type { Lexed } from "../lexer/lexed.ts";
import { withoutPipe } from "../program/names/calls.ts";
import { libraryOf } from "../program/names/library.ts";
import { Resolver, type Unit } from "../program/names/resolve.ts";
import { baselineOf } from "../proposals/registry.ts";
import { parse } from "../syntax/parse.ts";
import {
  type Application,
  type Binder,
  type Expression,
  type Item,
  lastPart,
  type Node,
  type Variable,
} from "../syntax/tree.ts";
import { descendants, isPositional } from "../syntax/walk.ts";
import { isLoader, type Reference, referencesOf } from "./references.ts";

/** Each round follows a wrapper's parameters one call deeper. Only `let-rec` needs more than one round. */
const MOST_ROUNDS = 8;
const MAPPERS = new Set(["List.map", "List.iter"]);

/** Says that a function loads the path that is passed as its argument number `index`. */
interface Wanted {
  index: number;
  proposed: boolean;
}

/** Stands for the items of a list that is computed. */
const unknownItemOf = ({ from, to }: Span): Expression => ({ kind: "hole", from, to });

/** The expressions whose value may be that of the whole. */
function resultsOf(node: Expression): Expression[] {
  if (node.kind === "block") return resultsOf(node.result);
  if (node.kind === "match") return node.arms.flatMap(({ body }) => resultsOf(body));
  if (node.kind !== "if") return [node];
  return [...node.branches.map(({ body }) => body), ...(node.otherwise ? [node.otherwise] : [])].flatMap(resultsOf);
}

/** Takes the files of one document, each after those that it imports. */
export class DataPaths {
  private readonly library = libraryOf(baselineOf("satysfi"));
  private readonly resolver = new Resolver("satysfi", this.library, false);
  private readonly values = new Map<Binder, Expression>();
  private readonly wantedBy = new Map<Binder, Wanted[]>();
  /** The parameters that reach a loader, each with whether that loader is only a proposed one. */
  private readonly loaded = new Map<Binder, boolean>();
  private readonly parameters = new Set<Binder>();
  /** The uses of a loader or a wrapper that have been followed. */
  private readonly followed = new Set<Node>();
  private found = new Map<string, Reference>();

  private wantedOf(node: Expression): Wanted[] {
    const shifted = (wanted: Wanted[], by: number) => wanted.map((each) => ({ ...each, index: each.index + by }));
    this.followed.add(node);
    if (node.kind === "variable") return this.wantedOfName(node);
    if (node.kind === "apply") {
      const { callee, operands } = this.callIn(node);
      return shifted(this.wantedOf(callee), -operands.length).filter(({ index }) => index >= 0);
    }
    if (node.kind !== "lambda")
      return resultsOf(node).flatMap((result) => (result === node ? [] : this.wantedOf(result)));
    const parameters = node.parameters.filter(isPositional);
    const own = parameters.flatMap((parameter, index) => {
      const proposed = parameter.kind === "bind" ? this.loaded.get(parameter) : undefined;
      return proposed === undefined ? [] : { index, proposed };
    });
    return own.concat(shifted(this.wantedOf(node.body), parameters.length));
  }

  private wantedOfName({ binder, name }: Variable): Wanted[] {
    if (binder) return this.wantedBy.get(binder) ?? [];
    return isLoader(name) ? [{ index: 0, proposed: name.endsWith("-opt") }] : [];
  }

  /** `a |> f b` is `f b a`. */
  private callIn(node: Application): Pick<Application, "callee" | "operands"> {
    const { callee, operands } = withoutPipe(node, this.library);
    const inner = callee.kind === "apply" ? this.callIn(callee) : { callee, operands: [] };
    return { callee: inner.callee, operands: [...inner.operands, ...operands].filter(isPositional) };
  }

  /** `path` is an argument that `callee` will load. */
  private load(path: Expression, callee: Expression, proposed: boolean): void {
    const pending = new Set(resultsOf(path));
    for (const result of pending) {
      const binder = result.kind === "variable" ? result.binder : undefined;
      const value = binder && this.values.get(binder);
      if (value) for (const each of resultsOf(value)) pending.add(each);
      else if (binder && this.parameters.has(binder)) this.loaded.set(binder, proposed);
      else {
        const text = result.kind === "plain" && typeof result.value === "string" ? result.value : null;
        const via = callee.kind === "variable" ? lastPart(callee.name) : "a function";
        this.found.set(`${callee.from} ${text}`, {
          from: callee.from,
          to: callee.to,
          kind: "data",
          via,
          path: text,
          proposed,
        });
      }
    }
  }

  private followCall(node: Application): void {
    const { callee, operands } = this.callIn(node);
    for (const { index, proposed } of this.wantedOf(callee)) {
      const path = operands[index];
      if (path) this.load(path, callee, proposed);
    }
    const [mapper, list] = operands;
    if (callee.kind !== "variable" || !MAPPERS.has(callee.name) || !mapper || !list) return;
    const wanted = this.wantedOf(mapper).find(({ index }) => index === 0);
    const named = list.kind === "variable" && list.binder ? (this.values.get(list.binder) ?? list) : list;
    const items = named.kind === "list" && !named.tail ? named.items : [unknownItemOf(list)];
    if (wanted) for (const item of items) this.load(item, mapper, wanted.proposed);
  }

  private followUnit(item: Item): void {
    const nodes = descendants([item]);
    const bindings = nodes.flatMap((node) => (node.kind === "values" && node.form !== "mutable" ? node.bindings : []));
    for (const { pattern, value } of bindings) if (pattern.kind === "bind") this.values.set(pattern, value);
    for (const node of nodes)
      for (const parameter of node.kind === "lambda" ? node.parameters : [])
        if (parameter.kind === "bind") this.parameters.add(parameter);
    // The nodes are sorted by their ends, so that a definition comes after its body and before its uses.
    const steps = nodes
      .filter((node) => node.kind === "apply" || node.kind === "values")
      .reverse()
      .sort((a, b) => a.to - b.to);
    for (let round = 0, known = -1; round < MOST_ROUNDS && known < this.loaded.size; round++) {
      known = this.loaded.size;
      for (const step of steps) {
        if (step.kind === "apply") this.followCall(step);
        else for (const { pattern, value } of step.bindings) if (pattern.kind === "bind") this.learn(pattern, value);
      }
    }
  }

  private learn(name: Binder, value: Expression): void {
    this.wantedBy.set(name, [...new Map(this.wantedOf(value).map((each) => [each.index, each])).values()]);
  }

  /** In source order. Code that cannot be parsed is still searched for loaders, by its tokens. */
  referencesIn(lexed: Lexed): Reference[] {
    this.found = new Map();
    const units = this.resolver.file(parse(lexed, "satysfi").items);
    const isRead = ({ item, isRejected }: Unit) => !isRejected && item.kind !== "broken item";
    const read = units.filter(isRead).map(({ item }) => item);
    for (const item of read) this.followUnit(item);

    const byTokens = new Map(referencesOf(lexed).map((reference) => [reference.from, reference]));
    const unread = units.filter((unit) => !isRead(unit)).map(({ item }) => item);
    const isUnread = ({ from }: Span) => (unread[firstReaching(unread, from + 1)]?.from ?? from + 1) <= from;
    const kept = [...byTokens.values()].filter((each) => each.via.startsWith("@") || isUnread(each));
    // A loader that is handed to another function may be given any path.
    const handedOn = descendants(read).flatMap((node): Reference[] => {
      const isFunction = node.kind === "variable" || node.kind === "lambda" || node.kind === "apply";
      const [wanted] = isFunction && !this.followed.has(node) ? this.wantedOf(node) : [];
      if (!wanted) return [];
      const { from, to } = node;
      const via = node.kind === "variable" ? node.name : "a function";
      const byName = node.kind === "variable" ? byTokens.get(from) : undefined;
      return [byName ?? { from, to, kind: "data", via, path: null, proposed: wanted.proposed }];
    });
    return [...kept, ...this.found.values(), ...handedOn].sort(bySourceOrder);
  }
}
