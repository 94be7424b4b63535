// Builds the library and the command. Bundling also spares the hot loops their lookups across modules.
import { defineConfig } from "vite";
import manifest from "./package.json" with { type: "json" };

export default defineConfig({
  publicDir: false,
  build: {
    outDir: "dist/lib",
    target: "node20",
    minify: false,
    lib: { entry: { index: "src/index.ts", main: "src/cli/main.ts" }, formats: ["es"] },
    rolldownOptions: {
      external: (id) =>
        id.startsWith("node:") || Object.keys(manifest.dependencies).some((name) => id.startsWith(name)),
      output: { chunkFileNames: "chunks/[name]-[hash].js" },
    },
  },
});
