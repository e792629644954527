import { resolve } from "node:path";
import { defineConfig } from "vite";
import { guidePlugin } from "./build/guide-plugin.js";

export default defineConfig({
  root: import.meta.dirname,
  // Relative addresses let the site work from any sub-path.
  base: "./",
  logLevel: "warn",
  resolve: { alias: { pentaglot: resolve(import.meta.dirname, "../src/index.ts") } },
  plugins: [guidePlugin],
  worker: { format: "es" },
  build: {
    outDir: "../dist/playground",
    emptyOutDir: true,
    license: { fileName: "licenses.txt" },
  },
});
