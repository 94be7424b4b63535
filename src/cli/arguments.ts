// The flags that several commands share.

import { type ParseArgsConfig, parseArgs } from "node:util";
import { messageOf } from "../core/base/errors.ts";
import { joined } from "../core/base/wording.ts";
import { encodingNamed, FILE_ENCODINGS, type FileEncoding } from "../core/files/encodings.ts";
import { hostOfFile } from "../core/files/names.ts";
import { type Options, resolveDialect, resolveProposal } from "../core/proposals/dialect.ts";
import type { Host, Level } from "../core/proposals/proposal.ts";
import { HOST_NAMES, type Proposal } from "../core/proposals/proposal.ts";
import { baselineOf } from "../core/proposals/registry.ts";
import { type Reader, readSource } from "./files/input.ts";
import { UsageError } from "./print/terminal.ts";

export const ENCODING_FLAG = { encoding: { type: "string" } } as const;
export const SOURCE_FLAGS = { proposal: { type: "string" }, level: { type: "string" }, ...ENCODING_FLAG } as const;

export function asUsage<Result>(attempt: () => Result, prefix = ""): Result {
  try {
    return attempt();
  } catch (error) {
    throw new UsageError(prefix + messageOf(error));
  }
}

export const parse = <Flags extends ParseArgsConfig["options"]>(args: string[], options: Flags) =>
  asUsage(() => parseArgs({ args, options, allowPositionals: true }));

export function onlyArgument(positionals: string[], usage: string): string {
  const [only, extra] = positionals;
  if (only === undefined || extra !== undefined) throw new UsageError(`Usage: uchar ${usage}`);
  return only;
}

export function encodingFrom({ encoding: name }: { encoding?: string }): FileEncoding | undefined {
  const encoding = name === undefined ? undefined : encodingNamed(name);
  if (name !== undefined && !encoding)
    throw new UsageError(`--encoding takes ${joined(FILE_ENCODINGS, "or")}, not ${name}.`);
  return encoding;
}

async function readJsonText(file: string): Promise<string> {
  return (await readSource(file, { host: null, encoding: undefined, isQuiet: true })).source;
}

/** An id, or a JSON file that defines a proposal. */
export async function proposalFrom(flag: string): Promise<Options["proposal"]> {
  const json = flag.endsWith(".json") ? await readJsonText(flag) : null;
  const proposal = json === null ? flag : asUsage(() => JSON.parse(json), `${flag} is not JSON: `);
  asUsage(() => resolveDialect({ proposal }));
  return proposal;
}

/** Reads files as the flags say. Without `--proposal`, a file's extension picks a baseline, and OCaml's is the default. */
export async function readerFrom(flags: { proposal?: string; level?: string; encoding?: string }): Promise<Reader> {
  if (!/^[123]$/.test(flags.level ?? "3")) throw new UsageError(`--level takes 1, 2 or 3, not ${flags.level}.`);
  const level = Number(flags.level ?? 3) as Level;
  const chosen = flags.proposal === undefined ? null : await proposalFrom(flags.proposal);
  const encoding = encodingFrom(flags);
  return async (file, isQuiet) => {
    const proposal = chosen ?? baselineOf(hostOfFile(file) ?? "ocaml").id;
    const read = await readSource(file, { host: resolveProposal(proposal).host, encoding, isQuiet });
    return { ...read, options: { proposal, level, latin1: read.latin1 } };
  };
}

/** For a command that writes source, which needs one proposal, and files in that proposal's language. */
export async function rewriterFrom(
  flags: Parameters<typeof readerFrom>[0],
  usage: string,
): Promise<{ proposal: Proposal; host: Host; read: Reader }> {
  if (flags.proposal === undefined) throw new UsageError(`Usage: uchar ${usage}`);
  const proposal = resolveProposal(await proposalFrom(flags.proposal));
  const { host } = proposal;
  if (!host) throw new UsageError("This needs a single proposal, and all reads every notation at once.");
  const readAny = await readerFrom(flags);
  const read: Reader = (file, isQuiet) => {
    const own = hostOfFile(file) ?? host;
    if (own !== host)
      throw new UsageError(`${file} is ${HOST_NAMES[own]}, and ${proposal.title} is for ${HOST_NAMES[host]}.`);
    return readAny(file, isQuiet);
  };
  return { proposal, host, read };
}
