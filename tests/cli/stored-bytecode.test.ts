import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { readBytecode, writeBytecode } from "../../src/node/bytecode-cache.js";
import { root } from "../support/cases.js";
import { binPath, folderWith } from "../support/command.js";

/** A copy of the built command, which says for each chunk whether V8 took its bytecode. */
function installation() {
  const folder = folderWith({
    "report.cjs": `const { chunkLoader, loadedChunks } = require("./chunk-loader.cjs");
      const isCached = ({ script }) => script.cachedDataRejected === false;
      process.on("exit", () => console.error(JSON.stringify([...loadedChunks.values()].map(isCached))));
      chunkLoader(__dirname, require)("./_pentaglot.cjs");`,
  });
  cpSync(dirname(binPath()), folder, { recursive: true });
  const edit = (name, change) => writeFileSync(join(folder, name), change(readFileSync(join(folder, name))));
  const hello = (...nodeFlags) => {
    const args = [...nodeFlags, "report.cjs", "-l", "at", "-e", "ħ"];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    return { stdout, cached: [...new Set(JSON.parse(stderr))] };
  };
  return { edit, hello };
}

test("the Node that built the command uses its bytecode, unless V8's flags differ", () => {
  const { hello } = installation();
  expect(hello()).toEqual({ stdout: "Hello, World!\n", cached: [true] });
  expect(hello("--no-opt")).toEqual({ stdout: "Hello, World!\n", cached: [false] });
});

test.each(["version", "arch", "platform"])("a Node of another %s does not", (property) => {
  const other = `data:text/javascript,Object.defineProperty(process, "${property}", { value: "other" })`;
  expect(installation().hello("--import", other)).toEqual({ stdout: "Hello, World!\n", cached: [false] });
});

test("an edit that keeps a chunk's length takes effect", () => {
  const { edit, hello } = installation();
  edit("_at-engine.cjs", (source) => source.toString().replaceAll("World!", "Earth!"));
  expect(hello().stdout).toBe("Hello, Earth!\n");
});

test("a damaged cache is passed over", () => {
  const { edit, hello } = installation();
  edit("_at-engine.cjs.cache", (cache) => cache.fill(0xff, cache.length >> 1, (cache.length >> 1) + 2000));
  expect(hello()).toEqual({ stdout: "Hello, World!\n", cached: [true, false] });
});

test("any changed byte and any cut is noticed", () => {
  const chunk = join(folderWith(), "chunk");
  const [source, bytecode] = [Buffer.from("source"), Buffer.from("bytecode")];
  writeBytecode(chunk, source, bytecode);
  expect(readBytecode(chunk, source)).toEqual(bytecode);
  const cache = readFileSync(`${chunk}.cache`);
  for (const [index, byte] of cache.entries()) {
    for (const damaged of [cache.with(index, byte ^ 1), cache.subarray(0, index)]) {
      writeFileSync(`${chunk}.cache`, damaged);
      expect(readBytecode(chunk, source)).toBeUndefined();
    }
  }
});

test("the library that Node imports has its bytecode, and the exports of the portable one", () => {
  const script = `
    import { createRequire } from "node:module";
    import * as library from "pentaglot";
    import * as portable from "./dist/index.js";
    import { nodeCapabilities } from "pentaglot/node";
    const { loadedChunks } = createRequire(import.meta.url)("./dist/cli/chunk-loader.cjs");
    const capabilities = nodeCapabilities({ read: ["docs"] });
    console.log(JSON.stringify({
      rejected: [...new Set([...loadedChunks.values()].map(({ script }) => script.cachedDataRejected))],
      missing: Object.keys(portable).filter((name) => typeof library[name] !== typeof portable[name]),
      denial: library.run('"LICENSE":r', { language: "fynyl", capabilities }).error.kind,
    }));`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module"], { cwd: root, input: script });
  expect(JSON.parse(stdout.toString())).toEqual({ rejected: [false], missing: [], denial: "permission" });
});
