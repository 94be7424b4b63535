// Builds the site. Its paths are relative, so it works from any folder of any static host.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";

const DESCRIPTION = "Try the rival Unicode scalar literal syntaxes of OCaml and SATySFi.";

const OPEN_GRAPH = {
  type: "website",
  site_name: "Uchar Playground",
  title: "Uchar Playground",
  description: DESCRIPTION,
};

/** Browsers load no module from a file, so only an inline script can say why the page stays blank. */
const FILE_SCRIPT = 'if (location.protocol === "file:") document.getElementById("from-file").hidden = false;';
const FILE_NOTICE =
  '<p id="from-file" hidden>Uchar Playground cannot run from a file, because browsers load its modules only from a server. ' +
  "In this folder, run <code>python3 -m http.server</code> and open <code>http://localhost:8000/</code>. " +
  "With the package installed, <code>npx uchar serve</code> does the same.</p>";

/** CodeMirror writes its base styles into a style element, so styles may be inline. */
const POLICY = [
  "default-src 'self'",
  `script-src 'self' 'sha256-${createHash("sha256").update(FILE_SCRIPT).digest("base64")}'`,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const HEAD = [
  `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
  `<meta name="description" content="${DESCRIPTION}" />`,
  ...Object.entries(OPEN_GRAPH).map(([name, content]) => `<meta property="og:${name}" content="${content}" />`),
];

/** What every page of the site has. Only in the build: the development server needs inline scripts of its own. */
const commonHtml: Plugin = {
  name: "common-html",
  apply: "build",
  transformIndexHtml: (html) =>
    html
      .replace(/<meta charset.*/, (charset) => [charset, ...HEAD].join("\n    "))
      .replace("<body>", `<body>\n    ${FILE_NOTICE}\n    <script>${FILE_SCRIPT}</script>`),
};

const unicodeNotice: Plugin = {
  name: "unicode-notice",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "notice.txt", source: readFileSync("NOTICE.md") });
  },
};

const firstScreen = new Set([resolve("src/app/main.tsx")]);

/** What the first screen shares with other pages or with later code is one chunk, which compresses better than eight. */
function firstScreenChunk(id: string, modules: { getModuleInfo(id: string): { importedIds: string[] } | null }) {
  if (firstScreen.size === 1)
    for (const each of firstScreen)
      for (const next of modules.getModuleInfo(each)?.importedIds ?? []) firstScreen.add(next);
  return firstScreen.has(id) ? "shared" : null;
}

export default defineConfig({
  base: "./",
  plugins: [react({ jsxImportSource: "uchar-jsx" }), commonHtml, unicodeNotice],
  resolve: { alias: { "uchar-jsx": resolve("src/app/jsx") } },
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    license: { fileName: "licenses.txt" },
    modulePreload: { polyfill: false },
    // The benchmark measures what the first screen loads. Names come in larger chunks, on demand.
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            {
              name: firstScreenChunk,
              debugName: "shared",
              tags: ["$initial"],
              minShareCount: 2,
              includeDependenciesRecursively: false,
            },
          ],
        },
      },
      input: ["index.html", "embed.html", "embed-demo.html"],
      // The editor's commands import these, but the ones that we use need no syntax tree.
      treeshake: { moduleSideEffects: [{ test: /@lezer|@codemirror[\\/]language/, sideEffects: false }] },
    },
  },
});
