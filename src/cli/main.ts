// The `uchar` command. It loads only the code of the command that is asked for.
import { fileURLToPath } from "node:url";
import manifest from "../../package.json" with { type: "json" };

import { EXIT, print, UsageError, warn, writeOut } from "./print/terminal.ts";

/** This file is built into `dist/lib`. */
const SITE = fileURLToPath(new URL(/* @vite-ignore */ "../site", import.meta.url));

const COMMANDS = new Map<string, (args: string[]) => Promise<number>>([
  ["check", async (args) => (await import("./commands/check.ts")).check(args)],
  ["adopt", async (args) => (await import("./commands/adopt.ts")).adopt(args)],
  ["lower", async (args) => (await import("./commands/lower.ts")).lower(args)],
  ["scan", async (args) => (await import("./commands/scan.ts")).scan(args)],
  ["deps", async (args) => (await import("./commands/deps.ts")).deps(args)],
  ["link", async (args) => (await import("./commands/link.ts")).link(args)],
  ["serve", async (args) => (await import("./commands/serve.ts")).serve(args, SITE)],
]);

const help = async () => (await import("./help.ts")).HELP;

async function main([name, ...args]: string[]): Promise<number> {
  const flags = [name, ...args.slice(0, args.includes("--") ? args.indexOf("--") : undefined)];
  const command = COMMANDS.get(name ?? "");
  if (name === "help" || flags.includes("--help") || flags.includes("-h")) writeOut(await help());
  else if (name === "--version") print(manifest.version);
  else if (command) return command(args);
  else if (name) throw new UsageError(`Unknown command ${name}. The commands are ${[...COMMANDS.keys()].join(", ")}.`);
  else {
    for (const line of (await help()).trimEnd().split("\n")) warn(line);
    return EXIT.usage;
  }
  return EXIT.clean;
}

// Top-level await would deadlock, because the chunks that `main` loads import this module.
main(process.argv.slice(2))
  .catch((error) => {
    if (!(error instanceof UsageError)) throw error;
    warn(`uchar: ${error.message}`);
    return EXIT.usage;
  })
  .then((status) => {
    process.exitCode = status;
  });
