import { once } from "node:events";
import { expect, test } from "vitest";
import { scratchFolder } from "../testing/command.ts";
import { LOOPBACK, siteServer } from "./site-server.ts";

const { pathOf, write } = scratchFolder();

test("the server compresses, and lets a browser keep only the hashed files without asking", async () => {
  const script = "let a = 1;\n".repeat(1000);
  write({ "index.html": "<p>", "assets/a-1234.js": script });
  const server = siteServer(pathOf()).listen(0, LOOPBACK);
  await once(server, "listening");
  const get = (path, headers) => fetch(`http://${LOOPBACK}:${server.address().port}${path}`, { headers });
  try {
    const [hashed, plain, page] = await Promise.all([
      get("/assets/a-1234.js"),
      get("/assets/a-1234.js", { "accept-encoding": "gzip;q=0" }),
      get("/"),
    ]);
    expect([await hashed.text(), await plain.text()]).toEqual([script, script]);
    expect([hashed, plain].map(({ headers }) => headers.get("content-length") < 200)).toEqual([true, false]);
    expect([hashed, page].map(({ headers }) => headers.get("cache-control"))).toEqual([
      "max-age=31536000, immutable",
      "no-cache",
    ]);
    expect((await get("/", { "if-none-match": page.headers.get("etag") })).status).toBe(304);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
