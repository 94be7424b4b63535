// What each name means at one point of a program.
import type { Binder, Field, Namespace, TypeDeclaration, Variant } from "../../syntax/tree.ts";

/** A binder in a namespace of types, constructors, fields or modules stands for one that is not known. */
export type Meaning =
  | { kind: "value"; binder: Binder /** How many splices deep a local name was bound. */; stage: number | null }
  | { kind: "variant"; variant: Variant }
  | { kind: "field"; field: Field }
  | { kind: "type"; declaration: TypeDeclaration }
  | { kind: "module"; members: Members };

export interface Member {
  namespace: Namespace;
  name: string;
  meaning: Meaning;
}

/** A map whose keys are a namespace and a name. */
class ByName<Value> {
  private readonly tables = new Map<Namespace, Map<string, Value>>();

  get(namespace: Namespace, name: string): Value | undefined {
    return this.tables.get(namespace)?.get(name);
  }

  set(namespace: Namespace, name: string, value: Value): void {
    const table = this.tables.get(namespace) ?? new Map();
    this.tables.set(namespace, table.set(name, value));
  }

  values(): Value[] {
    return [...this.tables.values()].flatMap((table) => [...table.values()]);
  }
}

/** What a module offers. */
export class Members {
  private readonly members = new ByName<Member>();

  /** Of two members with one name, the later counts. */
  constructor(members: readonly Member[] = []) {
    for (const member of members) this.add(member);
  }

  add(member: Member): void {
    this.members.set(member.namespace, member.name, member);
  }

  find(namespace: Namespace, name: string): Meaning | undefined {
    return this.members.get(namespace, name)?.meaning;
  }

  get all(): Member[] {
    return this.members.values();
  }
}

const PATH = /^(?:\p{Lu}[^.]*\.)+/u;

function splitPath(path: string): { modules: string[]; name: string } {
  const prefix = path.includes(".") ? (PATH.exec(path)?.[0] ?? "") : "";
  return { modules: prefix.split(".").slice(0, -1), name: path.slice(prefix.length) };
}

/** Puts a predefined name into its module, which is made if need be. */
export function predefine(root: Members, namespace: Namespace, path: string, meaning: Meaning): void {
  const { modules, name } = splitPath(path);
  let members = root;
  for (const module of modules) {
    const known = members.find("module", module);
    const inner = known?.kind === "module" ? known.members : new Members();
    members.add({ namespace: "module", name: module, meaning: { kind: "module", members: inner } });
    members = inner;
  }
  members.add({ namespace, name, meaning });
}

export class Scope {
  private readonly predefined: Members;
  /** For each name, its meanings from the oldest to the one that counts. */
  private readonly meanings = new ByName<Meaning[]>();
  private readonly trail: { member: Member; isExported: boolean }[] = [];

  constructor(predefined: Members) {
    this.predefined = predefined;
  }

  /** What `open` brings in is not exported from the module that opened it. */
  add(member: Member, isExported = true): void {
    const { namespace, name, meaning } = member;
    const older = this.meanings.get(namespace, name);
    if (older) older.push(meaning);
    else this.meanings.set(namespace, name, [meaning]);
    this.trail.push({ member, isExported });
  }

  /** Runs `pass`, and takes back the names that it added. It returns those that a module would export. */
  within(pass: () => void): Member[] {
    const mark = this.trail.length;
    pass();
    const exported: Member[] = [];
    for (const { member, isExported } of this.trail.splice(mark)) {
      this.meanings.get(member.namespace, member.name)?.pop();
      if (isExported) exported.push(member);
    }
    return exported;
  }

  private findUnqualified(namespace: Namespace, name: string): Meaning | undefined {
    return this.meanings.get(namespace, name)?.at(-1) ?? this.predefined.find(namespace, name);
  }

  find(namespace: Namespace, path: string): Meaning | undefined {
    if (!path.includes(".")) return this.findUnqualified(namespace, path);
    const {
      modules: [outermost, ...inner],
      name,
    } = splitPath(path);
    if (outermost === undefined) return this.findUnqualified(namespace, name);
    let module = this.findUnqualified("module", outermost);
    for (const each of inner) module = module?.kind === "module" ? module.members.find("module", each) : undefined;
    return module?.kind === "module" ? module.members.find(namespace, name) : undefined;
  }

  /** The record types that have a field of this name, from the newest to the oldest. */
  ownersOf(label: string): TypeDeclaration[] {
    const meanings = [this.find("field", label), ...(this.meanings.get("field", label) ?? []).toReversed()];
    return meanings[0]?.kind === "field"
      ? meanings.flatMap((each) => (each?.kind === "field" ? each.field.owner : []))
      : [];
  }
}
