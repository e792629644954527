import { readdirSync, writeFileSync } from "node:fs";
import type { PreRenderedChunk, RolldownOutput } from "rolldown";
import manifest from "../package.json" with { type: "json" };
import { LANGUAGE_IDS } from "../src/languages/catalog.js";
import { bundle } from "./bundle.js";
import { bundleChunks } from "./chunks.js";
import { storeBytecodeOfRun } from "./store-bytecode.js";

/** What every run needs. With all that it imports it is one file, since each file costs time to open and check. */
const SHARED_MODULES = /src[\\/]((core|numbers|codegen)[\\/][\w-]+|cli[\\/](command|commands[\\/]run))\.ts$/;

/** An engine's chunk goes by its language, or is the one that the stack languages share. */
function chunkFileName({ moduleIds }: PreRenderedChunk): string {
  const language = moduleIds.map((id) => /languages[\\/](\w+)[\\/]engine\.ts$/.exec(id)?.[1]).find(Boolean);
  if (language) return `_${language}-engine.cjs`;
  return moduleIds.some((id) => /stack[\\/]run[\\/]state\.ts$/.test(id))
    ? "_stack-engine.cjs"
    : "_[name].cjs";
}

/** CommonJS, because starting Node's loader for ESM takes longer than running a tiny program. */
export async function buildCommands(): Promise<RolldownOutput> {
  const entries = Object.keys(manifest.bin).map((name) => [name, `src/cli/bin/${name}.ts`]);
  const chunks = await bundleChunks(Object.fromEntries(entries), {
    dir: "dist/cli",
    chunkFileNames: chunkFileName,
    codeSplitting: { groups: [{ name: "shared", test: SHARED_MODULES }] },
  });
  const {
    output: [loader],
  } = await bundle(
    { "chunk-loader": "src/node/chunk-loader.ts" },
    { dir: "dist/cli", format: "cjs", strict: true, entryFileNames: "[name].cjs" },
  );
  for (const [name, path] of Object.entries(manifest.bin)) {
    // Each holds the loader itself, which spares a `require`.
    const start = `exports.chunkLoader(__dirname, require)("./_${name}.cjs");`;
    writeFileSync(path, `#!/usr/bin/env node\n${loader.code}\n${start}\n`, { mode: 0o755 });
  }
  // Storing every function would cost each start up to 1 ms, so the command has those that a small run needs.
  for (const language of LANGUAGE_IDS) {
    for (const file of readdirSync(`examples/${language}`).filter((name) => /^fizzbuzz\.\w+$/.test(name))) {
      storeBytecodeOfRun(`examples/${language}/${file}`);
    }
  }
  return chunks;
}
