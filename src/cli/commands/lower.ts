import { onlyArgument, parse, rewriterFrom, SOURCE_FLAGS } from "../arguments.ts";
import { printSource } from "../files/output.ts";
import { namesFolder } from "../files/walk.ts";
import { EXIT, UsageError } from "../print/terminal.ts";
import { lowerFile } from "./lower-file.ts";
import { lowerTree } from "./lower-tree.ts";

const USAGE = "lower FILE --proposal ID, or uchar lower DIR --out DIR --proposal ID";

export async function lower(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, { ...SOURCE_FLAGS, out: { type: "string" } });
  const name = onlyArgument(positionals, USAGE);
  const { read, host } = await rewriterFrom(flags, USAGE);
  if (flags.out !== undefined) return lowerTree(name, flags.out, host, read);
  if (namesFolder(name)) throw new UsageError(`${name} is a folder. To write a copy of it, add --out DIR.`);
  const file = await read(name);
  const { bytes, report } = await lowerFile(name, file, read);
  await report();
  if (bytes === null) return EXIT.errors;
  printSource(bytes, file.encoding);
  return EXIT.clean;
}
