import { encodeLink } from "../../share/link.ts";
import { lengthWarning } from "../../share/state.ts";
import { asUsage, onlyArgument, parse, readerFrom, SOURCE_FLAGS } from "../arguments.ts";
import { EXIT, print, UsageError, warn } from "../print/terminal.ts";
import { DEFAULT_PORT, LOOPBACK } from "../site-server.ts";

export async function link(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, { ...SOURCE_FLAGS, site: { type: "string" } });
  const file = onlyArgument(positionals, "link FILE");
  const site = flags.site ?? `http://${LOOPBACK}:${DEFAULT_PORT}/`;
  // To the parser, `localhost:8208` is a URL with the scheme `localhost`.
  if (!/^https?:\/\//i.test(site) || !URL.canParse(site))
    throw new UsageError(`--site takes a URL that starts with https:// or http://, not ${site}.`);
  const url = new URL(site);
  const { source, options } = await (await readerFrom(flags))(file);
  url.hash = asUsage(() => encodeLink({ ...options, source }));
  const warning = lengthWarning(url.href);
  if (warning) warn(`uchar: ${warning}`);
  print(url.href);
  return EXIT.clean;
}
