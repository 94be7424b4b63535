// Builds the start of the command as one small file, which has only the code that it runs. See `src/cli/start.ts`.
import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
    outDir: "dist/lib",
    emptyOutDir: false,
    target: "node20",
    license: { fileName: "cli-licenses.txt" },
    lib: { entry: { cli: "src/cli/start.ts" }, formats: ["es"] },
    rolldownOptions: {
      external: (id) => id === "./main.ts" || id.startsWith("node:"),
      makeAbsoluteExternalsRelative: false,
      output: { paths: { "./main.ts": "./main.js" }, minify: true },
    },
  },
});
