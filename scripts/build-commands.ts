import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import type { Plugin, RolldownOutput } from "rolldown";
import manifest from "../package.json" with { type: "json" };
import { LANGUAGE_IDS } from "../src/languages/catalog.js";
import { bundle } from "./bundle.js";

/** What every run needs. With all that it imports it is one file, since each file costs time to open and check. */
const SHARED_MODULES = /src[\\/]((core|numbers|codegen)[\\/][\w-]+|cli[\\/](command|commands[\\/]run))\.ts$/;

/** One character outside ASCII makes Node decode a whole chunk the slow way, which costs a start 0.6 ms. */
const asciiOnly: Plugin = {
  name: "ascii-only",
  generateBundle(_options, files): void {
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) {
      if (file.type === "chunk") file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
    }
  },
};

/** Runs programs in every language, so that the stored bytecode covers what a small run needs. */
function storeBytecode(): void {
  const script = `
    const loader = require("./dist/cli/chunk-loader.cjs");
    process.on("exit", loader.saveCaches);
    process.argv.splice(1, 0, "pentaglot");
    loader.loadChunk("./_pentaglot.cjs");`;
  for (const language of LANGUAGE_IDS) {
    for (const file of readdirSync(`examples/${language}`).filter((name) => /^fizzbuzz\.\w+$/.test(name))) {
      execFileSync(process.execPath, ["-e", script, `examples/${language}/${file}`], { input: "15\n" });
    }
  }
}

/** CommonJS, because starting Node's loader for ESM takes longer than running a tiny program. */
export async function buildCommands(): Promise<RolldownOutput> {
  const output = { dir: "dist/cli", format: "cjs", strict: true } as const;
  const entries = Object.keys(manifest.bin).map((name) => [name, `src/cli/bin/${name}.ts`]);
  const chunks = await bundle(Object.fromEntries(entries), {
    ...output,
    entryFileNames: "_[name].cjs",
    chunkFileNames: "_[name].cjs",
    // `--emit` shows the names of functions.
    minify: { compress: false, mangle: { keepNames: true } },
    plugins: [asciiOnly],
    codeSplitting: { groups: [{ name: "shared", test: SHARED_MODULES }] },
  });
  const {
    output: [loader],
  } = await bundle(
    { "chunk-loader": "src/cli/chunk-loader.ts" },
    { ...output, entryFileNames: "[name].cjs" },
  );
  for (const [name, path] of Object.entries(manifest.bin)) {
    // Each holds the loader itself, which spares a `require`.
    const launcher = `#!/usr/bin/env node\n${loader.code}\nexports.loadChunk("./_${name}.cjs");\n`;
    writeFileSync(path, launcher, { mode: 0o755 });
  }
  storeBytecode();
  return chunks;
}
