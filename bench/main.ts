// Usage: npm run bench [-- throughput scaling rewriting building size typing]
import { cpus } from "node:os";
import { withSite } from "../scripts/with-site.ts";
import { building } from "./building.ts";
import { rewriting } from "./rewriting.ts";
import { scaling } from "./scaling.ts";
import { size } from "./size.ts";
import { throughput } from "./throughput.ts";
import { typing } from "./typing.ts";

const PARTS = new Map(
  Object.entries({
    throughput,
    scaling,
    rewriting,
    building,
    size: () => withSite(size),
    typing: () => withSite(typing),
  }),
);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS.keys()) {
  const part = PARTS.get(name);
  if (!part) throw new RangeError(`There is no part ${name}. The parts are ${[...PARTS.keys()].join(", ")}.`);
  await part();
}
