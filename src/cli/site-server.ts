// Serves the files of one folder, on loopback only.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname, join, relative, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { once } from "../core/base/memo.ts";

export const LOOPBACK = "127.0.0.1";
export const DEFAULT_PORT = 8208;

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
};

/** The build puts a hash of its content into the name of each file here, so a browser may keep it for good. */
const HASHED = "/assets/";

interface Content {
  plain: Buffer;
  gzipped: Buffer;
  etag: string;
}

function contentOf(file: string): Content {
  const plain = readFileSync(file);
  return { plain, gzipped: gzipSync(plain), etag: `W/"${createHash("sha256").update(plain).digest("base64url")}"` };
}

const takesGzip = (accepted = "") => /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/.test(accepted);

/** A request's path is only looked up in a list made at startup, so no request can reach a file outside the folder. */
export function siteServer(folder: string): Server {
  const files = new Map<string, () => Content>();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile())
      files.set(
        `/${relative(folder, path).replaceAll(sep, "/")}`,
        once(() => contentOf(path)),
      );
  }
  /** Null for an unknown path, and for a file that has been removed since the server started. */
  function contentAt(path: string): Content | null {
    try {
      return files.get(path)?.() ?? null;
    } catch {
      return null;
    }
  }
  return createServer(({ method, url = "", headers }, response) => {
    const path = url.replace(/[?#].*/s, "").replace(/\/$/, "/index.html");
    const content = contentAt(path);
    if (method !== "GET" && method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
    else if (!content) response.writeHead(404, { "content-type": TYPES[".txt"] }).end("Not found\n");
    else {
      const isGzipped = takesGzip(headers["accept-encoding"]);
      response.statusCode = headers["if-none-match"] === content.etag ? 304 : 200;
      response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream");
      response.setHeader("x-content-type-options", "nosniff");
      response.setHeader("cache-control", path.startsWith(HASHED) ? "max-age=31536000, immutable" : "no-cache");
      response.setHeader("etag", content.etag).setHeader("vary", "accept-encoding");
      if (isGzipped) response.setHeader("content-encoding", "gzip");
      response.end(isGzipped ? content.gzipped : content.plain);
    }
  });
}
