import { dirname, sep } from "node:path";
import { Lines } from "../../core/base/lines.ts";
import { DataPaths } from "../../core/files/data-paths.ts";
import type { FileEncoding } from "../../core/files/encodings.ts";
import { type Reference, referencesOf } from "../../core/files/references.ts";
import { lex } from "../../core/lexer/lex.ts";
import { baselineOf } from "../../core/proposals/registry.ts";
import { ENCODING_FLAG, encodingFrom, onlyArgument, parse } from "../arguments.ts";
import { findSource } from "../files/imports.ts";
import { displayName, readSource, STANDARD_INPUT } from "../files/input.ts";
import { kindOf } from "../files/walk.ts";
import { pathFrom, realPathOf } from "../paths.ts";
import { fitsInRule, makeRule } from "../print/make.ts";
import { EXIT, UsageError, warn, writeOut } from "../print/terminal.ts";

/** Where SATySFi looks below a library root, in this order. The folder itself may hold the packages too. */
const PACKAGE_FOLDERS = ["local/packages/", "dist/packages/", ""];

/** Make reads a backslash as an escape, and Windows accepts `/` too. */
const withSlashes = (path: string) => path.split(sep).join("/");

interface Search {
  main: string;
  libraries: string[];
  extensions: string[];
  encoding: FileEncoding | undefined;
}

/** The chain of files whose imports led to the current file. */
type Chain = readonly { real: string | null; file: string }[];

class Collector {
  readonly prerequisites = new Set<string>();
  status: number = EXIT.clean;
  private readonly search: Search;
  private readonly visited = new Set<string | null>();
  private readonly dataPaths = new DataPaths();

  constructor(search: Search) {
    this.search = search;
  }

  private error(where: string, message: string): void {
    warn(`${where}: error: ${message}`);
    this.status = EXIT.errors;
  }

  add(path: string, where: string): void {
    const name = withSlashes(path);
    if (fitsInRule(name)) this.prerequisites.add(name);
    else this.error(where, `Make has no way to spell ${name}, so it is left out.`);
  }

  async visit(file: string, chain: Chain): Promise<void> {
    const { main, encoding } = this.search;
    const { source, latin1 } = await readSource(file, { host: "satysfi", encoding });
    const lexed = lex(source, { proposal: baselineOf("satysfi"), level: 3, latin1 });
    const lines = new Lines(source);
    const placeOf = (offset: number) => `${displayName(file)}:${lines.label(offset)}`;
    const open = lexed.flaws.find(({ reason }) => reason === "unclosed");
    if (open)
      this.error(placeOf(open.from), "This is not closed, so what follows may be misread. uchar check says more.");
    // The imports come first, since they define the wrappers that this file calls.
    for (const header of referencesOf(lexed))
      if (header.kind !== "data" && header.path)
        await this.follow(header, header.path, file, placeOf(header.from), chain);
    for (const { kind, via, path, from } of this.dataPaths.referencesIn(lexed)) {
      if (!path) warn(`${placeOf(from)}: warning: ${via} has a computed or empty path, which cannot be listed.`);
      else if (kind === "data") this.add(pathFrom(dirname(main), path), placeOf(from));
    }
  }

  private async follow(
    { kind, via }: Reference,
    path: string,
    from: string,
    where: string,
    chain: Chain,
  ): Promise<void> {
    const { libraries, extensions } = this.search;
    // As with gcc -MM, the libraries are left out unless they are asked for.
    if (kind === "require" && libraries.length === 0) return;
    const { found: file, tried } = findSource(kind === "import" ? [dirname(from)] : libraries, path, extensions);
    if (!file) return this.error(where, `${via} ${path} is missing. Looked for ${tried.join(", ")}.`);
    const real = realPathOf(file);
    const start = chain.findIndex((link) => link.real === real);
    if (start >= 0) {
      const cycle = [...chain.slice(start).map((link) => link.file), file];
      return this.error(where, `Imports form a cycle: ${cycle.join(" -> ")}.`);
    }
    if (this.visited.has(real)) return;
    this.visited.add(real);
    this.add(file, where);
    await this.visit(file, [...chain, { real, file }]);
  }
}

/** Like SATySFi's own `--text-mode`, the flag takes several modes, separated by commas. */
function extensionsFor(textMode: string | undefined): string[] {
  if (textMode === undefined) return [".satyh", ".satyg"];
  if (!/^[\w-]+(?:,[\w-]+)*$/.test(textMode))
    throw new UsageError(`--text-mode takes names such as html or md,latex, not ${textMode || "nothing"}.`);
  return [...textMode.split(",").map((mode) => `.satyh-${mode}`), ".satyg"];
}

export async function deps(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, {
    library: { type: "string", short: "L", multiple: true },
    ...ENCODING_FLAG,
    target: { type: "string" },
    phony: { type: "boolean" },
    "text-mode": { type: "string" },
  });
  const main = onlyArgument(positionals, "deps FILE");
  const isPiped = main === STANDARD_INPUT;
  const name = withSlashes(main);
  const target = flags.target ?? (isPiped ? "out.pdf" : `${name.replace(/\.saty[hg]?$/, "")}.pdf`);
  if (!fitsInRule(target)) throw new UsageError(`Make has no way to spell the target ${target}.`);
  const roots = flags.library ?? [];
  const missing = roots.find((root) => kindOf(root) !== "folder");
  if (missing !== undefined) throw new UsageError(`The library ${missing} is not a folder.`);
  const libraries = roots
    .flatMap((root) => PACKAGE_FOLDERS.map((folder) => `${root}/${folder}`))
    .filter((folder) => kindOf(folder) === "folder");

  const extensions = extensionsFor(flags["text-mode"]);
  const collector = new Collector({ main, libraries, extensions, encoding: encodingFrom(flags) });
  if (!isPiped) collector.add(name, main);
  await collector.visit(main, isPiped ? [] : [{ real: realPathOf(main), file: main }]);
  const prerequisites = [...collector.prerequisites];
  // With an empty rule for a file, Make goes on when that file has been renamed. The document itself must exist.
  const emptyRules = prerequisites.flatMap((each) => (flags.phony && each !== name ? makeRule(each, []) : []));
  // Make needs the names unaltered. That is safe, since `fitsInRule` has rejected names with control characters.
  writeOut(`${[makeRule(target, prerequisites), ...emptyRules].join("\n")}\n`);
  return collector.status;
}
