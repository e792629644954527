import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { build as buildSite } from "vite";
import { buildCommands } from "./build-commands.js";
import { bundle, licencesOf } from "./bundle.js";

rmSync("dist", { recursive: true, force: true });

const library = await bundle(
  {
    index: "src/index.ts",
    "index.node": "src/node/library.ts",
    node: "src/node/index.ts",
    "batch-worker": "src/node/batch/worker.ts",
    "golf-worker": "src/node/golf/worker.ts",
  },
  { dir: "dist", format: "esm", chunkFileNames: "chunks/[name].js" },
);
const commands = await buildCommands();
writeFileSync("dist/THIRD-PARTY-LICENSES.md", licencesOf([library, commands]));

await buildSite({ configFile: "playground/vite.config.ts" });

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  stdio: "inherit",
});
