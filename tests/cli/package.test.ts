import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "rolldown";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { root } from "../support/cases.js";
import { folderWith } from "../support/command.js";

test("the archive works elsewhere, as a library with types and as commands", () => {
  const cwd = folderWith({
    "use.mts": `import { run, type RunResult } from "pentaglot";
      import { nodeCapabilities } from "pentaglot/node";
      const result: RunResult = run('"a.txt":r', { language: "fynyl", capabilities: nodeCapabilities({ read: ["."] }) });
      console.log(result.stdout);`,
    "a.txt": "text",
  });
  const installed = join(cwd, "node_modules/pentaglot");
  const exec = (program, args, input) =>
    execFileSync(program, args, { cwd, input, encoding: "utf8", stdio: "pipe" });
  mkdirSync(installed, { recursive: true });
  // npm 10 would run `prepare` despite --ignore-scripts, and so rebuild under the other tests.
  const staged = folderWith({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  exec("cp", ["-r", join(root, "dist"), staged]);
  const archive = exec("npm", ["pack", "--silent", staged]).trim();
  exec("tar", ["-xzf", archive, "-C", installed, "--strip-components=1"]);
  exec(join(root, "node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "use.mts"]);
  expect(exec(process.execPath, ["use.mjs"])).toBe('"text"\n\n');
  expect(exec(join(installed, manifest.bin.pentaglot), ["batch"], '{"language":"at","code":"ħ"}')).toContain(
    "Hello",
  );
  expect(readFileSync(join(installed, "dist/playground/index.html"), "utf8")).toContain("Pentaglot");
});

test("the library runs where there is no Node", async () => {
  const { output } = await build({
    input: join(root, "dist/index.js"),
    write: false,
    output: { format: "iife", name: "library" },
  });
  expect(output[0].imports).toEqual([]);
  const program = `${output[0].code}; library.run("5r m{d*}", { language: "fynyl" }).stdout`;
  expect(runInNewContext(program, { TextDecoder, TextEncoder })).toBe("(1 4 9 16 25)\n");
});

test("a program for Node still works once a bundler has packed the library into it", async () => {
  const cwd = folderWith({
    "use.mjs": 'import { run } from "pentaglot"; console.log(run("ħ", { language: "at" }).stdout);',
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/pentaglot"));
  const packed = join(folderWith(), "packed.mjs");
  await build({
    input: join(cwd, "use.mjs"),
    platform: "node",
    output: { file: packed, codeSplitting: false },
  });
  expect(execFileSync(process.execPath, [packed], { encoding: "utf8" })).toBe("Hello, World!\n\n");
});
