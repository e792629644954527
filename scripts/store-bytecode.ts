import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

/** In a process of its own, since V8 takes bytecode only under the flags that it was made with. */
function withLoader(script: string, ...words: string[]): void {
  const prelude = 'const loader = require("./dist/cli/chunk-loader.cjs");';
  execFileSync(process.execPath, ["-e", prelude + script, "--", ...words], { input: "15\n" });
}

/** Stores every function of the chunks, so that no run has to compile one. */
export function storeAllBytecode(paths: readonly string[]): void {
  const script = `
    const { setFlagsFromString } = require("node:v8");
    setFlagsFromString("--no-lazy");
    const chunks = process.argv.slice(1).map(loader.compileChunk);
    setFlagsFromString("--lazy");
    chunks.forEach(loader.saveBytecode);`;
  withLoader(script, ...paths.map((path) => resolve(path)));
}

/** Adds the functions that the command calls when it is given these arguments. */
export function storeBytecodeOfRun(...words: string[]): void {
  const script = `
    process.on("exit", () => loader.loadedChunks.forEach(loader.saveBytecode));
    loader.chunkLoader(require("node:path").resolve("dist/cli"), require)("./_pentaglot.cjs");`;
  withLoader(script, "pentaglot", ...words);
}
