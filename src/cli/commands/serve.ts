import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { parse } from "../arguments.ts";
import { EXIT, print, UsageError } from "../print/terminal.ts";
import { DEFAULT_PORT, LOOPBACK, siteServer } from "../site-server.ts";

export async function serve(args: string[], site: string): Promise<number> {
  const { values: flags, positionals } = parse(args, { port: { type: "string" } });
  if (positionals.length > 0) throw new UsageError("Usage: uchar serve [--port N]");
  const port = Number(flags.port ?? DEFAULT_PORT);
  if (!/^\d+$/.test(flags.port ?? "0") || port > 0xffff)
    throw new UsageError(`--port takes a number up to 65535, not ${flags.port}.`);
  if (!existsSync(site)) throw new UsageError("The site is not built. Run npm run build.");

  const server = siteServer(site);
  const listen = (on: number) => once(server.listen(on, LOOPBACK), "listening");
  await listen(port).catch((error: NodeJS.ErrnoException) => {
    if (flags.port === undefined) return listen(0);
    throw new UsageError(
      `Port ${port} ${error.code === "EADDRINUSE" ? "is in use" : `cannot be opened (${error.code})`}.`,
    );
  });
  print(`Uchar Playground is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  return EXIT.clean;
}
