import { writeFileSync } from "node:fs";
import type { RolldownOutput } from "rolldown";
import { bundle } from "./bundle.js";
import { bundleChunks } from "./chunks.js";
import { storeAllBytecode } from "./store-bytecode.js";

const NODE_LIBRARY = "src/node/library.ts";

/** ES modules, for browsers, bundlers and worker threads. */
export function buildModules(): Promise<RolldownOutput> {
  return bundle(
    {
      index: "src/index.ts",
      "index.bundler": NODE_LIBRARY,
      node: "src/node/index.ts",
      "batch-worker": "src/node/batch/worker.ts",
      "golf-worker": "src/node/golf/worker.ts",
      "lsp-worker": "src/node/lsp/worker.ts",
    },
    { dir: "dist", format: "esm", chunkFileNames: "chunks/[name].js" },
  );
}

/**
 * What Node itself imports: the same library as chunks with their bytecode, which load in half the time and spare a
 * first run 5 to 10 ms of V8's compiling. It needs the loader that `buildCommands` makes.
 */
export async function buildNodeLibrary(): Promise<void> {
  const { output } = await bundleChunks(
    { library: NODE_LIBRARY },
    { dir: "dist", chunkFileNames: "_library-[hash].cjs" },
  );
  storeAllBytecode(output.map(({ fileName }) => `dist/${fileName}`));
  const [entry] = output;
  const lines = [
    'import { createRequire } from "node:module";',
    'import { fileURLToPath } from "node:url";',
    "const require = createRequire(import.meta.url);",
    'const load = require("./cli/chunk-loader.cjs").chunkLoader(fileURLToPath(new URL(".", import.meta.url)), require);',
    `export const { ${entry.exports.join(", ")} } = load("./${entry.fileName}");`,
  ];
  writeFileSync("dist/index.node.js", `${lines.join("\n")}\n`);
}
